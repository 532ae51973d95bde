//! Builds a member in code.

use crate::vocabulary::core;
use crate::{Feature, Geometry, Member, NodeId, Point, Shape, Version};

/// Collects the geometry of one member, and then joins it with the feature that uses it.
///
/// Each method returns a [`NodeId`], which is the value of a geometry property or a part of a
/// larger geometry. It only has a meaning for the builder that returned it.
///
/// ```
/// use cityconv_model::vocabulary::bldg;
/// use cityconv_model::{Feature, Generic, Literal, MemberBuilder, Version};
///
/// let mut builder = MemberBuilder::new(Version::V2);
/// let solid = builder.prism(&[[0., 0.], [4., 0.], [4., 4.], [0., 4.]], 0.0, 3.0);
/// let house = Feature::new(bldg::Building)
///     .with_id("h1")
///     .with(bldg::roofType, "1000")
///     .with(bldg::measuredHeight, Literal::measure(3.0, "m"))
///     .with(bldg::lod1Solid, solid)
///     .with_generic(Generic::string("owner", "the city"));
/// let member = builder.build(house);
///
/// assert_eq!(member.id(), Some("h1"));
/// assert_eq!(member.envelope_of(solid).unwrap().corners, [[0., 0., 0.], [4., 4., 3.]]);
/// ```
#[derive(Clone, Debug)]
pub struct MemberBuilder {
    version: Version,
    geometry: Geometry,
}

impl MemberBuilder {
    /// A builder for a member whose classes and properties are those of this version.
    pub fn new(version: Version) -> Self {
        Self { version, geometry: Geometry::default() }
    }

    /// A point.
    pub fn point(&mut self, position: Point) -> NodeId {
        self.geometry.add_points(Shape::Point, [position])
    }

    /// A line string.
    pub fn line(&mut self, positions: &[Point]) -> NodeId {
        self.geometry.add_points(Shape::LineString, positions.iter().copied())
    }

    /// A polygon whose corners run counter-clockwise, seen from its front.
    ///
    /// The first corner need not be repeated at the end.
    pub fn polygon(&mut self, corners: &[Point]) -> NodeId {
        self.polygon_with_holes(corners, &[])
    }

    /// A [polygon](Self::polygon) with holes, whose corners run the other way round.
    pub fn polygon_with_holes(&mut self, outer: &[Point], holes: &[&[Point]]) -> NodeId {
        let mut rings = vec![self.ring(outer)];
        for hole in holes {
            rings.push(self.ring(hole));
        }
        self.geometry.add(Shape::Polygon, &rings)
    }

    /// A collection of polygons, for a property such as `lod2MultiSurface`.
    pub fn multi_surface(&mut self, polygons: &[NodeId]) -> NodeId {
        self.geometry.add(Shape::MultiSurface, polygons)
    }

    /// A collection of lines, for a property such as `lod2MultiCurve`.
    pub fn multi_curve(&mut self, lines: &[NodeId]) -> NodeId {
        self.geometry.add(Shape::MultiCurve, lines)
    }

    /// The solid that these polygons enclose. Their fronts must face outward.
    pub fn solid(&mut self, polygons: &[NodeId]) -> NodeId {
        let shell = self.geometry.add(Shape::CompositeSurface, polygons);
        self.geometry.add(Shape::Solid, &[shell])
    }

    /// The solid with upright walls on a footprint, between the heights `base` and `top`.
    ///
    /// The footprint has the easting first, and may run either way round. The faces point
    /// outward: first the ground, then the roof, then a wall for each edge.
    pub fn prism(&mut self, footprint: &[[f64; 2]], base: f64, top: f64) -> NodeId {
        let outline = closed_counter_clockwise(footprint);
        let low = base.min(top);
        let high = base.max(top);
        let ground: Vec<Point> = outline.iter().rev().map(|&[x, y]| [x, y, low]).collect();
        let roof: Vec<Point> = outline.iter().map(|&[x, y]| [x, y, high]).collect();

        let mut faces = vec![self.polygon(&ground), self.polygon(&roof)];
        for &[[x0, y0], [x1, y1]] in outline.array_windows() {
            let wall = [[x0, y0, low], [x1, y1, low], [x1, y1, high], [x0, y0, high]];
            faces.push(self.polygon(&wall));
        }
        self.solid(&faces)
    }

    /// The member that has this city object as its top-level feature.
    pub fn build(self, feature: Feature) -> Member {
        let mut member = Member::new(self.version);
        member.geometry = self.geometry;
        member.root.push(core::cityObjectMember, feature);
        member
    }

    fn ring(&mut self, corners: &[Point]) -> NodeId {
        self.geometry.add_points(Shape::LinearRing, closed(corners))
    }
}

/// The corners, ending with the first one.
fn closed<T: Copy + PartialEq>(corners: &[T]) -> Vec<T> {
    let mut ring = corners.to_vec();
    if corners.first() != corners.last() {
        ring.push(corners[0]);
    }
    ring
}

fn closed_counter_clockwise(footprint: &[[f64; 2]]) -> Vec<[f64; 2]> {
    let mut outline = closed(footprint);
    outline.dedup();
    // The trapezoids under the edges add up to a positive area if the outline runs clockwise.
    let trapezoids = outline.array_windows().map(|[[x0, y0], [x1, y1]]| (x1 - x0) * (y0 + y1));
    if trapezoids.sum::<f64>() > 0.0 {
        outline.reverse();
    }
    outline
}
