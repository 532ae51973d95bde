//! Sorts the content of a feature: boundary surfaces, child objects, geometry, instances.
//!
//! CityJSON has no features for boundary surfaces, so the walk goes into them, and their geometry
//! counts as the object's. Geometry that has no place on the object goes to a [`Carrier`], and what
//! has no place at all has been set aside, or is reported.

use cityconv_model::appearance::AppearanceIndex;
use cityconv_model::attributes::{Datum, Record};
use cityconv_model::vocabulary::{app, bldg, core, dem, wtr};
use cityconv_model::{
    Code, Feature, Findings, Implicit, LinkResolver, Lod, Member, Name, NodeId, Property, marker,
};

use crate::faces::Level;
use crate::semantics::Surfaces;
use crate::shapes::{Shapes, Usage};
use crate::types::{self, Allows, Type};
use crate::{boundaries, carried};

/// LoD0 to LoD4.
const LOD_COUNT: usize = 5;

/// Geometry for a generic child object, because its own object cannot have it.
pub(crate) struct Carrier<'a> {
    pub(crate) level: Level<'a>,
    pub(crate) lod: Lod,
    /// What the geometry was.
    pub(crate) markers: Record,
}

/// The content of one city object.
pub(crate) struct Parts<'a> {
    pub(crate) shapes: Shapes<'a>,
    pub(crate) surfaces: Surfaces<'a>,
    pub(crate) instances: Vec<(Implicit, Lod)>,
    pub(crate) children: Vec<&'a Feature>,
    pub(crate) carriers: Vec<Carrier<'a>>,
    object: &'a Feature,
    allows: Allows,
    /// Whether what has no place is carried.
    provenance: bool,
    member: &'a Member,
    resolver: &'a LinkResolver<'a>,
    appearances: &'a AppearanceIndex<'a>,
    /// The refined levels of detail that a conversion to CityGML has noted.
    refined_lods: Vec<Lod>,
}

/// The object, or one of its boundary surfaces.
#[derive(Clone, Copy)]
struct Owner<'a> {
    feature: &'a Feature,
    /// The semantic surface that its polygons get.
    surface: Option<usize>,
    is_boundary: bool,
}

impl Owner<'_> {
    fn usage(self, placement: Option<Implicit>) -> Usage {
        Usage { surface: self.surface, is_boundary: self.is_boundary, placement }
    }
}

impl<'a> Parts<'a> {
    pub(crate) fn new(
        object: &'a Feature,
        kind: Type,
        member: &'a Member,
        resolver: &'a LinkResolver<'a>,
        appearances: &'a AppearanceIndex<'a>,
    ) -> Self {
        Self {
            shapes: Shapes::new(member, appearances),
            surfaces: Surfaces::default(),
            instances: Vec::new(),
            children: Vec::new(),
            carriers: Vec::new(),
            object,
            allows: kind.allows,
            provenance: false,
            member,
            resolver,
            appearances,
            refined_lods: refined_lods(object),
        }
    }

    /// Walks the object.
    pub(crate) fn gather(mut self, provenance: bool, findings: &mut Findings) -> Self {
        self.provenance = provenance;
        self.surfaces.provenance = provenance;
        let object = self.object;
        let surface = types::semantic(object).map(|kind| self.surfaces.add(kind, None, None));
        self.add_content(Owner { feature: object, surface, is_boundary: false }, findings);
        self.merge_boundaries(findings);
        self.surfaces
            .identify(object.id.as_deref().unwrap_or_default(), self.shapes.levels.values());
        self.carry_disallowed_geometry(findings);
        let backs = self.shapes.lost_backs.len();
        if backs > 0 {
            let code = if provenance { Code::ContentCarried } else { Code::AppearanceLost };
            findings.add(code, object.place(), format_args!("the backs of {backs} polygons"));
        }
        self
    }

    fn add_content(&mut self, owner: Owner<'a>, findings: &mut Findings) {
        for property in &owner.feature.properties {
            let Some(child) = self.city_object_in(property) else {
                self.add_property(owner, property, findings);
                continue;
            };
            if child.is_surface()
                && let Some(kind) = types::semantic(child)
            {
                let boundary = self.add_boundary(child, kind, owner);
                self.add_content(boundary, findings);
            } else {
                self.children.push(child);
            }
        }
    }

    fn city_object_in(&self, property: &'a Property) -> Option<&'a Feature> {
        if carried::holds_city_object(property, self.member.version) {
            property.feature()
        } else {
            None
        }
    }

    fn add_boundary(&mut self, feature: &'a Feature, kind: &'a str, owner: Owner) -> Owner<'a> {
        let closes_water = self.object.class == wtr::WaterBody && kind == "ClosureSurface";
        let kind = if closes_water { wtr::WaterClosureSurface.local() } else { kind };
        // A surface within a boundary is an opening in it.
        let parent = if owner.is_boundary { owner.surface } else { None };
        let surface = self.surfaces.add(kind, Some(feature), parent);
        Owner { feature, surface: Some(surface), is_boundary: true }
    }

    /// Takes the geometry from a property that holds no city object.
    fn add_property(&mut self, owner: Owner<'a>, property: &'a Property, findings: &mut Findings) {
        if property.name.is_extension() || property.name.local().starts_with("adeOf") {
            self.add_extension(&property.name, property, findings);
            return;
        }
        if let Some(node) = property.geometry() {
            self.add_geometry(node, owner, property, findings);
            return;
        }
        let place = owner.feature.place().at(property.line);
        let lod = property.lod().map(|lod| self.refined(lod));
        let feature =
            if lod.is_some() { self.resolver.feature(property) } else { property.feature() };
        if let Some(lod) = lod
            && let Some(feature) = feature
            && let Some(implicit) = self.member.instance(feature)
        {
            // An instance can have no semantics.
            if self.allows == Allows::Anything && owner.surface.is_none() {
                self.instances.push((implicit, lod));
                return;
            }
            if let Some(prototype) = implicit.prototype {
                findings.add(Code::ImplicitExpanded, place, &property.name);
                self.shapes.add(prototype, lod, owner.usage(Some(implicit)));
                return;
            }
        }
        if owner.is_boundary
            && property.name.local() == "address"
            && feature.is_some_and(|address| address.get(core::multiPoint).is_some())
        {
            findings.add(Code::GeometryLost, place, "the position of a door's address");
        } else if property.links_surface() {
            findings.add(Code::PartShared, place, &property.name);
        }
    }

    fn add_geometry(
        &mut self,
        node: NodeId,
        owner: Owner,
        property: &Property,
        findings: &mut Findings,
    ) {
        let name = &property.name;
        let place = owner.feature.place().at(property.line);
        let Some(lod) = carried::level_for(owner.feature, property) else {
            if !self.provenance {
                findings.add(Code::GeometryLost, place, name);
                return;
            }
            findings.books().written(node);
            if self.is_painted(node) {
                findings.add(Code::AppearanceLost, place, format_args!("that of {name}"));
            }
            return;
        };
        let lod = self.refined(lod);
        if name.lod().is_none() && *name != dem::tin {
            let marker = format!("{}lod{}Geometry", marker::SOURCE_OF, lod.level);
            self.carry(node, lod, None, &marker, name);
        } else if *name == bldg::lod0RoofEdge {
            let surface = Some(self.surfaces.add("RoofSurface", None, None));
            self.shapes.add(node, lod, Usage { surface, is_boundary: true, placement: None });
        } else {
            let mut lines = self.member.geometry.beside_triangles(node);
            if self.provenance && *name == dem::tin {
                for part in lines {
                    findings.books().written(part);
                }
            } else if lines.next().is_some() {
                findings.add(Code::GeometryLost, place, "the lines and control points of a TIN");
            }
            self.shapes.add(node, lod, owner.usage(None));
        }
    }

    /// Whether a material or a texture lies on any polygon of a geometry.
    fn is_painted(&self, node: NodeId) -> bool {
        let geometry = &self.member.geometry;
        let mut is_painted = false;
        for theme in self.appearances.themes() {
            geometry.primitives(node, &mut |part| {
                let sides =
                    [true, false].map(|side| self.appearances.side(geometry, part, theme, side));
                is_painted |= sides.as_flattened().iter().any(Option::is_some);
            });
        }
        is_painted
    }

    /// Looks for geometry at any depth of the extension property named `outermost`.
    fn add_extension(&mut self, outermost: &Name, property: &Property, findings: &mut Findings) {
        let place = self.object.place().at(property.line);
        let implicit = property.feature().and_then(|feature| self.member.instance(feature));
        let prototype = implicit.and_then(|implicit| implicit.prototype);
        match (property.geometry().or(prototype), property.lod()) {
            (Some(node), Some(lod)) => {
                findings.add(Code::GeometryMoved, place, &property.name);
                self.carry(node, lod, implicit, marker::SOURCE_CLASS, outermost);
            }
            (Some(_), None) if property.name != app::referencePoint => {
                findings.add(Code::GeometryLost, place, &property.name);
            }
            _ => {
                for inner in property.children() {
                    self.add_extension(outermost, inner, findings);
                }
            }
        }
    }

    fn refined(&self, lod: Lod) -> Lod {
        self.refined_lods.iter().copied().find(|refined| refined.level == lod.level).unwrap_or(lod)
    }

    /// Moves a geometry to a carrier, whose attribute `marker` names the property that it was in.
    fn carry(
        &mut self,
        node: NodeId,
        lod: Lod,
        placement: Option<Implicit>,
        marker: &str,
        source: &Name,
    ) {
        let mut shapes = Shapes::new(self.member, self.appearances);
        shapes.add(node, lod, Usage { placement, ..Usage::default() });
        for level in shapes.levels.into_values() {
            let markers = vec![(marker.into(), Datum::Text(source.to_string().into()))];
            self.carriers.push(Carrier { level, lod, markers });
        }
    }

    fn merge_boundaries(&mut self, findings: &mut Findings) {
        let mut turned = 0;
        for level in self.shapes.levels.values_mut() {
            turned += boundaries::merge(level, &self.member.geometry, &mut self.shapes.lost_backs);
        }
        if turned > 0 {
            findings.add(Code::FaceTurned, self.object.place(), format_args!("{turned} polygons"));
        }
    }

    fn carry_disallowed_geometry(&mut self, findings: &mut Findings) {
        for (&lod, level) in &mut self.shapes.levels {
            if let Some(level) = level.take_disallowed(self.allows) {
                let detail = format_args!("LoD{lod} geometry that the type cannot have");
                findings.add(Code::GeometryMoved, self.object.place(), detail);
                self.carriers.push(Carrier { level, lod, markers: Vec::new() });
            }
        }
    }
}

fn refined_lods(object: &Feature) -> Vec<Lod> {
    let generics = object.properties.iter().filter_map(Property::generic);
    generics
        .filter(|generic| generic.name.starts_with(marker::LOD))
        .filter_map(|generic| Lod::parse(&generic.value.text))
        .take(LOD_COUNT)
        .collect()
}
