//! Writes small documents, and reads them whole.

use cityconv_driver::{Fault, Source};
use cityconv_model::{Code, Feature, Findings, Geometry, Member, NodeId, Property};
use cityconv_read_citygml::CityGml;

/// A CityGML 2.0 document with this content, which starts on line 1.
pub(crate) fn model(content: &str) -> String {
    model_of("2.0", "http://www.opengis.net/gml", content)
}

/// The same in CityGML 3.0.
pub(crate) fn model_3(content: &str) -> String {
    model_of("3.0", "http://www.opengis.net/gml/3.2", content)
}

fn model_of(version: &str, gml: &str, content: &str) -> String {
    let base = "http://www.opengis.net/citygml";
    format!(
        "<CityModel xmlns='{base}/{version}' xmlns:bldg='{base}/building/{version}' \
         xmlns:gen='{base}/generics/{version}' xmlns:gml='{gml}' \
         xmlns:xlink='http://www.w3.org/1999/xlink'>{content}</CityModel>"
    )
}

/// A member with a building that has these properties.
pub(crate) fn building(id: &str, properties: &str) -> String {
    format!(
        "<cityObjectMember><bldg:Building gml:id='{id}'>{properties}</bldg:Building>\
         </cityObjectMember>"
    )
}

pub(crate) fn open(text: &str) -> Result<CityGml, Fault> {
    CityGml::open(cityconv_io::spool(text.as_bytes())?, 1)
}

/// All that a document holds.
#[derive(Debug)]
pub(crate) struct Contents {
    pub(crate) members: Vec<Member>,
    findings: Findings,
}

pub(crate) fn read(text: &str) -> Result<Contents, Fault> {
    let document = open(text)?;
    let mut findings = document.findings().clone();
    let mut members = Vec::new();
    for chunk in document.chunks() {
        let mut cursor = document.read(chunk.extent)?;
        while let Some((member, _)) = cursor.next(&mut findings)? {
            members.push(member);
        }
    }
    Ok(Contents { members, findings })
}

/// Reads a CityGML 2.0 document of one building with these properties.
pub(crate) fn read_building(properties: &str) -> Contents {
    read(&model(&building("b", properties))).unwrap()
}

impl Contents {
    /// The first top-level feature.
    pub(crate) fn feature(&self) -> &Feature {
        self.members[0].features().next().unwrap()
    }

    /// The first geometry of that feature, with its arena.
    pub(crate) fn geometry(&self) -> (&Geometry, NodeId) {
        let node = self.feature().properties.iter().find_map(Property::geometry).unwrap();
        (&self.members[0].geometry, node)
    }

    /// The code and the detail of each finding.
    pub(crate) fn findings(&self) -> Vec<(Code, &str)> {
        self.findings.listed().iter().map(|finding| (finding.code, &*finding.detail)).collect()
    }
}
