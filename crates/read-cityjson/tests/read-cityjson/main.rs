//! The public interface of `cityconv-read-cityjson`.

mod carried;
mod document;
mod geometry;
mod objects;
mod reading;
