//! A source made of members that come one after the other.
//!
//! Each member is stored as its length, followed by its bytes. They go to a temporary file once
//! they pass a megabyte, so a model of any size takes little memory.

use std::io::Write;

use cityconv_io::{Extent, Seekable, Spool, limits};
use cityconv_model::{Findings, Header, Member};

use crate::{Chunk, Cursor, ErrorKind, Fault, Source};

const LENGTH_BYTES: usize = size_of::<u32>();

/// Collects members, to make a [`Source`] of them.
#[derive(Default)]
pub struct MemberSpool {
    spool: Spool,
    chunks: Vec<Chunk>,
    count: u64,
    /// Kept between members, so that it need not grow again.
    buffer: Vec<u8>,
}

impl MemberSpool {
    /// Adds a member.
    pub fn push(&mut self, member: &Member) -> Result<(), Fault> {
        self.buffer.clear();
        member.write_to(&mut self.buffer);
        let line = member.features().next().map_or(0, |feature| feature.line);
        if self.buffer.len() as u64 > limits::MEMBER_BYTES {
            return Err(Fault::member_too_large(line));
        }
        let offset = self.spool.length();
        self.spool.write_all(&(self.buffer.len() as u32).to_le_bytes())?;
        self.spool.write_all(&self.buffer)?;

        let end = self.spool.length();
        let length = (end - offset) as u32;
        let is_appearance = member.object_count() == 0 && member.features().next().is_some();
        match self.chunks.last_mut() {
            Some(chunk) if chunk.has_room(is_appearance, end) => chunk.extent.length += length,
            _ => {
                let extent = Extent { offset, length, line };
                self.chunks.push(Chunk { extent, first: self.count, is_appearance });
            }
        }
        self.count += 1;
        Ok(())
    }

    /// The source, with what was found while the members were made.
    pub fn finish(self, header: Header, findings: Findings) -> Result<SpooledSource, Fault> {
        let bytes = self.spool.into_seekable()?;
        Ok(SpooledSource { header, findings, chunks: self.chunks, bytes, has_gis_order: false })
    }
}

/// The members of a [`MemberSpool`].
pub struct SpooledSource {
    header: Header,
    findings: Findings,
    chunks: Vec<Chunk>,
    bytes: Seekable,
    has_gis_order: bool,
}

impl SpooledSource {
    /// Says that its positions come from a GIS; see [`Source::has_gis_order`].
    #[must_use]
    pub fn in_gis_order(self) -> Self {
        Self { has_gis_order: true, ..self }
    }
}

impl Source for SpooledSource {
    fn has_gis_order(&self) -> bool {
        self.has_gis_order
    }

    fn header(&self) -> &Header {
        &self.header
    }

    fn version(&self) -> String {
        String::new()
    }

    fn findings(&self) -> &Findings {
        &self.findings
    }

    fn chunks(&self) -> &[Chunk] {
        &self.chunks
    }

    fn read(&self, extent: Extent) -> Result<Box<dyn Cursor + '_>, Fault> {
        let bytes = self.bytes.bytes(extent.offset, extent.length as usize)?;
        Ok(Box::new(SpooledCursor { header: &self.header, bytes, extent, position: 0 }))
    }
}

struct SpooledCursor<'a> {
    header: &'a Header,
    bytes: Vec<u8>,
    extent: Extent,
    position: usize,
}

impl Cursor for SpooledCursor<'_> {
    fn next(&mut self, findings: &mut Findings) -> Result<Option<(Member, Extent)>, Fault> {
        let Some((length, rest)) = self.bytes[self.position..].split_first_chunk() else {
            return Ok(None);
        };
        let length = u32::from_le_bytes(*length) as usize;
        let Some(mut member) = rest.get(..length).and_then(Member::from_bytes) else {
            return Err(Fault::of_kind(ErrorKind::Io, "a temporary file is damaged"));
        };
        let extent = Extent {
            offset: self.extent.offset + self.position as u64,
            length: (LENGTH_BYTES + length) as u32,
            line: self.extent.line,
        };
        self.position += LENGTH_BYTES + length;

        findings.enter_member(member.id());
        if member.srs_name.is_none() {
            member.srs_name = self.header.srs_name.clone();
        }
        let connected = member.connect_links(findings);
        connected.map_err(|fault| Fault::limit(extent.line, fault))?;
        Ok(Some((member, extent)))
    }
}
