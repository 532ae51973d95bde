//! Carries out the plans for the solids of one member.
//!
//! A polygon that only this solid has is changed where it stands, so its boundary surface follows.
//! One that another solid needs as it is stays, and this solid gets a reversed link or a copy. What
//! concerns the whole member is done once, at the end: placing pieces, removing polygons, adding
//! surfaces and parts, and letting appearances follow.

use cityconv_model::appearance::follow_recuts;
use cityconv_model::{Feature, Findings, Member, NodeId, Point, Property, Shape, SurfaceType};
use cityconv_repair::repair_geometry;
use cityconv_validate::SolidCheck;
use foldhash::{HashMap, HashSet};

use crate::boundaries::{self, Body, classify};
use crate::faces::{Face, Plan, Source, add_polygon, turned_if};
use crate::pieces;
use crate::shells::{self, Fate, Placed};
use crate::survey::{InvalidSolid, Room, Users};
use crate::weights::OldCorners;

pub(crate) struct Mending {
    users: Users,
    snap: f64,
    /// How many nodes the member had.
    old_count: usize,
    /// The pieces of each polygon, beside the first.
    further: HashMap<NodeId, Vec<NodeId>>,
    removed: Vec<NodeId>,
    /// The new polygons that need a boundary surface.
    unbounded: HashMap<NodeId, SurfaceType>,
    /// By the value of the property that holds the solid.
    bodies: HashMap<NodeId, Vec<Body>>,
}

impl Mending {
    pub(crate) fn new(member: &Member, users: Users, snap: f64) -> Self {
        Self {
            users,
            snap,
            old_count: member.geometry.node_count(),
            further: HashMap::default(),
            removed: Vec::new(),
            unbounded: HashMap::default(),
            bodies: HashMap::default(),
        }
    }

    pub(crate) fn carry_out(&mut self, member: &mut Member, solid: &InvalidSolid, plan: &Plan) {
        let mut faces_of = vec![Vec::new(); plan.sources.len()];
        let mut added = Vec::new();
        for face in &plan.faces {
            match face.source {
                Some(source) => faces_of[source].push(face),
                None => added.push(self.add_face(member, face, &solid.check)),
            }
        }
        let fates = self.settle_all(member, &plan.sources, &faces_of, &solid.check);
        let shells = shells::assemble(member, solid.node, &fates, &added, &self.users.linked);

        let geometry = &mut member.geometry;
        let mut solids = vec![solid.node];
        geometry.set_children(solid.node, &shells[0]);
        solids.extend(shells[1..].iter().map(|shells| geometry.add(Shape::Solid, shells)));
        let srs_name = geometry.srs_name(solid.node).unwrap_or_default().to_owned();
        for &other in &solids[1..] {
            geometry.set_srs_name(other, &srs_name);
        }
        if solid.room == Room::MultiSolid && solids.len() > 1 {
            solids[0] = geometry.add(Shape::Solid, &shells[0]);
            geometry.set_shape(solid.node, Shape::MultiSolid);
            geometry.set_children(solid.node, &solids);
        }

        let body_of = |(index, &node): (usize, &NodeId)| Body {
            split_off: (index > 0 && solid.room == Room::Parts).then_some(node),
            polygons: HashSet::default(),
            unbounded: Vec::new(),
        };
        let mut bodies: Vec<Body> = solids.iter().enumerate().map(body_of).collect();
        for face in fates.iter().flat_map(|fate| &fate.faces).chain(&added) {
            let body = &mut bodies[face.shell.0];
            body.polygons.insert(face.polygon);
            body.unbounded.extend(self.unbounded.remove_entry(&face.polygon));
        }
        // A part takes surfaces along, so what stays comes first, while there is one to imitate.
        self.bodies.entry(solid.root).or_default().extend(bodies);
    }

    fn add_face(&mut self, member: &mut Member, face: &Face, check: &SolidCheck) -> Placed {
        let polygon = add_polygon(&mut member.geometry, &face.rings);
        let outline: Vec<Point> = face.rings[0].iter().map(|&point| check.local(point)).collect();
        self.unbounded.insert(polygon, classify(&outline));
        Placed { polygon, is_reversed: false, shell: face.shell }
    }

    fn settle_all(
        &mut self,
        member: &mut Member,
        sources: &[Source],
        faces_of: &[Vec<&Face>],
        check: &SolidCheck,
    ) -> Vec<Fate> {
        // A solid may have one polygon twice.
        let mut lasting_uses: HashMap<NodeId, usize> = HashMap::default();
        for (source, faces) in sources.iter().zip(faces_of) {
            *lasting_uses.entry(source.polygon).or_default() += usize::from(!faces.is_empty());
        }
        let mut fates = Vec::new();
        for (source, faces) in sources.iter().zip(faces_of) {
            let polygon = source.polygon;
            let has_other_use = lasting_uses[&polygon] > usize::from(!faces.is_empty());
            let is_own = !has_other_use
                && self.users.solids.get(&polygon) == Some(&1)
                && !member.geometry.is_imported(polygon);
            fates.push(self.settle(member, source, faces, is_own, check));
        }
        fates
    }

    fn settle(
        &mut self,
        member: &mut Member,
        source: &Source,
        faces: &[&Face],
        is_own: bool,
        check: &SolidCheck,
    ) -> Fate {
        let polygon = source.polygon;
        let fate = |polygons: &[NodeId], is_reversed, is_in_place| {
            let place = |(&polygon, face): (&NodeId, &&Face)| Placed {
                polygon,
                is_reversed,
                shell: face.shell,
            };
            Fate { faces: polygons.iter().zip(faces).map(place).collect(), is_in_place }
        };
        // A patch can neither be linked nor have polygons beside it.
        let is_patch = member.geometry.shape(polygon) != Shape::Polygon;
        if let [face] = faces
            && !is_patch
        {
            if source.has_rings(&turned_if(source.is_reversed, &face.rings)) {
                return fate(&[polygon], source.is_reversed, true);
            }
            if !is_own && source.has_rings(&turned_if(!source.is_reversed, &face.rings)) {
                return fate(&[polygon], !source.is_reversed, false);
            }
        }
        if is_own && (faces.is_empty() || is_patch) {
            self.removed.push(polygon);
        }
        if faces.is_empty() {
            return fate(&[], false, is_own);
        }

        let shapes: Vec<_> =
            faces.iter().map(|face| turned_if(source.is_reversed, &face.rings)).collect();
        let corners = OldCorners::new(&source.rings, check, self.snap);
        let is_copy = !is_own || is_patch;
        let polygons = pieces::cut(member, source, &shapes, is_copy, &corners);
        if !is_copy {
            self.further.insert(polygon, polygons[1..].to_vec());
        } else if let Some(&kind) = self.users.types.get(&polygon) {
            self.unbounded.extend(polygons.iter().map(|&copy| (copy, kind)));
        }
        fate(&polygons, source.is_reversed, !is_copy)
    }

    pub(crate) fn finish(mut self, member: &mut Member, findings: &mut Findings) {
        pieces::place(member, &self.further, self.old_count);
        // A link without a reference goes silently, with all that is empty without it.
        for &polygon in &self.removed {
            let nothing = member.geometry.add_link("", None);
            member.geometry.replace(polygon, nothing);
        }

        let empty = Feature::new(member.root.class.clone());
        let mut root = std::mem::replace(&mut member.root, empty);
        root.visit_mut(&mut |object| {
            let values: Vec<NodeId> =
                object.properties.iter().filter_map(Property::geometry).collect();
            for value in values {
                for body in self.bodies.remove(&value).into_iter().flatten() {
                    boundaries::follow(object, value, body, member);
                }
            }
        });
        member.root = root;

        if !self.removed.is_empty() {
            repair_geometry(member, &|_| false, findings);
        }
        member.rehome_geometry();
        if !member.recuts.is_empty() {
            for tree in std::iter::once(&mut member.root).chain(&mut member.borrowed) {
                follow_recuts(tree, &member.recuts);
            }
        }
    }
}
