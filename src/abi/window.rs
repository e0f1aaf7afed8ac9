//! The OSMesa, EGL and GLX exports.
