//! Geometry objects as nodes. Polygons with semantics go into boundary surfaces, which a solid links.

use cityconv_model::appearance::MAX_THEMES;
use cityconv_model::vocabulary::{core, dem, generics, plain};
use cityconv_model::{
    Code, Feature, Findings, Implicit, Lod, Member, Module, Name, NodeId, Point, Property, Shape,
    Text, ids, lexical, marker,
};
use compact_str::format_compact;
use foldhash::HashSet;
use serde_json::Value as Json;

use crate::appearance::Looks;
use crate::objects::Tables;
use crate::schema::{Appearance, Entries, Geometry, Theme, Tree};
use crate::surfaces::Surfaces;

/// For each type of geometry with polygons: the containers from the outside in, and the property.
const NESTINGS: &[(&str, &[Shape], &str)] = &[
    ("MultiSurface", &[Shape::MultiSurface], "MultiSurface"),
    ("CompositeSurface", &[Shape::CompositeSurface], "MultiSurface"),
    ("Solid", &[Shape::Solid, Shape::CompositeSurface], "Solid"),
    ("CompositeSolid", &[Shape::CompositeSolid, Shape::Solid, Shape::CompositeSurface], "Solid"),
    ("MultiSolid", &[Shape::MultiSolid, Shape::Solid, Shape::CompositeSurface], "MultiSolid"),
];

/// Adds the geometry of one city object to its feature.
pub(crate) struct Builder<'a> {
    pub(crate) feature: Feature,
    tables: Tables<'a>,
    member: &'a mut Member,
    findings: &'a mut Findings,
    looks: Looks,
    surfaces: Surfaces,
    /// What the ids of the object's geometry start with, and how many there are.
    stem: (Text, u32),
    /// The templates that it holds.
    templates: HashSet<usize>,
}

/// The geometry object in hand.
struct Current<'a> {
    geometry: &'a Geometry,
    vertices: &'a [Point],
    appearance: &'a Appearance,
    /// The path to the polygon in hand.
    path: Vec<usize>,
    /// The polygons of each semantic surface; none are taken out of a template or a TIN.
    typed: Vec<Vec<NodeId>>,
    /// The TIN, whose triangles cannot have ids.
    tin: Option<Text>,
}

impl Current<'_> {
    fn at<'t>(&self, tree: &'t Tree) -> &'t Tree {
        self.path.iter().fold(tree, |tree, &position| tree.at(position))
    }
}

impl<'a> Builder<'a> {
    pub(crate) fn new(
        feature: Feature,
        tables: Tables<'a>,
        member: &'a mut Member,
        findings: &'a mut Findings,
    ) -> Self {
        let stem = (ids::invent(feature.id.as_deref().unwrap_or_default()), 0);
        Self {
            feature,
            tables,
            member,
            findings,
            looks: Looks::default(),
            surfaces: Surfaces::default(),
            stem,
            templates: HashSet::default(),
        }
    }

    pub(crate) fn add(&mut self, geometry: &'a Geometry) {
        let template = geometry.template.filter(|_| geometry.kind == "GeometryInstance");
        let Some(shown) =
            template.map_or(Some(geometry), |index| self.tables.templates.templates.get(index))
        else {
            return self.bad_index("a template");
        };
        let lod =
            Lod::parse(&shown.lod.as_str().map_or_else(|| shown.lod.to_string(), String::from))
                .unwrap_or_else(|| {
                    self.findings.add(
                        Code::LodChanged,
                        self.feature.place(),
                        format_args!("{} is no level of detail, and is now 1", shown.lod),
                    );
                    Lod { level: 1, refinement: None }
                });
        if [&shown.material, &shown.texture]
            .into_iter()
            .flatten()
            .any(|themes| themes.0.len() > MAX_THEMES)
        {
            self.findings.add(
                Code::AppearanceLost,
                self.feature.place(),
                "there are too many themes",
            );
        }
        match template {
            Some(index) => self.instance(geometry, index, shown, lod),
            None if self.feature.class == dem::TINRelief => self.tin(geometry, lod),
            None => self.explicit(geometry, lod),
        }
    }

    fn current(&self, geometry: &'a Geometry) -> Current<'a> {
        Current {
            geometry,
            vertices: self.tables.vertices,
            appearance: self.tables.appearance,
            path: Vec::new(),
            typed: Vec::new(),
            tin: None,
        }
    }

    fn explicit(&mut self, geometry: &'a Geometry, lod: Lod) {
        let semantic = geometry.semantics.iter().flat_map(|semantics| &semantics.surfaces);
        let mut current =
            Current { typed: vec![Vec::new(); semantic.clone().count()], ..self.current(geometry) };
        if let Some((mut node, suffix)) = self.node(&mut current) {
            if self.member.geometry.shape(node) == Shape::CompositeSurface {
                node = self.member.geometry.add(Shape::MultiSurface, &[node]);
            }
            // A carrier's marker names its geometry by the property that takes any.
            let is_marked = self
                .feature
                .generic(&format_compact!("{}lod{}Geometry", marker::SOURCE_OF, lod.level))
                .is_some();
            let property = self.property(lod, if is_marked { "Geometry" } else { suffix }, node);
            self.feature.properties.push(property);
        }
        if geometry.semantics.is_some()
            && matches!(geometry.kind.as_str(), "MultiPoint" | "MultiLineString")
        {
            let detail = format_args!("which part of a {} has which semantics", geometry.kind);
            self.findings.add(Code::ValueLost, self.feature.place(), detail);
        }
        let entries = |surface: &'a Option<Entries<Json>>| {
            surface.iter().flat_map(|entries| &entries.0).map(|(key, value)| (key, value))
        };
        let positions: Vec<usize> = semantic
            .clone()
            .map(|surface| self.surfaces.add(entries(surface), self.feature.line))
            .collect();
        for ((surface, polygons), &position) in semantic.zip(current.typed).zip(&positions) {
            let parent =
                entries(surface).find(|(key, _)| *key == "parent").and_then(|(_, index)| {
                    positions.get(index.as_f64().filter(|index| *index >= 0.0)? as usize)
                });
            self.surfaces.list[position].1 = self.surfaces.list[position].1.or(parent.copied());
            let children = entries(surface)
                .filter(|(key, _)| *key == "children")
                .filter_map(|(_, list)| list.as_array());
            for &child in
                children.flatten().filter_map(|index| positions.get(index.as_u64()? as usize))
            {
                self.surfaces.list[child].1.get_or_insert(position);
            }
            if !polygons.is_empty() {
                let node = self.member.geometry.add(Shape::MultiSurface, &polygons);
                let property = self.property(lod, "MultiSurface", node);
                self.surfaces.list[position].0.properties.push(property);
            }
        }
    }

    /// A TIN holds only triangles, and has one material. Anything else makes it a generic object.
    fn tin(&mut self, geometry: &'a Geometry, lod: Lod) {
        let is_triangle =
            |polygon: &Tree| matches!(polygon.items(), [ring] if ring.items().len() == 3);
        let is_uniform = |values: &Tree| {
            values.items().iter().all(|value| value.index() == values.at(0).index())
        };
        let themes = geometry.material.iter().flat_map(|themes| &themes.0);
        let fits = geometry.kind.ends_with("Surface")
            && geometry.boundaries.items().iter().all(is_triangle)
            && geometry.semantics.is_none();
        if !(fits
            && themes.into_iter().all(|(_, theme)| is_uniform(&theme.values))
            && self.feature.get(dem::tin).is_none())
        {
            self.findings.add(
                Code::ClassChanged,
                self.feature.place(),
                "a TINRelief that is no plain TIN is now a generic object",
            );
            self.feature.class = generics::GenericOccupiedSpace.into();
            return self.explicit(geometry, lod);
        }
        let id = self.next_id();
        if let Some((node, _)) =
            self.node(&mut Current { tin: Some(id.clone()), ..self.current(geometry) })
        {
            self.member.geometry.set_shape(node, Shape::TriangulatedSurface);
            self.member.geometry.set_id(node, &id);
            self.feature.take(|property| property.name == dem::lod);
            self.feature.push(dem::lod, lod.level.to_string().as_str());
            self.feature.push(dem::tin, node);
            if lod.refinement.is_some() {
                self.feature.push_generic(
                    &format_compact!("{}{}", marker::LOD, lod.level),
                    &lod.to_string(),
                );
            }
        }
    }

    /// The first object that uses a template holds it, and all others link it.
    fn prototype(&mut self, index: usize, template: &'a Geometry) -> Option<NodeId> {
        let Tables { templates, template_appearance, .. } = self.tables;
        let owner = templates.owners.get(&index)?;
        let id = ids::invent(&format!("template {index} of {owner}"));
        if self.feature.id.as_deref() != Some(owner) || !self.templates.insert(index) {
            let link = self.member.geometry.add_link(&ids::link_to(&id), None);
            self.member.geometry.set_line(link, self.feature.line);
            return Some(link);
        }
        let mut current = Current {
            vertices: &templates.vertices,
            appearance: template_appearance,
            ..self.current(template)
        };
        let (prototype, _) = self.node(&mut current)?;
        self.member.geometry.set_id(prototype, &id);
        Some(prototype)
    }

    fn instance(&mut self, instance: &Geometry, index: usize, template: &'a Geometry, lod: Lod) {
        let Some(anchor) = self.points(&instance.boundaries, Shape::Point) else { return };
        let Some(prototype) = self.prototype(index, template) else { return };
        if template.semantics.is_some() {
            self.findings.add(Code::SurfaceTypeLost, self.feature.place(), "in a template");
        }
        let matrix = lexical::format_numbers(instance.matrix.unwrap_or(Implicit::IDENTITY));
        let implicit =
            Feature::new(core::ImplicitGeometry).with(core::transformationMatrix, matrix.as_str());
        let property = self.property(
            lod,
            "ImplicitRepresentation",
            implicit.with(core::referencePoint, anchor).with(core::relativeGeometry, prototype),
        );
        self.feature.properties.push(property);
    }

    fn property(
        &self,
        lod: Lod,
        suffix: &str,
        value: impl Into<cityconv_model::Value>,
    ) -> Property {
        let name = Name::standard(Module::Core, &format_compact!("lod{}{suffix}", lod.level));
        let property = Property { line: self.feature.line, ..Property::new(name, value) };
        if lod.refinement.is_some() { property.with(plain::lod, lod.to_string()) } else { property }
    }

    /// The node of a geometry object, and the end of the name of the property for it.
    fn node(&mut self, current: &mut Current<'a>) -> Option<(NodeId, &'static str)> {
        let Geometry { kind, boundaries, .. } = current.geometry;
        let vertices = std::mem::replace(&mut self.tables.vertices, current.vertices);
        let node = match (kind.as_str(), NESTINGS.iter().find(|row| row.0 == kind)) {
            (_, Some(&(_, shapes, suffix))) => {
                self.container(boundaries, shapes, current).map(|node| (node, suffix))
            }
            ("MultiPoint", _) => {
                self.points(boundaries, Shape::MultiPoint).map(|node| (node, "Geometry"))
            }
            ("MultiLineString", _) => {
                let lines: Vec<_> = boundaries
                    .items()
                    .iter()
                    .filter_map(|line| self.points(line, Shape::LineString))
                    .collect();
                Some((self.member.geometry.add(Shape::MultiCurve, &lines), "MultiCurve"))
            }
            _ => {
                self.findings.add(
                    Code::ContentUnreadable,
                    self.feature.place(),
                    format_args!("a geometry of type {kind}"),
                );
                None
            }
        };
        self.tables.vertices = vertices;
        node
    }

    fn container(
        &mut self,
        tree: &Tree,
        shapes: &[Shape],
        current: &mut Current<'a>,
    ) -> Option<NodeId> {
        let (&shape, inner) = shapes.split_first()?;
        let semantics = current.geometry.semantics.as_ref();
        let values = semantics.map_or(0, |semantics| current.at(&semantics.values).items().len());
        if values != 0 && values != tree.items().len() {
            self.bad_index("a semantic surface, as there is not one for each boundary");
        }
        let mut children = Vec::with_capacity(tree.items().len());
        for (position, item) in tree.items().iter().enumerate() {
            current.path.push(position);
            children.extend(if inner.is_empty() {
                self.polygon(item, shape, current)
            } else {
                self.container(item, inner, current)
            });
            current.path.pop();
        }
        (!children.is_empty()).then(|| self.member.geometry.add(shape, &children))
    }

    /// What stands for the polygon in its container: itself, a link to it, or nothing.
    fn polygon(
        &mut self,
        tree: &Tree,
        container: Shape,
        current: &mut Current<'a>,
    ) -> Option<NodeId> {
        let rings: Vec<Option<NodeId>> =
            tree.items().iter().map(|ring| self.points(ring, Shape::LinearRing)).collect();
        rings.first().copied().flatten()?;
        let shape = if current.tin.is_some() { Shape::Triangle } else { Shape::Polygon };
        let polygon =
            self.member.geometry.add(shape, &rings.iter().copied().flatten().collect::<Vec<_>>());
        self.member.geometry.set_line(polygon, self.feature.line);
        self.paint(polygon, &rings, current);
        let surface = current
            .geometry
            .semantics
            .as_ref()
            .filter(|_| !current.typed.is_empty())
            .and_then(|s| current.at(&s.values).index());
        match surface.map(|surface| current.typed.get_mut(surface)) {
            None => return Some(polygon),
            Some(None) => {
                self.bad_index("a semantic surface");
                return Some(polygon);
            }
            Some(Some(polygons)) => polygons.push(polygon),
        }
        let link = (container != Shape::MultiSurface).then(|| ids::link_to(&self.id(polygon)))?;
        Some(self.member.geometry.add_link(&link, Some(polygon)))
    }

    fn paint(&mut self, polygon: NodeId, rings: &[Option<NodeId>], current: &Current<'a>) {
        let themes = |themes: &'a Option<Entries<Theme>>| {
            themes.iter().flat_map(|themes| &themes.0).take(MAX_THEMES)
        };
        for (theme, values) in themes(&current.geometry.material) {
            let Some(index) = current.at(&values.values).index() else { continue };
            let target = current.tin.clone().unwrap_or_else(|| self.id(polygon));
            if !self.looks.material(theme, current.appearance, index, &target) {
                self.bad_index("a material");
            }
        }
        for (theme, values) in themes(&current.geometry.texture) {
            let lists = current
                .at(&values.values)
                .items()
                .iter()
                .zip(rings)
                .filter_map(|(list, ring)| Some((list.items().split_first()?, (*ring)?)));
            let lists: Vec<_> = lists
                .filter_map(|((texture, corners), ring)| {
                    Some((texture.index()?, self.id(ring), corners))
                })
                .collect();
            let Some(&(index, ..)) = lists.first() else { continue };
            let target = current.tin.clone().unwrap_or_else(|| self.id(polygon));
            if !self.looks.texture(
                theme,
                current.appearance,
                index,
                &target,
                lists.iter().map(|(_, ring, corners)| (ring.as_str(), *corners)),
            ) {
                self.bad_index("a texture");
            }
        }
    }

    /// A node for a list of vertices. A ring is closed.
    pub(crate) fn points(&mut self, list: &Tree, shape: Shape) -> Option<NodeId> {
        let vertices = self.tables.vertices;
        let vertex = |item: &Tree| {
            vertices
                .get(item.index()?)
                .copied()
                .filter(|point| point.iter().all(|number| number.is_finite()))
        };
        if !list.items().iter().all(|item| vertex(item).is_some()) || list.items().is_empty() {
            self.bad_index(&format!("a vertex, of which there are {}", vertices.len()));
            return None;
        }
        let (geometry, points) =
            (&mut self.member.geometry, list.items().iter().filter_map(vertex));
        let node = match shape {
            Shape::MultiPoint => {
                let points: Vec<NodeId> =
                    points.map(|point| geometry.add_points(Shape::Point, [point])).collect();
                geometry.add(shape, &points)
            }
            Shape::LinearRing => geometry.add_points(shape, points.chain(vertex(&list.items()[0]))),
            _ => geometry.add_points(shape, points),
        };
        geometry.set_line(node, self.feature.line);
        Some(node)
    }

    /// Adds a semantic surface that no geometry has.
    pub(crate) fn bare_surface(&mut self, entries: &serde_json::Map<String, Json>) {
        self.surfaces.add(entries.iter(), self.feature.line);
    }

    pub(crate) fn finish(mut self) -> Feature {
        self.surfaces.place_in(&mut self.feature);
        let lacks_tin =
            self.feature.class == dem::TINRelief && self.feature.get(dem::tin).is_none();
        // CityJSON has no grids.
        if lacks_tin || self.feature.class == dem::RasterRelief {
            self.feature.class = generics::GenericOccupiedSpace.into();
        }
        self.looks
            .appearances(&self.tables.template_appearance.defaults)
            .for_each(|appearance| self.feature.push(core::appearance, appearance));
        self.feature
    }

    fn next_id(&mut self) -> Text {
        self.stem.1 += 1;
        format_compact!("{}-{}", self.stem.0, self.stem.1)
    }

    fn id(&mut self, node: NodeId) -> Text {
        self.member.geometry.id(node).map(Text::from).unwrap_or_else(|| {
            let id = self.next_id();
            self.member.geometry.set_id(node, &id);
            id
        })
    }

    fn bad_index(&mut self, what: &str) {
        self.findings.add(
            Code::IndexInvalid,
            self.feature.place(),
            format_args!("the index of {what}"),
        );
    }
}
