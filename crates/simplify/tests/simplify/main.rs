//! Coarser meshes.

mod bodies;
mod properties;
mod shapes;
mod sheets;
