//! Sorts the content of a feature: boundary surfaces, child objects, geometry, instances.

use cityconv_model::appearance::AppearanceIndex;
use cityconv_model::attributes::{Datum, Record};
use cityconv_model::vocabulary::{Class, app, bldg, core, dem, wtr};
use cityconv_model::{
    Code, Feature, Findings, Implicit, LinkResolver, Lod, Member, Name, NodeId, Property, marker,
};

use crate::faces::{Level, Shapes};
use crate::semantics::Surfaces;
use crate::types::{self, Allows, Type};

/// Geometry for a generic child object.
pub(crate) struct Carrier<'a> {
    pub(crate) level: Level<'a>,
    pub(crate) lod: Lod,
    /// What the geometry was.
    pub(crate) markers: Record,
}

pub(crate) struct Parts<'a> {
    pub(crate) shapes: Shapes<'a>,
    pub(crate) surfaces: Surfaces<'a>,
    pub(crate) instances: Vec<(Implicit, Lod)>,
    pub(crate) children: Vec<&'a Feature>,
    pub(crate) carriers: Vec<Carrier<'a>>,
    object: &'a Feature,
    allows: Allows,
    member: &'a Member,
    resolver: &'a LinkResolver<'a>,
    painter: &'a AppearanceIndex<'a>,
    /// The refined levels of detail that a conversion to CityGML has noted.
    noted: Vec<Lod>,
}

impl<'a> Parts<'a> {
    pub(crate) fn of(
        object: &'a Feature,
        kind: Type,
        member: &'a Member,
        resolver: &'a LinkResolver<'a>,
        painter: &'a AppearanceIndex<'a>,
        findings: &mut Findings,
    ) -> Self {
        let (shapes, surfaces) = (Shapes::new(&member.geometry, painter), Surfaces::default());
        let (instances, children, carriers) = (Vec::new(), Vec::new(), Vec::new());
        let noted = object
            .properties
            .iter()
            .filter_map(Property::generic)
            .filter(|generic| generic.name.starts_with(marker::LOD));
        let mut parts = Self {
            shapes,
            surfaces,
            instances,
            children,
            carriers,
            object,
            allows: kind.allows,
            member,
            resolver,
            painter,
            noted: noted.filter_map(|generic| Lod::parse(&generic.value.text)).take(5).collect(),
        };
        let own = types::semantic(object).map(|kind| parts.surfaces.add(kind, None, None));
        parts.sort(object, own, findings);
        if let turned @ 1.. = parts.shapes.match_boundaries() {
            findings.add(Code::FaceTurned, object.place(), format_args!("{turned} polygons"));
        }
        parts.set_aside_what_is_not_allowed(findings);
        if let backs @ 1.. = parts.shapes.painted_backs.len() {
            findings.add(
                Code::AppearanceLost,
                object.place(),
                format_args!("the backs of {backs} polygons"),
            );
        }
        parts
    }

    /// `surface` is the semantic surface that the feature's polygons get.
    fn sort(&mut self, feature: &'a Feature, surface: Option<usize>, findings: &mut Findings) {
        for property in &feature.properties {
            let child = property.feature().filter(|child| {
                !property.name.is_extension()
                    && child.term().class(self.member.version).is_some_and(Class::is_city_object)
            });
            match (child, child.filter(|child| child.is_surface()).and_then(types::semantic)) {
                (Some(child), Some(kind)) => {
                    let parent = surface.filter(|_| !std::ptr::eq(feature, self.object));
                    let is_water = self.object.class == wtr::WaterBody && kind == "ClosureSurface";
                    let kind = if is_water { wtr::WaterClosureSurface.local() } else { kind };
                    let position = self.surfaces.add(kind, Some(child), parent);
                    self.sort(child, Some(position), findings);
                }
                (Some(child), None) => self.children.push(child),
                (None, _) => self.geometry(feature, property, surface, findings),
            }
        }
    }

    fn geometry(
        &mut self,
        owner: &'a Feature,
        property: &'a Property,
        surface: Option<usize>,
        findings: &mut Findings,
    ) {
        // Only the geometry of a relief has no level in its name.
        let stated = || property.geometry().and_then(|_| Lod::parse(owner.text(dem::lod)?));
        let lod = property.lod().or_else(stated).map(|lod| {
            self.noted.iter().copied().find(|noted| noted.level == lod.level).unwrap_or(lod)
        });
        let (place, is_boundary) =
            (owner.place().at(property.line), !std::ptr::eq(owner, self.object));
        let linked =
            if lod.is_some() { self.resolver.feature(property) } else { property.feature() };
        match (
            property.geometry(),
            linked.and_then(|feature| Implicit::of(feature, &self.member.geometry)),
            lod,
        ) {
            _ if property.name.is_extension() || property.name.local().starts_with("adeOf") => {
                self.extension(&property.name, property, findings)
            }
            (Some(_), _, _)
                if lod.is_none() || property.name.local().contains("TerrainIntersection") =>
            {
                findings.add(Code::GeometryLost, place, &property.name);
            }
            (Some(node), _, Some(lod))
                if property.name.lod().is_none() && property.name != dem::tin =>
            {
                self.carry(
                    node,
                    lod,
                    None,
                    (
                        format!("{}lod{}Geometry", marker::SOURCE_OF, lod.level),
                        property.name.to_string(),
                    ),
                );
            }
            (Some(node), _, Some(lod)) if property.name == bldg::lod0RoofEdge => {
                let roof = self.surfaces.add("RoofSurface", None, None);
                self.shapes.add(node, lod, Some(roof), true, None);
            }
            (Some(node), _, Some(lod)) => {
                if self.member.geometry.beside_triangles(node).next().is_some() {
                    findings.add(
                        Code::GeometryLost,
                        place,
                        "the lines and control points of a TIN",
                    );
                }
                self.shapes.add(node, lod, surface, is_boundary, None)
            }
            (_, Some(implicit), Some(lod))
                if self.allows == Allows::Anything && surface.is_none() =>
            {
                self.instances.push((implicit, lod))
            }
            (_, Some(implicit @ Implicit { prototype: Some(prototype), .. }), Some(lod)) => {
                findings.add(Code::ImplicitExpanded, place, &property.name);
                self.shapes.add(prototype, lod, surface, is_boundary, Some(implicit));
            }
            _ if property.name.local() == "address"
                && is_boundary
                && linked.is_some_and(|address| address.get(core::multiPoint).is_some()) =>
            {
                findings.add(Code::GeometryLost, place, "the position of a door's address");
            }
            _ if property.links_surface() => {
                findings.add(Code::PartShared, place, &property.name);
            }
            _ => {}
        }
    }

    fn extension(&mut self, outer: &Name, property: &'a Property, findings: &mut Findings) {
        let place = self.object.place().at(property.line);
        let implicit =
            property.feature().and_then(|feature| Implicit::of(feature, &self.member.geometry));
        match (
            property.geometry().or(implicit.and_then(|implicit| implicit.prototype)),
            property.lod(),
        ) {
            (Some(node), Some(lod)) => {
                findings.add(Code::GeometryMoved, place, &property.name);
                self.carry(node, lod, implicit, (marker::SOURCE_CLASS.into(), outer.to_string()));
            }
            (Some(_), None) if property.name != app::referencePoint => {
                findings.add(Code::GeometryLost, place, &property.name)
            }
            _ => {
                property.children().iter().for_each(|inner| self.extension(outer, inner, findings))
            }
        }
    }

    fn carry(
        &mut self,
        node: NodeId,
        lod: Lod,
        placement: Option<Implicit>,
        (name, value): (String, String),
    ) {
        let mut shapes = Shapes::new(&self.member.geometry, self.painter);
        shapes.add(node, lod, None, false, placement);
        let markers = vec![(name.into(), Datum::Text(value.into()))];
        self.carriers.extend(shapes.levels.into_values().map(|level| Carrier {
            level,
            lod,
            markers: markers.clone(),
        }));
    }

    fn set_aside_what_is_not_allowed(&mut self, findings: &mut Findings) {
        for (&lod, level) in &mut self.shapes.levels {
            let aside = level.take_unless(self.allows);
            if !(aside.solids.is_empty() && aside.lines.is_empty() && aside.points.is_empty()) {
                findings.add(
                    Code::GeometryMoved,
                    self.object.place(),
                    format_args!("LoD{lod} geometry that the type cannot have"),
                );
                self.carriers.push(Carrier { level: aside, lod, markers: Vec::new() });
            }
        }
    }
}
