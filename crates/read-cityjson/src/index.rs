//! Which city objects of a document belong together, and where they are.

use cityconv_driver::{Chunk, Fault};
use cityconv_io::{Extent, limits};
use cityconv_model::{ids, marker};
use foldhash::HashMap;

use crate::Result;
use crate::scan::Scanner;

/// The objects of a document, each top-level one followed by its parts.
#[derive(Default, Debug)]
pub(crate) struct Index {
    /// The key and value of each object, and whether it starts a member.
    objects: Vec<(Extent, bool)>,
}

impl Index {
    /// Reads the `CityObjects` member.
    pub(crate) fn scan(scanner: &mut Scanner) -> Result<Self> {
        let (mut extents, mut positions) = (Vec::new(), HashMap::default());
        // Each claim of parentage by either side, as hashes of ids; and who is a group.
        let (mut claims, mut is_group) = (Vec::new(), Vec::new());
        scanner.entries(|scanner, id, (offset, line)| {
            let (id, mut groups, mut has_class) = (ids::hash(&id), false, false);
            scanner.entries(|scanner, key, _| {
                match key.as_str() {
                    "type" => groups = scanner.value()?.0 == br#""CityObjectGroup""#,
                    "parents" | "children" => {
                        let others = scanner
                            .parse::<Option<Vec<String>>>()?
                            .into_iter()
                            .flatten()
                            .map(|other| ids::hash(&other));
                        claims.extend(
                            others.map(
                                |other| if key == "parents" { (id, other) } else { (other, id) },
                            ),
                        );
                    }
                    "attributes" => {
                        has_class = memchr::memmem::find(
                            scanner.value()?.0,
                            marker::SOURCE_CLASS.as_bytes(),
                        )
                        .is_some()
                    }
                    _ => drop(scanner.value()?),
                }
                Ok(())
            })?;
            let length =
                Some(scanner.offset - offset).filter(|&length| length <= limits::MEMBER_BYTES);
            positions.entry(id).or_insert(extents.len());
            extents.push(Extent {
                offset,
                length: length.ok_or_else(|| Fault::member_too_large(line))? as u32,
                line,
            });
            is_group.push(groups && !has_class);
            Ok(())
        })?;
        let claims = claims.into_iter().filter_map(|(child, parent)| {
            Some((*positions.get(&child)?, *positions.get(&parent)?))
        });
        let parents = parents(extents.len(), claims.filter(|&(_, parent)| !is_group[parent]));
        let root = |mut object: usize| {
            while let Some(parent) = parents[object] {
                object = parent;
            }
            object
        };
        let mut order: Vec<(usize, bool, usize)> = (0..extents.len())
            .map(|object| (root(object), parents[object].is_some(), object))
            .collect();
        order.sort_unstable();
        Ok(Self {
            objects: order
                .into_iter()
                .map(|(_, is_part, object)| (extents[object], !is_part))
                .collect(),
        })
    }

    /// The members from the one at position `start` on. Their extents count objects, not bytes of
    /// the file: `offset` is a position in the index, and `length` the bytes of all the objects.
    pub(crate) fn members(
        &self,
        start: u64,
    ) -> impl Iterator<Item = (Extent, impl Iterator<Item = Extent>)> {
        let mut offset = start;
        self.objects.get(start as usize..).unwrap_or_default().chunk_by(|_, next| !next.1).map(
            move |objects| {
                let length =
                    objects.iter().fold(0u32, |sum, (extent, _)| sum.saturating_add(extent.length));
                offset += objects.len() as u64;
                (
                    Extent {
                        offset: offset - objects.len() as u64,
                        length,
                        line: objects[0].0.line,
                    },
                    objects.iter().map(|object| object.0),
                )
            },
        )
    }

    pub(crate) fn chunks(&self) -> Result<Vec<Chunk>> {
        let mut chunks: Vec<Chunk> = Vec::new();
        for (first, (extent, _)) in (0..).zip(self.members(0)) {
            match chunks.last_mut() {
                _ if u64::from(extent.length) > limits::MEMBER_BYTES => {
                    return Err(Fault::member_too_large(extent.line));
                }
                // A member grows to several times its JSON.
                Some(last)
                    if u64::from(last.extent.length + extent.length) <= limits::CHUNK_BYTES / 4 =>
                {
                    last.extent.length += extent.length
                }
                _ => chunks.push(Chunk { extent, first, is_appearance: false }),
            }
        }
        Ok(chunks)
    }
}

/// The parent of each of `count` objects: the first that is claimed, unless that would close a
/// circle or nest too deeply.
pub(crate) fn parents(
    count: usize,
    claims: impl Iterator<Item = (usize, usize)>,
) -> Vec<Option<usize>> {
    const MAX_DEPTH: usize = limits::NESTING / 4;
    let mut parents: Vec<Option<usize>> = vec![None; count];
    claims.for_each(|(child, parent)| parents[child] = parents[child].or(Some(parent)));
    for object in 0..count {
        if std::iter::successors(parents[object], |&parent| parents[parent])
            .nth(MAX_DEPTH)
            .is_some()
        {
            parents[object] = None;
        }
    }
    parents
}
