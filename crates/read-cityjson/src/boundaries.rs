//! The `boundaries` of a geometry object as nodes.
//!
//! Boundaries are nested lists of vertex indices. Semantics, materials and textures are lists of the
//! same nesting beside them. The walk down the boundaries keeps its path, and a polygon follows that
//! path in each of the other lists to find its own values.

use cityconv_model::appearance::MAX_THEMES;
use cityconv_model::{Code, NodeId, Shape, Text, ids};

use crate::appearance::{RingCorners, Side, Textured};
use crate::builder::Builder;
use crate::schema::{Appearance, Entries, Geometry, Theme, Tree};
use crate::shared_faces::{Original, Spelling};
use crate::surfaces::Share;
use crate::vertices::Vertices;

/// A type of geometry with polygons.
struct Nesting {
    kind: &'static str,
    /// From the outside in.
    containers: &'static [Shape],
    /// The end of the name of its property, after `lodN`.
    suffix: &'static str,
}

const NESTINGS: &[Nesting] = &[
    Nesting { kind: "MultiSurface", containers: &[Shape::MultiSurface], suffix: "MultiSurface" },
    Nesting {
        kind: "CompositeSurface",
        containers: &[Shape::CompositeSurface],
        suffix: "MultiSurface",
    },
    Nesting {
        kind: "Solid",
        containers: &[Shape::Solid, Shape::CompositeSurface],
        suffix: "Solid",
    },
    Nesting {
        kind: "CompositeSolid",
        containers: &[Shape::CompositeSolid, Shape::Solid, Shape::CompositeSurface],
        suffix: "Solid",
    },
    Nesting {
        kind: "MultiSolid",
        containers: &[Shape::MultiSolid, Shape::Solid, Shape::CompositeSurface],
        suffix: "MultiSolid",
    },
];

/// Where the polygon of a face belongs.
#[derive(Clone, Copy)]
struct Placing {
    /// Whether it looks the other way there than the face does.
    is_turned: bool,
    is_in_surface: bool,
}

/// The polygon of a face.
struct Use {
    /// What stands where it belongs: the polygon, or a link to it.
    node: NodeId,
    polygon: NodeId,
    /// Whether the face looks the other way than the polygon.
    is_reversed: bool,
}

/// A walk down the boundaries of one geometry object.
pub(crate) struct Walk<'a> {
    geometry: &'a Geometry,
    vertices: &'a Vertices<3>,
    appearance: &'a Appearance,
    /// The position in each list, down to the polygon being read.
    path: Vec<usize>,
    /// What each semantic surface gets. It is empty for a template or a TIN, which keep theirs.
    pub(crate) shares: Vec<Share>,
    /// The id of the TIN, whose triangles cannot have their own.
    pub(crate) tin_id: Option<Text>,
    pub(crate) is_template: bool,
}

impl<'a> Walk<'a> {
    pub(crate) fn new(
        geometry: &'a Geometry,
        vertices: &'a Vertices<3>,
        appearance: &'a Appearance,
    ) -> Self {
        Self {
            geometry,
            vertices,
            appearance,
            path: Vec::new(),
            shares: Vec::new(),
            tin_id: None,
            is_template: false,
        }
    }

    /// The branch of a list of values that belongs to the place of the walk.
    fn at<'t>(&self, tree: &'t Tree) -> &'t Tree {
        self.path.iter().fold(tree, |tree, &position| tree.at(position))
    }

    /// Whether its polygons stand in the object, where others can link them.
    fn can_share(&self) -> bool {
        self.tin_id.is_none() && !self.is_template
    }

    /// The face being read, which has these rings.
    fn spelling(&self, rings: &Tree) -> Spelling {
        let themes =
            kept_themes(&self.geometry.material).chain(kept_themes(&self.geometry.texture));
        Spelling::new(rings, themes.map(|(name, theme)| (name.as_str(), self.at(&theme.values))))
    }

    /// The index of the semantic surface that takes the polygon being read.
    fn semantic_surface(&self) -> Option<usize> {
        if self.shares.is_empty() {
            return None;
        }
        self.at(&self.geometry.semantics.as_ref()?.values).index()
    }
}

impl Builder<'_> {
    /// The node of a geometry object, and the end of the name of the property for it.
    pub(crate) fn node(&mut self, walk: &mut Walk) -> Option<(NodeId, &'static str)> {
        let Geometry { kind, boundaries, .. } = walk.geometry;
        if let Some(nesting) = NESTINGS.iter().find(|nesting| nesting.kind == kind) {
            return Some((self.container(boundaries, nesting.containers, walk)?, nesting.suffix));
        }
        match kind.as_str() {
            "MultiPoint" => {
                Some((self.points(boundaries, Shape::MultiPoint, walk.vertices)?, "Geometry"))
            }
            "MultiLineString" => Some((self.lines(boundaries, walk)?, "MultiCurve")),
            _ => {
                self.report(Code::ContentUnreadable, format_args!("a geometry of type {kind}"));
                None
            }
        }
    }

    /// The lines that no semantic surface takes; `None` if those take all.
    fn lines(&mut self, tree: &Tree, walk: &mut Walk) -> Option<NodeId> {
        let mut lines = Vec::new();
        for (position, item) in tree.items().iter().enumerate() {
            let Some(line) = self.points(item, Shape::LineString, walk.vertices) else { continue };
            walk.path.push(position);
            match walk.semantic_surface().and_then(|surface| walk.shares.get_mut(surface)) {
                Some(share) => share.parts.push(line),
                None => lines.push(line),
            }
            walk.path.pop();
        }
        if lines.is_empty() && !walk.shares.is_empty() {
            return None;
        }
        Some(self.member.geometry.add(Shape::MultiCurve, &lines))
    }

    /// The node of the first of `shapes`, with the others within it; `None` if it would be empty.
    fn container(&mut self, tree: &Tree, shapes: &[Shape], walk: &mut Walk) -> Option<NodeId> {
        let (&shape, inner) = shapes.split_first()?;
        let semantics = walk.geometry.semantics.as_ref();
        let value_count = semantics.map_or(0, |semantics| walk.at(&semantics.values).items().len());
        if value_count != 0 && value_count != tree.items().len() {
            self.report_bad_index("a semantic surface, as there is not one for each boundary");
        }
        let mut children = Vec::with_capacity(tree.items().len());
        for (position, item) in tree.items().iter().enumerate() {
            walk.path.push(position);
            let child = if inner.is_empty() {
                let face = self.face(item, shape, walk);
                if !walk.is_template {
                    self.shared.advance();
                }
                face
            } else {
                self.container(item, inner, walk)
            };
            children.extend(child);
            walk.path.pop();
        }
        if children.is_empty() {
            return None;
        }
        Some(self.member.geometry.add(shape, &children))
    }

    /// What stands for a face in its container: its polygon, a link to that, or nothing.
    fn face(&mut self, tree: &Tree, container: Shape, walk: &mut Walk) -> Option<NodeId> {
        let surface = walk.semantic_surface();
        let share = surface.and_then(|surface| walk.shares.get(surface));
        if surface.is_some() && share.is_none() {
            self.report_bad_index("a semantic surface");
        }
        let is_turned = share.is_some_and(Share::turns_next);
        let is_in_surface = share.is_some_and(|share| !share.is_for_object);
        let placing = Placing { is_turned, is_in_surface };
        let found = match self.repeat(tree, placing, walk) {
            Some(found) => found,
            None => self.first_use(tree, placing, walk)?,
        };
        let Some(surface) = surface.filter(|_| is_in_surface) else { return Some(found.node) };
        walk.shares[surface].parts.push(found.node);
        // A shell or a composite must stay whole, which a mere collection need not.
        if container == Shape::MultiSurface && !is_turned && !self.shared.is_own() {
            return None;
        }
        Some(self.link(found.polygon, found.is_reversed))
    }

    fn first_use(&mut self, tree: &Tree, placing: Placing, walk: &Walk) -> Option<Use> {
        let Placing { is_turned, is_in_surface } = placing;
        let polygon = self.polygon(tree, is_turned, walk)?;
        if walk.can_share() {
            let spell = || walk.spelling(tree);
            self.shared.offer(|| Original { spelling: spell(), polygon, is_turned, is_in_surface });
        }
        Some(Use { node: polygon, polygon, is_reversed: is_turned })
    }

    /// Links the polygon of an earlier face, if this face is noted as that one.
    fn repeat(&mut self, tree: &Tree, placing: Placing, walk: &Walk) -> Option<Use> {
        if !walk.can_share() {
            return None;
        }
        let (original, is_reversed) = self.shared.original(|| walk.spelling(tree))?;
        let polygon = original.polygon;
        let is_node_reversed = is_reversed != placing.is_turned;
        // A polygon stands in a boundary surface if it can, and solids link it.
        let moves = placing.is_in_surface && !original.is_in_surface && !is_node_reversed;
        original.is_in_surface |= moves;
        let node = self.link(polygon, is_node_reversed);
        if moves {
            self.member.geometry.swap_with_target(node);
        }
        Some(Use { node, polygon, is_reversed })
    }

    fn link(&mut self, polygon: NodeId, is_reversed: bool) -> NodeId {
        let polygon = self.member.geometry.resolve(polygon).unwrap_or(polygon);
        let reference = ids::link_to(&self.id_of(polygon));
        let link = self.member.geometry.add_link(&reference, Some(polygon));
        if !is_reversed {
            return link;
        }
        let turn = self.member.geometry.add(Shape::OrientableSurface, &[link]);
        self.member.geometry.set_reversed(turn, true);
        turn
    }

    /// A new polygon with its appearance.
    fn polygon(&mut self, tree: &Tree, is_turned: bool, walk: &Walk) -> Option<NodeId> {
        // A ring that is left out keeps its place, so that the texture lists stay in step.
        let rings: Vec<Option<NodeId>> = tree
            .items()
            .iter()
            .map(|ring| self.points(ring, Shape::LinearRing, walk.vertices))
            .collect();
        let has_exterior = matches!(rings.first(), Some(Some(_)));
        if !has_exterior {
            return None;
        }
        let shape = if walk.tin_id.is_some() { Shape::Triangle } else { Shape::Polygon };
        let children: Vec<NodeId> = rings.iter().copied().flatten().collect();
        let polygon = self.member.geometry.add(shape, &children);
        self.member.geometry.set_line(polygon, self.feature.line);
        if is_turned {
            for &ring in &children {
                self.member.geometry.points_mut(ring).reverse();
            }
        }
        self.add_materials(polygon, is_turned, walk);
        self.add_textures(polygon, &rings, is_turned, walk);
        Some(polygon)
    }

    fn add_materials(&mut self, polygon: NodeId, is_turned: bool, walk: &Walk) {
        for (name, theme) in kept_themes(&walk.geometry.material) {
            let Some(index) = walk.at(&theme.values).index() else { continue };
            let target = self.target_id(polygon, walk);
            let side = Side::of(name, is_turned);
            if !self.themes.add_material(side, walk.appearance, index, &target) {
                self.report_bad_index("a material");
            }
        }
    }

    fn add_textures(
        &mut self,
        polygon: NodeId,
        rings: &[Option<NodeId>],
        is_turned: bool,
        walk: &Walk,
    ) {
        for (name, theme) in kept_themes(&walk.geometry.texture) {
            // Each ring's list starts with the texture. The first one counts for the polygon.
            let mut texture = None;
            let mut textured = Vec::new();
            for (list, &ring) in walk.at(&theme.values).items().iter().zip(rings) {
                if let Some(ring) = ring
                    && let [Tree::Index(index), corners @ ..] = list.items()
                {
                    let is_bare_around = textured.is_empty() && Some(ring) != rings[0];
                    if *texture.get_or_insert(*index) != *index || is_bare_around {
                        self.report(
                            Code::AppearanceLost,
                            "a hole has another texture than its polygon",
                        );
                    }
                    textured.push(RingCorners { ring: self.id_of(ring), node: ring, corners });
                }
            }
            let Some(index) = texture else { continue };
            let target = self.target_id(polygon, walk);
            let side = Side::of(name, is_turned);
            let source = walk.at(&theme.sources.values).index();
            let polygon = Textured {
                target: &target,
                rings: &textured,
                geometry: &self.member.geometry,
                source: source.and_then(|source| theme.sources.list.get(source)),
                // A projection on a TIN covers all its triangles.
                may_be_projected: walk.tin_id.is_none() || theme.has_one_texture(),
            };
            if !self.themes.add_texture(side, walk.appearance, index, &polygon) {
                self.report_bad_index("a texture");
            }
        }
    }

    /// The id by which an appearance names a polygon.
    fn target_id(&mut self, polygon: NodeId, walk: &Walk) -> Text {
        walk.tin_id.clone().unwrap_or_else(|| self.id_of(polygon))
    }

    /// A node for a list of indices into `vertices`. A ring is closed.
    pub(crate) fn points(
        &mut self,
        list: &Tree,
        shape: Shape,
        vertices: &Vertices<3>,
    ) -> Option<NodeId> {
        let vertex = |item: &Tree| vertices.get(item.index()?);
        let items = list.items();
        if !list.lists_vertices(vertices) {
            self.report_bad_index(format_args!("a vertex, of which there are {}", vertices.len()));
            return None;
        }
        let geometry = &mut self.member.geometry;
        let points = items.iter().filter_map(vertex);
        let node = match shape {
            Shape::MultiPoint => {
                let points: Vec<NodeId> =
                    points.map(|point| geometry.add_points(Shape::Point, [point])).collect();
                geometry.add(shape, &points)
            }
            Shape::LinearRing => geometry.add_points(shape, points.chain(vertex(&items[0]))),
            _ => geometry.add_points(shape, points),
        };
        geometry.set_line(node, self.feature.line);
        Some(node)
    }
}

/// The themes within the limit, each with its name.
fn kept_themes(themes: &Option<Entries<Theme>>) -> impl Iterator<Item = &(String, Theme)> {
    Entries::of(themes).iter().take(MAX_THEMES)
}
