//! A CityJSON file as a header and chunks of members.

use cityconv_driver::{Chunk, Cursor, Fault, Source};
use cityconv_io::{Extent, Seekable, Window, limits};
use cityconv_model::vocabulary::gml;
use cityconv_model::{Envelope, Findings, Header, Member, Point, Version, marker};
use serde_json::Value;

use crate::index::Index;
use crate::members::{Members, template_owners};
use crate::scan::Scanner;
use crate::schema::{Appearance, Entries, Templates, Transform};
use crate::{Result, values};

/// An opened CityJSON document or sequence.
#[derive(Debug)]
pub struct CityJson {
    pub(crate) source: Seekable,
    header: Header,
    findings: Findings,
    chunks: Vec<Chunk>,
    pub(crate) head: Head,
    is_sequence: bool,
}

/// The members of the first JSON object in the file.
#[derive(Default, Debug)]
pub(crate) struct Head {
    version: Value,
    pub(crate) index: Index,
    pub(crate) vertices: Vec<Point>,
    pub(crate) transform: Option<Transform>,
    pub(crate) appearance: Appearance,
    pub(crate) templates: Templates,
    /// The entries of `metadata`, and the members that CityJSON does not define.
    metadata: Vec<(String, Value)>,
}

impl CityJson {
    /// Scans a source in UTF-8.
    pub fn open(source: Seekable) -> Result<Self> {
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
            return Err(Fault::new(
                chunks[0].extent.line,
                "there is more after the end of the document",
            ));
        }
        drop(scanner);
        let header = header(head.metadata.clone());
        let mut document = Self {
            source,
            header,
            findings: Findings::default(),
            chunks: if is_sequence { chunks } else { own },
            head,
            is_sequence,
        };
        document.head.templates.owners = template_owners(&document);
        Ok(document)
    }

    /// Whether the file is a CityJSONSeq.
    pub fn is_sequence(&self) -> bool {
        self.is_sequence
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
                return Err(Fault::new(
                    1,
                    "a sequence must start with a line of type CityJSON, which has the transform",
                ));
            }
            _ => {
                return Err(Fault::new(1, r#"this is not CityJSON: it lacks "type": "CityJSON""#));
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

impl Source for CityJson {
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
        Ok(Box::new(Members::new(self, extent)?))
    }
}
