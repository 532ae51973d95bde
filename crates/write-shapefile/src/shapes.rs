//! The geometry of one record, as the bytes of a `.shp` file.

use std::io;

use cityconv_mesh::area_vector;
use cityconv_model::Point;
use glam::DVec3;
use shapefile::record::EsriShape;
use shapefile::{
    Multipatch, MultipointZ, NO_DATA, Patch, PointZ, PolygonRing, PolylineZ, ShapeType,
};

/// A shapefile holds one type of shape.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub(crate) enum Layer {
    Patches,
    Outlines,
    Lines,
    Points,
}

impl Layer {
    /// What its files add to the name of the output.
    pub(crate) fn ending(self) -> &'static str {
        ["", "", "_lines", "_points"][self as usize]
    }

    pub(crate) fn shape_type(self) -> ShapeType {
        [ShapeType::Multipatch, ShapeType::Polygon, ShapeType::PolylineZ, ShapeType::MultipointZ]
            [self as usize]
    }
}

/// Closed rings: the outer one counter-clockwise from the front, then the holes the other way.
pub(crate) struct Polygon(Vec<Vec<Point>>);

impl Polygon {
    pub(crate) fn new(mut rings: Vec<Vec<Point>>, is_reversed: bool) -> Self {
        rings.retain(|ring| !ring.is_empty());
        if let [outer, holes @ ..] = &mut rings[..] {
            if is_reversed {
                outer.reverse();
            }
            for hole in holes {
                if DVec3::from(area_vector(hole)).dot(area_vector(outer).into()) > 0.0 {
                    hole.reverse();
                }
            }
        }
        Self(rings)
    }

    pub(crate) fn rings(&self) -> &[Vec<Point>] {
        &self.0
    }

    /// Its normal, as long as its area.
    pub(crate) fn area(&self) -> DVec3 {
        self.0.iter().map(|ring| DVec3::from(area_vector(ring))).sum()
    }
}

/// The content of a record.
pub(crate) struct Shape {
    pub(crate) layer: Layer,
    /// The least and the greatest value on each axis.
    pub(crate) ranges: [[f64; 2]; 3],
    pub(crate) bytes: Vec<u8>,
}

impl Shape {
    /// Esri's rings run clockwise from the front.
    pub(crate) fn multipatch(polygons: &[Polygon]) -> io::Result<Self> {
        let patch = |(index, ring): (usize, &Vec<Point>)| {
            let ring = ring.iter().rev().map(with_height).collect();
            if index == 0 { Patch::OuterRing(ring) } else { Patch::InnerRing(ring) }
        };
        let patches: Vec<_> =
            polygons.iter().flat_map(|polygon| polygon.0.iter().enumerate().map(patch)).collect();
        if patches.is_empty() {
            return Err(io::Error::other("a polygon has no positions"));
        }
        let points: usize = patches.iter().map(|patch| patch.points().len()).sum();
        let mut shape = Self::new(Layer::Patches, &Multipatch::with_parts(patches))?;
        // The measures at the end are optional, and all empty.
        shape.bytes.truncate(shape.bytes.len() - size_of::<f64>() * (2 + points));
        Ok(shape)
    }

    /// Each polygon is its outer ring and its holes. There must be at least one.
    pub(crate) fn outline(polygons: &[Vec<Vec<[f64; 2]>>]) -> io::Result<Self> {
        let ring = |(index, ring): (usize, &Vec<[f64; 2]>)| {
            let ring = ring.iter().map(|&[x, y]| shapefile::Point::new(x, y)).collect();
            if index == 0 { PolygonRing::Outer(ring) } else { PolygonRing::Inner(ring) }
        };
        let rings = polygons.iter().flat_map(|rings| rings.iter().enumerate().map(ring)).collect();
        Self::new(Layer::Outlines, &shapefile::Polygon::with_rings(rings))
    }

    /// There must be a line, and each must have two positions.
    pub(crate) fn lines(lines: &[Vec<Point>]) -> io::Result<Self> {
        let parts = lines.iter().map(|line| line.iter().map(with_height).collect()).collect();
        Self::new(Layer::Lines, &PolylineZ::with_parts(parts))
    }

    /// There must be a point.
    pub(crate) fn points(points: &[Point]) -> io::Result<Self> {
        Self::new(Layer::Points, &MultipointZ::new(points.iter().map(with_height).collect()))
    }

    fn new(layer: Layer, shape: &impl EsriShape) -> io::Result<Self> {
        let mut bytes = Vec::with_capacity(4 + shape.size_in_bytes());
        bytes.extend((layer.shape_type() as i32).to_le_bytes());
        shape.write_to(&mut bytes).map_err(io::Error::other)?;
        Ok(Self { layer, ranges: [shape.x_range(), shape.y_range(), shape.z_range()], bytes })
    }
}

fn with_height(&[x, y, z]: &Point) -> PointZ {
    PointZ::new(x, y, z, NO_DATA)
}
