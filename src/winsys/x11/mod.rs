//! X11 through the xcb connection under the program's Xlib display. Only core requests and MIT-SHM are sent,
//! so any server will do.

mod connection;
mod font;
mod frame;
mod presenter;
mod visual;
mod xlib;

pub use connection::{Connection, is_foreign};
pub use font::{Font, Glyph};
pub use presenter::{Gone, Presenter, Unusable};
pub use visual::{Pixels, Visual, index_visuals, visuals_by_depth};
pub use xlib::{Display, TRUE_COLOR, XID, XVisualInfo};
