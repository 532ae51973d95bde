//! The public interface of `cityconv-repair`.

mod fixtures;
mod geometry;
mod ids;
mod links;
