//! Damage.

mod damage;
mod damaged_houses;
