//! Geometry as text.

use cityconv_model::{Geometry, NodeId, Point, Shape};
use proptest::collection::vec;
use proptest::num::f64::{NEGATIVE, NORMAL, POSITIVE, SUBNORMAL, ZERO};
use proptest::option;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// All that the text keeps of a node.
#[derive(Clone, PartialEq, Debug)]
struct Tree {
    shape: Shape,
    /// The id, or the reference of a link.
    label: Option<String>,
    srs_name: Option<String>,
    is_reversed: bool,
    is_flat: bool,
    points: Vec<Point>,
    children: Vec<Tree>,
}

impl Tree {
    fn add_to(&self, geometry: &mut Geometry) -> NodeId {
        let children: Vec<_> = self.children.iter().map(|child| child.add_to(geometry)).collect();
        let node = geometry.add(self.shape, &children);
        if !self.points.is_empty() {
            geometry.set_points(node, self.points.clone());
            geometry.set_flat(node, self.is_flat);
        }
        if let Some(label) = &self.label {
            geometry.set_id(node, label);
        }
        if let Some(name) = &self.srs_name {
            geometry.set_srs_name(node, name);
        }
        geometry.set_reversed(node, self.is_reversed);
        node
    }

    fn of(geometry: &Geometry, node: NodeId) -> Self {
        let children = geometry.children(node).iter();
        Self {
            shape: geometry.shape(node),
            label: geometry.id(node).or(geometry.reference(node)).map(String::from),
            srs_name: geometry.srs_name(node).map(String::from),
            is_reversed: geometry.is_reversed(node),
            is_flat: geometry.is_flat(node),
            points: geometry.points(node).to_vec(),
            children: children.map(|&child| Self::of(geometry, child)).collect(),
        }
    }
}

fn node(shape: Shape) -> impl Strategy<Value = Tree> {
    // Mostly the signs that mean something in the text.
    const LABEL: &str = "[a\"(),= #ä]{1,6}";
    (option::of(LABEL), option::of(LABEL), any::<bool>()).prop_map(
        move |(label, srs_name, is_reversed)| Tree {
            shape,
            label: label.or_else(|| (shape == Shape::Link).then(|| "#a".into())),
            srs_name,
            is_reversed,
            is_flat: false,
            points: Vec::new(),
            children: Vec::new(),
        },
    )
}

fn leaf(shape: Shape) -> impl Strategy<Value = Tree> {
    let number = POSITIVE | NEGATIVE | NORMAL | SUBNORMAL | ZERO;
    (node(shape), vec([number; 3], 1..5), any::<bool>()).prop_map(|(tree, mut points, is_flat)| {
        if is_flat {
            for point in &mut points {
                point[2] = 0.0;
            }
        }
        Tree { is_flat, points, ..tree }
    })
}

fn parent(shape: Shape, child: impl Strategy<Value = Tree>) -> impl Strategy<Value = Tree> {
    (node(shape), vec(child, 0..3)).prop_map(|(tree, children)| Tree { children, ..tree })
}

fn tree() -> impl Strategy<Value = Tree> {
    let surface =
        || prop_oneof![parent(Shape::Polygon, leaf(Shape::LinearRing)), node(Shape::Link)];
    let part = prop_oneof![
        leaf(Shape::Point),
        parent(Shape::MultiCurve, leaf(Shape::LineString)),
        parent(Shape::MultiSurface, surface()),
        parent(Shape::Solid, parent(Shape::CompositeSurface, surface())),
    ];
    part.prop_recursive(2, 8, 2, |inner| parent(Shape::MultiGeometry, inner))
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 500,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_geometry_comes_back_from_its_text(tree in tree()) {
        let mut source = Geometry::default();
        let node = tree.add_to(&mut source);
        let mut copy = Geometry::default();
        let copied = copy.add_text(&source.to_text(node)).unwrap();
        prop_assert_eq!(Tree::of(&copy, copied), tree);
    }

    #[test]
    fn a_damaged_text_adds_all_or_nothing(
        tree in tree(),
        place in any::<prop::sample::Index>(),
        damage in "[\"(), 1eä]{0,2}",
    ) {
        let mut geometry = Geometry::default();
        let node = tree.add_to(&mut geometry);
        let text = geometry.to_text(node);
        let (start, sign) = *place.get(&text.char_indices().collect::<Vec<_>>());
        let mut damaged = text.clone();
        damaged.replace_range(start..start + sign.len_utf8(), &damage);

        let sizes = |geometry: &Geometry| (geometry.node_count(), geometry.all_points().len());
        let before = sizes(&geometry);
        if let Some(added) = geometry.add_text(&damaged) {
            let again = geometry.add_text(&geometry.to_text(added)).unwrap();
            prop_assert_eq!(Tree::of(&geometry, again), Tree::of(&geometry, added));
        } else {
            prop_assert_eq!(sizes(&geometry), before);
        }
        prop_assert_eq!(Tree::of(&geometry, node), tree);
    }
}
