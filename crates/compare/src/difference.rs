//! One way in which two objects differ.

use std::fmt;

use cityconv_model::vocabulary::core;
use serde::Serialize;

/// What happened between the first model and the second.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Change {
    /// Only the first has it.
    Removed,
    /// Only the second has it.
    Added,
    /// Both have it, but not the same.
    Changed,
}

/// What a difference is about.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Subject {
    /// The object as a whole, or its class.
    Object,
    /// A value or a link.
    Attribute,
    /// A polygon, curve or point.
    Geometry,
    /// The type of the surface that a polygon belongs to.
    SurfaceType,
    /// The materials and textures of a polygon.
    Appearance,
    /// A whole model, which only one of two folders has.
    Model,
}

/// One difference in one object.
#[derive(Clone, PartialEq, Eq, Debug, Serialize)]
#[non_exhaustive]
pub struct Difference {
    /// Where folders are compared: the path of the model in the first that has it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub model: Option<String>,
    /// The id of the object.
    pub object: Option<String>,
    /// Its class.
    pub class: String,
    /// What happened.
    pub change: Change,
    /// To what kind of thing.
    pub subject: Subject,
    /// The name of the attribute, or a description of the geometry; empty for the object itself.
    pub name: String,
    /// What the first model says.
    pub before: Option<String>,
    /// What the second model says.
    pub after: Option<String>,
}

/// The difference that a model makes which only one side has.
pub fn unpaired_model(change: Change) -> Difference {
    Difference {
        model: None,
        object: None,
        class: core::CityModel.local().into(),
        change,
        subject: Subject::Model,
        name: String::new(),
        before: None,
        after: None,
    }
}

/// What happened to what, such as `removed  attribute roofType`.
pub(crate) fn headline(change: Change, subject: Subject, name: &str) -> String {
    let change = match change {
        Change::Removed => "removed",
        Change::Added => "added",
        Change::Changed => "changed",
    };
    let subject = match subject {
        Subject::Object => "object",
        Subject::Attribute => "attribute",
        Subject::Geometry => "geometry",
        Subject::SurfaceType => "surface type of",
        Subject::Appearance => "appearance of",
        Subject::Model => "model",
    };
    format!("{change:<8} {subject} {name}").trim_end().into()
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&headline(self.change, self.subject, &self.name))?;
        match (&self.before, &self.after) {
            (Some(before), Some(after)) => write!(f, ": {before} → {after}"),
            (Some(only), None) | (None, Some(only)) => write!(f, ": {only}"),
            (None, None) => Ok(()),
        }
    }
}
