//! Small documents, and conversions of them in a temporary folder.

use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use cityconv_convert::model::{Code, Findings, Module, Version};
use cityconv_convert::{Format, Options, convert, diff};

/// A file under `testdata/modules`.
pub(crate) fn module(name: &str) -> String {
    std::fs::read_to_string(testdata().join("modules").join(name)).unwrap()
}

pub(crate) fn testdata() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../testdata")
}

/// A document with these top-level features, in which all customary prefixes are declared.
pub(crate) fn document(version: Version, features: &[&str]) -> String {
    let declared = Module::all()
        .filter(|module| module.is_in(version) && !matches!(module, Module::Plain | Module::Xml));
    let namespaces: String = declared
        .map(|module| format!(r#" xmlns:{}="{}""#, module.prefix(), module.namespace(version)))
        .collect();
    let member = |feature: &&str| {
        if feature.starts_with("<app:Appearance") {
            format!("<app:appearanceMember>{feature}</app:appearanceMember>\n")
        } else {
            format!("<core:cityObjectMember>{feature}</core:cityObjectMember>\n")
        }
    };
    format!(
        "<core:CityModel{namespaces}>\n{}</core:CityModel>",
        features.iter().map(member).collect::<String>()
    )
}

/// A triangle whose corners lie at `x`, with the ring id `ID-ring`.
pub(crate) fn polygon(id: &str, x: u32) -> String {
    let ring = format!(
        r#"<gml:LinearRing gml:id="{id}-ring"><gml:posList>{x} 0 0 {x} 4 0 {x} 0 3 {x} 0 0</gml:posList></gml:LinearRing>"#
    );
    format!(r#"<gml:Polygon gml:id="{id}"><gml:exterior>{ring}</gml:exterior></gml:Polygon>"#)
}

/// A property with a multi-surface of one geometry, or of a link if that starts with `#`.
pub(crate) fn surfaces(property: &str, content: &str) -> String {
    let member = if content.starts_with('#') {
        format!(r#"<gml:surfaceMember xlink:href="{content}"/>"#)
    } else {
        format!("<gml:surfaceMember>{content}</gml:surfaceMember>")
    };
    format!("<{property}><gml:MultiSurface>{member}</gml:MultiSurface></{property}>")
}

pub(crate) struct Converted {
    pub(crate) text: String,
    pub(crate) findings: Findings,
}

impl Converted {
    pub(crate) fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.text).unwrap()
    }

    #[track_caller]
    pub(crate) fn has(&self, wanted: &str) -> &Self {
        assert!(self.text.contains(wanted), "no {wanted} in\n{}", self.text);
        self
    }

    #[track_caller]
    pub(crate) fn lacks(&self, unwanted: &str) -> &Self {
        assert!(!self.text.contains(unwanted), "{unwanted} is in\n{}", self.text);
        self
    }

    #[track_caller]
    pub(crate) fn reports(&self, code: Code, count: u64) -> &Self {
        assert_eq!(self.findings.count(code), count, "{:#?}", self.findings.listed());
        self
    }
}

pub(crate) fn converted(text: &str, to: Format) -> Converted {
    converted_with(text, to, Options::default())
}

pub(crate) fn converted_with(text: &str, to: Format, mut options: Options) -> Converted {
    let folder = tempfile::tempdir().unwrap();
    let input = folder.path().join("in");
    let output = folder.path().join("out");
    std::fs::write(&input, text).unwrap();
    options.to = Some(to);
    let findings = convert(&input, &output, &options).unwrap().findings;
    Converted { text: std::fs::read_to_string(output).unwrap(), findings }
}

/// Each difference as `ID: description`.
pub(crate) fn differences(first: &str, second: &str, tolerance: f64) -> Vec<String> {
    let mut options = Options::default();
    options.compare_types = true;
    let folder = tempfile::tempdir().unwrap();
    let paths = ["a", "b"].map(|name| folder.path().join(name));
    std::fs::write(&paths[0], first).unwrap();
    std::fs::write(&paths[1], second).unwrap();
    let mut found = Vec::new();
    diff(&paths[0], &paths[1], tolerance, &options, |difference| {
        let text = difference.to_string().split_whitespace().collect::<Vec<_>>().join(" ");
        found.push(format!("{}: {text}", difference.object.unwrap_or_default()));
        ControlFlow::Continue(())
    })
    .unwrap();
    found
}
