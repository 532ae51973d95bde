//! The public interface of `cityconv-io`.

mod encoding;
mod seekable;
mod sorter;
mod staging;
