//! Everything that a conversion or a validation can report, in one table.

use crate::Hint;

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
    /// Whether it comes from a validation rather than from a conversion.
    pub fn is_verdict(self) -> bool {
        matches!(self, Self::Error | Self::Warning)
    }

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

/// What is known about a code. The rows are in the order of the variants.
struct Row {
    code: Code,
    name: &'static str,
    severity: Severity,
    summary: &'static str,
    /// One number, or none.
    val3dity: &'static [u16],
}

macro_rules! codes {
    ($($variant:ident $code:literal $severity:ident $message:literal $($val3dity:literal)?)*) => {
        /// A kind of finding. Its name in reports never changes.
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
        #[non_exhaustive]
        pub enum Code { $(#[doc = $message] $variant,)* }

        const CODES: &[Row] = &[$(Row {
            code: Code::$variant,
            name: $code,
            severity: Severity::$severity,
            summary: $message,
            val3dity: &[$($val3dity)?],
        },)*];
    };
}

codes! {
    // Reading and repair
    EncodingRepaired "encoding-repaired" Repaired "bytes that are not UTF-8 were read as windows-1252"
    CharacterReplaced "character-replaced" Repaired "a character that XML forbids became U+FFFD"
    NamespaceRepaired "namespace-repaired" Repaired "an element was not in its namespace"
    SpellingRepaired "spelling-repaired" Repaired "an element was spelled as in another version"
    PropertyEmpty "property-empty" Repaired "an empty property was left out"
    ContentUnreadable "content-unreadable" Lost "content that is not allowed or not understood in this place was left out"
    CoordinatesUnreadable "coordinates-unreadable" Lost "a geometry with unreadable coordinates was left out"
    DimensionRepaired "dimension-repaired" Repaired "the coordinates do not have the stated srsDimension"
    BoundaryRepaired "boundary-repaired" Repaired "a polygon or solid did not have exactly one exterior; the first boundary was taken"
    BoundariesSwapped "boundaries-swapped" Repaired "the exterior of a polygon or solid lay inside an interior; they changed places"
    PropertySplit "property-split" Repaired "a property did not hold just one object; each object got a property of its own"
    CurveChanged "curve-changed" Changed "a curve segment became arcs through positions, or chords"
    RingNotClosed "ring-not-closed" Repaired "ring was not closed"
    GeometryDegenerate "geometry-degenerate" Lost "a ring or line with too few points was left out"
    HeightUnusable "height-unusable" Lost "a footprint has no usable height or base, so it stays flat"
    IdInvalid "id-invalid" Repaired "an id that XML forbids was replaced"
    IdRepeated "id-repeated" Repaired "a repeated id was replaced"
    LinkWithoutHash "link-without-hash" Repaired "a link lacked its #"
    LinkDangling "link-dangling" Repaired "a link to geometry leads nowhere and was left out"
    LinkCircular "link-circular" Repaired "a circular link was left out"
    ReferenceDangling "reference-dangling" Repaired "a link to a feature leads nowhere in this file"
    ResourceMissing "resource-missing" Repaired "a file that the model refers to was not found"
    ResourceOutside "resource-outside" Changed "a file outside the dataset folder is referred to, not copied"
    SolidRepaired "solid-repaired" Repaired "an invalid solid was mended"
    SolidUnrepaired "solid-unrepaired" Repaired "an invalid solid cannot be mended, and stays as it was"

    // Migration
    HeightAssumed "height-references-assumed" Changed "measuredHeight became a height with assumed references"
    YearAsDate "year-as-date" Changed "a year became a date on 1 January"
    ValueAsGeneric "value-as-generic" Changed "a value without a place in the target became a generic attribute"
    ValueInvalid "value-invalid" Repaired "a value that breaks its type or cardinality became a generic attribute"
    ElementSupplied "element-supplied" Repaired "an element that the schema requires was supplied"
    OutputInvalid "output-invalid" Repaired "a fault of the input cannot be mended, so the output breaks the schema"
    ValueLost "value-lost" Lost "a value has no place in the target"
    GenericChanged "generic-changed" Changed "a generic attribute took the nearest form that the target has"
    ExtensionAsGeneric "extension-as-generic" Changed "extension content became generic attributes"
    ContentCarried "content-carried" Changed "content without a place in the target is carried for the way back"
    ProvenanceLost "provenance-lost" Lost "what serves only the way back was left out"
    ClassChanged "class-changed" Changed "a class without a counterpart became the nearest one"
    ObjectMoved "object-moved" Changed "an object without a place in its parent moved up"
    ObjectDissolved "object-dissolved" Changed "an object dissolved into its parts, which keep its id and values"
    ObjectLost "object-lost" Lost "an object was left out; only reports of earlier releases have this"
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
    PartShared "part-shared" Changed "a surface or part with two owners is written once, and the second has a link to it"
    CrsMixed "crs-mixed" Lost "the target has one CRS, and a geometry in another could not be transformed"
    CrsLost "crs-lost" Lost "the CRS is unknown, so the output does not state it"
    IndexInvalid "index-invalid" Lost "what a bad index belongs to was left out"
    AddressChanged "address-changed" Changed "an address part without a counterpart became an address line"
    Unaccounted "unaccounted" Lost "an object or a geometry is not in the output, and no step or writer has said why"

    // Reference systems
    CrsApproximate "crs-approximate" Changed "a transformation is only approximate"
    HeightsUncorrected "heights-uncorrected" Changed "heights were not corrected for a change of vertical datum"
    AxisOrderAssumed "axis-order-assumed" Changed "the axis order was judged from the coordinates"
    CrsPartUnknown "crs-part-unknown" Changed "a part of the CRS is unknown and was ignored"
    CrsUnified "crs-unified" Changed "a geometry in another CRS was transformed to that of the output"
    CrsImplausible "crs-implausible" Changed "the coordinates cannot be in the CRS that is named"
    HeightsConverted "heights-converted" Changed "heights changed their datum"

    // Measures
    VolumeUnknown "volume-unknown" Changed "a solid is not closed, so its object has no volume"

    // Validation: structure
    EncodingWrong "encoding-wrong" Error "bytes are not in the encoding that the file declares"
    NamespaceWrong "namespace-wrong" Error "an element is not in its namespace"
    ElementUnknown "element-unknown" Error "an element is not in this version of CityGML, or is abstract"
    ElementMisplaced "element-misplaced" Error "an element is not allowed in this place"
    ElementOrder "element-order" Error "an element is out of schema order"
    ElementRepeated "element-repeated" Error "an element occurs more often than it may"
    ElementMissing "element-missing" Error "a required element is missing"
    AttributeUnknown "attribute-unknown" Error "an XML attribute is not allowed in this place"
    ContentWrong "content-wrong" Error "a property holds the wrong class or kind of content"
    ContentForbidden "content-forbidden" Error "a geometry or a generic attribute holds what it may not"
    ValueMalformed "value-malformed" Error "a value does not have its type"
    IdMalformed "id-malformed" Error "an id is no XML name"
    IdDuplicate "id-duplicate" Error "an id occurs more than once"
    IndexOutOfRange "index-out-of-range" Error "a CityJSON index leads nowhere"

    // Validation: links
    LinkBroken "link-broken" Error "a link leads nowhere"
    LinkMalformed "link-malformed" Error "a link lacks its #"
    LinkWrongClass "link-wrong-class" Error "a link leads to the wrong class"
    LinkCycle "link-cycle" Error "a geometry links itself"
    ContentOrLink "content-or-link" Error "a property has both content and a link, or neither"
    RelativeMissing "relative-missing" Error "a child of a CityJSON object is not with it"

    // Validation: conformance
    MimeTypeMissing "mime-type-missing" Error "a library object has no MIME type"
    SurfacePaintedTwice "surface-painted-twice" Error "a side of a surface has two materials or two textures of one theme"
    TextureCoordinatesWrong "texture-coordinates-wrong" Error "a texture lacks a pair of coordinates for each position of each ring"
    GeoreferenceMissing "georeference-missing" Error "a georeferenced texture has neither a reference point and orientation nor a world file"
    HeightsForbidden "heights-forbidden" Error "a geometry that must be 2D has heights"
    HeightsRequired "heights-required" Error "a geometry that must be 3D has no heights"
    MemberNoCityObject "member-no-city-object" Error "a city object member is no city object"
    ExternalReferenceIncomplete "external-reference-incomplete" Error "an external reference has neither an information system nor a URI"
    PartAlone "part-alone" Error "a part or a water surface stands without its whole"
    OutlineNotLevel "outline-not-level" Error "a footprint or roof edge is not level"
    Lod1Twice "lod1-twice" Error "an object has both a solid and a multi-surface in LoD1"
    LodTooLow "lod-too-low" Error "a property is used below its level of detail"
    BoundaryTypeWrong "boundary-type-wrong" Error "an object has a type of boundary surface that it may not"
    ShellNotLinked "shell-not-linked" Error "a solid or multi-surface defines polygons instead of linking those of the boundary surfaces"
    Lod2Hole "lod2-hole" Warning "a boundary surface has a hole in LoD2"
    OpeningWithoutHole "opening-without-hole" Error "an opening lies on its surface, which has no hole there"
    NetworkNotLinear "network-not-linear" Error "a network holds other geometry than the lines that it may"
    WaterSurfaceEmpty "water-surface-empty" Error "a water surface has no geometry"
    GroupCycle "group-cycle" Error "a group is a member of itself"
    GenericRedundant "generic-redundant" Warning "a generic attribute has the name of a standard property of its object"
    LinkAcrossFeatures "link-across-features" Error "geometry is linked from another top-level feature"
    PolygonStoredTwice "polygon-stored-twice" Error "a space repeats a polygon of a boundary instead of linking it"
    BoundaryLinksSpace "boundary-links-space" Error "a boundary links the geometry of a space"
    LinkAcrossLods "link-across-lods" Error "geometry is linked from another level of detail"
    RelationOneSided "relation-one-sided" Error "a relation of the type shared is not returned"
    AggregationInline "aggregation-inline" Error "an alternative aggregation holds a feature instead of linking it"

    // Validation: geometry
    CrsMissing "crs-missing" Error "a geometry neither has nor inherits a CRS"
    CrsUnnamed "crs-unnamed" Warning "a CityJSON file names no CRS"
    DimensionUnstated "dimension-unstated" Warning "positions have heights, which neither the CRS nor srsDimension says"
    DimensionWrong "dimension-wrong" Error "the coordinates do not have the stated srsDimension"
    HeightsMissing "heights-missing" Warning "a geometry has no heights"
    CoordinatesInvalid "coordinates-invalid" Error "coordinates are no whole positions of finite numbers"
    CurveNoLineString "curve-no-line-string" Error "a curve is no gml:LineString"
    LineTooFewPoints "line-too-few-points" Error "a line has fewer than two points"
    LineRepeatedPoint "line-repeated-point" Error "a line has a point twice"
    LineSelfIntersection "line-self-intersection" Error "a line meets itself"
    RingTooFewPoints "ring-too-few-points" Error "a ring has fewer than three corners" 101
    RingRepeatedPoint "ring-repeated-point" Error "a ring has a point twice in a row" 102
    RingOpen "ring-open" Error "a ring is not closed" 103
    RingSelfIntersection "ring-self-intersection" Error "a ring meets itself" 104
    RingCollinear "ring-collinear" Error "the points of a ring lie on a line" 104
    ExteriorCount "exterior-count" Error "a polygon or solid does not have exactly one exterior"
    RingsIntersect "rings-intersect" Error "two rings of a polygon cross or run along each other" 201
    RingsEqual "rings-equal" Error "a polygon has a ring twice" 202
    PolygonNotPlanar "polygon-not-planar" Error "a polygon is not planar" 203
    PolygonFolded "polygon-folded" Error "a polygon has a fold" 204
    PolygonDisconnected "polygon-disconnected" Error "holes cut a polygon apart" 205
    HoleOutside "hole-outside" Error "a hole is outside its polygon" 206
    HolesNested "holes-nested" Error "a hole is inside another" 207
    HoleOrientation "hole-orientation" Error "a hole runs the same way as the outer ring" 208
    TriangleMalformed "triangle-malformed" Error "a triangle has other than three corners, or a hole"
    ShellTooFewPolygons "shell-too-few-polygons" Error "a shell has fewer than four polygons" 301
    ShellOpen "shell-open" Error "a shell is not closed" 302
    SurfaceNotManifold "surface-not-manifold" Error "more than two polygons share an edge, or polygons meet only in a point" 303
    SurfaceDisconnected "surface-disconnected" Error "a shell or composite surface is in pieces" 305
    SurfaceSelfIntersection "surface-self-intersection" Error "a shell or composite surface meets itself" 306
    PolygonTurned "polygon-turned" Error "a polygon faces the other way than its neighbour" 307
    ShellsIntersect "shells-intersect" Error "two shells of a solid cross or lie face to face" 401
    CavityOutside "cavity-outside" Error "an inner shell is outside its solid" 403
    InteriorDisconnected "interior-disconnected" Error "cavities cut a solid apart" 404
    ShellInsideOut "shell-inside-out" Error "a shell faces into its solid" 405
    SolidsIntersect "solids-intersect" Error "two solids of a composite overlap" 501
    SolidsDisconnected "solids-disconnected" Error "the solids of a composite are not joined face to face" 503
    SolidsHollow "solids-hollow" Error "the solids of a composite enclose an empty space"
    GeometryUnchecked "geometry-unchecked" Warning "a geometry is too intricate to be searched for crossings"
    TinTooFewPoints "tin-too-few-points" Error "a TIN has fewer than three control points"
    TinSideTooLong "tin-side-too-long" Warning "a triangle of a TIN has a side beyond its maxLength"
    TinNotDelaunay "tin-not-delaunay" Warning "the triangles of a TIN without break lines are not Delaunay's"

    // Validation: the AdV profile
    AdvVersion "adv-version" Error "the file is not CityGML 1.0"
    AdvCrs "adv-crs" Error "the CRS is not ETRS89/UTM with DHHN heights, by its AdV name"
    AdvCrsNewer "adv-crs-newer" Warning "the heights are DHHN2016, which is newer than the profile"
    AdvDecimals "adv-decimals" Error "a coordinate has more than three decimals"
    AdvContent "adv-content" Error "a class, property or type of attribute is not in the profile"
    AdvAttributeMissing "adv-attribute-missing" Error "a mandatory attribute is missing"
    AdvAttributeMisplaced "adv-attribute-misplaced" Warning "a part has an attribute of the building, or a building one of its parts"
    AdvAttributeExtra "adv-attribute-extra" Warning "a generic attribute is not in the profile"
    AdvCodeUnknown "adv-code-unknown" Error "a value is not in its code list, or lacks its form"
    AdvReference "adv-reference" Error "an external reference names no object of ALKIS, ATKIS or ALK"
    AdvGeometryMissing "adv-geometry-missing" Error "the solid or a mandatory type of surface is missing"
    AdvGeometryMisplaced "adv-geometry-misplaced" Error "a building with parts has geometry of its own"
    AdvRoofJoined "adv-roof-joined" Warning "a roof surface has more than one polygon"
    AdvGroundUneven "adv-ground-uneven" Warning "the parts of a building have different ground heights"
}

impl Code {
    pub(crate) const COUNT: usize = CODES.len();

    /// Every code.
    pub fn all() -> impl Iterator<Item = Self> {
        CODES.iter().map(|row| row.code)
    }

    /// The stable name, such as `ring-not-closed`.
    pub fn as_str(self) -> &'static str {
        CODES[self as usize].name
    }

    /// What it means for the output.
    pub fn severity(self) -> Severity {
        CODES[self as usize].severity
    }

    /// The number that val3dity has for it.
    pub fn val3dity(self) -> Option<u16> {
        CODES[self as usize].val3dity.first().copied()
    }

    /// The options that help against every finding of this kind.
    pub fn hint(self) -> Option<Hint> {
        match self {
            Self::ResourceOutside => Some(Hint::ResourceRoot),
            Self::CrsMixed | Self::CrsLost | Self::CrsImplausible => Some(Hint::SourceCrs),
            Self::HeightsUncorrected | Self::HeightsConverted => Some(Hint::Heights),
            Self::AxisOrderAssumed => Some(Hint::AxisOrder),
            _ => None,
        }
    }

    /// What happened, in a few words.
    pub fn summary(self) -> &'static str {
        CODES[self as usize].summary
    }
}
