//! The public interface of `cityconv-engine`.

mod needs;
mod recorder;
mod steps;
