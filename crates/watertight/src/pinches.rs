//! Parts what only touches along an edge or in a point.
//!
//! At each edge, two polygons are partners if the inside lies between them. Partners make up the
//! shells, so bodies that only touch come apart without any move. A shell may also touch itself. Then
//! the polygons at such a point make several fans, and each fan gets a point of its own, which is drawn
//! back into it by just under the snap tolerance.

use foldhash::HashSet;
use glam::DVec3;

use crate::components::Components;
use crate::flatten::triangulate_bent;
use crate::mesh::{Edge, Facet, Mesh, Side, by_edge, sides_of};
use crate::skin::sort_around;
use crate::types::{ChangeKind, Unmendable};

/// The share of the snap tolerance by which a point is drawn back.
const RETREAT: f64 = 0.99;

/// The facets are closed and face outward. Returns those of each shell.
pub(crate) fn separate(mesh: &mut Mesh) -> Result<Vec<Vec<Facet>>, Unmendable> {
    let mut components = Components::new(mesh.facets.len());
    let all_partners = partners(mesh, &HashSet::default())?;
    for [one, other] in &all_partners {
        components.join(one.facet, other.facet);
    }
    let groups = components.groups();
    if groups.len() == 1 {
        unpinch(mesh, all_partners)?;
        return Ok(vec![std::mem::take(&mut mesh.facets)]);
    }
    let facets = std::mem::take(&mut mesh.facets);
    let mut shells = Vec::new();
    for group in groups {
        mesh.facets = group.into_iter().map(|facet| facets[facet].clone()).collect();
        unpinch(mesh, partners(mesh, &HashSet::default())?)?;
        shells.push(std::mem::take(&mut mesh.facets));
    }
    Ok(shells)
}

/// The sides in pairs, edge by edge. At the edges in `across_outside`, the outside is between partners.
fn partners(mesh: &Mesh, across_outside: &HashSet<Edge>) -> Result<Vec<[Side; 2]>, Unmendable> {
    let areas: Vec<DVec3> = mesh.facets.iter().map(|facet| mesh.area(facet)).collect();
    let sides = mesh.sides();
    let mut partners = Vec::with_capacity(sides.len() / 2);
    let mut around = Vec::new();
    for uses in by_edge(&sides) {
        sort_around(mesh, &areas, uses, &mut around);
        for [one, next] in sides_of(&around) {
            if one.is_forward == next.is_forward {
                return Err(Unmendable::Tangled);
            }
            if one.is_forward == across_outside.contains(&one.edge) {
                partners.push([one, next]);
            }
        }
    }
    Ok(partners)
}

/// The corners of a shell, joined into fans around their points.
struct Fans {
    /// A point and a facet. Sorted.
    corners: Vec<[usize; 2]>,
    components: Components,
}

impl Fans {
    fn new(partners: &[[Side; 2]]) -> Self {
        let start = |side: &Side| [side.edge[usize::from(!side.is_forward)], side.facet];
        let mut corners: Vec<[usize; 2]> = partners.iter().flatten().map(start).collect();
        corners.sort_unstable_by_key(|&[point, facet]| (point, facet));
        corners.dedup();
        let mut fans = Self { components: Components::new(corners.len()), corners };
        for [one, other] in partners {
            for end in one.edge {
                let [one, other] = [one, other].map(|side| fans.fan(end, side.facet));
                fans.components.join(one, other);
            }
        }
        fans
    }

    /// The first corner of the fan.
    fn fan(&mut self, point: usize, facet: usize) -> usize {
        self.components.root(self.corners.partition_point(|&[p, f]| (p, f) < (point, facet)))
    }

    /// The edges that would still have four sides if each fan had its own point.
    fn stuck_edges(&mut self, partners: &[[Side; 2]]) -> HashSet<Edge> {
        let mut seen = HashSet::default();
        let mut stuck = HashSet::default();
        for pairs in partners.chunk_by(|one, other| one[0].edge == other[0].edge) {
            if pairs.len() == 1 {
                continue;
            }
            for [side, _] in pairs {
                if !seen.insert(side.edge.map(|end| self.fan(end, side.facet))) {
                    stuck.insert(side.edge);
                }
            }
        }
        stuck
    }

    /// The points with several fans, in ascending order.
    fn pinched_points(&mut self) -> Vec<usize> {
        let mut points = Vec::new();
        for (index, [one, next]) in self.corners.array_windows().enumerate() {
            if one[0] == next[0] && self.components.root(index) != self.components.root(index + 1) {
                points.push(one[0]);
            }
        }
        points.dedup();
        points
    }
}

fn unpinch(mesh: &mut Mesh, mut pairs: Vec<[Side; 2]>) -> Result<(), Unmendable> {
    let mut fans = Fans::new(&pairs);
    let stuck = fans.stuck_edges(&pairs);
    if !stuck.is_empty() {
        pairs = partners(mesh, &stuck)?;
        fans = Fans::new(&pairs);
        if !fans.stuck_edges(&pairs).is_empty() {
            return Err(Unmendable::Tangled);
        }
    }
    let pinched = fans.pinched_points();
    if pinched.is_empty() {
        return Ok(());
    }
    let directions = retreats(mesh, &pairs, &mut fans);
    let mut new_points = vec![None; directions.len()];
    for index in 0..mesh.facets.len() {
        let mut rings = std::mem::take(&mut mesh.facets[index].rings);
        for point in rings.iter_mut().flatten() {
            if pinched.binary_search(point).is_err() {
                continue;
            }
            let fan = fans.fan(*point, index);
            let step = directions[fan].normalize_or_zero() * RETREAT * mesh.tolerances.snap;
            let position = mesh.points[*point] + step;
            *point = *new_points[fan].get_or_insert_with(|| {
                mesh.points.push(position);
                mesh.points.len() - 1
            });
            mesh.note(ChangeKind::Separated, mesh.facets[index].source());
        }
        mesh.facets[index].rings = rings;
    }
    triangulate_bent(mesh)?;
    Ok(())
}

/// For each fan, the way from its point into it: the sum of its edges that no other fan has.
fn retreats(mesh: &Mesh, partners: &[[Side; 2]], fans: &mut Fans) -> Vec<DVec3> {
    let mut directions = vec![DVec3::ZERO; fans.corners.len()];
    for pairs in partners.chunk_by(|one, other| one[0].edge == other[0].edge) {
        let [[side, _]] = pairs else { continue };
        let [from, to] = side.edge;
        let direction = (mesh.points[to] - mesh.points[from]).normalize_or_zero();
        directions[fans.fan(from, side.facet)] += direction;
        directions[fans.fan(to, side.facet)] -= direction;
    }
    directions
}
