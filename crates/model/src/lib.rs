//! The neutral model in which all readers and writers meet.
//!
//! A dataset is a [`Header`] and a stream of [`Member`]s. A member is a tree of [`Feature`]s whose
//! coordinates live in one [`Geometry`] arena. Classes and properties are [`Term`]s: names that do
//! not depend on the CityGML version, with a table for each [`Version`] that says what may stand
//! where. [`MemberBuilder`] makes a member in code.
//!
//! This crate does no I/O and knows no file format. What only readers, steps and writers call is
//! `#[doc(hidden)]`, since `cityconv-convert` hands these types to its users.

pub mod address;
pub mod appearance;
pub mod attributes;
mod axes;
mod books;
mod bounds;
mod builder;
mod code;
mod envelope;
mod extensions;
mod feature;
mod finding;
mod generic;
mod geometry;
pub mod globe;
mod hint;
pub mod ids;
mod implicit;
mod instance;
pub mod lexical;
mod literal;
mod lod;
mod member;
mod name;
mod place;
mod position;
mod rejoin;
mod relink;
mod resolver;
mod surface;
pub mod vocabulary;

pub use axes::{Axes, LocalFrame, Space};
#[doc(hidden)]
pub use books::Mention;
pub use books::{Books, Rule};
pub use bounds::Bounds;
pub use builder::MemberBuilder;
pub use code::{Code, Severity};
pub use envelope::Envelope;
#[doc(hidden)]
pub use extensions::Extensions;
pub use feature::{Attribute, Feature, Property, Value};
pub use finding::{Finding, Findings};
pub use generic::{Generic, GenericKind, marker};
pub use geometry::{Dimension, Geometry, LinkFault, NodeId, Primitive, Shape, Twins};
pub use hint::{Hint, Spelling};
pub use implicit::Implicit;
pub use literal::{Literal, Qualifier};
pub use lod::{Lod, LodChoice};
pub use member::{Header, Member};
pub use name::{Name, Namespace};
pub use place::Place;
pub use resolver::LinkResolver;
pub use surface::SurfaceType;
pub use vocabulary::{Module, Term, Version};

/// A position, in the axis order of the source.
pub type Point = [f64; 3];

/// A string that needs no allocation while it is short.
pub type Text = compact_str::CompactString;
