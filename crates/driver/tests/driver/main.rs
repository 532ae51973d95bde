//! The public interface of `cityconv-driver`.

mod errors;
mod folder;
mod spool;
