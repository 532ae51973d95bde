//! The public interface of `cityconv-select`.

mod filter;
