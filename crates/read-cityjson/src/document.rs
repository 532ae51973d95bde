//! A CityJSON file as a header and chunks of members.

use std::borrow::Cow;

use cityconv_io::{Chunk, Cursor, Dataset, Extent, ReadError, Source, Window, decode_utf8, limits};
use cityconv_model::vocabulary::gml;
use cityconv_model::{Code, Envelope, Findings, Header, Member, Place, Point, Version, marker};
use serde_json::Value;

use crate::index::Index;
use crate::objects::{self, Tables};
use crate::scan::Scanner;
use crate::schema::{self, Appearance, CityObject, Entries, Line, Templates, Transform};
use crate::{Result, values};

/// An opened CityJSON document or sequence.
#[derive(Debug)]
pub struct CityJson {
    source: Source,
    header: Header,
    findings: Findings,
    chunks: Vec<Chunk>,
    head: Head,
    is_sequence: bool,
}

/// The members of the first JSON object in the file.
#[derive(Default, Debug)]
struct Head {
    version: Value,
    index: Index,
    vertices: Vec<Point>,
    transform: Option<Transform>,
    appearance: Appearance,
    templates: Templates,
    /// The entries of `metadata`, and the members that CityJSON does not define.
    metadata: Vec<(String, Value)>,
}

impl CityJson {
    /// Scans a source in UTF-8.
    pub fn open(source: Source) -> Result<Self> {
        let mut scanner = Scanner::new(Window::sliding(&source));
        let head = Head::scan(&mut scanner)?;
        let (mut chunks, mut first) = (Vec::<Chunk>::new(), 0);
        while let Some(extent) = scanner.next_line()? {
            match chunks.last_mut() {
                // A member grows to several times its JSON.
                Some(last) if scanner.offset - last.extent.offset <= limits::CHUNK_BYTES / 4 => {
                    last.extent.length = (scanner.offset - last.extent.offset) as u32
                }
                _ => chunks.push(Chunk { extent, first, is_appearance: false }),
            }
            first += 1;
        }
        let (is_sequence, own) = (!chunks.is_empty(), head.index.chunks()?);
        if is_sequence && !own.is_empty() {
            return Err(ReadError::new(
                chunks[0].extent.line,
                "there is more after the end of the document",
            ));
        }
        drop(scanner);
        let header = header(head.metadata.clone());
        Ok(Self {
            source,
            header,
            findings: Findings::default(),
            chunks: if is_sequence { chunks } else { own },
            head,
            is_sequence,
        })
    }

    /// Whether the file is a CityJSONSeq.
    pub fn is_sequence(&self) -> bool {
        self.is_sequence
    }

    fn member(
        &self,
        objects: Vec<(String, CityObject, u32)>,
        own: Option<(&[Point], &Appearance)>,
        findings: &mut Findings,
    ) -> Member {
        let Head { vertices, appearance, templates, .. } = &self.head;
        let (vertices, own_appearance) = own.unwrap_or((vertices, appearance));
        let mut member = Member::new(Version::V3);
        member.srs_name = self.header.srs_name.clone();
        objects::build(
            objects,
            Tables {
                vertices,
                appearance: own_appearance,
                templates,
                template_appearance: appearance,
            },
            &mut member,
            findings,
        );
        member
    }
}

impl Head {
    fn scan(scanner: &mut Scanner) -> Result<Self> {
        let (mut head, mut kind) = (Self::default(), Value::Null);
        scanner.entries(|scanner, key, _| {
            match key.as_str() {
                _ if scanner.peek()? == Some(b'n') => drop(scanner.parse::<()>()?),
                "type" => kind = scanner.parse()?,
                "CityObjects" => head.index = Index::scan(scanner)?,
                "vertices" => head.vertices = scanner.tuples()?,
                "transform" => head.transform = scanner.parse()?,
                "geometry-templates" => head.templates = scanner.parse()?,
                "metadata" => head.metadata.extend(scanner.parse::<Entries<Value>>()?.0),
                "version" => head.version = scanner.parse()?,
                "appearance" => scanner.entries(|scanner, key, _| {
                    match key.as_str() {
                        "materials" => head.appearance.materials = scanner.parse()?,
                        "textures" => head.appearance.textures = scanner.parse()?,
                        "vertices-texture" => head.appearance.vertices = scanner.tuples()?,
                        _ => {
                            let value: Value = scanner.parse()?;
                            let theme =
                                value.as_str().filter(|_| key.starts_with("default-theme-"));
                            head.appearance.defaults.extend(theme.map(String::from));
                            head.metadata.push((key, value));
                        }
                    }
                    Ok(())
                })?,
                _ => head.metadata.push((key, scanner.parse()?)),
            }
            Ok(())
        })?;
        match kind.as_str() {
            Some("CityJSON") => {
                head.transform.iter().for_each(|transform| transform.apply(&mut head.vertices))
            }
            Some("CityJSONFeature") => {
                return Err(ReadError::new(
                    1,
                    "a sequence must start with a line of type CityJSON, which has the transform",
                ));
            }
            _ => {
                return Err(ReadError::new(
                    1,
                    r#"this is not CityJSON: it lacks "type": "CityJSON""#,
                ));
            }
        }
        Ok(head)
    }
}

fn header(metadata: Vec<(String, Value)>) -> Header {
    let mut model = Member::new(Version::V3);
    let get = |key: &str| metadata.iter().find(|entry| entry.0 == key).map(|entry| &entry.1);
    model.srs_name =
        get(marker::SRS_NAME).or(get("referenceSystem")).and_then(Value::as_str).map(Into::into);
    let extent = get("geographicalExtent")
        .and_then(|extent| serde_json::from_value::<[f64; 6]>(extent.clone()).ok());
    if let Some([a, b, c, d, e, f]) = extent {
        let envelope = Envelope {
            srs_name: model.srs_name.clone(),
            corners: [[a, b, c], [d, e, f]],
            is_flat: false,
        };
        model.root.push(gml::boundedBy, cityconv_model::Value::Envelope(Box::new(envelope)));
    }
    let mut rest = Vec::new();
    for (key, value) in metadata {
        match (key.as_str(), value) {
            ("referenceSystem" | "geographicalExtent" | marker::SRS_NAME, _) => {}
            (_, Value::Object(entries)) if entries.is_empty() => {}
            ("identifier", Value::String(id)) => model.root.id = Some(id.into()),
            ("title", value) => rest.push((gml::name.local().into(), value)),
            (_, value) => rest.push((key, value)),
        }
    }
    values::add(&mut model.root, rest);
    Header { srs_name: model.srs_name.clone(), model, namespaces: Vec::new(), schemas: Vec::new() }
}

impl Dataset for CityJson {
    fn header(&self) -> &Header {
        &self.header
    }

    fn version(&self) -> String {
        self.head.version.as_str().map_or_else(|| self.head.version.to_string(), String::from)
    }

    fn extensions(&self) -> Vec<String> {
        let declared = self.head.metadata.iter().filter(|entry| entry.0 == "extensions");
        declared
            .filter_map(|entry| entry.1.as_object())
            .flat_map(|names| names.keys().cloned())
            .collect()
    }

    fn findings(&self) -> &Findings {
        &self.findings
    }

    fn chunks(&self) -> &[Chunk] {
        &self.chunks
    }

    fn read(&self, extent: Extent) -> Result<Box<dyn Cursor + '_>> {
        Ok(match self.is_sequence {
            true => Box::new(Lines {
                document: self,
                bytes: self.source.bytes(extent.offset, extent.length as usize)?,
                done: 0,
                extent,
            }),
            false => Box::new(Objects { document: self, rest: extent }),
        })
    }
}

fn decode<'b>(bytes: &'b [u8], line: u32, findings: &mut Findings) -> Cow<'b, str> {
    let text = decode_utf8(bytes);
    if matches!(text, Cow::Owned(_)) {
        findings.add(Code::EncodingRepaired, Place { object: None, line }, "");
    }
    text
}

/// Reads members of a single document.
struct Objects<'a> {
    document: &'a CityJson,
    rest: Extent,
}

impl Cursor for Objects<'_> {
    fn next(&mut self, findings: &mut Findings) -> Result<Option<(Member, Extent)>> {
        let CityJson { head, source, .. } = self.document;
        let Some((extent, parts)) =
            head.index.members(self.rest.offset).next().filter(|_| self.rest.length > 0)
        else {
            return Ok(None);
        };
        findings.enter_member(None);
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
        Ok(Some((self.document.member(objects, None, findings), extent)))
    }
}

/// Reads lines of a sequence.
struct Lines<'a> {
    document: &'a CityJson,
    bytes: Vec<u8>,
    done: usize,
    /// Its `line` is that of the first byte not done.
    extent: Extent,
}

impl Cursor for Lines<'_> {
    fn next(&mut self, findings: &mut Findings) -> Result<Option<(Member, Extent)>> {
        while let Some(rest @ [_, ..]) = self.bytes.get(self.done..) {
            let length = memchr::memchr(b'\n', rest).map_or(rest.len(), |end| end + 1);
            let extent = Extent {
                offset: self.extent.offset + self.done as u64,
                length: length as u32,
                line: self.extent.line,
            };
            (self.done, self.extent.line) = (self.done + length, extent.line.saturating_add(1));
            findings.enter_member(None);
            let text = decode(&rest[..length], extent.line, findings);
            let text = text.trim_matches([' ', '\t', '\r', '\n', '\u{1e}', '\u{feff}']);
            if !text.is_empty() {
                let Line { kind, objects, mut vertices, appearance } =
                    schema::parse(text, extent.line)?;
                if kind == "CityJSON" {
                    let cause = "another sequence starts here, with its own transform; give each as a file, and they are merged";
                    return Err(ReadError::new(extent.line, cause));
                }
                let head = &self.document.head;
                head.transform.iter().for_each(|transform| transform.apply(&mut vertices));
                let objects =
                    objects.0.into_iter().map(|(id, object)| (id, object, extent.line)).collect();
                let tables = (&vertices[..], appearance.as_ref().unwrap_or(&head.appearance));
                return Ok(Some((self.document.member(objects, Some(tables), findings), extent)));
            }
        }
        Ok(None)
    }
}
