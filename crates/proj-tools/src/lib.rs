//! Has no code. Its build script names the tools that PROJ's build needs and the machine lacks.
//!
//! Cargo first builds what most other crates wait for. So this is an optional dependency of
//! `cityconv-model`, which the `proj` feature of `cityconv-crs` turns on. As a dependency of
//! `cityconv-crs` itself, it would run minutes later, and maybe after `proj-sys` has failed.
