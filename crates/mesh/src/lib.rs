//! Makes triangles and materials of what an object shows, for every mesh format.
//!
//! [`cityconv_table::select`] chooses what shows, and a [`Mesher`] turns each object of that into a
//! [`Mesh`]. What meshes share, images and prototypes, is kept once in a [`Store`].
//!
//! This crate knows no mesh format and no CRS: the caller projects positions, for one file with a
//! [`LocalOrigin`].

mod alpha;
mod jpegs;
mod look;
mod lost_values;
mod material;
mod mesh;
mod mesher;
mod meshing;
mod origin;
mod parts;
mod pixels;
mod placement;
mod pngs;
mod split;
mod store;
mod tiffs;
mod triangulate;

pub use alpha::Alpha;
pub use lost_values::LostValues;
pub use material::{Material, Texture, Wrap};
pub use mesh::{Instance, Mesh, Part, Vertex};
pub use mesher::{Mesher, Project};
pub use meshing::{MeshOptions, Meshing};
pub use origin::LocalOrigin;
pub use store::{Image, Store};
pub use triangulate::{Triangulation, Triangulator};
