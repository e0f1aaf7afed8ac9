//! X11 through the xcb connection of the program or of its Xlib display. Only core requests and MIT-SHM are sent,
//! so any server will do.

mod connection;
mod font;
mod frame;
mod presenter;
mod visual;
mod xlib;

pub use connection::Connection;
pub use font::{Font, Glyph};
pub use presenter::{Presenter, Unusable};
pub use visual::{Pixels, Visual, index_visuals, visuals_by_depth};
pub use xlib::{Display, TRUE_COLOR, XID, XVisualInfo};
