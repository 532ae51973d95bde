//! Puts each top-level object on height zero.
//!
//! An object moves as a whole, until its lowest position is at zero. A geometry that lies level at
//! zero already has no real height, like the outlines that many models give in LoD0. It neither
//! counts nor moves.

use cityconv_model::vocabulary::{app, core, grp};
use cityconv_model::{
    Code, Feature, Findings, Geometry, Member, NodeId, Point, Space, Value, globe,
};

use super::numbers::numbers;
use super::offset::Shift;
use super::prototypes;

/// With `keeps_links`, what a member links is written by its owner, and so must be copied to move.
pub(crate) fn put_on_ground(member: &mut Member, keeps_links: bool, findings: &mut Findings) {
    prototypes::separate(member);
    if keeps_links {
        copy_imported_geometry(member);
    }
    let mut root = std::mem::replace(&mut member.root, Feature::new(core::CityModel));
    let mut shift = Shift::new(&member.geometry, is_level_at_zero);
    let mut first_vector = None;
    visit_objects(&mut root, &mut |object| {
        if object.class == app::Appearance {
            report_fixed_projections(object, findings);
        } else if let Some(vector) = way_to_ground(object, member) {
            shift.apply(object, &mut member.geometry, vector);
            first_vector.get_or_insert(vector);
        }
    });
    member.root = root;
    if let Some(vector) = first_vector {
        for appearance in &mut member.borrowed {
            shift.apply(appearance, &mut member.geometry, vector);
        }
    }
}

/// No object is higher than all of them together were.
pub(crate) fn ground_envelope(model: &mut Member) {
    for property in &mut model.root.properties {
        if let Value::Envelope(envelope) = &mut property.value
            && model.axes.space != Space::EarthCentred
        {
            let [low, high] = &mut envelope.corners;
            high[2] = ((high[2] - low[2]) * 1e9).round() / 1e9;
            low[2] = 0.0;
        }
    }
}

fn copy_imported_geometry(member: &mut Member) {
    let geometry = &member.geometry;
    let mut links = Vec::new();
    member.visit_nodes(&mut |node| {
        if geometry.resolve(node).is_some_and(|target| {
            target != node && geometry.is_imported(target) && !geometry.is_in_prototype(target)
        }) {
            links.push(node);
        }
    });
    for link in links {
        member.expand_link(link);
    }
}

/// The members of a group stand on their own.
fn visit_objects(holder: &mut Feature, visit: &mut impl FnMut(&mut Feature)) {
    for feature in holder.children_mut() {
        let has_members = feature.all(grp::groupMember).any(|member| member.feature().is_some());
        if has_members {
            visit_objects(feature, visit);
        } else {
            visit(feature);
        }
    }
}

fn way_to_ground(object: &Feature, member: &Member) -> Option<Point> {
    let geometry = &member.geometry;
    let height = |point: Point| match member.axes.space {
        Space::EarthCentred => globe::to_geographic(point)[2],
        _ => point[2] * member.axes.metres_per_height,
    };
    let mut lowest: Option<Point> = None;
    let mut offer = |point: Point| {
        if lowest.is_none_or(|lowest| height(point) < height(lowest)) {
            lowest = Some(point);
        }
    };
    object.visit(&mut |feature| {
        if let Some(instance) = member.instance(feature) {
            match instance.prototype {
                Some(prototype) => {
                    visit_positions(geometry, prototype, &mut |point| offer(instance.place(point)))
                }
                None => offer(instance.position(geometry)),
            }
            return;
        }
        for property in &feature.properties {
            if let Some(node) = property.geometry()
                && property.is_in_world()
                && !is_level_at_zero(geometry, node)
            {
                visit_positions(geometry, node, &mut offer);
            }
        }
    });
    let lowest = lowest?;
    Some(match member.axes.space {
        Space::EarthCentred => member.axes.at(lowest).coordinates_of([0.0, 0.0, -height(lowest)]),
        _ => [0.0, 0.0, -lowest[2]],
    })
}

fn visit_positions(geometry: &Geometry, node: NodeId, visit: &mut impl FnMut(Point)) {
    let Some(node) = geometry.resolve(node) else { return };
    if !geometry.is_flat(node) {
        for &point in geometry.points(node) {
            visit(point);
        }
    }
    for &child in geometry.children(node) {
        visit_positions(geometry, child, visit);
    }
}

fn is_level_at_zero(geometry: &Geometry, node: NodeId) -> bool {
    let mut is_zero = true;
    visit_positions(geometry, node, &mut |point| is_zero &= point[2] == 0.0);
    is_zero
}

/// An appearance that stands outside the objects does not know how far its surfaces have moved.
fn report_fixed_projections(appearance: &Feature, findings: &mut Findings) {
    let depends_on_height =
        |matrix: [f64; 12]| [2, 6, 10].iter().any(|&index| matrix[index] != 0.0);
    if appearance.any_property(|property| {
        property.name == app::worldToTexture && numbers(property).is_some_and(depends_on_height)
    }) {
        let detail = "a worldToTexture matrix outside its object keeps the old heights";
        findings.add(Code::CrsApproximate, appearance.place(), detail);
    }
}
