//! The first JSON object in a file: all of a document, or the first line of a sequence.

use cityconv_driver::Fault;
use cityconv_model::vocabulary::gml;
use cityconv_model::{Envelope, Header, Member, Point, Value, Version, marker};
use serde_json::Value as Json;

use crate::index::Index;
use crate::scan::Scanner;
use crate::schema::{Appearance, Entries, Templates, Transform};
use crate::vertices::Vertices;
use crate::{Result, values};

/// What is kept while the members are read.
#[derive(Default, Debug)]
pub(crate) struct Head {
    pub(crate) version: Json,
    pub(crate) index: Index,
    /// In world coordinates.
    pub(crate) vertices: Vertices<3>,
    pub(crate) transform: Option<Transform>,
    pub(crate) appearance: Appearance,
    pub(crate) templates: Templates,
    /// The entries of `metadata`, and those of the object that CityJSON does not define.
    metadata: Vec<(String, Json)>,
    /// The member `extensions`.
    extensions: Json,
}

impl Head {
    pub(crate) fn scan(scanner: &mut Scanner) -> Result<Self> {
        let mut head = Self::default();
        let mut kind = Json::Null;
        scanner.entries(|scanner, key, _| {
            // An entry that is null counts as absent.
            if scanner.peek()? == Some(b'n') {
                return scanner.parse::<()>();
            }
            match key.as_str() {
                "type" => kind = scanner.parse()?,
                "CityObjects" => head.index = Index::scan(scanner)?,
                "vertices" => head.vertices = scanner.tuples()?,
                "transform" => head.transform = scanner.parse()?,
                "geometry-templates" => head.templates = scanner.parse()?,
                "metadata" => head.metadata.extend(scanner.parse::<Entries<Json>>()?.0),
                "extensions" => head.extensions = scanner.parse()?,
                "version" => head.version = scanner.parse()?,
                "appearance" => head.scan_appearance(scanner)?,
                _ => head.metadata.push((key, scanner.parse()?)),
            }
            Ok(())
        })?;
        check_type(&kind)?;
        if let Some(transform) = &head.transform {
            head.vertices.transform(transform);
        }
        Ok(head)
    }

    fn scan_appearance(&mut self, scanner: &mut Scanner) -> Result<()> {
        scanner.entries(|scanner, key, _| {
            if scanner.peek()? == Some(b'n') {
                return scanner.parse::<()>();
            }
            match key.as_str() {
                "materials" => self.appearance.materials = scanner.parse()?,
                "textures" => self.appearance.textures = scanner.parse()?,
                "vertices-texture" => self.appearance.vertices = scanner.tuples()?,
                _ => {
                    let value: Json = scanner.parse()?;
                    if key.starts_with("default-theme-")
                        && let Some(theme) = value.as_str()
                    {
                        self.appearance.defaults.push(theme.into());
                    }
                    self.metadata.push((key, value));
                }
            }
            Ok(())
        })
    }

    /// The names of the extensions that the file declares.
    pub(crate) fn extensions(&self) -> Vec<String> {
        self.extensions.as_object().into_iter().flat_map(|names| names.keys().cloned()).collect()
    }

    /// The declarations as an attribute. An Extension is made for one version of CityJSON, so those
    /// of an earlier one are mere metadata, which no writer takes for its own.
    fn declarations(&self) -> Option<(String, Json)> {
        if self.extensions.as_object()?.is_empty() {
            return None;
        }
        if self.version.as_str().is_some_and(|version| version.starts_with("2.")) {
            return Some((marker::EXTENSIONS.into(), self.extensions.to_string().into()));
        }
        Some(("extensions".into(), self.extensions.clone()))
    }

    /// The metadata as properties of the city model.
    pub(crate) fn header(&self) -> Header {
        let mut model = Member::new(Version::V3);
        let srs_name = self.entry(marker::SRS_NAME).or(self.entry("referenceSystem"));
        model.srs_name = srs_name.and_then(Json::as_str).map(Into::into);
        let order = self.entry(marker::AXIS_ORDER).and_then(Json::as_str);
        model.states_north_first =
            [false, true].into_iter().find(|&north| order == Some(marker::axis_order(north)));
        if let Some(corners) = self.extent() {
            let envelope = Envelope { srs_name: model.srs_name.clone(), corners, is_flat: false };
            model.root.push(gml::boundedBy, Value::Envelope(Box::new(envelope)));
        }
        let mut attributes = Vec::new();
        for (key, value) in &self.metadata {
            match (key.as_str(), value) {
                (
                    "referenceSystem"
                    | "geographicalExtent"
                    | marker::SRS_NAME
                    | marker::AXIS_ORDER,
                    _,
                ) => {}
                (_, Json::Object(entries)) if entries.is_empty() && !key.starts_with('+') => {}
                ("identifier", Json::String(id)) => model.root.id = Some(id.into()),
                ("title", _) => attributes.push((gml::name.local().into(), value.clone())),
                _ => attributes.push((key.clone(), value.clone())),
            }
        }
        attributes.extend(self.declarations());
        values::add(&mut model.root, attributes);
        Header {
            srs_name: model.srs_name.clone(),
            model,
            namespaces: Vec::new(),
            schemas: Vec::new(),
        }
    }

    fn entry(&self, wanted: &str) -> Option<&Json> {
        self.metadata.iter().find(|(key, _)| key == wanted).map(|(_, value)| value)
    }

    /// The lower and the upper corner of the dataset.
    fn extent(&self) -> Option<[Point; 2]> {
        let numbers = self.entry("geographicalExtent")?.clone();
        let [west, south, bottom, east, north, top] =
            serde_json::from_value::<[f64; 6]>(numbers).ok()?;
        Some([[west, south, bottom], [east, north, top]])
    }
}

fn check_type(kind: &Json) -> Result<()> {
    let cause = match kind.as_str() {
        Some("CityJSON") => return Ok(()),
        Some("CityJSONFeature") => {
            "a sequence must start with a line of type CityJSON, which has the transform"
        }
        Some(other) => {
            let cause = format!(r#"this is not CityJSON: its "type" is {other:?}, not "CityJSON""#);
            return Err(Fault::new(1, cause));
        }
        None => r#"this is not CityJSON: it lacks "type": "CityJSON""#,
    };
    Err(Fault::new(1, cause))
}
