//! Reads the members in a chunk: objects of a document, or lines of a sequence.

use std::borrow::Cow;

use cityconv_driver::{Chunk, Cursor, Fault};
use cityconv_io::{Extent, Seekable, decode_utf8, limits};
use cityconv_model::{Code, Findings, Header, Member, Place, Version};
use foldhash::HashMap;
use serde_json::Value;

use crate::Result;
use crate::builder::Tables;
use crate::head::Head;
use crate::index::IndexReader;
use crate::objects::{self, Object};
use crate::parse::parse;
use crate::scan::object_length;
use crate::schema::{Appearance, CityObject, Entries, Geometry, Line};
use crate::vertices::Vertices;

/// A scanned file: what all readers of its chunks share.
#[derive(Debug)]
pub(crate) struct File {
    pub(crate) source: Seekable,
    pub(crate) head: Head,
    pub(crate) header: Header,
    pub(crate) is_sequence: bool,
    /// Whether a feature of the sequence ends with its brace, rather than with its line.
    pub(crate) spans_lines: bool,
}

pub(crate) struct Members<'a> {
    file: &'a File,
    /// What is left of a document's chunk. In a sequence, only its line advances.
    rest: Extent,
    /// Where the objects of a document are.
    index: IndexReader,
    /// The chunk of a sequence.
    lines: Vec<u8>,
    /// How many bytes of those lines are done.
    done: usize,
}

/// A member as the file has it.
struct Parsed {
    objects: Vec<Object>,
    /// Those of a line, in world coordinates.
    vertices: Option<Vertices<3>>,
    appearance: Option<Appearance>,
    extent: Extent,
}

impl<'a> Members<'a> {
    pub(crate) fn new(file: &'a File, chunk: Extent) -> Result<Self> {
        let length = if file.is_sequence { chunk.length as usize } else { 0 };
        let lines = file.source.bytes(chunk.offset, length)?;
        let index = file.head.index.members(chunk.offset)?;
        Ok(Self { file, rest: chunk, index, lines, done: 0 })
    }

    fn parse(&mut self, findings: &mut Findings) -> Result<Option<Parsed>> {
        findings.enter_member(None);
        if self.file.is_sequence { self.next_line(findings) } else { self.next_objects(findings) }
    }

    /// The next top-level object of a document, with its parts.
    fn next_objects(&mut self, findings: &mut Findings) -> Result<Option<Parsed>> {
        if self.rest.length == 0 {
            return Ok(None);
        }
        let Some((extent, parts)) = self.index.next_member()? else { return Ok(None) };
        let mut objects = Vec::new();
        for Extent { offset, length, line } in parts {
            // Braces make the key and its value a JSON text of their own.
            let mut bytes = vec![b'{'];
            self.file.source.append_to(&mut bytes, offset, length as usize)?;
            bytes.push(b'}');
            let entries = parse(&decode(&bytes, line, findings), line, "CityObjects")?;
            objects.extend(objects_on_line(entries, line));
        }
        self.rest.length = self.rest.length.saturating_sub(extent.length);
        Ok(Some(Parsed { objects, vertices: None, appearance: None, extent }))
    }

    /// The next line of a sequence that is not blank.
    fn next_line(&mut self, findings: &mut Findings) -> Result<Option<Parsed>> {
        while self.done < self.lines.len() {
            let rest = &self.lines[self.done..];
            let (length, line_ends) = self.next_length(rest);
            let offset = self.rest.offset + self.done as u64;
            let extent = Extent { offset, length: length as u32, line: self.rest.line };
            self.done += length;
            self.rest.line = extent.line.saturating_add(line_ends as u32);
            let text = decode(&rest[..length], extent.line, findings);
            let text = text.trim_matches([' ', '\t', '\r', '\n', '\u{1e}', '\u{feff}']);
            if !text.is_empty() {
                return self.parse_line(text, extent).map(Some);
            }
        }
        Ok(None)
    }

    /// The length of the next line or feature, or of the blanks before it, and its line ends.
    fn next_length(&self, rest: &[u8]) -> (usize, usize) {
        if !self.file.spans_lines {
            return (memchr::memchr(b'\n', rest).map_or(rest.len(), |end| end + 1), 1);
        }
        let length = match memchr::memchr(b'{', rest) {
            Some(0) => object_length(rest),
            blanks => blanks.unwrap_or(rest.len()),
        };
        (length, memchr::memchr_iter(b'\n', &rest[..length]).count())
    }

    fn parse_line(&self, text: &str, extent: Extent) -> Result<Parsed> {
        let Line { kind, objects, mut vertices, appearance } = parse(text, extent.line, "")?;
        if kind == "CityJSON" {
            let cause = "another sequence starts here, with its own transform; give each as a file, and they are merged";
            return Err(Fault::new(extent.line, cause));
        }
        if let Some(transform) = &self.file.head.transform {
            vertices.transform(transform);
        }
        let objects = objects_on_line(objects, extent.line).collect();
        Ok(Parsed { objects, vertices: Some(vertices), appearance, extent })
    }
}

impl Cursor for Members<'_> {
    fn next(&mut self, findings: &mut Findings) -> Result<Option<(Member, Extent)>> {
        let Some(parsed) = self.parse(findings)? else { return Ok(None) };
        parsed.check_value_count()?;
        let Head { vertices, appearance, templates, .. } = &self.file.head;
        let tables = Tables {
            vertices: parsed.vertices.as_ref().unwrap_or(vertices),
            appearance: parsed.appearance.as_ref().unwrap_or(appearance),
            templates,
            template_appearance: appearance,
        };
        let mut member = Member::new(Version::V3);
        member.srs_name = self.file.header.srs_name.clone();
        objects::build(parsed.objects, tables, &mut member, findings);
        vertices.check()?;
        appearance.vertices.check()?;
        member.connect_links(findings).map_err(|fault| Fault::limit(parsed.extent.line, fault))?;
        Ok(Some((member, parsed.extent)))
    }
}

impl Parsed {
    fn check_value_count(&self) -> Result<()> {
        let values = self.objects.iter().flat_map(|object| &object.json.values);
        let count: usize = values.map(|(_, value)| value_count(value)).sum();
        if count > limits::MEMBER_PROPERTIES {
            let cause = format!(
                "one member has more than the limit of {} values",
                limits::MEMBER_PROPERTIES
            );
            return Err(Fault::limit(self.extent.line, cause));
        }
        Ok(())
    }
}

fn objects_on_line(entries: Entries<CityObject>, line: u32) -> impl Iterator<Item = Object> {
    entries.0.into_iter().map(move |(id, json)| Object { id, json, line })
}

/// The id of the first object that places each template.
///
/// A fault is not reported here, since it is met again when its member is read.
pub(crate) fn template_owners(file: &File, chunks: &[Chunk]) -> HashMap<usize, String> {
    let templates = &file.head.templates;
    let template_count = templates.templates.len();
    let cursors = chunks.iter().map_while(|chunk| Members::new(file, chunk.extent).ok());
    let mut members = cursors.flat_map(|mut cursor| {
        std::iter::from_fn(move || cursor.parse(&mut Findings::keeping(1)).ok()?)
    });
    let mut owners = HashMap::default();
    while owners.len() < template_count - templates.originals.len()
        && let Some(Parsed { objects, vertices, .. }) = members.next()
    {
        let vertices = vertices.as_ref().unwrap_or(&file.head.vertices);
        for object in objects {
            for geometry in &object.json.geometry {
                if let Some(template) = placed_template(geometry, vertices)
                    && template < template_count
                {
                    owners.entry(templates.original(template)).or_insert_with(|| object.id.clone());
                }
            }
        }
    }
    owners
}

/// The template of an instance whose anchor exists.
fn placed_template(geometry: &Geometry, vertices: &Vertices<3>) -> Option<usize> {
    let template = geometry.instance_of()?;
    geometry.boundaries.lists_vertices(vertices).then_some(template)
}

/// A value and all those within it.
fn value_count(value: &Value) -> usize {
    1 + match value {
        Value::Array(items) => items.iter().map(value_count).sum(),
        Value::Object(entries) => entries.values().map(value_count).sum(),
        _ => 0,
    }
}

fn decode<'b>(bytes: &'b [u8], line: u32, findings: &mut Findings) -> Cow<'b, str> {
    let text = decode_utf8(bytes);
    if matches!(text, Cow::Owned(_)) {
        findings.add(Code::EncodingRepaired, Place { object: None, line }, "");
    }
    text
}
