//! The public interface of `cityconv-io`.

mod encoding;
mod sorter;
mod source;
mod staging;
