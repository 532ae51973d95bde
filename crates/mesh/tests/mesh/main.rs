//! The public interface of `cityconv-mesh`.

mod images;
mod meshes;
