//! Conditions: their syntax, their truth, and what they keep of a member.

mod objects;
mod support;
mod syntax;
mod truth;
