//! The public interface of `cityconv-engine`.

mod books;
mod needs;
mod recorder;
mod steps;
