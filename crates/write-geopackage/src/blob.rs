//! The geometry of one record as a GeoPackage has it: a header with an envelope, then ISO WKB.

use cityconv_model::Bounds;
use cityconv_table::RecordGeometry;

/// The magic, the version, and the flags for little-endian numbers and an envelope in 2D.
const HEADER: [u8; 4] = [b'G', b'P', 0, 0b11];
const ENVELOPE_BYTES: usize = 4 * size_of::<f64>();
const LITTLE_ENDIAN: u8 = 1;

const POINT: u32 = 1;
const LINE_STRING: u32 = 2;
const POLYGON: u32 = 3;
/// What a collection adds to the code of its parts.
const MULTI: u32 = 3;
/// What heights add to a code.
const Z: u32 = 1000;

/// A layer holds one type of geometry.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(crate) enum GeometryType {
    Polygons,
    Outlines,
    Lines,
    Points,
}

impl GeometryType {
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
        let mut wkb = Wkb { bytes: Vec::with_capacity(4096), bounds: Bounds::EMPTY };
        wkb.bytes.extend(HEADER);
        wkb.bytes.extend(srs_id.to_le_bytes());
        let envelope_start = wkb.bytes.len();
        wkb.bytes.extend([0; ENVELOPE_BYTES]);
        let geometry_type = wkb.geometry(geometry);

        let Wkb { mut bytes, bounds } = wkb;
        let envelope = [bounds.low[0], bounds.high[0], bounds.low[1], bounds.high[1]];
        bytes[envelope_start..][..ENVELOPE_BYTES]
            .copy_from_slice(envelope.map(f64::to_le_bytes).as_flattened());
        bytes.shrink_to_fit();
        Self { geometry_type, bounds, bytes }
    }
}

struct Wkb {
    bytes: Vec<u8>,
    bounds: Bounds,
}

impl Wkb {
    fn geometry(&mut self, geometry: &RecordGeometry) -> GeometryType {
        match geometry {
            RecordGeometry::Polygons(polygons) => {
                self.start_list(MULTI + POLYGON + Z, polygons.len());
                for polygon in polygons {
                    self.start_list(POLYGON + Z, polygon.rings().len());
                    for ring in polygon.rings() {
                        self.count(ring.len());
                        self.positions(ring);
                    }
                }
                GeometryType::Polygons
            }
            RecordGeometry::Outlines(outlines) => {
                self.start_list(MULTI + POLYGON, outlines.len());
                for outline in outlines {
                    self.start_list(POLYGON, outline.len());
                    for ring in outline {
                        let closing = &ring[..ring.len().min(1)];
                        self.count(ring.len() + closing.len());
                        self.positions(ring);
                        self.positions(closing);
                    }
                }
                GeometryType::Outlines
            }
            RecordGeometry::Lines(lines) => {
                self.start_list(MULTI + LINE_STRING + Z, lines.len());
                for line in lines {
                    self.start_list(LINE_STRING + Z, line.len());
                    self.positions(line);
                }
                GeometryType::Lines
            }
            RecordGeometry::Points(points) => {
                self.start_list(MULTI + POINT + Z, points.len());
                for &point in points {
                    self.start(POINT + Z);
                    self.positions(&[point]);
                }
                GeometryType::Points
            }
        }
    }

    fn start(&mut self, code: u32) {
        self.bytes.push(LITTLE_ENDIAN);
        self.bytes.extend(code.to_le_bytes());
    }

    fn start_list(&mut self, code: u32, count: usize) {
        self.start(code);
        self.count(count);
    }

    fn count(&mut self, count: usize) {
        self.bytes.extend((count as u32).to_le_bytes());
    }

    fn positions<const N: usize>(&mut self, positions: &[[f64; N]]) {
        for position in positions {
            self.bounds.include([position[0], position[1], 0.0]);
            self.bytes.extend_from_slice(position.map(f64::to_le_bytes).as_flattened());
        }
    }
}
