//! A road inside a road, which is how CityJSON spells a section.

use cityconv_model::vocabulary::{core, tran};
use cityconv_model::{Code, Feature, Findings, Version, marker};
use compact_str::ToCompactString;

use super::transportation::{is_road, wrap_traffic_areas};

/// Makes a section or an intersection of each road, railway, track, square or waterway in another.
pub(crate) fn roads_as_sections(road: &mut Feature, findings: &mut Findings) {
    let class = Version::V3.class(road.term());
    if class.is_some_and(|class| class.slot(tran::section).is_some()) {
        convert_parts(road, findings);
    }
}

fn convert_parts(whole: &mut Feature, findings: &mut Findings) {
    for property in &mut whole.properties {
        if property.name.is_extension() || property.name == core::generalizesTo {
            continue;
        }
        let Some(part) = property.feature_mut().filter(|part| is_road(part)) else { continue };
        convert_parts(part, findings);
        wrap_traffic_areas(part);
        let is_intersection =
            part.text(tran::class).is_some_and(|class| class.eq_ignore_ascii_case("intersection"));
        let (name, class) = if is_intersection {
            (tran::intersection, tran::Intersection)
        } else {
            (tran::section, tran::Section)
        };
        findings.add(
            Code::ClassChanged,
            part.place(),
            format_args!("{} is now {class}", part.class),
        );
        if part.generic(marker::SOURCE_CLASS).is_none() {
            part.push_generic(marker::SOURCE_CLASS, &part.class.to_compact_string());
        }
        part.class = class.into();
        property.name = name.into();
    }
}
