//! Members in temporary files.

use cityconv_model::vocabulary::{app, bldg, gml, xlink};
use cityconv_model::{
    Feature, Generic, Literal, Member, MemberBuilder, Name, Namespace, NodeId, Property, Value,
    Version,
};

/// A member that uses every field, and a polygon of it that was copied once.
fn full_member() -> (Member, NodeId) {
    let mut builder = MemberBuilder::new(Version::V3);
    let polygon = builder.polygon(&[[0.1, -0.0, f64::MAX], [1e-300, 0., 0.], [1., 1., 0.]]);
    let extension = Namespace::Other { uri: "urn:x".into(), prefix: "x".into() };
    let link = Property::new(gml::name, Value::Link("#a".into())).with(xlink::href, "#ä");
    let house = Feature::new(Name::new(extension, "House").understood_as(bldg::Building))
        .with(bldg::lod1Solid, polygon)
        .with(bldg::measuredHeight, Literal::measure(3.0, "m"))
        .with(gml::description, Value::Group(vec![link]))
        .with_generic(Generic::set("set", vec![Generic::string("owner", "x")]));

    let mut member = builder.build(house);
    member.key = 7;
    member.srs_name = Some("EPSG:25832".into());
    member.borrowed.push(Feature::new(app::Appearance));
    member.geometry.details_mut(polygon).push(Property::new(gml::name, "roof"));
    member.geometry_id(polygon);
    member.copy_geometry(polygon);
    (member, polygon)
}

fn bytes_of(member: &Member) -> Vec<u8> {
    let mut bytes = Vec::new();
    member.write_to(&mut bytes);
    bytes
}

#[test]
fn a_member_comes_back_as_it_was() {
    let (member, _) = full_member();
    let restored = Member::from_bytes(&bytes_of(&member)).unwrap();
    assert_eq!(restored.root, member.root);
    assert_eq!(format!("{restored:?}"), format!("{member:?}"));
}

#[test]
fn a_restored_member_goes_on_inventing_the_same_ids() {
    let (mut member, polygon) = full_member();
    let mut restored = Member::from_bytes(&bytes_of(&member)).unwrap();
    assert_eq!(restored.invent_id(), member.invent_id());
    let copy = member.copy_geometry(polygon);
    assert_eq!(restored.copy_geometry(polygon), copy);
    assert_eq!(restored.geometry.id(copy), member.geometry.id(copy));
}

#[test]
fn writing_appends() {
    let (member, _) = full_member();
    let mut bytes = b"head".to_vec();
    member.write_to(&mut bytes);
    assert_eq!(bytes, [b"head".as_slice(), &bytes_of(&member)].concat());
}

#[test]
fn too_few_or_too_many_bytes_are_no_member() {
    let mut bytes = bytes_of(&full_member().0);
    for length in 0..bytes.len() {
        assert!(Member::from_bytes(&bytes[..length]).is_none());
    }
    bytes.push(0);
    assert!(Member::from_bytes(&bytes).is_none());
}
