//! Shows a city model or a tileset in a browser.
//!
//! A [`Scene`] is a tileset: one that exists, or one that is made of the inputs in a temporary
//! folder. A [`Server`] offers it on the loopback address, with the viewer's page and CesiumJS.
//!
//! This crate prints nothing and parses no arguments.

mod cesium;
mod lookout;
mod scene;
mod server;
mod site;
mod tileset;

pub use cesium::{CESIUM_VARIABLE, find_cesium};
pub use scene::{Scene, ViewOptions};
pub use server::{Server, open_browser};
