//! The public interface of `cityconv-migrate`.

mod addresses;
mod appearances;
mod extensions;
mod generics;
mod geometry;
mod levels;
mod objects;
mod only_in_v3;
mod sample;
mod set_aside;
mod sharing;
mod transportation;
mod values;
