//! Puts the shells of a mended solid together.
//!
//! A member of an old shell stays as it is, with its id and its links, if all its polygons were
//! mended where they stand and belong to one new shell. Otherwise each of its faces is linked on its
//! own. A polygon that thereby loses its place later moves to the first link to it.

use std::collections::BTreeMap;

use cityconv_model::{Member, NodeId, Shape};
use foldhash::HashSet;

use crate::faces::sources_in;
use crate::pieces::link;

/// A face of a mended solid that has its polygon.
#[derive(Clone, Copy)]
pub(crate) struct Placed {
    pub(crate) polygon: NodeId,
    pub(crate) is_reversed: bool,
    /// The index of its solid, and that of its shell in the solid.
    pub(crate) shell: (usize, usize),
}

/// What became of one use of a polygon.
pub(crate) struct Fate {
    pub(crate) faces: Vec<Placed>,
    /// Whether the way to the polygon now leads to just these faces.
    pub(crate) is_in_place: bool,
}

/// Returns the shells of each new solid. `added` are the faces without a source.
pub(crate) fn assemble(
    member: &mut Member,
    solid: NodeId,
    mut fates: &[Fate],
    added: &[Placed],
    linked: &HashSet<NodeId>,
) -> Vec<Vec<NodeId>> {
    let old_shells = member.geometry.children(solid).to_vec();
    let mut contents: BTreeMap<(usize, usize), Vec<NodeId>> = BTreeMap::new();
    let mut reusable = Vec::new();
    for &shell in &old_shells {
        let is_own =
            member.geometry.shape(shell) == Shape::CompositeSurface && !linked.contains(&shell);
        let entries = if is_own { member.geometry.children(shell).to_vec() } else { vec![shell] };
        if is_own {
            reusable.push(shell);
        }
        for entry in entries {
            let count = sources_in(&member.geometry, entry).len();
            let own = fates.split_off(..count).unwrap_or_default();
            let faces = || own.iter().flat_map(|fate| &fate.faces);
            let Some(first) = faces().next() else { continue };
            let is_intact = own.iter().all(|fate| fate.is_in_place)
                && faces().all(|face| face.shell == first.shell);
            if is_intact {
                contents.entry(first.shell).or_default().push(entry);
                continue;
            }
            for face in faces() {
                let link = link(member, face.polygon, face.is_reversed);
                contents.entry(face.shell).or_default().push(link);
            }
        }
    }
    for face in added {
        contents.entry(face.shell).or_default().push(link(member, face.polygon, false));
    }

    let geometry = &mut member.geometry;
    let mut reusable = reusable.into_iter();
    let mut solids: Vec<Vec<NodeId>> = Vec::new();
    for ((solid, _), entries) in contents {
        solids.resize(solid + 1, Vec::new());
        let shell = match entries[..] {
            [whole] if old_shells.contains(&whole) => whole,
            _ => {
                let shell =
                    reusable.next().unwrap_or_else(|| geometry.add(Shape::CompositeSurface, &[]));
                geometry.set_children(shell, &entries);
                shell
            }
        };
        solids[solid].push(shell);
    }
    solids
}
