//! The structure of geometry: boundaries, members and links.

use cityconv_model::{Code, Shape};

use crate::reading::{Contents, read_building};

/// A property of a polygon, with a ring that has this id.
fn boundary(property: &str, id: &str) -> String {
    let positions = "<gml:posList>0 0 0 1 0 0 0 1 0 0 0 0</gml:posList>";
    format!(
        "<gml:{property}><gml:LinearRing gml:id='{id}'>{positions}</gml:LinearRing></gml:{property}>"
    )
}

fn read_geometry(element: &str, content: &str) -> Contents {
    read_building(&format!(
        "<bldg:lod2Geometry><gml:{element}>{content}</gml:{element}></bldg:lod2Geometry>"
    ))
}

fn child_ids(contents: &Contents) -> Vec<&str> {
    let (geometry, node) = contents.geometry();
    geometry.children(node).iter().map(|&child| geometry.id(child).unwrap()).collect()
}

#[test]
fn the_exterior_comes_first_wherever_the_file_has_it() {
    let contents = read_geometry(
        "Polygon",
        &(boundary("interior", "hole") + &boundary("exterior", "outline")),
    );
    assert_eq!(child_ids(&contents), ["outline", "hole"]);
    assert_eq!(contents.findings(), []);
}

#[test]
fn a_polygon_without_exactly_one_exterior_takes_its_first_boundary() {
    for property in ["exterior", "interior"] {
        let contents =
            read_geometry("Polygon", &(boundary(property, "a") + &boundary(property, "b")));
        assert_eq!(child_ids(&contents), ["a", "b"]);
        assert_eq!(contents.findings(), [(Code::BoundaryRepaired, "")]);
    }
}

#[test]
fn a_shell_in_version_2_is_read_and_reported_as_a_spelling() {
    let shell = "<gml:exterior><gml:Shell gml:id='shell'/></gml:exterior>";
    let contents = read_geometry("Solid", shell);
    assert_eq!(child_ids(&contents), ["shell"]);
    assert_eq!(contents.findings(), [(Code::SpellingRepaired, "gml:Shell in a solid")]);
}

#[test]
fn a_point_among_surfaces_is_unreadable_and_costs_only_itself() {
    let members = "<gml:surfaceMembers><gml:Point/><gml:Polygon gml:id='p'/></gml:surfaceMembers>";
    let contents = read_geometry("MultiSurface", members);
    assert_eq!(child_ids(&contents), ["p"]);
    assert_eq!(contents.findings(), [(Code::ContentUnreadable, "gml:Point")]);
}

#[test]
fn a_link_finds_a_polygon_later_in_its_member() {
    let members = "<gml:surfaceMember xlink:href='#p'/>\
                   <gml:surfaceMember><gml:Polygon gml:id='p'/></gml:surfaceMember>";
    let contents = read_geometry("MultiSurface", members);
    let (geometry, node) = contents.geometry();
    let &[link, polygon] = geometry.children(node) else { panic!("two members were written") };
    assert_eq!(geometry.shape(polygon), Shape::Polygon);
    assert_eq!(geometry.resolve(link), Some(polygon));
}
