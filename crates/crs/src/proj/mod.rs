//! The one door to PROJ. `linked` calls the library, and `absent` stands in for it.

#[cfg(not(feature = "proj"))]
mod absent;
#[cfg(feature = "proj")]
mod flat;
#[cfg(feature = "proj")]
mod linked;
mod types;

#[cfg(not(feature = "proj"))]
pub(crate) use absent::{FlatPipelines, Object, forward, inverse, user_folder};
#[cfg(feature = "proj")]
pub(crate) use flat::FlatPipelines;
#[cfg(feature = "proj")]
pub(crate) use linked::{Object, forward, inverse, user_folder};
pub(crate) use types::ObjectKind;
