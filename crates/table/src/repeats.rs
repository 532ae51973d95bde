//! Keeps a polygon from being drawn twice.
//!
//! A solid and its boundary surfaces often have the same polygons, by link or as copies. Each side
//! of a face gets a hash of its directed edges, and only the first face with that hash stays. Faces
//! with a surface type are looked at first, so that the one that stays has the type.

use cityconv_model::{Books, Geometry, Member, Point, Rule, SurfaceType};
use foldhash::HashMap;

use crate::shown::{Face, Shown};

/// Where a face is among the objects.
#[derive(Clone, Copy, PartialEq)]
struct FaceIndex {
    object: u32,
    face: u32,
}

impl FaceIndex {
    fn within<'o, 'a>(self, objects: &'o mut [Shown<'a>]) -> &'o mut Face<'a> {
        &mut objects[self.object as usize].faces[self.face as usize]
    }
}

/// The face that shows each side, by the hash of the side; `None` if none may show it.
type Sides = HashMap<u64, Option<FaceIndex>>;

/// Keeps each side of a polygon once, where it has a type if it has one anywhere. Closure surfaces
/// are not there to be seen, from either side, unless the member must stay closed.
pub(crate) fn drop_repeats(objects: &mut [Shown], member: &Member, books: &mut Books) {
    let face_count = objects.iter().map(|shown| shown.faces.len()).sum();
    let mut sides = Sides::with_capacity_and_hasher(face_count, Default::default());
    // With all hashes at hand, the look-ups in a large table need not wait for each other.
    let hashed = |face| (SideHashes::of(face, &member.geometry), false);
    let mut verdicts: Vec<Vec<(SideHashes, bool)>> =
        objects.iter().map(|shown| shown.faces.iter().map(hashed).collect()).collect();
    for is_typed in [true, false] {
        for (object, verdicts) in (0..).zip(&mut verdicts) {
            for (face, (hashes, stays)) in (0..).zip(verdicts) {
                let index = FaceIndex { object, face };
                if index.within(objects).kind.is_some() == is_typed {
                    *stays = claim_side(index, *hashes, objects, &mut sides, member, books);
                }
            }
        }
    }
    for (shown, verdicts) in objects.iter_mut().zip(verdicts) {
        let mut verdicts = verdicts.into_iter();
        shown.faces.retain(|_| verdicts.next().is_some_and(|(_, stays)| stays));
    }
}

/// Returns whether the face is the one to show its side.
fn claim_side(
    index: FaceIndex,
    SideHashes { front, back }: SideHashes,
    objects: &mut [Shown],
    sides: &mut Sides,
    member: &Member,
    books: &mut Books,
) -> bool {
    let face = index.within(objects);
    if face.kind == Some(SurfaceType::Closure) && !member.stays_closed {
        sides.insert(front, None);
        sides.insert(back, None);
        books.left_out(face.polygon, Rule::ClosureSurface);
        return false;
    }
    let first = *sides.entry(front).or_insert(Some(index));
    if first == Some(index) {
        return true;
    }
    let Some(first) = first else {
        books.left_out(face.polygon, Rule::ClosureSurface);
        return false;
    };
    let both = [face.polygon, first.within(objects).polygon];
    pass_on_appearance(index, first, objects);
    // The polygon that stays is signed for where it is written, also if both faces link it.
    for polygon in both {
        if polygon != first.within(objects).polygon {
            books.left_out(polygon, Rule::Repeat);
        }
    }
    false
}

/// The solid may have an appearance where the boundary surface has none.
fn pass_on_appearance(repeat: FaceIndex, first: FaceIndex, objects: &mut [Shown]) {
    let repeat = repeat.within(objects);
    let Some(appearance) = repeat.appearance.take() else { return };
    let Face { polygon, is_reversed, .. } = *repeat;
    let first = first.within(objects);
    if first.appearance.is_none() && first.placement.is_none() {
        // Texture coordinates belong to the rings of one polygon, so that comes along.
        first.polygon = polygon;
        first.is_reversed = is_reversed;
        first.appearance = Some(appearance);
    }
}

/// Numbers for the sides of a face. Copies of a polygon have the same, wherever their rings start.
#[derive(Clone, Copy, Debug)]
pub struct SideHashes {
    /// The side that the face is turned to.
    pub front: u64,
    /// The other side.
    pub back: u64,
}

impl SideHashes {
    /// The numbers of a face.
    pub fn of(face: &Face, geometry: &Geometry) -> Self {
        let mut forward = 0u64;
        let mut backward = 0u64;
        for ring in face.rings(geometry) {
            let mut corners = ring.iter().map(|&corner| hash_corner(corner));
            let Some(mut from) = corners.next() else { continue };
            for to in corners {
                forward = forward.wrapping_add(hash_edge(from, to));
                backward = backward.wrapping_add(hash_edge(to, from));
                from = to;
            }
        }
        if face.is_reversed {
            Self { front: backward, back: forward }
        } else {
            Self { front: forward, back: backward }
        }
    }
}

fn hash_corner([x, y, z]: Point) -> u64 {
    mix(mix(mix(x.to_bits()) ^ y.to_bits()) ^ z.to_bits())
}

fn hash_edge(from: u64, to: u64) -> u64 {
    mix(from ^ to.rotate_left(31))
}

/// Round coordinates have only their high bits set. A plain product would leave the low bits
/// empty, and the sums over the edges of two different walls would then often agree.
fn mix(bits: u64) -> u64 {
    let product = u128::from(bits ^ 0xff51_afd7_ed55_8ccd) * 0x9e37_79b9_7f4a_7c15;
    (product >> 64) as u64 ^ product as u64
}
