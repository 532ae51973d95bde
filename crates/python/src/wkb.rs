//! The geometry of a record as ISO WKB, which Shapely reads.

use cityconv_table::RecordGeometry;

const LITTLE_ENDIAN: u8 = 1;
const POINT: u32 = 1;
const LINE_STRING: u32 = 2;
const POLYGON: u32 = 3;
/// What a collection adds to the code of its parts.
const MULTI: u32 = 3;
/// What heights add to a code.
const Z: u32 = 1000;

pub(crate) fn of(geometry: &RecordGeometry) -> Vec<u8> {
    let mut wkb = Wkb(Vec::new());
    match geometry {
        RecordGeometry::Polygons(polygons) => wkb.multi(POLYGON + Z, polygons, |wkb, polygon| {
            wkb.count(polygon.rings().len());
            for ring in polygon.rings() {
                wkb.line(ring);
            }
        }),
        RecordGeometry::Outlines(outlines) => wkb.multi(POLYGON, outlines, |wkb, outline| {
            wkb.count(outline.len());
            for open_ring in outline {
                wkb.line(&[open_ring, &open_ring[..open_ring.len().min(1)]].concat());
            }
        }),
        RecordGeometry::Lines(lines) => {
            wkb.multi(LINE_STRING + Z, lines, |wkb, line| wkb.line(line))
        }
        RecordGeometry::Points(points) => wkb.multi(POINT + Z, points, Wkb::position),
    }
    wkb.0
}

struct Wkb(Vec<u8>);

impl Wkb {
    fn multi<T>(&mut self, code: u32, parts: &[T], write: impl Fn(&mut Self, &T)) {
        self.start(MULTI + code);
        self.count(parts.len());
        for part in parts {
            self.start(code);
            write(self, part);
        }
    }

    fn start(&mut self, code: u32) {
        self.0.push(LITTLE_ENDIAN);
        self.0.extend(code.to_le_bytes());
    }

    fn count(&mut self, count: usize) {
        self.0.extend((count as u32).to_le_bytes());
    }

    fn line<const N: usize>(&mut self, positions: &[[f64; N]]) {
        self.count(positions.len());
        for position in positions {
            self.position(position);
        }
    }

    fn position<const N: usize>(&mut self, position: &[f64; N]) {
        self.0.extend_from_slice(position.map(f64::to_le_bytes).as_flattened());
    }
}
