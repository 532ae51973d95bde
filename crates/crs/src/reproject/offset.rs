//! Raises or lowers a member within its CRS.

use cityconv_model::vocabulary::{app, core};
use cityconv_model::{Feature, Geometry, Implicit, Member, NodeId, Point, Property, Space, Value};

use super::algebra::dot;
use super::numbers::{numbers, set, set_numbers};
use super::prototypes;
use super::walk::own_properties;

/// Adds to every height, in the unit that the heights have.
pub fn offset_heights(member: &mut Member, offset: f64) {
    if offset == 0.0 {
        return;
    }
    prototypes::separate(member);
    let position = member.first_position().or_else(|| Some(member.root.envelope()?.corners[0]));
    let vector = match (member.axes.space, position) {
        (Space::EarthCentred, Some(position)) => {
            member.axes.at(position).coordinates_of([0.0, 0.0, offset])
        }
        _ => [0.0, 0.0, offset],
    };
    let mut shift = Shift::new(&member.geometry, |_, _| false);
    for tree in std::iter::once(&mut member.root).chain(&mut member.borrowed) {
        shift.apply(tree, &mut member.geometry, vector);
    }
}

/// Moves features in a straight line, each position once.
pub(super) struct Shift {
    is_moved: Vec<bool>,
    /// Whether a geometry is to stay where it is.
    stays: fn(&Geometry, NodeId) -> bool,
}

impl Shift {
    pub(super) fn new(geometry: &Geometry, stays: fn(&Geometry, NodeId) -> bool) -> Self {
        Self { is_moved: vec![false; geometry.node_count()], stays }
    }

    /// Moves a feature with all in it. Positions without a height stay.
    pub(super) fn apply(&mut self, tree: &mut Feature, geometry: &mut Geometry, vector: Point) {
        let mut pending = Vec::new();
        tree.visit_mut(&mut |feature| {
            let is_implicit = feature.class == core::ImplicitGeometry;
            raise_above_flat_anchor(feature, geometry, vector);
            own_properties(&mut feature.properties, &mut |property| match property.geometry() {
                Some(_) if property.holds_prototype() => {}
                Some(node) if is_implicit || !(self.stays)(geometry, node) => pending.push(node),
                Some(_) => {}
                None => move_value(property, vector),
            });
        });
        // Nodes may share their positions, so all are read before any is changed.
        let mut moved = Vec::new();
        while let Some(next) = pending.pop() {
            let Some(node) = geometry.resolve(next) else { continue };
            if std::mem::replace(&mut self.is_moved[node.index()], true) {
                continue;
            }
            pending.extend(geometry.children(node));
            if geometry.shape(node).has_points() && !geometry.is_flat(node) {
                moved.push((
                    node,
                    Vec::from_iter(geometry.points(node).iter().map(|&point| sum(point, vector))),
                ));
            }
        }
        for (node, points) in moved {
            geometry.points_mut(node).copy_from_slice(&points);
        }
    }
}

/// Rounded, so that 30.1 + 0.2 is not written as 30.300000000000004.
fn sum(point: Point, vector: Point) -> Point {
    std::array::from_fn(|axis| match point[axis] + vector[axis] {
        sum if vector[axis] != 0.0 && sum.abs() < 1e6 => (sum * 1e9).round() / 1e9 + 0.0,
        sum => sum,
    })
}

fn move_value(property: &mut Property, vector: Point) {
    if let Value::Envelope(envelope) = &mut property.value {
        if !envelope.is_flat {
            envelope.corners = envelope.corners.map(|corner| sum(corner, vector));
        }
    } else if property.name == app::worldToTexture
        && let Some(mut matrix) = numbers::<12>(property)
    {
        for [x, y, z, constant] in matrix.as_chunks_mut().0 {
            *constant -= dot([*x, *y, *z], vector);
        }
        set_numbers(property, matrix);
    }
}

/// An anchor without a height cannot rise, so its matrix must.
fn raise_above_flat_anchor(feature: &mut Feature, geometry: &Geometry, vector: Point) {
    let Some(Implicit { mut matrix, .. }) = Implicit::of(feature, geometry) else { return };
    let anchor = feature
        .get(core::referencePoint)
        .and_then(|property| geometry.resolve(property.geometry()?));
    if anchor.is_some_and(|node| geometry.is_flat(node)) {
        [matrix[3], matrix[7], matrix[11]] = sum([matrix[3], matrix[7], matrix[11]], vector);
        set(feature, core::transformationMatrix, core::referencePoint, matrix);
    }
}
