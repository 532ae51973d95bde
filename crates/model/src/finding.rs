//! Everything that a conversion can report, in one table.

use std::fmt::{self, Display};

use compact_str::ToCompactString;

use crate::Text;

/// What a finding means for the output.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub enum Severity {
    /// Something is not in the output.
    Lost,
    /// The input broke a rule.
    Repaired,
    /// Something is in the output in another form.
    Changed,
    /// Validation: the input breaks a rule.
    Error,
    /// Validation: the input is doubtful.
    Warning,
}

impl Severity {
    /// The word in summaries and reports.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Lost => "lost",
            Self::Repaired => "repaired",
            Self::Changed => "changed",
            Self::Error => "error",
            Self::Warning => "warning",
        }
    }
}

macro_rules! codes {
    ($($variant:ident $code:literal $severity:ident $message:literal)*) => {
        /// A kind of finding. Its name in reports never changes.
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
        #[non_exhaustive]
        pub enum Code { $(#[doc = $message] $variant,)* }

        const CODES: &[(Code, &str, Severity, &str)] =
            &[$((Code::$variant, $code, Severity::$severity, $message),)*];
    };
}

codes! {
    // Reading and repair
    EncodingRepaired "encoding-repaired" Repaired "bytes that are not UTF-8 were read as windows-1252"
    CharacterReplaced "character-replaced" Repaired "a character that XML forbids became U+FFFD"
    NamespaceRepaired "namespace-repaired" Repaired "an element was not in its namespace"
    PropertyEmpty "property-empty" Repaired "an empty property was left out"
    ContentUnreadable "content-unreadable" Lost "content that CityGML does not allow in this place was left out"
    CoordinatesUnreadable "coordinates-unreadable" Lost "a geometry with unreadable coordinates was left out"
    DimensionRepaired "dimension-repaired" Repaired "the coordinates do not have the stated srsDimension"
    BoundaryRepaired "boundary-repaired" Repaired "a polygon or solid did not have exactly one exterior; the first boundary was taken"
    RingNotClosed "ring-not-closed" Repaired "ring was not closed"
    GeometryDegenerate "geometry-degenerate" Lost "a ring or line with too few points was left out"
    IdInvalid "id-invalid" Repaired "an id that XML forbids was replaced"
    IdRepeated "id-repeated" Repaired "a repeated id was replaced"
    LinkWithoutHash "link-without-hash" Repaired "a link lacked its #"
    LinkDangling "link-dangling" Repaired "a link to geometry leads nowhere and was left out"
    LinkCircular "link-circular" Repaired "a circular link was left out"
    ReferenceDangling "reference-dangling" Repaired "a link to a feature leads nowhere in this file"
    ResourceMissing "resource-missing" Repaired "a file that the model refers to was not found"
    ResourceOutside "resource-outside" Changed "a file outside the dataset folder is referred to, not copied (see --resource-root)"

    // Migration
    HeightAssumed "height-references-assumed" Changed "measuredHeight became a height with assumed references"
    YearAsDate "year-as-date" Changed "a year became a date on 1 January"
    ValueAsGeneric "value-as-generic" Changed "a value without a place in the target became a generic attribute"
    ValueInvalid "value-invalid" Repaired "a value that breaks its type or cardinality became a generic attribute"
    ValueLost "value-lost" Lost "a value has no place in the target"
    GenericChanged "generic-changed" Changed "a generic attribute took the nearest form that the target has"
    ExtensionAsGeneric "extension-as-generic" Changed "extension content became generic attributes"
    ClassChanged "class-changed" Changed "a class without a counterpart became the nearest one"
    ObjectMoved "object-moved" Changed "an object without a place in its parent moved up"
    ObjectDissolved "object-dissolved" Changed "an object dissolved into its parts, which keep its id and values"
    ObjectLost "object-lost" Lost "dynamizers, versions and point clouds exist only in CityGML 3.0"
    LinkLost "link-lost" Lost "a link was left out with its target"
    LodChanged "lod-changed" Changed "a level of detail was renumbered"
    LodLost "lod-lost" Lost "a level of detail gave way to another"
    GeometryMoved "geometry-moved" Changed "a geometry moved to another property or to a generic object"
    GeometryCopied "geometry-copied" Changed "a linked geometry was copied, as CityGML 3.0 requires"
    GeometryShared "geometry-shared" Changed "a polygon moved to its boundary surface, and the space links to it"
    GeometryLost "geometry-lost" Lost "a geometry has no place in the target"
    SurfaceTypeLost "surface-type-lost" Lost "the target has no such surface at this level of detail; the polygons stay"
    ImplicitExpanded "implicit-expanded" Changed "an implicit geometry was expanded"
    TexturedSurfaceConverted "textured-surface-converted" Changed "a TexturedSurface became an appearance"
    TextureBaked "texture-baked" Changed "a georeferenced or projected texture got texture coordinates"
    AppearanceLost "appearance-lost" Lost "a material or texture has no place in the target, or cannot be placed"
    FaceTurned "face-turned" Changed "a polygon that faces one way in its solid and the other in its surface is written as in the solid"
    ObjectWithoutGeometry "object-without-geometry" Lost "an object has no geometry that the target can show"
    PolygonDegenerate "polygon-degenerate" Lost "a polygon without area was left out"
    ImageUnusable "image-unusable" Lost "a texture was left out, as its image is missing or unreadable"
    ColumnLost "column-lost" Lost "an attribute was left out, as the table has too many columns"
    ValueCut "value-cut" Lost "a text was cut to the 254 bytes of a dBase field"
    GroupMembersAsAttribute "group-members-as-attribute" Changed "a group names members that are not with it in an attribute"
    CrsMixed "crs-mixed" Lost "the target has one CRS, and a geometry is in another (see --crs)"
    CrsLost "crs-lost" Lost "the CRS is unknown, so there is no .prj file (see --source-crs)"
    IndexInvalid "index-invalid" Lost "what a bad index belongs to was left out"
    AddressChanged "address-changed" Changed "an address part without a counterpart became an address line"

    // Reference systems
    CrsApproximate "crs-approximate" Changed "a transformation is only approximate"
    HeightsUncorrected "heights-uncorrected" Changed "heights were not corrected for a change of vertical datum (see --geoid, --height-offset)"
    AxisOrderAssumed "axis-order-assumed" Changed "the axis order was judged from the coordinates (see --axis-order)"
    CrsPartUnknown "crs-part-unknown" Changed "a part of the CRS is unknown and was ignored"
}

impl Code {
    /// Every code.
    pub fn all() -> impl Iterator<Item = Self> {
        CODES.iter().map(|row| row.0)
    }

    /// The stable name, such as `ring-not-closed`.
    pub fn as_str(self) -> &'static str {
        CODES[self as usize].1
    }

    /// What it means for the output.
    pub fn severity(self) -> Severity {
        CODES[self as usize].2
    }

    /// What happened, in a few words.
    pub fn summary(self) -> &'static str {
        CODES[self as usize].3
    }
}

/// The object and line that a finding is about.
#[derive(Clone, Copy, Default, Debug)]
pub struct Place<'a> {
    /// The id of the feature or geometry.
    pub object: Option<&'a str>,
    /// The line of the source; 0 if unknown.
    pub line: u32,
}

impl Place<'_> {
    /// The same object at a more exact line, unless that is unknown.
    pub fn at(self, line: u32) -> Self {
        if line == 0 { self } else { Self { line, ..self } }
    }
}

/// One thing that was lost, changed, repaired or found wrong.
#[derive(Clone, PartialEq, Debug)]
#[non_exhaustive]
pub struct Finding {
    /// Its kind.
    pub code: Code,
    /// The id of the top-level feature.
    pub member: Option<Text>,
    /// The id of the feature or geometry.
    pub object: Option<Text>,
    /// The line of the source; 0 if unknown.
    pub line: u32,
    /// The property, value or file concerned; may be empty.
    pub detail: Text,
}

impl Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let separator = if self.detail.is_empty() { "" } else { ": " };
        write!(f, "{}{separator}{}", self.code.summary(), self.detail)
    }
}

/// Counts all findings, and keeps the first ones of each code.
#[derive(Clone, Debug)]
pub struct Findings {
    listed: Vec<Finding>,
    counts: Vec<u64>,
    limit: u64,
    member: Option<Text>,
}

impl Default for Findings {
    fn default() -> Self {
        Self::keeping(0)
    }
}

impl Findings {
    /// Keeps at most `limit` findings of each code; 0 keeps all.
    pub fn keeping(limit: usize) -> Self {
        let limit = if limit == 0 { u64::MAX } else { limit as u64 };
        Self { listed: Vec::new(), counts: vec![0; CODES.len()], limit, member: None }
    }

    /// Names the top-level feature that the next findings belong to.
    pub fn enter_member(&mut self, id: Option<&str>) {
        self.member = id.map(Text::from);
    }

    /// The top-level feature that was entered last.
    pub fn member(&self) -> Option<&str> {
        self.member.as_deref()
    }

    /// Records a finding. The detail is only formatted if the finding is kept.
    pub fn add(&mut self, code: Code, place: Place, detail: impl Display) {
        self.counts[code as usize] += 1;
        if self.counts[code as usize] <= self.limit {
            let (member, object) = (self.member.clone(), place.object.map(Text::from));
            let detail = detail.to_compact_string();
            self.listed.push(Finding { code, member, object, line: place.line, detail });
        }
    }

    /// Adds findings that come after these.
    pub fn append(&mut self, later: Self) {
        let mut seen = self.counts.clone();
        self.listed.extend(later.listed.into_iter().filter(|finding| {
            seen[finding.code as usize] += 1;
            seen[finding.code as usize] <= self.limit
        }));
        self.counts.iter_mut().zip(later.counts).for_each(|(count, more)| *count += more);
    }

    /// The findings that were kept, in the order of the input.
    pub fn listed(&self) -> &[Finding] {
        &self.listed
    }

    /// How often a code was found, listed or not.
    pub fn count(&self, code: Code) -> u64 {
        self.counts[code as usize]
    }

    /// The codes that were found, each with its count.
    pub fn counts(&self) -> impl Iterator<Item = (Code, u64)> {
        Code::all().map(|code| (code, self.count(code))).filter(|&(_, count)| count > 0)
    }

    /// How many findings have this severity.
    pub fn total(&self, severity: Severity) -> u64 {
        self.counts().filter(|(code, _)| code.severity() == severity).map(|(_, count)| count).sum()
    }
}
