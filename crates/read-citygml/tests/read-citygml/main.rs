//! The public interface of `cityconv-read-citygml`.

mod coordinates;
mod document;
mod features;
mod geometry;
mod reading;
mod segments;
mod splitting;
