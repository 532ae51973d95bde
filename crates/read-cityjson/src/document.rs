//! A CityJSON file as a header and chunks of members.

use cityconv_driver::{Chunk, Cursor, Fault, Source};
use cityconv_io::{Extent, Seekable, Window};
use cityconv_model::{Findings, Header};

use crate::Result;
use crate::head::Head;
use crate::index::CHUNK_BYTES;
use crate::members::{File, Members, template_owners};
use crate::scan::Scanner;
use crate::templates;

/// An opened CityJSON document or sequence.
#[derive(Debug)]
pub struct CityJson {
    file: File,
    findings: Findings,
    chunks: Vec<Chunk>,
}

impl CityJson {
    /// Scans a source in UTF-8.
    pub fn open(source: Seekable) -> Result<Self> {
        let mut scanner = Scanner::new(Window::sliding(&source));
        let head = Head::scan(&mut scanner)?;
        let object_chunks = head.index.chunks()?;
        let spans_lines = object_chunks.is_empty() && scanner.has_texts_over_lines()?;
        let next = if spans_lines { Scanner::next_text } else { Scanner::next_line };
        let line_chunks = chunks_of_lines(&mut scanner, next)?;
        drop(scanner);

        let is_sequence = !line_chunks.is_empty();
        if is_sequence && !object_chunks.is_empty() {
            let line = line_chunks[0].extent.line;
            return Err(Fault::new(line, "there is more after the end of the document"));
        }
        let chunks = if is_sequence { line_chunks } else { object_chunks };
        let mut file = File { source, header: head.header(), head, is_sequence, spans_lines };
        file.head.templates.originals =
            templates::originals(&file.head.templates, &file.head.appearance);
        file.head.templates.owners = template_owners(&file, &chunks);
        Ok(Self { file, findings: Findings::default(), chunks })
    }

    /// Whether the file is a CityJSONSeq.
    pub fn is_sequence(&self) -> bool {
        self.file.is_sequence
    }
}

/// Groups the lines that follow the head.
fn chunks_of_lines<'a>(
    scanner: &mut Scanner<'a>,
    next: fn(&mut Scanner<'a>) -> Result<Option<Extent>>,
) -> Result<Vec<Chunk>> {
    let mut chunks = Vec::<Chunk>::new();
    let mut members = 0;
    while let Some(extent) = next(scanner)? {
        match chunks.last_mut() {
            Some(last) if scanner.offset - last.extent.offset <= CHUNK_BYTES => {
                last.extent.length = (scanner.offset - last.extent.offset) as u32;
            }
            _ => chunks.push(Chunk { extent, first: members, is_appearance: false }),
        }
        members += 1;
    }
    Ok(chunks)
}

impl Source for CityJson {
    fn header(&self) -> &Header {
        &self.file.header
    }

    fn version(&self) -> String {
        let version = &self.file.head.version;
        version.as_str().map_or_else(|| version.to_string(), String::from)
    }

    fn extensions(&self) -> Vec<String> {
        self.file.head.extensions()
    }

    fn format(&self) -> Option<&'static str> {
        Some(if self.is_sequence() { "cityjsonseq" } else { "cityjson" })
    }

    /// A single document holds its first million vertices, and files for the rest.
    fn is_heavy(&self) -> bool {
        !self.is_sequence()
    }

    fn findings(&self) -> &Findings {
        &self.findings
    }

    fn chunks(&self) -> &[Chunk] {
        &self.chunks
    }

    fn read(&self, extent: Extent) -> Result<Box<dyn Cursor + '_>> {
        Ok(Box::new(Members::new(&self.file, extent)?))
    }
}
