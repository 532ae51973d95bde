//! The polygons of one shell, by the indices of shared points. All stages work on this.

use glam::DVec3;

use crate::budget::Budget;
use crate::types::{Change, ChangeKind, Corner, Face, PointIndex, Tolerances};

/// Decimal coordinates are not exact in binary, so a point may be this many metres off its place.
pub(crate) const NOISE: f64 = 2e-8;

pub(crate) type Ring = Vec<usize>;

/// Two points, the lower one first.
pub(crate) type Edge = [usize; 2];

pub(crate) fn edge([from, to]: [usize; 2]) -> Edge {
    [from.min(to), from.max(to)]
}

/// Each point of a ring with the next.
pub(crate) fn sides_of<T: Copy>(ring: &[T]) -> impl Iterator<Item = [T; 2]> {
    let closing = ring.last().zip(ring.first()).map(|(&last, &first)| [last, first]);
    ring.array_windows().copied().chain(closing)
}

/// Where a facet comes from.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Origin {
    Polygon(usize),
    FlatHole,
    BentHole,
}

#[derive(Clone)]
pub(crate) struct Facet {
    /// The outer ring is the first, and holes run the other way.
    pub(crate) rings: Vec<Ring>,
    pub(crate) origin: Origin,
    pub(crate) is_reversed: bool,
}

impl Facet {
    pub(crate) fn new(rings: Vec<Ring>, origin: Origin) -> Self {
        Self { rings, origin, is_reversed: false }
    }

    pub(crate) fn piece(&self, rings: Vec<Ring>) -> Self {
        Self { rings, ..*self }
    }

    pub(crate) fn source(&self) -> Option<usize> {
        match self.origin {
            Origin::Polygon(polygon) => Some(polygon),
            Origin::FlatHole | Origin::BentHole => None,
        }
    }

    pub(crate) fn corners(&self) -> impl Iterator<Item = usize> + Clone {
        self.rings.iter().flatten().copied()
    }

    pub(crate) fn sides(&self) -> impl Iterator<Item = [usize; 2]> {
        self.rings.iter().flat_map(|ring| sides_of(ring))
    }

    /// Triangles whose signed sum is the facet. They overlap unless it is convex.
    pub(crate) fn fan(&self) -> impl Iterator<Item = [usize; 3]> {
        self.rings.iter().flat_map(|ring| fan(ring))
    }

    /// Each ring keeps its first point.
    pub(crate) fn reverse(&mut self) {
        for ring in &mut self.rings {
            ring[1..].reverse();
        }
        self.is_reversed = !self.is_reversed;
    }
}

fn fan(ring: &[usize]) -> impl Iterator<Item = [usize; 3]> {
    ring.array_windows().skip(1).map(|&[from, to]| [ring[0], from, to])
}

/// One use of an edge by a facet.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Side {
    pub(crate) edge: Edge,
    pub(crate) facet: usize,
    /// Whether it runs from the lower point to the higher.
    pub(crate) is_forward: bool,
}

/// Sorted sides, edge by edge.
pub(crate) fn by_edge(sides: &[Side]) -> impl Iterator<Item = &[Side]> {
    sides.chunk_by(|one, other| one.edge == other.edge)
}

pub(crate) fn use_count(sides: &[Side], edge: Edge) -> usize {
    sides.partition_point(|side| side.edge <= edge) - sides.partition_point(|side| side.edge < edge)
}

pub(crate) struct Mesh<'a> {
    pub(crate) points: Vec<DVec3>,
    /// Points, each with the input points that have exactly its position. Sorted.
    pub(crate) inputs: Vec<(usize, PointIndex)>,
    pub(crate) facets: Vec<Facet>,
    pub(crate) changes: Vec<Change>,
    pub(crate) tolerances: Tolerances,
    pub(crate) budget: &'a Budget,
}

impl Mesh<'_> {
    /// Changes to new facets are not worth telling.
    pub(crate) fn note(&mut self, kind: ChangeKind, polygon: Option<usize>) {
        if polygon.is_some() {
            self.changes.push(Change { kind, polygon });
        }
    }

    /// Those of one edge stand together.
    pub(crate) fn sides(&self) -> Vec<Side> {
        let mut sides = Vec::with_capacity(self.facets.len() * 6);
        for (index, facet) in self.facets.iter().enumerate() {
            for ends in facet.sides() {
                sides.push(Side { edge: edge(ends), facet: index, is_forward: ends[0] < ends[1] });
            }
        }
        sides.sort_unstable_by_key(|side| (side.edge[0], side.edge[1]));
        sides
    }

    pub(crate) fn place<const N: usize>(&self, points: [usize; N]) -> [DVec3; N] {
        points.map(|point| self.points[point])
    }

    /// The normal of a ring, as long as its area.
    pub(crate) fn ring_area(&self, ring: &[usize]) -> DVec3 {
        let area = |[a, b, c]: [DVec3; 3]| (b - a).cross(c - a) / 2.0;
        fan(ring).map(|triangle| area(self.place(triangle))).sum()
    }

    /// The normal of a facet, as long as its area.
    pub(crate) fn area(&self, facet: &Facet) -> DVec3 {
        facet.rings.iter().map(|ring| self.ring_area(ring)).sum()
    }

    /// Whether a polygon is on average narrower than one may be bent.
    pub(crate) fn is_sliver(&self, rings: &[Ring]) -> bool {
        let length = |[from, to]: [usize; 2]| self.points[from].distance(self.points[to]);
        let perimeter: f64 = rings.iter().flat_map(|ring| sides_of(ring)).map(length).sum();
        let area: DVec3 = rings.iter().map(|ring| self.ring_area(ring)).sum();
        2.0 * area.length() <= self.tolerances.planarity * perimeter
    }

    /// Removes the facets that have a reason to go.
    pub(crate) fn remove(&mut self, reasons: &[Option<ChangeKind>]) {
        for (index, &reason) in reasons.iter().enumerate() {
            if let Some(kind) = reason {
                self.note(kind, self.facets[index].source());
            }
        }
        let mut reasons = reasons.iter();
        self.facets.retain(|_| reasons.next().is_none_or(Option::is_none));
    }

    pub(crate) fn face(&self, facet: &Facet) -> Face {
        let source = facet.source();
        let corner = |&point: &usize| Corner {
            position: self.points[point].to_array(),
            point: self.input_at(point, source.unwrap_or(0)),
        };
        Face {
            rings: facet.rings.iter().map(|ring| ring.iter().map(corner).collect()).collect(),
            source,
            is_reversed: facet.is_reversed && source.is_some(),
        }
    }

    /// An input point at this point, of the polygon if that has one.
    fn input_at(&self, point: usize, polygon: usize) -> Option<PointIndex> {
        let at =
            self.inputs.partition_point(|(own, input)| (*own, input.polygon) < (point, polygon));
        let mut around =
            [at, at.saturating_sub(1)].into_iter().filter_map(|at| self.inputs.get(at));
        around.find(|(own, _)| *own == point).map(|&(_, input)| input)
    }
}
