//! Generic attributes: values that a dataset names itself.

use serde::{Deserialize, Serialize};

use crate::vocabulary::{Kind, generics};
use crate::{Literal, Qualifier, Term, Text, Version};

/// The type that a generic attribute declares.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Serialize, Deserialize)]
pub enum GenericKind {
    /// Text.
    String,
    /// A whole number.
    Int,
    /// A floating-point number.
    Double,
    /// A calendar date.
    Date,
    /// A URI.
    Uri,
    /// A number with a unit; since 2.0.
    Measure,
    /// Text with a code space; since 3.0.
    Code,
    /// A group of attributes; since 2.0.
    Set,
    /// True or false; only in CityJSON.
    Boolean,
    /// No value; only in CityJSON.
    Null,
    /// Values without names of their own; only in CityJSON.
    List,
}

/// How CityGML spells a kind.
struct Elements {
    kind: GenericKind,
    up_to_v2: Term,
    in_v3: Term,
}

const fn row(kind: GenericKind, up_to_v2: Term, in_v3: Term) -> Elements {
    Elements { kind, up_to_v2, in_v3 }
}

/// In the order of the variants. Up to 2.0, a code can only be a string.
const ELEMENTS: [Elements; 8] = [
    row(GenericKind::String, generics::stringAttribute, generics::StringAttribute),
    row(GenericKind::Int, generics::intAttribute, generics::IntAttribute),
    row(GenericKind::Double, generics::doubleAttribute, generics::DoubleAttribute),
    row(GenericKind::Date, generics::dateAttribute, generics::DateAttribute),
    row(GenericKind::Uri, generics::uriAttribute, generics::UriAttribute),
    row(GenericKind::Measure, generics::measureAttribute, generics::MeasureAttribute),
    row(GenericKind::Code, generics::stringAttribute, generics::CodeAttribute),
    row(GenericKind::Set, generics::genericAttributeSet, generics::GenericAttributeSet),
];

impl GenericKind {
    /// The element that spells this kind in a version.
    pub fn element(self, version: Version) -> Term {
        // The kinds that only CityJSON has are spelled as strings.
        let row = ELEMENTS.get(self as usize).unwrap_or(&ELEMENTS[0]);
        if version == Version::V3 { row.in_v3 } else { row.up_to_v2 }
    }

    /// The kind that an element of 1.0 or 2.0 spells.
    pub fn of_old_element(term: Term) -> Option<Self> {
        ELEMENTS.iter().find(|row| row.up_to_v2 == term).map(|row| row.kind)
    }

    /// The kind that an element of 3.0 spells.
    pub fn of_new_element(term: Term) -> Option<Self> {
        ELEMENTS.iter().find(|row| row.in_v3 == term).map(|row| row.kind)
    }

    /// What the value must look like.
    pub fn value_kind(self) -> Kind {
        match self {
            Self::String | Self::Set | Self::Null | Self::List => Kind::Text,
            Self::Boolean => Kind::Boolean,
            Self::Int => Kind::Integer,
            Self::Double => Kind::Double,
            Self::Date => Kind::Date,
            Self::Uri => Kind::Uri,
            Self::Measure => Kind::Measure,
            Self::Code => Kind::Code,
        }
    }
}

/// A generic attribute, in one form for all versions.
#[derive(Clone, PartialEq, Debug, Serialize, Deserialize)]
pub struct Generic {
    /// The name that the dataset chose.
    pub name: Text,
    /// The declared type.
    pub kind: GenericKind,
    /// The value. A set has no text, but may have a code space.
    pub value: Literal,
    /// The attributes in a set.
    pub members: Vec<Generic>,
}

impl Generic {
    /// An attribute with one value.
    pub fn new(name: impl Into<Text>, kind: GenericKind, value: impl Into<Literal>) -> Self {
        Self { name: name.into(), kind, value: value.into(), members: Vec::new() }
    }

    /// A string attribute.
    pub fn string(name: impl Into<Text>, value: &str) -> Self {
        Self::new(name, GenericKind::String, value)
    }

    /// A set of attributes.
    pub fn set(name: impl Into<Text>, members: Vec<Generic>) -> Self {
        Self { members, ..Self::new(name, GenericKind::Set, "") }
    }

    /// An attribute for a value of this kind. One that does not parse becomes a string.
    pub fn of_kind(name: impl Into<Text>, kind: Kind, value: Literal) -> Self {
        let generic = match (&value.qualifier, kind) {
            (Qualifier::CodeSpace(_), _) => GenericKind::Code,
            (Qualifier::Unit(_), _) => GenericKind::Measure,
            (_, Kind::Integer | Kind::Count) => GenericKind::Int,
            (_, Kind::Double | Kind::Measure) => GenericKind::Double,
            (_, Kind::Date) => GenericKind::Date,
            (_, Kind::Uri) => GenericKind::Uri,
            _ => GenericKind::String,
        };
        let parses = generic.value_kind().accepts(&value.text);
        Self::new(name, if parses { generic } else { GenericKind::String }, value)
    }
}

/// The names of the generic attributes in which a conversion records what it changed.
///
/// They are a stored format: every later release must understand them.
pub mod marker {
    /// What all of these names start with.
    pub const PREFIX: &str = "cityconv:";
    /// The set that holds the properties for which the target has no place.
    pub const CARRIED: &str = "cityconv:carried";
    /// On an object that only carries a member of the city model: the property of that member.
    pub const STANDS_FOR: &str = "cityconv:standsFor";
    /// The class that the object had, such as `tran:TransportationComplex`.
    pub const SOURCE_CLASS: &str = "cityconv:sourceClass";
    /// The id that the object had before it was repaired.
    pub const SOURCE_ID: &str = "cityconv:sourceId";
    /// The level of detail that the object's LoD3 was.
    pub const SOURCE_LOD: &str = "cityconv:sourceLod";
    /// The id of the object that this one was part of.
    pub const PARENT: &str = "cityconv:parent";
    /// The property of that parent that held this object.
    pub const SOURCE_PROPERTY: &str = "cityconv:sourceProperty";
    /// Followed by the name of a geometry property: the property and shape that the geometry had.
    pub const SOURCE_OF: &str = "cityconv:source.";
    /// Followed by a level of detail: its refined form, such as `1.3` for `cityconv:lod1`.
    pub const LOD: &str = "cityconv:lod";
    /// The property that a geometry had in this feature, and the ids of its members, which now
    /// stand in another.
    pub const MOVED_GEOMETRY: &str = "cityconv:movedGeometry";
    /// The XML attribute of a carried property whose level of detail gave way to another.
    pub const DISPLACED: &str = "displaced";
    /// In CityJSON's metadata: the full name of a CRS that has no single EPSG code.
    pub const SRS_NAME: &str = "cityconv:srsName";
    /// In CityJSON's metadata: the [`axis_order`], where the coordinates cannot tell it.
    pub const AXIS_ORDER: &str = "cityconv:axisOrder";
    /// In CityJSON: followed by the name of a theme, the theme for the backs of its polygons.
    pub const BACK: &str = "cityconv:back.";
    /// In CityJSON: which faces of a semantic surface look the other way in that surface.
    pub const TURNED: &str = "cityconv:turned";
    /// In CityJSON: the faces of an object that are one polygon with an earlier face.
    pub const SAME_FACES: &str = "cityconv:sameFaces";
    /// In CityJSON: the faces with semantics that the object's own multi-surface has too.
    pub const OWN_FACES: &str = "cityconv:ownFaces";
    /// In carried geometry: the id of each polygon that stands for a link to one that shows.
    pub const COPY: &str = "cityconv:copy";
    /// The id of the group in which the object stood, and which now links it.
    pub const INLINE_IN: &str = "cityconv:inlineIn";
    /// The XML attribute of a carried implicit geometry whose polygons show in its feature.
    pub const EXPANDED: &str = "expanded";
    /// Behind the name of a generic attribute and a dot: its type, which the version lacks.
    pub const TYPE: &str = "cityconv:type";
    /// On an implicit geometry: that its source left the identity matrix unsaid.
    pub const IMPLIED_MATRIX: &str = "cityconv:impliedMatrix";
    /// The level of detail that the object's LoD4 was.
    pub const RAISED_LOD: &str = "cityconv:raisedFromLod";
    /// In CityJSON: how an invented id ends that only tells a semantic surface in each geometry.
    pub const SURFACE_ID_END: &str = "-surface";
    /// In CityJSON: followed by a key, a part of the address of a semantic surface.
    pub const ADDRESS: &str = "cityconv:address.";
    /// In CityJSON: the levels of an address that had no value of their own in xAL 2.
    pub const NAMELESS_LEVELS: &str = "cityconv:namelessLevels";
    /// In CityJSON: the role of a group's child that is a part of it, and no member.
    pub const PART: &str = "cityconv:part";
    /// In CityJSON: the boundary surfaces of an object that have no polygons.
    pub const SURFACES: &str = "cityconv:surfaces";
    /// On the city model: the `extensions` member of a CityJSON 2.0 source, as JSON text.
    pub const EXTENSIONS: &str = "cityjson:extensions";
    /// The type from a CityJSON Extension, where [`SOURCE_CLASS`] must name a CityGML class.
    pub const EXTENSION_TYPE: &str = "cityconv:extensionType";
    /// In CityJSON: the declared types of an object's generic attributes that JSON cannot tell.
    pub const TYPES: &str = "cityconv:types";
    /// In CityJSON: beside the `values` of a texture theme, what the textures were in CityGML.
    pub const TEXTURE_SOURCES: &str = "cityconv:sources";
    /// In CityJSON: how the name of a material starts that had none.
    pub const UNNAMED_MATERIAL: &str = "cityconv-material-";
    /// The `xlink:arcrole` of a member that was split off the member before it.
    pub const CONTINUES: &str = "urn:cityconv:continues";

    /// The word for an axis order.
    pub fn axis_order(is_north_first: bool) -> &'static str {
        if is_north_first { "north-east" } else { "east-north" }
    }

    /// The same as a processing instruction, which no schema minds.
    pub fn axis_order_instruction(is_north_first: bool) -> String {
        format!(r#"<?cityconv axisOrder="{}"?>"#, axis_order(is_north_first))
    }
}
