//! The native part of the Python package `cityconv`.
//!
//! It turns keywords into options, runs the library without the GIL, and hands back the classes of
//! the package. The documented calls are in `python/cityconv`. Nothing here converts anything.

mod calls;
mod frame;
mod keywords;
mod objects;
mod results;
mod triangles;
mod watch;

use pyo3::prelude::*;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

#[pymodule]
fn _native(module: &Bound<PyModule>) -> PyResult<()> {
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    module.add_function(wrap_pyfunction!(calls::command, module)?)?;
    module.add_function(wrap_pyfunction!(calls::convert, module)?)?;
    module.add_function(wrap_pyfunction!(calls::validate, module)?)?;
    module.add_function(wrap_pyfunction!(calls::info, module)?)?;
    module.add_function(wrap_pyfunction!(calls::diff, module)?)?;
    module.add_function(wrap_pyfunction!(calls::combine, module)?)?;
    module.add_function(wrap_pyfunction!(frame::table, module)?)?;
    module.add_class::<objects::Objects>()
}
