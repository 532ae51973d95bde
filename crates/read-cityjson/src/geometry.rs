//! Geometry objects as properties of a feature: explicit geometry, TINs and instances of templates.
//!
//! Polygons with semantics go into boundary surfaces, which a solid links.

use cityconv_model::appearance::MAX_THEMES;
use cityconv_model::vocabulary::{con, core, dem, plain};
use cityconv_model::{
    Code, Feature, Implicit, Lod, Module, Name, NodeId, Property, Shape, Value, ids, lexical,
    marker,
};
use compact_str::format_compact;
use serde_json::Value as Json;

use crate::boundaries::Walk;
use crate::builder::{Builder, Tables};
use crate::schema::{Entries, Geometry, Semantics, Tree};
use crate::surfaces::Share;

impl Builder<'_> {
    pub(crate) fn add_geometry(&mut self, geometry: &Geometry) {
        if let Some(index) = geometry.instance_of() {
            self.add_instance(geometry, index);
            return;
        }
        let lod = self.lod_of(geometry);
        self.check_theme_count(geometry);
        if self.feature.class == dem::TINRelief {
            self.add_tin(geometry, lod);
        } else {
            self.add_explicit(geometry, lod);
        }
    }

    fn lod_of(&mut self, geometry: &Geometry) -> Lod {
        let stated = &geometry.lod;
        let parsed = match stated {
            Json::String(text) => Lod::parse(text),
            _ => Lod::parse(&stated.to_string()),
        };
        if let Some(lod) = parsed {
            return lod;
        }
        self.report(Code::LodChanged, format_args!("{stated} is no level of detail, and is now 1"));
        Lod { level: 1, refinement: None }
    }

    fn check_theme_count(&mut self, geometry: &Geometry) {
        if Entries::of(&geometry.material).len() > MAX_THEMES
            || Entries::of(&geometry.texture).len() > MAX_THEMES
        {
            self.report(Code::AppearanceLost, "there are too many themes");
        }
    }

    fn add_explicit(&mut self, geometry: &Geometry, lod: Lod) {
        let mut walk = Walk::new(geometry, self.tables.vertices, self.tables.appearance);
        // A boundary surface can have no points, and curves only at LoD0.
        let is_lines = geometry.kind == "MultiLineString";
        let keeps_semantics = geometry.kind != "MultiPoint" && (!is_lines || lod.level == 0);
        if let Some(semantics) = &geometry.semantics
            && keeps_semantics
        {
            let is_filling = matches!(self.feature.term(), con::Door | con::Window);
            let own_type = is_filling.then(|| self.feature.class.local());
            let surfaces = semantics.surfaces.iter().map(Entries::of);
            walk.shares = surfaces.map(|entries| Share::of(entries, own_type)).collect();
        }
        if let Some((mut node, suffix)) = self.node(&mut walk) {
            if self.member.geometry.shape(node) == Shape::CompositeSurface {
                node = self.member.geometry.add(Shape::MultiSurface, &[node]);
            }
            // A carrier's marker names its geometry by the property that takes any.
            let marker = format_compact!("{}lod{}Geometry", marker::SOURCE_OF, lod.level);
            let suffix = if self.feature.generic(&marker).is_some() { "Geometry" } else { suffix };
            let property = self.lod_property(lod, suffix, node);
            self.feature.properties.push(property);
        }
        let Some(semantics) = &geometry.semantics else { return };
        if !keeps_semantics {
            let detail = format_args!("which part of a {} has which semantics", geometry.kind);
            self.report(Code::ValueLost, detail);
        }
        let shape = if is_lines { Shape::MultiCurve } else { Shape::MultiSurface };
        self.add_semantic_surfaces(semantics, &walk.shares, shape, lod);
    }

    /// Adds the semantic surfaces of a geometry, and gives each its share in a node of this shape.
    fn add_semantic_surfaces(
        &mut self,
        semantics: &Semantics,
        shares: &[Share],
        shape: Shape,
        lod: Lod,
    ) {
        let positions = self.surfaces.add_all(semantics, self.feature.line);
        for (position, share) in positions.into_iter().zip(shares) {
            if share.is_for_object {
                self.surfaces.discard(position);
            } else if !share.parts.is_empty() {
                let node = self.member.geometry.add(shape, &share.parts);
                let property = self.lod_property(lod, shape.term().local(), node);
                self.surfaces.feature_mut(position).properties.push(property);
            }
        }
    }

    /// Adds the one plain TIN of a relief.
    fn add_tin(&mut self, geometry: &Geometry, lod: Lod) {
        let id = self.next_id();
        let mut walk = Walk::new(geometry, self.tables.vertices, self.tables.appearance);
        walk.tin_id = Some(id.clone());
        let Some((node, _)) = self.node(&mut walk) else { return };
        self.member.geometry.set_shape(node, Shape::TriangulatedSurface);
        self.member.geometry.set_id(node, &id);
        self.feature.take(|property| property.name == dem::lod);
        self.feature.push(dem::lod, lod.level.to_string().as_str());
        self.feature.push(dem::tin, node);
        if lod.refinement.is_some() {
            let name = format_compact!("{}{}", marker::LOD, lod.level);
            self.feature.push_generic(&name, &lod.to_string());
        }
    }

    /// Places the template with this index.
    fn add_instance(&mut self, instance: &Geometry, index: usize) {
        let Tables { templates, vertices, .. } = self.tables;
        let Some(template) = templates.templates.get(index) else {
            self.report_bad_index("a template");
            return;
        };
        let lod = self.lod_of(template);
        self.check_theme_count(template);
        let Some(anchor) = self.points(&instance.boundaries, Shape::Point, vertices) else {
            return;
        };
        let Some(prototype) = self.prototype(templates.original(index), template) else { return };
        if template.semantics.is_some() {
            self.report(Code::SurfaceTypeLost, "in a template");
        }
        let matrix = lexical::format_numbers(instance.matrix.unwrap_or(Implicit::IDENTITY));
        let implicit = Feature::new(core::ImplicitGeometry)
            .with(core::transformationMatrix, matrix.as_str())
            .with(core::referencePoint, anchor)
            .with(core::relativeGeometry, prototype);
        let property = self.lod_property(lod, "ImplicitRepresentation", implicit);
        self.feature.properties.push(property);
    }

    /// The first object that uses a template holds it, and all others link it.
    fn prototype(&mut self, index: usize, template: &Geometry) -> Option<NodeId> {
        let Tables { templates, template_appearance, .. } = self.tables;
        let owner = templates.owners.get(&index)?;
        let id = ids::invent(&format!("template {index} of {owner}"));
        let is_first_use =
            self.feature.id.as_deref() == Some(owner) && self.templates.insert(index);
        if !is_first_use {
            let link = self.member.geometry.add_link(&ids::link_to(&id), None);
            self.member.geometry.set_line(link, self.feature.line);
            return Some(link);
        }
        let mut walk = Walk::new(template, &templates.vertices, template_appearance);
        walk.is_template = true;
        let (prototype, _) = self.node(&mut walk)?;
        self.member.geometry.set_id(prototype, &id);
        Some(prototype)
    }

    /// A property such as `lod2Solid`. A refined level such as 2.2 stays in an attribute.
    fn lod_property(&self, lod: Lod, suffix: &str, value: impl Into<Value>) -> Property {
        let name = Name::standard(Module::Core, &format_compact!("lod{}{suffix}", lod.level));
        let property = Property { line: self.feature.line, ..Property::new(name, value) };
        if lod.refinement.is_some() { property.with(plain::lod, lod.to_string()) } else { property }
    }
}

/// Whether it has only triangles, no semantics, and one material in each theme.
pub(crate) fn is_plain_tin(geometry: &Geometry) -> bool {
    let is_triangle = |polygon: &Tree| matches!(polygon.items(), [ring] if ring.items().len() == 3);
    let is_uniform =
        |values: &Tree| values.items().iter().all(|value| value.index() == values.at(0).index());
    geometry.kind.ends_with("Surface")
        && geometry.boundaries.items().iter().all(is_triangle)
        && geometry.semantics.is_none()
        && Entries::of(&geometry.material).iter().all(|(_, theme)| is_uniform(&theme.values))
}
