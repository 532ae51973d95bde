//! Lets materials and textures follow polygons whose corners have changed.
//!
//! Whoever changes a polygon need not have its appearances at hand, as a global one is another
//! member. So the change is written down as a [`Recut`]: each new corner is a weighted sum of old
//! corners, and its texture coordinates are the same sum of theirs.

use foldhash::HashMap;
use serde::{Deserialize, Serialize};

use super::spelling::is_surface_data;
use super::surface_data::ring_lists;
use super::targets::{rename, target_of};
use crate::vocabulary::{app, plain};
use crate::{Feature, Property, Text, ids, lexical};

/// What became of each polygon, both by its id and by that of its outer ring.
pub type Recuts = HashMap<Text, Vec<Recut>>;

/// The pieces that one polygon became.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Recut {
    /// The id of the polygon.
    pub polygon: Text,
    /// The ids that its rings had; empty for a ring without one.
    pub rings: Vec<Text>,
    /// Whether the polygon is still there as it was, beside the pieces.
    pub is_copy: bool,
    /// Unless they are copies, the first has the id of the polygon.
    pub pieces: Vec<Piece>,
}

/// A polygon that is made of another.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Piece {
    /// Its id.
    pub id: Text,
    /// The id of each ring, and its corners without the closing one.
    pub rings: Vec<(Text, Vec<Vec<Weight>>)>,
}

/// The share that an old corner has in a new one.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Weight {
    /// The ring of the old corner.
    pub ring: usize,
    /// Its place in that ring.
    pub index: usize,
    /// The shares of one new corner add up to 1.
    pub share: f64,
}

/// The id of a ring, and its texture coordinates.
type List = (Text, Text);

/// Lets the materials and textures in a tree lie on the pieces as they lay on the polygons.
pub fn follow_recuts(tree: &mut Feature, recuts: &Recuts) {
    tree.visit_mut(&mut |data| {
        if !is_surface_data(data) {
            return;
        }
        let mut added = Vec::new();
        for target in &mut data.properties {
            follow_target(target, recuts, &mut added);
        }
        // The targets stand together, and other properties may follow them.
        if let Some(last) = data.properties.iter().rposition(|own| target_of(own).is_some()) {
            data.properties.splice(last + 1..last + 1, added);
        }
    });
}

fn follow_target(target: &mut Property, recuts: &Recuts, added: &mut Vec<Property>) {
    let Some(surface) = target_of(target).map(Text::from) else { return };
    let moved_to = |target: &Property, piece: &Piece| {
        rename(target.clone(), &[(surface.clone(), piece.id.clone())])
    };
    let lists = lists_in(target);
    if lists.is_empty() {
        let pieces = recuts.get(&surface).into_iter().flatten().flat_map(|recut| &recut.pieces);
        let others = pieces.filter(|piece| piece.id != surface);
        added.extend(others.map(|piece| moved_to(target, piece)));
        return;
    }
    if !lists.iter().any(|(ring, _)| recuts.contains_key(ring)) {
        return;
    }
    let old: HashMap<&str, &str> = lists.iter().map(|(ring, list)| (&**ring, &**list)).collect();
    let mut replaced = foldhash::HashSet::default();
    let mut own = Vec::new();
    let mut pattern = target.clone();
    set_lists(&mut pattern, &lists[..1]);
    for recut in lists.iter().filter_map(|(ring, _)| recuts.get(ring)).flatten() {
        let coordinates: Vec<Vec<f64>> =
            recut.rings.iter().map(|ring| coordinates_of(ring, &old)).collect();
        if !recut.is_copy {
            replaced.extend(&recut.rings);
        }
        for piece in &recut.pieces {
            let Some(new) = blend(piece, &coordinates) else { continue };
            // A target may also be a surface around the polygon, and so around its pieces.
            if piece.id == surface || !recut.is_copy && recut.polygon != surface {
                own.extend(new);
            } else {
                let mut copy = moved_to(&pattern, piece);
                set_lists(&mut copy, &new);
                added.push(copy);
            }
        }
    }
    own.extend(lists.iter().filter(|(ring, _)| !replaced.contains(ring)).cloned());
    if !replaced.is_empty() && !own.is_empty() {
        set_lists(target, &own);
    }
}

fn coordinates_of(ring: &str, lists: &HashMap<&str, &str>) -> Vec<f64> {
    lists.get(ring).and_then(|list| lexical::numbers(list)).unwrap_or_default()
}

/// The lists of a piece; `None` if the old ones are too short.
fn blend(piece: &Piece, old: &[Vec<f64>]) -> Option<Vec<List>> {
    let mut lists = Vec::new();
    for (ring, corners) in &piece.rings {
        let mut numbers = Vec::new();
        for weights in corners.iter().chain(corners.first()) {
            for axis in 0..2 {
                let mut sum = 0.0;
                for weight in weights {
                    sum += weight.share * old.get(weight.ring)?.get(2 * weight.index + axis)?;
                }
                numbers.push(if weights.len() > 1 { (sum * 1e9).round() / 1e9 + 0.0 } else { sum });
            }
        }
        lists.push((ring.clone(), lexical::format_numbers(numbers).as_str().into()));
    }
    Some(lists)
}

fn lists_in(target: &Property) -> Vec<List> {
    let mut lists = Vec::new();
    target.visit(&mut |property| {
        if let Some(list) = property.feature().filter(|list| list.class == app::TexCoordList) {
            lists.extend(ring_lists(list).map(|(ring, numbers)| (ring.into(), numbers.into())));
        }
    });
    lists
}

/// Replaces the lists of a target, in the spelling that it has.
fn set_lists(target: &mut Property, lists: &[List]) {
    target.visit_mut(&mut |property| {
        let Some(holder) = property.feature_mut().filter(|list| list.class == app::TexCoordList)
        else {
            return;
        };
        let has_rings_beside = !holder.take(|property| property.name == app::ring).is_empty();
        holder.take(|property| property.name == app::textureCoordinates);
        let mut rings = Vec::new();
        for (ring, numbers) in lists {
            let mut list = Property::new(app::textureCoordinates, numbers.as_str());
            if has_rings_beside {
                rings.push(Property::new(app::ring, ids::link_to(ring).as_str()));
            } else {
                list = list.with(plain::ring, ids::link_to(ring));
            }
            holder.properties.push(list);
        }
        holder.properties.append(&mut rings);
    });
}
