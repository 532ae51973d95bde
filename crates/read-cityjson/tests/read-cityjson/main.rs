//! The public interface of `cityconv-read-cityjson`.

mod document;
mod geometry;
mod objects;
mod reading;
