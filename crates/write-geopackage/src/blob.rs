//! The geometry of one record as a GeoPackage has it: a header with an envelope, then ISO WKB.

use cityconv_model::Bounds;
use cityconv_table::RecordGeometry;

/// The magic, the version, and the flags for little-endian numbers and an envelope in 2D.
const HEADER: [u8; 4] = [b'G', b'P', 0, 0b11];
const ENVELOPE_BYTES: usize = 4 * size_of::<f64>();

/// A layer holds one type of geometry.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(crate) enum GeometryType {
    Polygons,
    Outlines,
    Lines,
    Points,
}

impl GeometryType {
    fn of(geometry: &RecordGeometry) -> Self {
        match geometry {
            RecordGeometry::Polygons(_) => Self::Polygons,
            RecordGeometry::Outlines(_) => Self::Outlines,
            RecordGeometry::Lines(_) => Self::Lines,
            RecordGeometry::Points(_) => Self::Points,
        }
    }

    pub(crate) fn sql_name(self) -> &'static str {
        match self {
            Self::Polygons | Self::Outlines => "MULTIPOLYGON",
            Self::Lines => "MULTILINESTRING",
            Self::Points => "MULTIPOINT",
        }
    }

    /// What its layers add to the name of their class.
    pub(crate) fn ending(self) -> &'static str {
        match self {
            Self::Polygons | Self::Outlines => "",
            Self::Lines => "_lines",
            Self::Points => "_points",
        }
    }
}

/// The value of a geometry column.
pub(crate) struct Blob {
    pub(crate) geometry_type: GeometryType,
    /// Seen from above, so without heights.
    pub(crate) bounds: Bounds,
    pub(crate) bytes: Vec<u8>,
}

impl Blob {
    pub(crate) fn of(geometry: &RecordGeometry, srs_id: i32) -> Self {
        let mut bytes = Vec::with_capacity(4096);
        bytes.extend(HEADER);
        bytes.extend(srs_id.to_le_bytes());
        let envelope_start = bytes.len();
        bytes.extend([0; ENVELOPE_BYTES]);
        let bounds = geometry.write_wkb(&mut bytes);

        let envelope = [bounds.low[0], bounds.high[0], bounds.low[1], bounds.high[1]];
        bytes[envelope_start..][..ENVELOPE_BYTES]
            .copy_from_slice(envelope.map(f64::to_le_bytes).as_flattened());
        bytes.shrink_to_fit();
        Self { geometry_type: GeometryType::of(geometry), bounds, bytes }
    }
}
