//! `glGet*`, `glEnable` and the strings.
