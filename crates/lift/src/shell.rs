//! Makes shells: from a footprint, or from polygons that close.
//!
//! Polygons close if each of their edges belongs to exactly two of them. A walk from neighbour to
//! neighbour then settles which must be turned, since two neighbours run along their common edge in
//! opposite directions. The sign of the enclosed volume tells whether all of them face inward.

use cityconv_model::{Point, SurfaceType};
use foldhash::HashMap;
use glam::DVec3;

use crate::face::{Face, bounds_of, metres_per_unit};

/// The upward part of a unit normal below which a polygon is a wall: 10° off the vertical.
const WALL: f64 = 0.174;
/// The upward part above which a polygon is about level: 10° off the horizontal.
const LEVEL: f64 = 0.985;
/// An underside that starts higher than this above the lowest point is a ceiling, in metres.
const HEADROOM: f64 = 2.0;

/// The ground, the roof and the walls on a footprint that faces up.
pub(crate) fn prism(footprint: &Face, low: f64, high: f64) -> Vec<Face> {
    let at = |height: f64| {
        let level = |ring: &Vec<Point>| ring.iter().map(|&[x, y, _]| [x, y, height]).collect();
        Face { rings: footprint.rings.iter().map(level).collect() }
    };
    let mut ground = at(low);
    ground.turn();
    let mut faces = vec![ground, at(high)];
    for ([x0, y0, _], [x1, y1, _]) in footprint.edges() {
        let wall = vec![[x0, y0, low], [x1, y1, low], [x1, y1, high], [x0, y0, high]];
        faces.push(Face { rings: vec![wall] });
    }
    faces
}

/// A polygon on the other side of an edge.
#[derive(Clone, Copy)]
struct Neighbour {
    face: usize,
    runs_same_way: bool,
}

/// If all faces are in closed shells, turns them outward and returns the faces of each shell.
pub(crate) fn close(faces: &mut [Face]) -> Option<Vec<Vec<usize>>> {
    let neighbours = neighbours(faces)?;
    let mut is_turned: Vec<Option<bool>> = vec![None; faces.len()];
    let mut shells = Vec::new();
    for start in 0..faces.len() {
        if is_turned[start].is_none() {
            shells.push(walk(start, &neighbours, &mut is_turned)?);
        }
    }
    let is_turned = |index: usize| is_turned[index] == Some(true);
    for shell in &shells {
        let origin = DVec3::from(faces[shell[0]].rings[0][0]);
        let mut volume = 0.0;
        for &index in shell {
            let face = &faces[index];
            let cone = face.area_vector().dot(DVec3::from(face.rings[0][0]) - origin);
            volume += if is_turned(index) { -cone } else { cone };
        }
        for &index in shell {
            if is_turned(index) != (volume < 0.0) {
                faces[index].turn();
            }
        }
    }
    Some(shells)
}

/// `None` unless each edge belongs to two faces.
fn neighbours(faces: &[Face]) -> Option<Vec<Vec<Neighbour>>> {
    // Adding zero makes -0 and 0 the same.
    let key = |point: Point| point.map(|coordinate| (coordinate + 0.0).to_bits());
    let mut edges: HashMap<_, Vec<(usize, bool)>> = HashMap::default();
    for (index, face) in faces.iter().enumerate() {
        for (from, to) in face.edges() {
            let from = key(from);
            let to = key(to);
            edges.entry((from.min(to), from.max(to))).or_default().push((index, from < to));
        }
    }
    let mut neighbours = vec![Vec::new(); faces.len()];
    for users in edges.values() {
        let &[(first, first_way), (second, second_way)] = &users[..] else { return None };
        let runs_same_way = first_way == second_way;
        neighbours[first].push(Neighbour { face: second, runs_same_way });
        neighbours[second].push(Neighbour { face: first, runs_same_way });
    }
    Some(neighbours)
}

/// The faces that hang together with `start`; `None` if they have no inside.
fn walk(
    start: usize,
    neighbours: &[Vec<Neighbour>],
    is_turned: &mut [Option<bool>],
) -> Option<Vec<usize>> {
    is_turned[start] = Some(false);
    let mut shell = Vec::new();
    let mut open = vec![start];
    while let Some(face) = open.pop() {
        shell.push(face);
        for neighbour in &neighbours[face] {
            let wanted = is_turned[face]? != neighbour.runs_same_way;
            match is_turned[neighbour.face].replace(wanted) {
                None => open.push(neighbour.face),
                Some(settled) if settled != wanted => return None,
                Some(_) => {}
            }
        }
    }
    shell.sort_unstable();
    (shell.len() >= 4).then_some(shell)
}

/// For each face, the upward part of its unit normal.
fn upwardness(faces: &[Face]) -> Vec<f64> {
    let scale = metres_per_unit(bounds_of(faces));
    faces.iter().map(|face| (face.area_vector() / scale).normalize_or_zero().z).collect()
}

pub(crate) fn has_walls(faces: &[Face]) -> bool {
    upwardness(faces).iter().any(|up| up.abs() < WALL)
}

/// Turns faces whose direction nothing vouches for: a level bottom down, and all but walls up.
pub(crate) fn guess_fronts(faces: &mut [Face]) {
    let whole = bounds_of(faces);
    let ups = upwardness(faces);
    let has_walls = has_walls(faces);
    for (face, up) in faces.iter_mut().zip(ups) {
        let is_bottom = has_walls && up.abs() > LEVEL && face.bounds().low[2] == whole.low[2];
        if up.abs() >= WALL && is_bottom == (up > 0.0) {
            face.turn();
        }
    }
}

/// What each face is, by where it looks.
pub(crate) fn surface_types(faces: &[Face]) -> Vec<SurfaceType> {
    let lowest = bounds_of(faces).low[2];
    let type_of = |(face, up): (&Face, f64)| match up {
        WALL.. => SurfaceType::Roof,
        _ if up > -WALL => SurfaceType::Wall,
        _ if face.bounds().low[2] < lowest + HEADROOM => SurfaceType::Ground,
        _ => SurfaceType::OuterCeiling,
    };
    faces.iter().zip(upwardness(faces)).map(type_of).collect()
}
