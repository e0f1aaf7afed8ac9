//! The fixed-function stages, as shaders specialised by a small key.
