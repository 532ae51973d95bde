//! The geometry of a record as ISO WKB, which GeoPackage and Shapely have.

use cityconv_model::Bounds;

use crate::RecordGeometry;

const LITTLE_ENDIAN: u8 = 1;
const POINT: u32 = 1;
const LINE_STRING: u32 = 2;
const POLYGON: u32 = 3;
/// What a collection adds to the code of its parts.
const MULTI: u32 = 3;
/// What heights add to a code.
const Z: u32 = 1000;

impl RecordGeometry {
    /// Appends it as WKB, and returns the box around it as seen from above.
    pub fn write_wkb(&self, bytes: &mut Vec<u8>) -> Bounds {
        let mut wkb = Wkb { bytes, bounds: Bounds::EMPTY };
        match self {
            Self::Polygons(polygons) => wkb.multi(POLYGON + Z, polygons, |wkb, polygon| {
                wkb.count(polygon.rings().len());
                for ring in polygon.rings() {
                    wkb.line(ring);
                }
            }),
            Self::Outlines(outlines) => wkb.multi(POLYGON, outlines, |wkb, outline| {
                wkb.count(outline.len());
                for open_ring in outline {
                    wkb.line(&[open_ring, &open_ring[..open_ring.len().min(1)]].concat());
                }
            }),
            Self::Lines(lines) => wkb.multi(LINE_STRING + Z, lines, |wkb, line| wkb.line(line)),
            Self::Points(points) => wkb.multi(POINT + Z, points, Wkb::position),
        }
        wkb.bounds
    }
}

struct Wkb<'a> {
    bytes: &'a mut Vec<u8>,
    bounds: Bounds,
}

impl Wkb<'_> {
    fn multi<T>(&mut self, code: u32, parts: &[T], write: impl Fn(&mut Self, &T)) {
        self.start(MULTI + code);
        self.count(parts.len());
        for part in parts {
            self.start(code);
            write(self, part);
        }
    }

    fn start(&mut self, code: u32) {
        self.bytes.push(LITTLE_ENDIAN);
        self.bytes.extend(code.to_le_bytes());
    }

    fn count(&mut self, count: usize) {
        self.bytes.extend((count as u32).to_le_bytes());
    }

    fn line<const N: usize>(&mut self, positions: &[[f64; N]]) {
        self.count(positions.len());
        for position in positions {
            self.position(position);
        }
    }

    fn position<const N: usize>(&mut self, position: &[f64; N]) {
        self.bounds.include([position[0], position[1], 0.0]);
        self.bytes.extend_from_slice(position.map(f64::to_le_bytes).as_flattened());
    }
}
