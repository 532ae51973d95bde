//! The rows of a member. Unlike a layer of a GIS, a table has room for objects without geometry.

use cityconv_model::appearance::AppearanceIndex;
use cityconv_model::vocabulary::{Class, app};
use cityconv_model::{Feature, Findings, LodChoice, Member, Rule};
use cityconv_table::{
    Choice, Label, RecordGeometry, Row, Rows, Shown, Tabulator, object_row, select,
};
use foldhash::{HashMap, HashSet};

/// The rows of all objects of a member, each whole before its parts.
pub(crate) fn rows_of(
    member: &Member,
    rows: Rows,
    lod: LodChoice,
    label: Label,
    findings: &mut Findings,
) -> Vec<Row> {
    // No geometry is written, so what cannot show is no loss.
    let unheard = &mut Findings::keeping(1);
    let choice = Choice { lod, keeps_instances: rows == Rows::Object };
    let showing = select(member, &AppearanceIndex::default(), choice, unheard);
    findings.books().left_out_all_geometry();
    let by_object: HashMap<_, _> =
        showing.iter().map(|shown| (address(shown.object()), shown)).collect();
    let with_geometry: HashSet<_> =
        showing.iter().flat_map(|shown| &shown.lineage).map(|&object| address(object)).collect();

    let mut table = Vec::new();
    for bare in objects(member) {
        let object = bare.object();
        let has_geometry = with_geometry.contains(&address(object));
        if lod != LodChoice::Any && !has_geometry {
            findings.books().left_out_object(object, Rule::OtherLod);
            continue;
        }
        findings.books().written_object(object);
        let shown = by_object.get(&address(object)).copied().unwrap_or(&bare);
        if rows == Rows::Object {
            shown.report_surface_values(findings);
            table.push(object_row(shown, member, label));
        } else if !shown.faces.is_empty() {
            let tabulator = Tabulator { rows, footprints: false };
            for record in tabulator.records(shown, member, label, unheard) {
                if matches!(record.geometry, RecordGeometry::Polygons(_)) {
                    table.push(record.row);
                }
            }
        } else if !has_geometry || by_object.contains_key(&address(object)) {
            table.push(object_row(shown, member, label));
        }
    }
    table
}

/// Tells features apart, which ids do not.
fn address(feature: &Feature) -> *const Feature {
    feature
}

/// All objects of a member, without their geometry.
fn objects(member: &Member) -> Vec<Shown<'_>> {
    let mut objects = Vec::new();
    for feature in member.features().filter(|feature| feature.class != app::Appearance) {
        add_with_parts(vec![feature], member, &mut objects);
    }
    objects
}

fn add_with_parts<'a>(lineage: Vec<&'a Feature>, member: &Member, objects: &mut Vec<Shown<'a>>) {
    objects.push(Shown::new(lineage.clone(), None));
    lineage[0].visit_with_surfaces(&mut |_, property| {
        if let Some(child) = property.feature()
            && !property.name.is_extension()
            && child.term().class(member.version).is_some_and(Class::is_city_object)
        {
            add_with_parts([&[child], &lineage[..]].concat(), member, objects);
        }
    });
}
