//! Reads back where an output lies.

use std::path::PathBuf;

use cityconv_convert::model::{Code, Findings};
use cityconv_convert::{Format, Options, convert, info};
use serde_json::Value;
use tempfile::TempDir;

use crate::web::glb::Glb;

/// A folder with the input and `map.png`, of 4 by 4 pixels.
pub(super) fn folder_with(text: &str) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("in"), text).unwrap();
    image::RgbImage::new(4, 4).save(folder.path().join("map.png")).unwrap();
    folder
}

pub(super) struct Output {
    _folder: TempDir,
    pub(super) path: PathBuf,
    findings: Findings,
}

impl Output {
    pub(super) fn of(text: &str, to: Format, options: &Options) -> Self {
        Self::of_folder(folder_with(text), to, options)
    }

    pub(super) fn of_folder(folder: TempDir, to: Format, options: &Options) -> Self {
        let mut options = options.clone();
        options.to = Some(to);
        std::fs::create_dir(folder.path().join("out")).unwrap();
        let path = folder.path().join(match to {
            Format::Shapefile => "out/x.shp",
            Format::Tiles => "out/tiles",
            Format::CityJson => "out/x.json",
            Format::Glb => "out/x.glb",
            _ => "out/x.gml",
        });
        let findings = convert(folder.path().join("in"), &path, &options).unwrap().findings;
        Self { _folder: folder, path, findings }
    }

    #[track_caller]
    pub(super) fn reports(self, code: Code, count: u64) -> Self {
        assert_eq!(self.findings.count(code), count, "{:#?}", self.findings.listed());
        self
    }

    pub(super) fn text(&self) -> String {
        std::fs::read_to_string(&self.path).unwrap()
    }

    pub(super) fn json(&self) -> Value {
        serde_json::from_str(&self.text()).unwrap()
    }

    pub(super) fn glb(&self) -> Glb {
        Glb::read(&self.path, Findings::default())
    }

    /// How far a GLB reaches east, north and up.
    pub(super) fn size(&self) -> [f64; 3] {
        let glb = self.glb();
        let numbers: Vec<f32> = glb
            .primitives()
            .iter()
            .flat_map(|primitive| glb.floats(&primitive["attributes"]["POSITION"]))
            .collect();
        [0, 2, 1].map(|axis| {
            let along = numbers[axis..].iter().step_by(3).map(|&number| f64::from(number));
            along.clone().fold(f64::MIN, f64::max) - along.fold(f64::MAX, f64::min)
        })
    }

    /// The two corners of a shapefile, or of CityGML or CityJSON.
    pub(super) fn extent(&self) -> Vec<f64> {
        if self.path.extension().unwrap() != "shp" {
            return extent_of(&self.text());
        }
        let bytes = std::fs::read(&self.path).unwrap();
        [36, 44, 68, 52, 60, 76]
            .map(|at| f64::from_le_bytes(bytes[at..at + 8].try_into().unwrap()))
            .into()
    }

    /// West, south, east and north of a tileset in degrees, and its lowest and highest height.
    pub(super) fn region(&self) -> [f64; 6] {
        let json: Value =
            serde_json::from_slice(&std::fs::read(self.path.join("tileset.json")).unwrap())
                .unwrap();
        std::array::from_fn(|index| {
            let number = json["root"]["boundingVolume"]["region"][index].as_f64().unwrap();
            if index < 4 { number.to_degrees() } else { number }
        })
    }

    /// The numbers in each element of this name.
    pub(super) fn lists(&self, element: &str) -> Vec<Vec<f64>> {
        let numbers = |rest: &str| {
            rest.split(['>', '<'])
                .nth(1)
                .unwrap()
                .split_whitespace()
                .map(|number| number.parse().unwrap())
                .collect()
        };
        self.text()
            .split(&format!("<{element}"))
            .skip(1)
            .filter(|rest| rest.starts_with([' ', '>']))
            .map(numbers)
            .collect()
    }
}

pub(super) fn extent_of(text: &str) -> Vec<f64> {
    let mut extent = Vec::new();
    info(&[folder_with(text).path().join("in")], &Options::default(), |info| {
        extent = info.unwrap().extent.unwrap().concat();
    });
    extent
}

#[track_caller]
pub(super) fn assert_near<N: Copy + Into<f64> + std::fmt::Debug>(
    found: &[f64],
    wanted: &[N],
    tolerance: f64,
) {
    let is_near = found.iter().zip(wanted).all(|(&a, &b)| (a - b.into()).abs() <= tolerance);
    assert!(is_near && found.len() == wanted.len(), "{found:?} is not {wanted:?}");
}
