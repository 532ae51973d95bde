//! Links between geometries.

use cityconv_model::vocabulary::bldg;
use cityconv_model::{Code, Findings, LinkFault, Member, NodeId, Shape, Version};

/// Adds a surface with this id, which consists of links.
fn surface(member: &mut Member, id: &str, links: &[&str]) -> NodeId {
    let geometry = &mut member.geometry;
    let links: Vec<NodeId> = links.iter().map(|link| geometry.add_link(link, None)).collect();
    let surface = geometry.add(Shape::CompositeSurface, &links);
    geometry.set_id(surface, id);
    surface
}

#[test]
fn a_link_that_closes_a_circle_is_cut_and_reported() {
    let mut member = Member::new(Version::V2);
    let a = surface(&mut member, "a", &["#b"]);
    let b = surface(&mut member, "b", &["#a"]);
    member.root.push(bldg::lod2MultiSurface, a);
    let mut findings = Findings::default();
    member.connect_links(&mut findings).unwrap();

    let geometry = &member.geometry;
    assert_eq!(geometry.resolve(geometry.children(a)[0]), Some(b));
    assert_eq!(geometry.resolve(geometry.children(b)[0]), None);
    assert_eq!(findings.count(Code::LinkCircular), 1);
}

#[test]
fn links_that_double_the_geometry_thirty_times_are_refused() {
    let mut member = Member::new(Version::V2);
    let mut top = surface(&mut member, "s0", &[]);
    for level in 1..=30 {
        let below = format!("#s{}", level - 1);
        top = surface(&mut member, &format!("s{level}"), &[&below, &below]);
    }
    member.root.push(bldg::lod2MultiSurface, top);
    assert_eq!(member.connect_links(&mut Findings::default()), Err(LinkFault::TooLarge(top)));
}

#[test]
fn a_circle_is_cut_once_for_nodes_that_share_their_children() {
    let mut member = Member::new(Version::V2);
    let inner = surface(&mut member, "inner", &["#outer"]);
    let outer = member.geometry.add(Shape::CompositeSurface, &[inner]);
    member.geometry.set_id(outer, "outer");
    let twin = member.geometry.add(Shape::CompositeSurface, &[]);
    member.geometry.replace(twin, outer);
    member.root.push(bldg::lod2MultiSurface, inner);
    let mut findings = Findings::default();
    member.connect_links(&mut findings).unwrap();
    assert_eq!(findings.count(Code::LinkCircular), 1);
}
