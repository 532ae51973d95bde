//! Members in one temporary file, from which any choice of them can be read as a source.
//!
//! Each member is stored as its length, followed by its bytes.

use cityconv_driver::{Chunk, Cursor, ErrorKind, Extent, Fault, Seekable, Source};
use cityconv_io::limits;
use cityconv_model::{Findings, Header, Member};

const LENGTH_BYTES: usize = size_of::<u32>();

/// Appends a member in its stored form.
pub(super) fn encode(member: &Member, out: &mut Vec<u8>) -> Result<(), Fault> {
    let start = out.len();
    out.extend([0; LENGTH_BYTES]);
    member.write_to(out);
    let length = out.len() - start - LENGTH_BYTES;
    if length as u64 > limits::MEMBER_BYTES {
        let line = member.features().next().map_or(0, |feature| feature.line);
        return Err(Fault::member_too_large(line));
    }
    out[start..][..LENGTH_BYTES].copy_from_slice(&(length as u32).to_le_bytes());
    Ok(())
}

/// Where some of the stored members are. Neighbours share a chunk.
#[derive(Clone, Default)]
pub(super) struct Runs {
    chunks: Vec<Chunk>,
    count: u64,
}

impl Runs {
    pub(super) fn push(&mut self, offset: u64, length: usize, is_appearance: bool) {
        match self.chunks.last_mut() {
            Some(last)
                if last.extent.offset + u64::from(last.extent.length) == offset
                    && last.has_room(is_appearance, offset + length as u64) =>
            {
                last.extent.length += length as u32;
            }
            _ => {
                let extent = Extent { offset, length: length as u32, line: 0 };
                self.chunks.push(Chunk { extent, first: self.count, is_appearance });
            }
        }
        self.count += 1;
    }

    pub(super) fn bytes(&self) -> u64 {
        self.chunks.iter().map(|chunk| u64::from(chunk.extent.length)).sum()
    }

    pub(super) fn visit(
        &self,
        store: &Seekable,
        mut visit: impl FnMut(Member) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        let unheard = &mut Findings::keeping(1);
        for chunk in &self.chunks {
            let mut cursor = StoredCursor::new(store, chunk.extent)?;
            while let Some((member, _)) = cursor.next(unheard)? {
                visit(member)?;
            }
        }
        Ok(())
    }
}

/// Some of the stored members.
pub(super) struct StoredSource {
    pub(super) header: Header,
    pub(super) runs: Runs,
    pub(super) store: Seekable,
    pub(super) findings: Findings,
}

impl Source for StoredSource {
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
        &self.runs.chunks
    }

    fn read(&self, extent: Extent) -> Result<Box<dyn Cursor + '_>, Fault> {
        Ok(Box::new(StoredCursor::new(&self.store, extent)?))
    }
}

/// Unlike a reader's cursor it leaves links as they are, since a run has connected them.
struct StoredCursor {
    bytes: Vec<u8>,
    offset: u64,
    position: usize,
}

impl StoredCursor {
    fn new(store: &Seekable, Extent { offset, length, .. }: Extent) -> Result<Self, Fault> {
        Ok(Self { bytes: store.bytes(offset, length as usize)?, offset, position: 0 })
    }
}

impl Cursor for StoredCursor {
    fn next(&mut self, findings: &mut Findings) -> Result<Option<(Member, Extent)>, Fault> {
        let Some((length, rest)) = self.bytes[self.position..].split_first_chunk() else {
            return Ok(None);
        };
        let length = u32::from_le_bytes(*length) as usize;
        let Some(member) = rest.get(..length).and_then(Member::from_bytes) else {
            return Err(Fault::of_kind(ErrorKind::Io, "a temporary file is damaged"));
        };
        let extent = Extent {
            offset: self.offset + self.position as u64,
            length: (LENGTH_BYTES + length) as u32,
            line: member.features().next().map_or(0, |feature| feature.line),
        };
        self.position += LENGTH_BYTES + length;
        findings.enter_member(member.id());
        Ok(Some((member, extent)))
    }
}
