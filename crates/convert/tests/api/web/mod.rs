//! glTF and 3D Tiles.

mod appearance;
mod attributes;
pub(crate) mod glb;
mod shown;
mod surface_rows;
mod tiles;

use cityconv_convert::model::Version::V2;
use cityconv_convert::model::{Code, Lod};
use cityconv_convert::{Format, Options, convert};
use serde_json::{Value, json};

use crate::support::{document, polygon, surfaces, testdata};
use glb::Glb;

fn building(content: &str) -> String {
    format!(r#"<bldg:Building gml:id="b">{content}</bldg:Building>"#)
}

fn rings(outer: &str, hole: &str) -> String {
    let ring = |name: &str, list: &str| {
        format!(
            "<gml:{name}><gml:LinearRing><gml:posList>{list}</gml:posList></gml:LinearRing></gml:{name}>"
        )
    };
    format!(
        "<gml:Polygon>{}{}</gml:Polygon>",
        ring("exterior", outer),
        if hole.is_empty() { String::new() } else { ring("interior", hole) }
    )
}

fn shown(content: &str) -> Glb {
    Glb::of(&[&building(content)], &Options::default())
}
