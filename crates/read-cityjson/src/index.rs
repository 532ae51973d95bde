//! Which city objects of a document belong together, and where they are.
//!
//! A document lists parts and their parents in any order, and either may name the other. One pass
//! notes each object's bytes and its claims of parentage, by hashes of ids. Each object then gets
//! at most one parent, and the objects are sorted by their topmost ancestor, so that a member is a
//! run of neighbours in the index.

use cityconv_driver::{Chunk, Fault};
use cityconv_io::{Extent, limits};
use cityconv_model::{ids, marker};
use foldhash::HashMap;

use crate::Result;
use crate::scan::Scanner;

/// How much JSON makes a chunk. A member grows to several times its JSON.
pub(crate) const CHUNK_BYTES: u64 = limits::CHUNK_BYTES / 4;

/// The objects of a document, each top-level one followed by its parts.
#[derive(Default, Debug)]
pub(crate) struct Index {
    objects: Vec<Entry>,
}

#[derive(Debug)]
struct Entry {
    /// The object's key and value.
    extent: Extent,
    is_part: bool,
}

/// That one object is part of another, as either of them says.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Claim<T> {
    pub(crate) child: T,
    pub(crate) parent: T,
}

impl Index {
    /// Reads the value of `CityObjects`.
    pub(crate) fn scan(scanner: &mut Scanner) -> Result<Self> {
        let mut extents = Vec::new();
        let mut positions = HashMap::default();
        let mut claims = Vec::new();
        let mut is_group = Vec::new();
        let mut parts_of_groups = Vec::new();
        scanner.entries(|scanner, id, start| {
            let id = ids::hash(&id);
            is_group.push(scan_object(scanner, id, &mut claims, &mut parts_of_groups)?);
            positions.entry(id).or_insert(extents.len());
            extents.push(start.up_to(scanner.offset)?);
            Ok(())
        })?;
        let locate = |Claim { child, parent }: Claim<u64>| {
            Some(Claim { child: *positions.get(&child)?, parent: *positions.get(&parent)? })
        };
        // A group only links its other children, which stay members of their own.
        let claims = claims.into_iter().filter_map(locate).filter(|claim| !is_group[claim.parent]);
        let parts_of_groups = parts_of_groups.into_iter().filter_map(locate);
        let parents = parents(extents.len(), claims.chain(parts_of_groups));
        Ok(Self::sorted(&extents, &parents))
    }

    fn sorted(extents: &[Extent], parents: &[Option<usize>]) -> Self {
        let root = |mut object: usize| {
            while let Some(parent) = parents[object] {
                object = parent;
            }
            object
        };
        let mut order: Vec<_> = (0..extents.len())
            .map(|object| (root(object), parents[object].is_some(), object))
            .collect();
        order.sort_unstable();
        let entries = order
            .into_iter()
            .map(|(_, is_part, object)| Entry { extent: extents[object], is_part });
        Self { objects: entries.collect() }
    }

    /// The members from the one at position `start` on, each with the extents of its objects.
    ///
    /// A member's own extent is not a range of the file: `offset` is a position in the index, and
    /// `length` the bytes of all its objects.
    pub(crate) fn members(
        &self,
        start: u64,
    ) -> impl Iterator<Item = (Extent, impl Iterator<Item = Extent>)> {
        let rest = self.objects.get(start as usize..).unwrap_or_default();
        let mut offset = start;
        rest.chunk_by(|_, next| next.is_part).map(move |objects| {
            let extents = objects.iter().map(|object| object.extent);
            let length = extents.clone().map(|extent| extent.length).fold(0, u32::saturating_add);
            let member = Extent { offset, length, line: objects[0].extent.line };
            offset += objects.len() as u64;
            (member, extents)
        })
    }

    pub(crate) fn chunks(&self) -> Result<Vec<Chunk>> {
        let mut chunks: Vec<Chunk> = Vec::new();
        for (first, (extent, _)) in (0..).zip(self.members(0)) {
            if u64::from(extent.length) > limits::MEMBER_BYTES {
                return Err(Fault::member_too_large(extent.line));
            }
            match chunks.last_mut() {
                Some(last) if u64::from(last.extent.length + extent.length) <= CHUNK_BYTES => {
                    last.extent.length += extent.length;
                }
                _ => chunks.push(Chunk { extent, first, is_appearance: false }),
            }
        }
        Ok(chunks)
    }
}

/// Moves past a city object and notes its claims. True if it is a group, and not one that only
/// stands in for another class.
fn scan_object(
    scanner: &mut Scanner,
    id: u64,
    claims: &mut Vec<Claim<u64>>,
    parts_of_groups: &mut Vec<Claim<u64>>,
) -> Result<bool> {
    let mut parents = 0..0;
    let mut children = 0..0;
    let mut roles: Option<Vec<Option<String>>> = None;
    let mut is_group = false;
    let mut has_source_class = false;
    let mut is_inline = false;
    scanner.entries(|scanner, key, _| {
        match key.as_str() {
            "parents" => {
                parents.start = claims.len();
                claims.extend(scan_ids(scanner)?.map(|parent| Claim { child: id, parent }));
                parents.end = claims.len();
            }
            "children" => {
                children.start = claims.len();
                claims.extend(scan_ids(scanner)?.map(|child| Claim { child, parent: id }));
                children.end = claims.len();
            }
            "children_roles" => roles = scanner.parse()?,
            _ => {
                let (text, _) = scanner.value()?;
                if key == "type" {
                    is_group = text == br#""CityObjectGroup""#;
                } else if key == "attributes" {
                    for start in memchr::memmem::find_iter(text, marker::PREFIX.as_bytes()) {
                        let name = &text[start..];
                        has_source_class |= name.starts_with(marker::SOURCE_CLASS.as_bytes());
                        is_inline |= name.starts_with(marker::INLINE_IN.as_bytes());
                    }
                }
            }
        }
        Ok(())
    })?;
    // It is read with its group, so that it can return there.
    if is_inline {
        parts_of_groups.extend(&claims[parents]);
    }
    for (&claim, role) in claims[children].iter().zip(roles.unwrap_or_default()) {
        if role.as_deref() == Some(marker::PART) {
            parts_of_groups.push(claim);
        }
    }
    Ok(is_group && !has_source_class)
}

/// The hashes of a list of ids, which may be null.
fn scan_ids(scanner: &mut Scanner) -> Result<impl Iterator<Item = u64> + use<>> {
    let list: Option<Vec<String>> = scanner.parse()?;
    Ok(list.unwrap_or_default().into_iter().map(|id| ids::hash(&id)))
}

/// The parent of each of `count` objects: the first that is claimed, unless that would close a
/// circle or nest too deeply.
pub(crate) fn parents(
    count: usize,
    claims: impl Iterator<Item = Claim<usize>>,
) -> Vec<Option<usize>> {
    const MAX_DEPTH: usize = limits::NESTING / 4;
    let mut parents: Vec<Option<usize>> = vec![None; count];
    for Claim { child, parent } in claims {
        parents[child].get_or_insert(parent);
    }
    for object in 0..count {
        let mut ancestors = std::iter::successors(parents[object], |&parent| parents[parent]);
        if ancestors.nth(MAX_DEPTH).is_some() {
            parents[object] = None;
        }
    }
    parents
}
