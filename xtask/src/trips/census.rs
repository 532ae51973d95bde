//! Counts what an XML file holds, knowing next to nothing of CityGML.
//!
//! Elements are counted by namespace and name, together with their `name` attribute, and texts by
//! element and value. A word that is a number counts by its value, `true` as 1 and `false` as 0;
//! white space only parts words. No trip promises the following, so it is left out, and nothing else:
//!
//! - **Markup:** order, prefixes, comments, and the other XML attributes, among them ids and links.
//! - **Empty elements:** those with no text, no value in any XML attribute, and nothing of the kind
//!   below them. Geometry counts even so.
//! - **Envelopes:** `gml:boundedBy` with its content.
//! - **The wrappers of GML geometry**, as [`WRAPPERS`] lists them. Polygons, rings, curves and points
//!   are counted, whichever of the elements in [`PRIMITIVES`] spells them.
//! - **Where and how often a coordinate stands,** since a ring may start anywhere. Each number in a
//!   position or in texture coordinates must occur in the other file, within [`TOLERANCE`]. Zero
//!   need not, which is the height that a position in 2D gets.
//! - **How appearances are grouped:** the elements in [`GROUPING`], and how often anything occurs
//!   within an appearance. It must occur in both files, unless it is one of the [`DEFAULTS`].
//! - **The folders of copied files:** the elements in [`FILES`] count by the name of their file.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use encoding_rs::{Encoding, UTF_8};
use quick_xml::events::{BytesStart, Event};
use quick_xml::name::ResolveResult;
use quick_xml::{NsReader, Reader, escape};

const GML: &str = "http://www.opengis.net/gml";
const CITYGML: &str = "http://www.opengis.net/citygml/";
const APPEARANCE: &str = "http://www.opengis.net/citygml/appearance/";

/// CityJSON is written with seven decimals.
const TOLERANCE: f64 = 1e-7;

#[rustfmt::skip]
const WRAPPERS: &[&str] = &[
    "Solid", "CompositeSolid", "MultiSolid", "solidMember", "solidMembers", "Shell", "exterior",
    "interior", "outerBoundaryIs", "innerBoundaryIs", "MultiSurface", "CompositeSurface", "Surface",
    "surfaceMember", "surfaceMembers", "MultiPolygon", "polygonMember", "OrientableSurface",
    "baseSurface", "TriangulatedSurface", "Tin", "patches", "trianglePatches", "MultiCurve",
    "CompositeCurve", "Curve", "segments", "curveMember", "curveMembers", "MultiLineString",
    "lineStringMember", "OrientableCurve", "baseCurve", "MultiPoint", "pointMember", "pointMembers",
    "MultiGeometry", "geometryMember", "geometryMembers", "GeometricComplex", "element", "coord",
];
const PRIMITIVES: &[(&str, &[&str])] = &[
    ("polygon", &["Polygon", "PolygonPatch", "Triangle", "Rectangle"]),
    ("ring", &["LinearRing", "Ring"]),
    ("curve", &["LineString", "LineStringSegment"]),
    ("point", &["Point"]),
];
const POSITIONS: &[&str] = &["pos", "posList", "coordinates", "X", "Y", "Z"];
#[rustfmt::skip]
const GROUPING: &[&str] = &[
    "appearance", "appearanceMember", "Appearance", "surfaceDataMember", "surfaceData", "target",
    "textureParameterization", "TextureAssociation", "TexCoordList", "ring",
];
const DEFAULTS: &[(&str, &str)] = &[
    ("isFront", "1"),
    ("isSmooth", "0"),
    ("ambientIntensity", "0.2"),
    ("diffuseColor", "0.8 0.8 0.8"),
    ("emissiveColor", "0 0 0"),
    ("specularColor", "1 1 1"),
    ("shininess", "0.2"),
    ("transparency", "0"),
];
const FILES: &[&str] = &["imageURI", "libraryObject"];

#[derive(Default)]
pub(super) struct Census {
    /// The major version, if the root is a city model of CityGML 1.0 or later.
    pub(super) version: Option<u8>,
    counts: BTreeMap<String, u64>,
    /// Sorted.
    coordinates: Vec<f64>,
}

/// An element whose end has not come yet.
struct Element {
    namespace: String,
    local: String,
    name_attribute: Option<String>,
    text: String,
    /// Whether it has an XML attribute with a value, or an element below it that is not empty.
    has_content: bool,
    is_in_envelope: bool,
    is_in_appearance: bool,
}

impl Element {
    fn new(namespace: &str, tag: &BytesStart, parent: Option<&Self>) -> Result<Self> {
        let local = tag.local_name().into_inner();
        let is_envelope = namespace.starts_with(GML) && local == "boundedBy";
        let is_appearance = namespace.starts_with(APPEARANCE)
            || namespace.starts_with(CITYGML) && matches!(local, "appearance" | "appearanceMember");
        let name_attribute = match tag.try_get_attribute("name")? {
            Some(attribute) => Some(escape::unescape(&attribute.value)?.into_owned()),
            None => None,
        };
        let mut has_content = false;
        for attribute in tag.attributes() {
            let attribute = attribute?;
            let is_declaration = attribute.key.as_namespace_binding().is_some();
            has_content |= !is_declaration && !attribute.value.trim_ascii().is_empty();
        }
        Ok(Self {
            has_content,
            namespace: namespace.into(),
            local: local.into(),
            name_attribute,
            text: String::new(),
            is_in_envelope: is_envelope || parent.is_some_and(|parent| parent.is_in_envelope),
            is_in_appearance: is_appearance || parent.is_some_and(|parent| parent.is_in_appearance),
        })
    }

    fn is_gml(&self, names: &[&str]) -> bool {
        self.namespace.starts_with(GML) && names.contains(&self.local.as_str())
    }

    fn is_empty(&self) -> bool {
        let is_primitive = PRIMITIVES.iter().any(|(_, names)| self.is_gml(names));
        !self.has_content && !is_primitive && self.text.trim_ascii().is_empty()
    }

    fn name(&self) -> String {
        if let Some((primitive, _)) = PRIMITIVES.iter().find(|(_, names)| self.is_gml(names)) {
            return (*primitive).into();
        }
        let name = format!("{{{}}}{}", self.namespace, self.local);
        match &self.name_attribute {
            Some(attribute) => format!("{name}[{attribute}]"),
            None => name,
        }
    }

    fn value(&self) -> String {
        let mut text = self.text.as_str();
        if FILES.contains(&self.local.as_str()) {
            text = text.rsplit(['/', '\\']).next().unwrap_or(text);
        }
        Vec::from_iter(text.split_ascii_whitespace().map(word)).join(" ")
    }

    fn citygml_version(&self) -> Option<u8> {
        let version = self.namespace.strip_prefix(CITYGML)?.strip_suffix(".0")?.parse().ok()?;
        (self.local == "CityModel").then_some(version)
    }
}

fn word(word: &str) -> String {
    if let Ok(integer) = word.parse::<i128>() {
        return integer.to_string();
    }
    match (word, word.parse::<f64>()) {
        ("true", _) => "1".into(),
        ("false", _) => "0".into(),
        // The sum makes 0 of -0.
        (_, Ok(number)) if number.is_finite() => (number + 0.0).to_string(),
        _ => word.into(),
    }
}

impl Census {
    pub(super) fn of_file(path: &Path) -> Result<Self> {
        let context = || format!("cannot read {}", path.display());
        let bytes = fs::read(path).with_context(context)?;
        let (text, ..) = declared_encoding(&bytes).unwrap_or(UTF_8).decode(&bytes);
        Self::of(&text).with_context(context)
    }

    fn of(text: &str) -> Result<Self> {
        let mut census = Self::default();
        let mut reader = NsReader::from_str(text);
        reader.config_mut().expand_empty_elements = true;
        let mut open: Vec<Element> = Vec::new();
        loop {
            let (namespace, event) = reader.read_resolved_event()?;
            match (event, open.last_mut()) {
                (Event::Start(tag), _) => {
                    let namespace = match namespace {
                        ResolveResult::Bound(namespace) => namespace.0,
                        _ => "",
                    };
                    open.push(Element::new(namespace, &tag, open.last())?);
                }
                (Event::End(_), Some(element)) => {
                    // The root ends last.
                    census.version = element.citygml_version();
                    let is_empty = element.is_empty();
                    if !is_empty {
                        census.add(element);
                    }
                    open.pop();
                    if let Some(parent) = open.last_mut() {
                        parent.has_content |= !is_empty;
                    }
                }
                (Event::Text(text), Some(element)) => element.text += &text.xml10_content(),
                (Event::CData(text), Some(element)) => element.text += &text.xml10_content(),
                (Event::GeneralRef(name), Some(element)) => {
                    element.text += &escape::unescape(&format!("&{};", name.xml10_content()))?;
                }
                (Event::Eof, _) => break,
                _ => {}
            }
        }
        census.coordinates.sort_by(f64::total_cmp);
        census.coordinates.dedup();
        Ok(census)
    }

    fn add(&mut self, element: &Element) {
        let local = element.local.as_str();
        let is_grouping = element.is_in_appearance && GROUPING.contains(&local);
        if element.is_in_envelope || is_grouping || element.is_gml(WRAPPERS) {
            return;
        }
        if element.is_gml(POSITIONS) || local == "textureCoordinates" {
            let words = element.text.split(|c: char| c == ',' || c.is_ascii_whitespace());
            self.coordinates.extend(words.filter_map(|word| word.parse::<f64>().ok()));
            return;
        }
        let value = element.value();
        let mut key = element.name();
        if !value.is_empty() {
            key += &format!(" {value:?}");
        }
        if !element.is_in_appearance {
            *self.counts.entry(key).or_default() += 1;
        } else if !DEFAULTS.contains(&(local, &value)) {
            self.counts.insert(key, 1);
        }
    }

    /// A line for each thing of which the other file has more or fewer.
    pub(super) fn differences(&self, other: &Self) -> Vec<String> {
        let mut lines = Vec::new();
        for key in BTreeSet::from_iter(self.counts.keys().chain(other.counts.keys())) {
            let [before, after] = [self, other].map(|side| side.counts.get(key).unwrap_or(&0));
            if before != after {
                lines.push(format!("{key}: {before} → {after}"));
            }
        }
        for (change, own, others) in [("lost", self, other), ("new", other, self)] {
            let mut missing =
                own.coordinates.iter().filter(|&&number| !others.has_coordinate(number));
            if let Some(first) = missing.next() {
                lines.push(format!(
                    "{change} coordinates: {}, such as {first}",
                    1 + missing.count()
                ));
            }
        }
        lines
    }

    fn has_coordinate(&self, number: f64) -> bool {
        let index = self.coordinates.partition_point(|&own| own < number - TOLERANCE);
        number == 0.0 || self.coordinates.get(index).is_some_and(|&own| own <= number + TOLERANCE)
    }
}

fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let Event::Decl(declaration) = Reader::from_reader(bytes).read_event().ok()? else {
        return None;
    };
    Encoding::for_label(declaration.encoding()?.ok()?.as_bytes())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn differences(first: &str, second: &str) -> Vec<String> {
        let census = |content| {
            let root = format!(r#"<r xmlns:g="{GML}" xmlns:a="{APPEARANCE}2.0">{content}</r>"#);
            Census::of(&root).unwrap()
        };
        census(first).differences(&census(second))
    }

    #[test]
    fn spelling_wrappers_envelopes_and_grouping_do_not_count() {
        let first = "<h>7.50</h><t>a &amp; b</t><g:boundedBy><g:pos>9</g:pos></g:boundedBy>
            <g:MultiPoint><g:Point><g:pos>1 2.00000004</g:pos></g:Point></g:MultiPoint>
            <a:Appearance><a:theme>day</a:theme><a:isFront>true</a:isFront></a:Appearance>";
        let second = "<t><![CDATA[a & b]]></t><h>7.5</h><g:Point><g:pos>1 2 0</g:pos></g:Point>
            <a:theme>day</a:theme><a:theme>day</a:theme>";
        assert_eq!(differences(first, second), [""; 0]);
    }

    #[test]
    fn an_element_counts_only_if_there_is_a_value_in_it_or_below_it() {
        assert_eq!(differences("<k>1</k><e xmlns:x='x' y=''> <f/> </e>", "<k>1</k>"), [""; 0]);
        assert_eq!(
            differences("<k>1</k><e><f y='1'/></e>", "<k>1</k>"),
            ["{}e: 1 → 0", "{}f: 1 → 0"]
        );
    }

    #[test]
    fn texts_primitives_and_coordinates_count() {
        let first = "<h>7</h><h>7</h><g:Polygon/><g:pos>1 2</g:pos>";
        assert_eq!(
            differences(first, "<h>7</h><g:pos>1 2.001</g:pos>"),
            [
                "polygon: 1 → 0",
                "{}h \"7\": 2 → 1",
                "lost coordinates: 1, such as 2",
                "new coordinates: 1, such as 2.001"
            ]
        );
    }
}
