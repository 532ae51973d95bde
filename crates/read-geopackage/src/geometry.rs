//! A geometry cell: the header of GeoPackage, then well-known binary.
//!
//! Nothing is reserved for a count, so one that lies only runs into the end of the cell. An arc
//! becomes the chords between its positions.

use cityconv_lift::Shape;
use cityconv_model::{Code, Findings, Place, Point};

const NESTING: u32 = 32;
const HEADER_BYTES: usize = 8;
/// The size of each kind of envelope.
const ENVELOPE_BYTES: [usize; 5] = [0, 32, 48, 48, 64];
const IS_EMPTY: u8 = 0x10;
/// How PostGIS and old versions of GDAL mark heights and measures.
const HAS_Z: u32 = 1 << 31;
const HAS_M: u32 = 1 << 30;

const POINT: u32 = 1;
const LINE_STRING: u32 = 2;
const POLYGON: u32 = 3;
const CIRCULAR_STRING: u32 = 8;
const COMPOUND_CURVE: u32 = 9;
const CURVE_POLYGON: u32 = 10;
const TRIANGLE: u32 = 17;
/// The multi-geometries, the collection, the polyhedral surface and the TIN.
const COLLECTIONS: [u32; 8] = [4, 5, 6, 7, 11, 12, 15, 16];

/// The bytes that are left, and how the geometry at hand spells its numbers.
#[derive(Default)]
struct Wkb<'a> {
    rest: &'a [u8],
    is_big_endian: bool,
    has_z: bool,
    has_m: bool,
}

impl Wkb<'_> {
    /// Reads the start of a geometry, and gives its type.
    fn start(&mut self) -> Option<u32> {
        self.is_big_endian = self.little_endian()? == [0];
        let word = self.count()?;
        let code = word & !(HAS_Z | HAS_M);
        self.has_z = word & HAS_Z != 0 || matches!(code / 1000, 1 | 3);
        self.has_m = word & HAS_M != 0 || matches!(code / 1000, 2 | 3);
        (code < 4000).then_some(code % 1000)
    }

    fn little_endian<const N: usize>(&mut self) -> Option<[u8; N]> {
        let (&(mut bytes), rest) = self.rest.split_first_chunk()?;
        self.rest = rest;
        if self.is_big_endian {
            bytes.reverse();
        }
        Some(bytes)
    }

    fn count(&mut self) -> Option<u32> {
        self.little_endian().map(u32::from_le_bytes)
    }

    fn number(&mut self) -> Option<f64> {
        self.little_endian().map(f64::from_le_bytes)
    }

    fn position(&mut self) -> Option<Point> {
        let point = [self.number()?, self.number()?, if self.has_z { self.number()? } else { 0.0 }];
        if self.has_m {
            self.number()?;
        }
        point.iter().all(|value| value.is_finite()).then_some(point)
    }

    fn positions(&mut self) -> Option<Vec<Point>> {
        (0..self.count()?).map(|_| self.position()).collect()
    }
}

/// All that a geometry holds.
#[derive(Default)]
pub(crate) struct Parts {
    points: Vec<Point>,
    lines: Vec<Vec<Point>>,
    polygons: Vec<Vec<Vec<Point>>>,
    pub(crate) has_heights: bool,
    pub(crate) has_arcs: bool,
}

impl Parts {
    /// Gives none if the cell is malformed.
    pub(crate) fn of(cell: &[u8]) -> Option<Self> {
        let [b'G', b'P', _, flags, ..] = *cell else { return None };
        let mut parts = Self::default();
        if flags & IS_EMPTY == 0 {
            let envelope = ENVELOPE_BYTES.get(usize::from((flags >> 1) & 7))?;
            let rest = cell.get(HEADER_BYTES + envelope..)?;
            parts.add(&mut Wkb { rest, ..Wkb::default() }, NESTING)?;
        }
        Some(parts)
    }

    fn add(&mut self, wkb: &mut Wkb, levels: u32) -> Option<()> {
        let geometry_type = wkb.start()?;
        self.has_heights |= wkb.has_z;
        match geometry_type {
            POINT => self.points.push(wkb.position()?),
            POLYGON | TRIANGLE => {
                let rings = (0..wkb.count()?).map(|_| wkb.positions());
                self.polygons.push(rings.collect::<Option<_>>()?);
            }
            CURVE_POLYGON => {
                let mut rings = Vec::new();
                for _ in 0..wkb.count()? {
                    rings.push(self.curve(wkb.start()?, wkb)?);
                }
                self.polygons.push(rings);
            }
            _ if COLLECTIONS.contains(&geometry_type) => {
                for _ in 0..wkb.count()? {
                    self.add(wkb, levels.checked_sub(1)?)?;
                }
            }
            _ => {
                let line = self.curve(geometry_type, wkb)?;
                self.lines.push(line);
            }
        }
        Some(())
    }

    fn curve(&mut self, curve_type: u32, wkb: &mut Wkb) -> Option<Vec<Point>> {
        if curve_type != COMPOUND_CURVE {
            return self.segment(curve_type, wkb);
        }
        let mut points = Vec::new();
        for _ in 0..wkb.count()? {
            points.extend(self.segment(wkb.start()?, wkb)?);
        }
        points.dedup();
        Some(points)
    }

    fn segment(&mut self, segment_type: u32, wkb: &mut Wkb) -> Option<Vec<Point>> {
        self.has_arcs |= segment_type == CIRCULAR_STRING;
        if matches!(segment_type, LINE_STRING | CIRCULAR_STRING) { wkb.positions() } else { None }
    }

    /// A feature has one kind of shape, so that with the most dimensions stays.
    pub(crate) fn into_shape(self, place: Place, findings: &mut Findings) -> Shape {
        let counts = [self.polygons.len(), self.lines.len(), self.points.len()];
        if counts.iter().filter(|&&count| count > 0).count() > 1 {
            let detail = "the points or lines of a collection with several kinds of geometry";
            findings.add(Code::ContentUnreadable, place, detail);
        }
        match counts {
            [(1..), _, _] => Shape::Polygons(self.polygons),
            [_, (1..), _] => Shape::Lines(self.lines),
            [_, _, (1..)] => Shape::Points(self.points),
            _ => Shape::None,
        }
    }
}
