//! A large member is read and written in slices, and must come out as if it were not.

use std::fmt::Write;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use cityconv_convert::model::{Code, Version};
use cityconv_convert::{Format, Options, Progress};

use crate::support::{Converted, converted_with, document};

const POLYGONS: usize = 2500;

/// More than a megabyte of polygons, each on its own line, with `odd` in the middle. One of them has
/// a name, and one a coordinate that is no number.
fn polygons(element: &str, property: Option<&str>, odd: &str) -> String {
    let mut text = String::new();
    for x in 0..POLYGONS {
        let name = if x == 1200 && property.is_some() { "<gml:name>n</gml:name>" } else { "" };
        let height = if x == 1300 { "high" } else { "7" };
        let ring = format!("{x} 0 {height} {x}.5 0 7 {x} 1 7 {x} 0 7");
        let mut polygon = format!(
            "<gml:{element}>{name}<gml:exterior><gml:LinearRing gml:id='r{x}'><gml:posList>{ring}\
             </gml:posList></gml:LinearRing></gml:exterior></gml:{element}>"
        );
        if let Some(property) = property {
            polygon = format!("<gml:{property}>{polygon}</gml:{property}>");
        }
        writeln!(text, "{polygon}{:400}{}", "", if x == 1250 { odd } else { "" }).unwrap();
    }
    text
}

fn terrain(odd: &str) -> String {
    let feature = format!(
        "<dem:TINRelief gml:id='t'><dem:lod>1</dem:lod><dem:tin>\
         <gml:TriangulatedSurface srsName='EPSG:25832'><gml:trianglePatches>\n{}\
         </gml:trianglePatches></gml:TriangulatedSurface></dem:tin></dem:TINRelief>",
        polygons("Triangle", None, odd)
    );
    document(Version::V2, &[&feature])
}

fn land(odd: &str) -> String {
    let feature = format!(
        "<luse:LandUse gml:id='l'><luse:lod1MultiSurface><gml:MultiSurface>\n{}\
         </gml:MultiSurface></luse:lod1MultiSurface></luse:LandUse>",
        polygons("Polygon", Some("surfaceMember"), odd)
    );
    document(Version::V2, &[&feature])
}

#[derive(Default)]
struct Steps(AtomicU64);

impl Progress for Steps {
    fn expect(&self, _: u64) {}

    fn advance(&self, bytes: u64) {
        self.0.fetch_add(u64::from(bytes > 100_000), Ordering::Relaxed);
    }
}

/// With the number of large steps in which it advanced.
fn run(text: &str, to: Format, threads: usize) -> (Converted, u64) {
    let steps = Arc::new(Steps::default());
    let mut options = Options::default();
    options.threads = threads;
    options.progress = Some(steps.clone());
    let converted = converted_with(text, to, options);
    (converted, steps.0.load(Ordering::Relaxed))
}

#[test]
fn slices_give_what_one_piece_gives() {
    let link = "<gml:surfaceMember xlink:href='#nowhere'/>stray";
    for (text, to) in [(terrain(""), Format::CityJson), (land(link), Format::CityGml3)] {
        // Without its padding the member is small.
        let (plain, _) = run(&text.replace(&" ".repeat(400), ""), to, 1);
        plain.reports(Code::CoordinatesUnreadable, 1);
        for threads in [1, 3] {
            let (sliced, steps) = run(&text, to, threads);
            assert!(steps > 3, "{steps} steps");
            assert!(sliced.text == plain.text);
            assert_eq!(sliced.findings.listed(), plain.findings.listed());
        }
    }
}

#[test]
fn triangles_in_a_comment_stay_there() {
    let comment = format!("<!--{}-->", polygons("Triangle", None, ""));
    let (converted, _) = run(&terrain(&comment), Format::CityGml2, 2);
    converted.reports(Code::CoordinatesUnreadable, 1).reports(Code::Unaccounted, 0);
    // The root, the start of the member, 1300 triangles and the comment come before the unreadable one.
    let findings = converted.findings.listed().iter();
    let unreadable = findings.filter(|finding| finding.code == Code::CoordinatesUnreadable);
    assert_eq!(unreadable.map(|finding| finding.line).collect::<Vec<_>>(), [3803]);
    let rings = converted.text.split("<gml:LinearRing gml:id=\"r").skip(1);
    let numbers = rings.map(|ring| ring.split('"').next().unwrap().parse::<usize>().unwrap());
    assert!(numbers.eq((0..POLYGONS).filter(|&x| x != 1300)));
}
