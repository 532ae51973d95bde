use cityconv_model::Version::{V2, V3};
use cityconv_model::vocabulary::{bldg, con, core, generics};
use cityconv_model::{Code, Term};

use crate::sample::{POLYGON, Sample, child, multi_surface};

fn property_names(sample: &Sample) -> Vec<Term> {
    sample.feature().properties.iter().map(|property| property.term()).collect()
}

#[test]
fn a_generic_surface_carries_a_multi_surface_at_lod1() {
    let up = Sample::building(V2, &multi_surface("bldg:lod1MultiSurface", POLYGON)).migrate(V3);
    let carrier = child(up.feature(), core::boundary);
    assert_eq!(carrier.class, generics::GenericThematicSurface);
    assert!(carrier.get(core::lod1MultiSurface).is_some());
    assert_eq!(up.found(), [(Code::GeometryMoved, "bldg:lod1MultiSurface")]);

    assert_eq!(property_names(&up.migrate(V2)), [bldg::lod1MultiSurface]);
}

#[test]
fn a_roof_edge_is_a_roof_surface_in_version_3() {
    let up = Sample::building(V2, &multi_surface("bldg:lod0RoofEdge", POLYGON)).migrate(V3);
    assert_eq!(child(up.feature(), core::boundary).class, con::RoofSurface);

    assert_eq!(property_names(&up.migrate(V2)), [bldg::lod0RoofEdge]);
}

#[test]
fn a_mixed_geometry_is_split_by_dimension() {
    let object = format!(
        "<gen:GenericCityObject><gen:lod2Geometry><gml:MultiGeometry>
         <gml:geometryMember><gml:LineString><gml:posList>0 0 0 1 1 1</gml:posList></gml:LineString>
         </gml:geometryMember><gml:geometryMember>{POLYGON}</gml:geometryMember>
         </gml:MultiGeometry></gen:lod2Geometry></gen:GenericCityObject>"
    );
    let sample = Sample::read(V2, &object).migrate(V3);
    assert_eq!(property_names(&sample), [core::lod2MultiSurface, core::lod2MultiCurve]);
    assert_eq!(sample.found(), []);
}
