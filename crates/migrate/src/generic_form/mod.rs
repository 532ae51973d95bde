//! Any property as a generic attribute, and back.
//!
//! The attribute has the property's prefixed name, such as `bldg:roofType`, by which a later
//! migration knows it. A structured value is a set, in which names in the set's own namespace have
//! no prefix. An XML attribute of the property is a member `@name`, and one of the feature in it is
//! `@@name`. These spellings are a stored format: every later release must understand them.

pub(crate) mod decode;
pub(crate) mod encode;
pub(crate) mod names;
