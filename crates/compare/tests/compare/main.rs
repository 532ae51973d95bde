//! The public interface of `cityconv-compare`.

mod differences;
