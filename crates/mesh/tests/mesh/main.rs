//! The public interface of `cityconv-mesh`.

mod meshes;
