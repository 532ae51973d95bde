//! What a sink asks of the members that it gets.

use cityconv_model::Version;

/// What a sink asks of its members. The engine builds its steps from this.
///
/// The default suits most formats: each member comes in the vocabulary of its input and is complete
/// in itself, with all that it links and with the appearances that paint it.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub struct Needs {
    /// The classes and properties that members may have.
    pub vocabulary: Vocabulary,
    /// What becomes of links into other members.
    pub links: Links,
    /// What becomes of materials and textures.
    pub appearances: Appearances,
    /// Which ids must be unique.
    pub ids: Ids,
    /// Who chooses among the levels of detail.
    pub lods: Lods,
    /// What becomes of references to textures, code lists and other files.
    pub references: References,
    /// Which CRS positions are in.
    pub positions: Positions,
    /// What the sink must know before the first member.
    pub preview: Preview,
}

/// The classes and properties that members may have.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Vocabulary {
    /// Those that the input has.
    #[default]
    Any,
    /// Only those of this version of CityGML, with ids that XML allows.
    CityGml(Version),
}

/// What becomes of links into other members.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Links {
    /// A member comes with the geometry and the values that it links.
    #[default]
    Resolved,
    /// Links stay links, as the format can write them.
    Kept,
}

/// What becomes of materials and textures.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Appearances {
    /// A member comes with all that paints it, and a georeferenced texture as a projected one.
    #[default]
    Baked,
    /// They stay where the input has them, so a global appearance is a member of its own.
    Kept,
    /// They are removed, and reported as lost.
    Dropped,
}

/// Which ids must be unique in the whole output. One that repeats is replaced and reported.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Ids {
    /// None.
    #[default]
    AsGiven,
    /// Those of features.
    UniqueFeatures,
    /// Those of features and of geometry.
    Unique,
}

/// Who chooses among the levels of detail.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Lods {
    /// The sink takes all that it gets, and the user's filter removes the others before.
    #[default]
    All,
    /// The sink shows one for each object, with the values of the objects around it. It applies
    /// the user's choice, [`Target::lod`](crate::Target::lod), itself.
    One,
}

/// What becomes of references to textures, code lists and other files.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum References {
    /// They stay as the input has them, and [`Origin::folder`](crate::Origin) finds the files.
    #[default]
    AsGiven,
    /// They are rewritten to work from the output, and the files are copied beside it.
    Relocated,
}

/// Which CRS positions are in, unless the user asks for one.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Positions {
    /// All are in the CRS of the header. Geometry that names another is transformed.
    #[default]
    InOneCrs,
    /// The same for a sink that measures them or turns their axes, so that a guess at their order is
    /// reported.
    Measured,
    /// Those of one member are in one CRS, which must have a place on the globe.
    OnGlobe,
    /// All are longitude and latitude in WGS 84, to within a few millimetres. The input must have
    /// a CRS.
    Wgs84 {
        /// Whether heights go to the ellipsoid. If not, they stay as they are.
        has_heights: bool,
    },
    /// They stay as they are, as the format can name a CRS for each geometry.
    AsGiven,
}

/// What a sink must know before the first member. Each has all that those before it have.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Preview {
    /// Nothing. The header that it gets has only the CRS.
    Nothing,
    /// The header, in the CRS of the output.
    #[default]
    Header,
    /// The first position of the input too, as an origin.
    FirstPosition,
    /// The same, but of a feature that the user's filter keeps.
    FirstKeptPosition,
}
