//! What a [`Reader`](crate::Reader) yields, and what a conversion finds.
//!
//! A dataset is a [`Header`] and a stream of [`Member`]s. A member is a tree of [`Feature`]s whose
//! coordinates live in one [`Geometry`]. Classes and properties are [`Term`]s, which are the same
//! in every version of CityGML.

pub use cityconv_model::{
    Attribute, Code, Dimension, Envelope, Feature, Finding, Findings, Generic, GenericKind,
    Geometry, Header, Implicit, Literal, Lod, LodChoice, Member, MemberBuilder, Module, Name,
    Namespace, NodeId, Place, Point, Primitive, Property, Qualifier, Severity, Shape, Term, Text,
    Value, Version, vocabulary,
};
