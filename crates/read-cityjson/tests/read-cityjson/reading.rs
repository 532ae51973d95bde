//! Writes small documents, and reads them whole.

use cityconv_driver::{Fault, Source};
use cityconv_model::{Code, Feature, Findings, Member};
use cityconv_read_cityjson::CityJson;
use serde_json::{Value, json};

/// A document with these city objects, and the corners of a triangle as its vertices.
pub(crate) fn document(objects: Value) -> Value {
    json!({
        "type": "CityJSON",
        "version": "2.0",
        "CityObjects": objects,
        "vertices": [[0, 0, 0], [1, 0, 0], [0, 1, 0]],
    })
}

/// A document of one building with this geometry.
pub(crate) fn building_with(geometry: Value) -> Value {
    document(json!({"b": {"type": "Building", "geometry": [geometry]}}))
}

pub(crate) fn open(text: impl ToString) -> Result<CityJson, Fault> {
    CityJson::open(cityconv_io::spool(text.to_string().as_bytes())?)
}

/// All that a file holds.
#[derive(Debug)]
pub(crate) struct Contents {
    pub(crate) members: Vec<Member>,
    findings: Findings,
}

pub(crate) fn read(text: impl ToString) -> Result<Contents, Fault> {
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

impl Contents {
    /// The first top-level feature.
    pub(crate) fn feature(&self) -> &Feature {
        self.members[0].features().next().unwrap()
    }

    /// The id of each member.
    pub(crate) fn ids(&self) -> Vec<&str> {
        self.members.iter().map(|member| member.id().unwrap()).collect()
    }

    /// The code and the detail of each finding.
    pub(crate) fn findings(&self) -> Vec<(Code, &str)> {
        self.findings.listed().iter().map(|finding| (finding.code, &*finding.detail)).collect()
    }
}
