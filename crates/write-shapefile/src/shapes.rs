//! The geometry of one record, as the bytes of a `.shp` file.

use std::io;

use cityconv_model::{Bounds, Point};
use cityconv_table::{Outline, Polygon, RecordGeometry};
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
        match self {
            Self::Patches | Self::Outlines => "",
            Self::Lines => "_lines",
            Self::Points => "_points",
        }
    }

    pub(crate) fn shape_type(self) -> ShapeType {
        match self {
            Self::Patches => ShapeType::Multipatch,
            Self::Outlines => ShapeType::Polygon,
            Self::Lines => ShapeType::PolylineZ,
            Self::Points => ShapeType::MultipointZ,
        }
    }
}

/// The content of a record.
pub(crate) struct Shape {
    pub(crate) layer: Layer,
    pub(crate) bounds: Bounds,
    pub(crate) bytes: Vec<u8>,
}

impl Shape {
    pub(crate) fn of(geometry: &RecordGeometry) -> io::Result<Self> {
        match geometry {
            RecordGeometry::Polygons(polygons) => Self::multipatch(polygons),
            RecordGeometry::Outlines(outlines) => Self::outlines(outlines),
            RecordGeometry::Lines(lines) => {
                let parts = lines.iter().map(|line| line.iter().map(with_height).collect());
                Self::encode(Layer::Lines, &PolylineZ::with_parts(parts.collect()))
            }
            RecordGeometry::Points(points) => {
                let points = points.iter().map(with_height).collect();
                Self::encode(Layer::Points, &MultipointZ::new(points))
            }
        }
    }

    fn multipatch(polygons: &[Polygon]) -> io::Result<Self> {
        let mut patches = Vec::new();
        for polygon in polygons {
            for (index, ring) in polygon.rings().iter().enumerate() {
                // Esri's rings run clockwise from the front.
                let ring = ring.iter().rev().map(with_height).collect();
                patches.push(if index == 0 {
                    Patch::OuterRing(ring)
                } else {
                    Patch::InnerRing(ring)
                });
            }
        }
        if patches.is_empty() {
            return Err(io::Error::other("a polygon has no positions"));
        }
        let point_count: usize = patches.iter().map(|patch| patch.points().len()).sum();
        let mut shape = Self::encode(Layer::Patches, &Multipatch::with_parts(patches))?;
        // The measures at the end, a range and one for each point, are optional and all empty.
        let measure_bytes = size_of::<f64>() * (2 + point_count);
        shape.bytes.truncate(shape.bytes.len() - measure_bytes);
        Ok(shape)
    }

    fn outlines(outlines: &[Outline]) -> io::Result<Self> {
        let mut rings = Vec::new();
        for outline in outlines {
            for (index, ring) in outline.iter().enumerate() {
                let ring = ring.iter().map(|&[x, y]| shapefile::Point::new(x, y)).collect();
                rings.push(if index == 0 {
                    PolygonRing::Outer(ring)
                } else {
                    PolygonRing::Inner(ring)
                });
            }
        }
        Self::encode(Layer::Outlines, &shapefile::Polygon::with_rings(rings))
    }

    fn encode(layer: Layer, shape: &impl EsriShape) -> io::Result<Self> {
        let mut bytes = Vec::with_capacity(size_of::<i32>() + shape.size_in_bytes());
        bytes.extend((layer.shape_type() as i32).to_le_bytes());
        shape.write_to(&mut bytes).map_err(io::Error::other)?;
        let ranges = [shape.x_range(), shape.y_range(), shape.z_range()];
        let bounds = Bounds { low: ranges.map(|[low, _]| low), high: ranges.map(|[_, high]| high) };
        Ok(Self { layer, bounds, bytes })
    }
}

fn with_height(&[x, y, z]: &Point) -> PointZ {
    PointZ::new(x, y, z, NO_DATA)
}
