//! Closes rings, puts exteriors first, and leaves out what is no geometry.
//!
//! Each node is judged once, from the leaves up: a ring by its points, a link by its target, and a
//! container by what is left in it. The verdict is remembered, since links lead to a node many times.

use cityconv_model::vocabulary::core;
use cityconv_model::{Code, Findings, Geometry, Member, NodeId, Property, Shape, Text, Value};
use foldhash::HashMap;

use crate::textures::{close_texture_coordinates, follow_rings, rings_of};

/// Closes open rings, and lets an interior that is around the exterior change places with it.
/// Leaves out rings and lines with too few points, links for which
/// `is_dangling` holds, and whatever is empty without them. Returns whether anything was left out.
pub fn repair_geometry(
    member: &mut Member,
    is_dangling: &dyn Fn(&str) -> bool,
    findings: &mut Findings,
) -> bool {
    let Member { root, borrowed, geometry, .. } = member;
    let verdicts = vec![None; geometry.node_count()];
    let mut repair = Repair {
        geometry,
        findings,
        is_dangling,
        verdicts,
        closed: HashMap::default(),
        has_removed: false,
    };
    root.retain_properties(&mut |property| repair.keeps(property));
    for tree in borrowed.iter_mut() {
        tree.retain_properties(&mut |property| repair.keeps(property));
    }
    if !repair.closed.is_empty() {
        for tree in std::iter::once(root).chain(borrowed) {
            tree.visit_mut(&mut |list| {
                close_texture_coordinates(&mut list.properties, &repair.closed)
            });
        }
    }
    repair.has_removed
}

struct Repair<'a> {
    geometry: &'a mut Geometry,
    findings: &'a mut Findings,
    is_dangling: &'a dyn Fn(&str) -> bool,
    /// For each node that was judged, whether it stays.
    verdicts: Vec<Option<bool>>,
    /// The rings that were closed, and how many positions they had.
    closed: HashMap<Text, usize>,
    has_removed: bool,
}

impl Repair<'_> {
    fn keeps(&mut self, property: &Property) -> bool {
        let stays = match &property.value {
            Value::Geometry(node) => self.stays(*node),
            // The reader leaves this where it could not read a geometry, and has said so.
            Value::Group(parts) => !parts.is_empty(),
            Value::Feature(feature) if feature.class == core::ImplicitGeometry => {
                let is_placed = feature.get(core::referencePoint).is_some();
                if !is_placed {
                    let detail = "an implicit geometry without a reference point";
                    self.findings.add(Code::ContentUnreadable, feature.place(), detail);
                }
                is_placed
            }
            _ => true,
        };
        self.has_removed |= !stays;
        stays
    }

    fn stays(&mut self, node: NodeId) -> bool {
        if let Some(verdict) = self.verdicts[node.index()] {
            return verdict;
        }
        let verdict = match self.geometry.shape(node) {
            Shape::Link => self.link_stays(node),
            shape if shape.has_points() => self.points_stay(node, shape),
            Shape::TexturedSurface => self.textured_surface_stays(node),
            shape => self.container_stays(node, shape),
        };
        self.verdicts[node.index()] = Some(verdict);
        self.has_removed |= !verdict;
        verdict
    }

    fn link_stays(&mut self, link: NodeId) -> bool {
        if let Some(target) = self.geometry.resolve(link) {
            return self.stays(target);
        }
        // A link without a reference was cut from a circle, which has been reported.
        let reference = self.geometry.reference(link).unwrap_or_default();
        if reference.is_empty() {
            return false;
        }
        if (self.is_dangling)(reference) {
            self.findings.add(Code::LinkDangling, self.geometry.place(link), reference);
            return false;
        }
        true
    }

    fn points_stay(&mut self, node: NodeId, shape: Shape) -> bool {
        let points = self.geometry.points(node);
        let is_open_ring = shape == Shape::LinearRing && points.first() != points.last();
        let needed = match shape {
            Shape::Point | Shape::ControlPoints => 1,
            Shape::LinearRing if is_open_ring => 3,
            Shape::LinearRing => 4,
            Shape::Arc | Shape::ArcString | Shape::Circle => 3,
            _ => 2,
        };
        if points.len() < needed {
            self.report(Code::GeometryDegenerate, node);
            return false;
        }
        if is_open_ring {
            self.close_ring(node);
        }
        true
    }

    fn close_ring(&mut self, ring: NodeId) {
        let points = self.geometry.points(ring);
        if let Some(id) = self.geometry.id(ring) {
            self.closed.insert(id.into(), points.len());
        }
        let closed = [points, &points[..1]].concat();
        self.geometry.set_points(ring, closed);
        self.report(Code::RingNotClosed, ring);
    }

    fn textured_surface_stays(&mut self, surface: NodeId) -> bool {
        let rings = rings_of(self.geometry, surface);
        let stays = self.container_stays(surface, Shape::TexturedSurface);
        follow_rings(self.geometry, surface, &rings);
        stays
    }

    /// Each boundary keeps its id and the order of its positions, and so its texture coordinates.
    fn put_exterior_first(&mut self, node: NodeId) {
        let Some(outermost) = self.geometry.interior_around_exterior(node) else { return };
        let mut boundaries = self.geometry.children(node).to_vec();
        boundaries.swap(0, outermost);
        self.geometry.set_children(node, &boundaries);
        self.report(Code::BoundariesSwapped, node);
    }

    fn container_stays(&mut self, node: NodeId, shape: Shape) -> bool {
        let count = self.geometry.children(node).len();
        let has_exterior = shape.is_polygon() || shape == Shape::Solid;
        if count > 1 && has_exterior {
            self.put_exterior_first(node);
        }
        let mut all_stay = true;
        for index in 0..count {
            all_stay &= self.stays(self.geometry.children(node)[index]);
        }
        if all_stay {
            // An empty aggregate is valid, and says that there is nothing.
            return count > 0 || shape.is_aggregate();
        }
        let stays = |child: &NodeId| self.verdicts[child.index()] == Some(true);
        let children = self.geometry.children(node);
        // Holes and cavities are nothing without what is around them.
        let has_lost_exterior = has_exterior && !stays(&children[0]);
        let kept: Vec<NodeId> = children.iter().copied().filter(stays).collect();
        self.geometry.set_children(node, &kept);
        !has_lost_exterior && !kept.is_empty()
    }

    /// What was copied from another member is reported there.
    fn report(&mut self, code: Code, node: NodeId) {
        if !self.geometry.is_imported(node) {
            self.findings.add(code, self.geometry.place(node), "");
        }
    }
}
