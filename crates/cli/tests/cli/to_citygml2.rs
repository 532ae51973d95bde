//! From 1.0 to 2.0, namespaces and schema locations change, and nothing else.

use crate::support::*;

#[test]
fn the_town_changes_only_its_namespaces() {
    let sandbox = Sandbox::with_testdata("town.gml");
    sandbox.run("convert in.gml -o same.gml").succeeds();
    let (model, report) = sandbox.convert_to(V2);
    assert!(model.outline() == sandbox.xml("same.gml").outline());
    assert!(model.all("*").iter().all(|element| !element.namespace.ends_with("/1.0")));
    assert_eq!(model.namespace, "http://www.opengis.net/citygml/2.0");
    assert_eq!(report.counts(), []);
}

#[test]
fn the_schema_location_of_a_profile_gives_way() {
    let location = r#" xsi:schemaLocation="http://www.opengis.net/citygml/1.0 https://example.org/profile.xsd">"#;
    let (model, _) = Sandbox::with_input(V1.model(&[]).replacen('>', location, 1)).convert_to(V2);
    assert!(!model.attribute("xsi:schemaLocation").unwrap().contains("profile"));
}

#[test]
fn a_textured_surface_passes_through() {
    let surface = format!(
        "<tex:TexturedSurface><gml:baseSurface>{}</gml:baseSurface><tex:appearance><tex:Material>\
         <tex:diffuseColor>1 0 0</tex:diffuseColor></tex:Material></tex:appearance></tex:TexturedSurface>",
        polygon("p", TRIANGLE)
    );
    let (model, report) = convert(V1, V2, &[&generic_object("g", &surface)]);
    let colour = model.one("tex:TexturedSurface/tex:appearance/tex:Material/tex:diffuseColor");
    assert_eq!(colour.text, "1 0 0");
    assert_eq!(colour.namespace, "http://www.opengis.net/citygml/texturedsurface/2.0");
    assert_eq!(report.counts(), []);
}
