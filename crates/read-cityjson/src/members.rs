//! Reads the members in a chunk: objects of a document, or lines of a sequence.

use std::borrow::Cow;

use cityconv_driver::{Cursor, Fault, Source};
use cityconv_io::{Extent, decode_utf8, limits};
use cityconv_model::{Code, Findings, LinkFault, Member, Place, Point, Version};
use foldhash::HashMap;
use serde_json::Value;

use crate::document::Head;
use crate::objects::{self, Tables};
use crate::schema::{self, Appearance, CityObject, Entries, Line};
use crate::{CityJson, Result};

pub(crate) struct Members<'a> {
    document: &'a CityJson,
    /// What is left of the chunk.
    rest: Extent,
    /// The lines of a sequence, and how many bytes of them are done.
    lines: (Vec<u8>, usize),
}

/// A member as the file has it.
struct Parsed {
    /// Each with its id and its line.
    objects: Vec<(String, CityObject, u32)>,
    /// Those of a line, in world coordinates.
    vertices: Option<Vec<Point>>,
    appearance: Option<Appearance>,
    extent: Extent,
}

impl<'a> Members<'a> {
    pub(crate) fn new(document: &'a CityJson, chunk: Extent) -> Result<Self> {
        let length = if document.is_sequence() { chunk.length as usize } else { 0 };
        Ok(Self { document, rest: chunk, lines: (document.source.bytes(chunk.offset, length)?, 0) })
    }

    fn parse(&mut self, findings: &mut Findings) -> Result<Option<Parsed>> {
        findings.enter_member(None);
        if self.document.is_sequence() { self.line(findings) } else { self.objects(findings) }
    }

    fn objects(&mut self, findings: &mut Findings) -> Result<Option<Parsed>> {
        let CityJson { head, source, .. } = self.document;
        let Some((extent, parts)) =
            head.index.members(self.rest.offset).next().filter(|_| self.rest.length > 0)
        else {
            return Ok(None);
        };
        let mut objects = Vec::new();
        for Extent { offset, length, line } in parts {
            let mut bytes = vec![b'{'];
            source.append_to(&mut bytes, offset, length as usize)?;
            bytes.push(b'}');
            let entries: Entries<CityObject> =
                schema::parse(&decode(&bytes, line, findings), line)?;
            objects.extend(entries.0.into_iter().map(|(id, object)| (id, object, line)));
            self.rest.offset += 1;
        }
        self.rest.length = self.rest.length.saturating_sub(extent.length);
        Ok(Some(Parsed { objects, vertices: None, appearance: None, extent }))
    }

    fn line(&mut self, findings: &mut Findings) -> Result<Option<Parsed>> {
        let (bytes, done) = &mut self.lines;
        while let Some(rest @ [_, ..]) = bytes.get(*done..) {
            let length = memchr::memchr(b'\n', rest).map_or(rest.len(), |end| end + 1);
            let extent = Extent {
                offset: self.rest.offset + *done as u64,
                length: length as u32,
                line: self.rest.line,
            };
            (*done, self.rest.line) = (*done + length, extent.line.saturating_add(1));
            let text = decode(&rest[..length], extent.line, findings);
            let text = text.trim_matches([' ', '\t', '\r', '\n', '\u{1e}', '\u{feff}']);
            if text.is_empty() {
                continue;
            }
            let Line { kind, objects, mut vertices, appearance } =
                schema::parse(text, extent.line)?;
            if kind == "CityJSON" {
                let cause = "another sequence starts here, with its own transform; give each as a file, and they are merged";
                return Err(Fault::new(extent.line, cause));
            }
            self.document
                .head
                .transform
                .iter()
                .for_each(|transform| transform.apply(&mut vertices));
            let objects =
                objects.0.into_iter().map(|(id, object)| (id, object, extent.line)).collect();
            return Ok(Some(Parsed { objects, vertices: Some(vertices), appearance, extent }));
        }
        Ok(None)
    }
}

impl Cursor for Members<'_> {
    fn next(&mut self, findings: &mut Findings) -> Result<Option<(Member, Extent)>> {
        let Some(own) = self.parse(findings)? else { return Ok(None) };
        let values = own.objects.iter().flat_map(|(_, object, _)| &object.values);
        if values.map(|(_, value)| size(value)).sum::<usize>() > limits::MEMBER_PROPERTIES {
            let cause = format!(
                "one member has more than the limit of {} values",
                limits::MEMBER_PROPERTIES
            );
            return Err(Fault::new(own.extent.line, cause));
        }
        let Head { vertices, appearance, templates, .. } = &self.document.head;
        let tables = Tables {
            vertices: own.vertices.as_ref().unwrap_or(vertices),
            appearance: own.appearance.as_ref().unwrap_or(appearance),
            templates,
            template_appearance: appearance,
        };
        let mut member = Member::new(Version::V3);
        member.srs_name = self.document.header().srs_name.clone();
        objects::build(own.objects, tables, &mut member, findings);
        member
            .connect_links(findings)
            .map_err(|fault: LinkFault| Fault::new(own.extent.line, fault))?;
        Ok(Some((member, own.extent)))
    }
}

/// The id of the first object that places each template. A fault ends the search, and is met again.
pub(crate) fn template_owners(document: &CityJson) -> HashMap<usize, String> {
    let (mut owners, count) = (HashMap::default(), document.head.templates.templates.len());
    let chunks =
        document.chunks().iter().map_while(|chunk| Members::new(document, chunk.extent).ok());
    let mut members = chunks.flat_map(|mut members| {
        std::iter::from_fn(move || members.parse(&mut Findings::keeping(1)).ok()?)
    });
    while owners.len() < count
        && let Some(Parsed { objects, vertices, .. }) = members.next()
    {
        let vertices = vertices.as_ref().unwrap_or(&document.head.vertices).len();
        for (id, object, _) in objects {
            let is_placed = |geometry: &&schema::Geometry| {
                geometry.kind == "GeometryInstance"
                    && geometry.boundaries.at(0).index().is_some_and(|anchor| anchor < vertices)
            };
            for template in object
                .geometry
                .iter()
                .filter(is_placed)
                .filter_map(|geometry| geometry.template.filter(|&index| index < count))
            {
                owners.entry(template).or_insert_with(|| id.clone());
            }
        }
    }
    owners
}

fn size(value: &Value) -> usize {
    1 + match value {
        Value::Array(items) => items.iter().map(size).sum(),
        Value::Object(entries) => entries.values().map(size).sum(),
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
