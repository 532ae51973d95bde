//! Which city objects of a document belong together, and where they are.
//!
//! A document lists parts and their parents in any order, and either may name the other. One pass
//! notes each object's bytes and its claims of parentage, by hashes of ids. Each object then gets
//! at most one parent, and the objects are sorted by their topmost ancestor, so that a member is a
//! run of neighbours in the index. All lists overflow into temporary files, but for four bytes an
//! object while they are sorted.

use std::io::{self, BufReader, Read, Seek, SeekFrom, Write};

use bytemuck::{Pod, Zeroable};
use cityconv_driver::{Chunk, Fault};
use cityconv_io::{Extent, Seekable, SeekableReader, Sorter, Spool, limits};
use cityconv_model::{ids, marker};

use crate::Result;
use crate::parentage::{Claim, Claims, Parents};
use crate::scan::Scanner;

/// How much JSON makes a chunk. A member grows to several times its JSON.
pub(crate) const CHUNK_BYTES: u64 = limits::CHUNK_BYTES / 4;

/// The objects of a document, each top-level one followed by its parts.
#[derive(Debug)]
pub(crate) struct Index {
    entries: Seekable,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Pod, Zeroable)]
#[repr(C)]
struct Entry {
    /// The position of its topmost ancestor in the document, or its own.
    root: u32,
    /// 1 for a part, so that it follows its root.
    is_part: u32,
    /// The object's key and value.
    extent: Extent,
}

impl Default for Index {
    fn default() -> Self {
        Self { entries: Vec::new().into() }
    }
}

impl Index {
    /// Reads the value of `CityObjects`.
    pub(crate) fn scan(scanner: &mut Scanner) -> Result<Self> {
        let mut extents = Spool::default();
        let mut claims = Claims::default();
        scanner.entries(|scanner, id, start| {
            scan_object(scanner, ids::hash(&id), &mut claims)?;
            Ok(extents.write_all(bytemuck::bytes_of(&start.up_to(scanner.offset)?))?)
        })?;
        Ok(Self::sorted(&extents.into_seekable()?, &claims.into_parents()?)?)
    }

    fn sorted(extents: &Seekable, parents: &Parents) -> io::Result<Self> {
        let mut order = Sorter::default();
        let mut reader = BufReader::new(extents.reader());
        for object in 0..(extents.length() / size_of::<Extent>() as u64) as usize {
            let root = parents.ancestors(object).last();
            order.push(Entry {
                root: root.unwrap_or(object) as u32,
                is_part: root.is_some().into(),
                extent: read_record(&mut reader)?,
            })?;
        }
        let mut entries = Spool::default();
        for entry in order.sorted()? {
            entries.write_all(bytemuck::bytes_of(&entry?))?;
        }
        Ok(Self { entries: entries.into_seekable()? })
    }

    /// The members from the one at position `start` on.
    pub(crate) fn members(&self, start: u64) -> io::Result<IndexReader> {
        const ENTRY_BYTES: u64 = size_of::<Entry>() as u64;
        let mut entries = self.entries.reader();
        entries.seek(SeekFrom::Start(start.saturating_mul(ENTRY_BYTES)))?;
        let mut reader = IndexReader {
            entries: BufReader::new(entries),
            position: start,
            end: self.entries.length() / ENTRY_BYTES,
            next: None,
        };
        reader.load()?;
        Ok(reader)
    }

    pub(crate) fn chunks(&self) -> Result<Vec<Chunk>> {
        let mut chunks: Vec<Chunk> = Vec::new();
        let mut members = self.members(0)?;
        for first in 0.. {
            let Some((extent, _)) = members.next_member()? else { break };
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

/// Reads the index, one member after the other.
pub(crate) struct IndexReader {
    entries: BufReader<SeekableReader>,
    position: u64,
    end: u64,
    /// The entry at that position.
    next: Option<Entry>,
}

impl IndexReader {
    /// The next member, with the extents of its objects.
    ///
    /// A member's own extent is not a range of the file: `offset` is a position in the index, and
    /// `length` the bytes of all its objects.
    pub(crate) fn next_member(&mut self) -> io::Result<Option<(Extent, Vec<Extent>)>> {
        let Some(top) = self.next else { return Ok(None) };
        let mut member = Extent { offset: self.position, length: 0, line: top.extent.line };
        let mut objects = Vec::new();
        while let Some(Entry { root, extent, .. }) = self.next
            && root == top.root
        {
            member.length = member.length.saturating_add(extent.length);
            objects.push(extent);
            self.position += 1;
            self.load()?;
        }
        Ok(Some((member, objects)))
    }

    fn load(&mut self) -> io::Result<()> {
        let has_more = self.position < self.end;
        self.next = if has_more { Some(read_record(&mut self.entries)?) } else { None };
        Ok(())
    }
}

fn read_record<T: Pod>(reader: &mut impl Read) -> io::Result<T> {
    let mut record = T::zeroed();
    reader.read_exact(bytemuck::bytes_of_mut(&mut record))?;
    Ok(record)
}

/// Moves past a city object, and notes it and its claims.
fn scan_object(scanner: &mut Scanner, id: u64, all: &mut Claims) -> Result<()> {
    let mut claims = Vec::new();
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
    for &claim in &claims {
        all.add(claim)?;
    }
    // It is read with its group, so that it can return there.
    if is_inline {
        for &claim in &claims[parents] {
            all.add_part_of_group(claim)?;
        }
    }
    for (&claim, role) in claims[children].iter().zip(roles.unwrap_or_default()) {
        if role.as_deref() == Some(marker::PART) {
            all.add_part_of_group(claim)?;
        }
    }
    // A group with a source class only stands in for that class.
    Ok(all.add_object(id, is_group && !has_source_class)?)
}

/// The hashes of a list of ids, which may be null.
fn scan_ids(scanner: &mut Scanner) -> Result<impl Iterator<Item = u64> + use<>> {
    let list: Option<Vec<String>> = scanner.parse()?;
    Ok(list.unwrap_or_default().into_iter().map(|id| ids::hash(&id)))
}
