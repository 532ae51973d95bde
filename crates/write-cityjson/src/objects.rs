//! Writes a top-level feature and its parts as city objects.
//!
//! CityJSON's objects stand side by side and name their parents and children. So a feature is
//! written first, then the carriers of its odd geometry, and then each child in the same way.

use std::ops::Range;

use cityconv_model::appearance::AppearanceIndex;
use cityconv_model::attributes::{self, Datum, Record};
use cityconv_model::vocabulary::{app, core, dem, grp};
use cityconv_model::{
    Bounds, Code, Feature, Findings, Implicit, LinkResolver, Lod, Member, NodeId, Property, Value,
    ids, marker,
};
use foldhash::HashSet;

use crate::absent_members::AbsentMember;
use crate::declared_types;
use crate::extensions;
use crate::faces::Level;
use crate::geometry::{Coordinates, GeometryWriter};
use crate::groups::{Forest, Membership};
use crate::parts::{Carrier, Parts};
use crate::piece::{Fragment, Piece, PrototypeKey};
use crate::semantics::Surfaces;
use crate::settings::Settings;
use crate::shapes::{Shapes, Usage};
use crate::shared_faces::SharedFaces;
use crate::text::{Table, Text};
use crate::types::{self, Type};

/// Every geometry must state a level of detail, and the source has none for an address.
const ADDRESS_LOD: Lod = Lod { level: 1, refinement: None };

/// Writes the city objects of one top-level feature into `fragment`.
pub(crate) struct ObjectWriter<'w, 'a> {
    pub(crate) settings: &'w Settings,
    pub(crate) member: &'a Member,
    pub(crate) resolver: &'a LinkResolver<'a>,
    pub(crate) appearances: &'a AppearanceIndex<'a>,
    pub(crate) forest: &'w Forest<'a>,
    /// `None` if nothing is noted for the way back.
    pub(crate) shared: Option<&'w mut SharedFaces>,
    pub(crate) fragment: Fragment,
    pub(crate) piece: &'w mut Piece,
    pub(crate) findings: &'w mut Findings,
}

#[derive(Clone, Copy)]
struct Parent<'a> {
    id: &'a str,
    kind: Type,
}

struct Child<'a> {
    feature: &'a Feature,
    /// Its role in a group.
    role: Option<&'a str>,
}

impl<'a> ObjectWriter<'_, 'a> {
    /// Returns the id of the object that stands for the feature.
    pub(crate) fn top_level(&mut self, feature: &'a Feature) -> Option<&'a str> {
        // A relief that has nothing to say is written as its component.
        self.findings.books().written_object(feature);
        let feature = sole_relief_component(feature).unwrap_or(feature);
        self.object(feature, None);
        feature.id.as_deref()
    }

    fn object(&mut self, feature: &'a Feature, parent: Option<Parent>) {
        let id = id_of(feature);
        let kind = types::of(feature, parent.map(|parent| parent.kind));
        let mut parts = Parts::new(feature, kind, self.member, self.resolver, self.appearances)
            .gather(self.settings.provenance, self.findings);
        let children = self.children(feature, &parts);
        let carrier_ids: Vec<_> =
            (0..parts.carriers.len()).map(|index| ids::invent(&format!("{id} {index}"))).collect();

        let type_name = extensions::type_of(feature).unwrap_or(kind.name);
        self.open(id, type_name, parent.map(|parent| parent.id));
        // The schema asks a group for its children even if it has none.
        if kind.is_group() || !children.is_empty() || !carrier_ids.is_empty() {
            self.list_children(&children, &carrier_ids);
        }
        let mut attributes = self.attributes(feature, kind);
        if self.settings.provenance {
            declared_types::write(feature, &mut self.fragment.text);
        }
        self.addresses(feature, &mut attributes);
        self.geometry(&mut parts, kind);
        parts.surfaces.keep_unwritten(self.member, &mut attributes);
        self.carried(&mut attributes);
        self.close(id, &attributes);
        self.findings.books().written_object(feature);

        for (carrier, carrier_id) in parts.carriers.into_iter().zip(&carrier_ids) {
            self.carrier(carrier, &mut parts.surfaces, carrier_id, id);
        }
        for child in children {
            self.object(child.feature, Some(Parent { id, kind }));
        }
    }

    /// The parts of a feature, and those of its group members that came with it.
    fn children(&mut self, feature: &'a Feature, parts: &Parts<'a>) -> Vec<Child<'a>> {
        let is_group = feature.class == grp::CityObjectGroup;
        let role = (is_group && self.settings.provenance).then_some(marker::PART);
        let mut children: Vec<Child> =
            parts.children.iter().map(|&feature| Child { feature, role }).collect();
        let mut seen = HashSet::default();
        for Membership { id, role } in feature.all(grp::groupMember).filter_map(Membership::of) {
            if let Some(child) = self.forest.child(feature, id) {
                if seen.insert(id) {
                    children.push(Child { feature: child, role });
                }
            } else if self.settings.is_sequence {
                self.findings.add(Code::GroupMembersAsAttribute, feature.place(), id);
            } else {
                let absent = AbsentMember { group: id_of(feature).into(), member: id.into() };
                self.piece.absent_members.push(absent);
            }
        }
        children
    }

    fn list_children(&mut self, children: &[Child], carrier_ids: &[cityconv_model::Text]) {
        let text = &mut self.fragment.text;
        let ids = children.iter().map(|child| id_of(child.feature));
        text.key("children");
        text.list(ids.chain(carrier_ids.iter().map(|id| id.as_str())), Text::string);
        if children.iter().any(|child| child.role.is_some()) {
            let roles = children.iter().map(|child| child.role);
            let carrier_roles = std::iter::repeat_n(None, carrier_ids.len());
            text.key("children_roles");
            text.list(roles.chain(carrier_roles), |text, role| match role {
                Some(role) => text.string(role),
                None => text.null(),
            });
        }
    }

    fn attributes(&mut self, feature: &Feature, kind: Type) -> Record {
        let mut record = if feature.class == grp::CityObjectGroup {
            self.group_attributes(feature)
        } else {
            attributes::of(feature, self.member)
        };
        // The geometry states its level of detail.
        let is_lod = |name: &str| {
            name.starts_with(marker::LOD)
                || feature.class == dem::TINRelief && name == dem::lod.local()
        };
        record.retain(|(name, _)| !is_lod(name));
        if types::is_polygon_terrain(feature) {
            record.retain(|(name, _)| name != marker::SOURCE_CLASS);
        }
        self.settings.extensions.fit_names(&mut record, feature, self.findings);
        if !kind.is_counterpart {
            let detail = format_args!("{} is now {}", feature.class, kind.name);
            self.findings.add(Code::ClassChanged, feature.place(), detail);
            if feature.generic(marker::SOURCE_CLASS).is_none() {
                let class = Datum::Text(feature.class.to_string().into());
                record.push((marker::SOURCE_CLASS.into(), class));
            }
        }
        record
    }

    /// The values of a group, without the members of which `children` says all.
    fn group_attributes(&self, group: &Feature) -> Record {
        let is_only_a_child = |property: &Property| {
            let has_more_than_link_and_role = property.children().len() > 2;
            !has_more_than_link_and_role
                && Membership::of(property)
                    .is_some_and(|member| self.forest.child(group, member.id).is_some())
        };
        let others = group.properties.iter().filter(|property| !is_only_a_child(property));
        attributes::of_properties(&others.cloned().collect::<Vec<_>>(), self.member)
    }

    /// Addresses stand beside the attributes, so they are taken out of those.
    fn addresses(&mut self, feature: &'a Feature, attributes: &mut Record) {
        let addresses: Vec<&Feature> =
            feature.properties.iter().filter_map(|property| self.address_in(property)).collect();
        if addresses.is_empty() {
            return;
        }
        attributes.retain(|(name, _)| name != "address");
        self.fragment.text.key("address");
        self.fragment.text.raw("[");
        for address in addresses {
            self.address(address);
        }
        self.fragment.text.raw("]");
    }

    fn address_in(&self, property: &'a Property) -> Option<&'a Feature> {
        match &property.value {
            Value::Link(_) if property.name.local() == "address" => self.resolver.feature(property),
            _ => property
                .feature()
                .filter(|address| address.class == core::Address && !property.name.is_extension()),
        }
    }

    fn address(&mut self, address: &Feature) {
        self.fragment.text.item("{");
        self.fragment.text.entries(&attributes::of_object(address, self.member));
        let nameless = cityconv_model::address::nameless_levels(address);
        if self.settings.provenance && !nameless.is_empty() {
            self.fragment.text.entry(marker::NAMELESS_LEVELS, &nameless);
        }
        let geometry = &self.member.geometry;
        let mut points = Vec::new();
        if let Some(location) = address.get(core::multiPoint).and_then(Property::geometry) {
            geometry.primitives(location, &mut |point| points.extend(geometry.points(point.node)));
            self.findings.books().written(location);
        }
        if !points.is_empty() {
            self.fragment.text.key("location");
            self.geometry_writer().points(&points, ADDRESS_LOD);
        }
        self.fragment.text.raw("}");
    }

    /// The carried set stands beside the attributes, so that it crowds none of them.
    fn carried(&mut self, attributes: &mut Record) {
        if let Some(position) = attributes.iter().position(|(name, _)| name == marker::CARRIED) {
            self.fragment.text.entries([&attributes.remove(position)]);
        }
    }

    fn geometry(&mut self, parts: &mut Parts<'a>, kind: Type) {
        self.fragment.text.key("geometry");
        self.fragment.text.raw("[");
        let mut writer = self.geometry_writer().with_semantics(&mut parts.surfaces);
        for (&lod, level) in &parts.shapes.levels {
            writer.level(level, lod, kind);
        }
        for &(implicit, lod) in &parts.instances {
            self.instance(implicit, lod);
        }
        self.fragment.text.raw("]");
    }

    fn instance(&mut self, implicit: Implicit, lod: Lod) {
        let Some(prototype) = implicit.prototype else { return };
        let templates = self.templates_for(prototype, lod);
        if let Some(placed) = implicit.bounds(&self.member.geometry) {
            let steps = placed
                .corners()
                .map(|corner| self.settings.quantise(corner).map(|step| step as f64));
            self.piece.bounds =
                Some(self.piece.bounds.unwrap_or(Bounds::EMPTY).union(steps.into()));
        }
        // An anchor counts towards the extent, so it must not be left at 0 0.
        let implicit = implicit.anchored(&self.member.geometry);
        let anchor = self.geometry_writer().vertex(implicit.anchor);
        let text = &mut self.fragment.text;
        for template in templates {
            text.item(r#"{"type":"GeometryInstance","template":"#);
            text.gap(Table::Templates, template);
            text.key("boundaries");
            text.vertices([anchor]);
            text.key("transformationMatrix");
            text.numbers(implicit.matrix);
            text.raw("}");
        }
    }

    /// A prototype that was linked from another member is encoded once a piece. One that stands
    /// in the member is always encoded, since its id may be a repeated one. So is one in a member
    /// with appearances of its own, which may paint it.
    fn templates_for(&mut self, prototype: NodeId, lod: Lod) -> Range<u32> {
        let geometry = &self.member.geometry;
        let Some(id) = geometry.id(prototype) else { return self.add_templates(prototype, lod) };
        if self.has_own_appearance() {
            return self.add_templates(prototype, lod);
        }
        let key = PrototypeKey { id_hash: ids::hash(id), level: lod.level };
        if geometry.is_imported(prototype)
            && let Some(known) = self.piece.known_templates.get(&key)
        {
            self.findings.books().written(prototype);
            return known.clone();
        }
        let templates = self.add_templates(prototype, lod);
        self.piece.known_templates.insert(key, templates.clone());
        templates
    }

    fn has_own_appearance(&self) -> bool {
        let is_appearance =
            |property: &Property| matches!(property.term(), app::appearance | core::appearance);
        !self.appearances.themes().is_empty() && self.member.root.any_property(is_appearance)
    }

    /// A template is one geometry, so a prototype that mixes dimensions becomes several.
    fn add_templates(&mut self, prototype: NodeId, lod: Lod) -> Range<u32> {
        let mut shapes = Shapes::new(self.member, self.appearances);
        shapes.add(prototype, lod, Usage::default());
        let start = self.piece.templates.len() as u32;
        for level in shapes.levels.into_values().flat_map(Level::split_by_dimension) {
            let mut template = Fragment::default();
            let mut writer = GeometryWriter::new(
                Coordinates::Exact,
                self.settings,
                self.member,
                self.appearances,
                &mut template,
                self.findings,
            );
            writer.level(&level, lod, types::GENERIC);
            if !template.text.bytes.is_empty() {
                self.piece.templates.push(template);
            }
        }
        start..self.piece.templates.len() as u32
    }

    fn carrier(
        &mut self,
        carrier: Carrier<'a>,
        surfaces: &mut Surfaces<'a>,
        id: &str,
        parent: &str,
    ) {
        self.open(id, types::GENERIC.name, Some(parent));
        self.fragment.text.key("geometry");
        self.fragment.text.raw("[");
        let mut writer = self.geometry_writer();
        if carrier.level.lines.iter().any(|line| line.surface.is_some()) {
            writer = writer.with_semantics(surfaces);
        }
        writer.level(&carrier.level, carrier.lod, types::GENERIC);
        self.fragment.text.raw("]");
        self.close(id, &carrier.markers);
    }

    fn open(&mut self, id: &str, type_name: &str, parent: Option<&str>) {
        let text = &mut self.fragment.text;
        // One object on a line lets a document be rewritten line by line.
        if !self.settings.is_sequence {
            text.raw(",\n");
        }
        text.key(id);
        text.raw("{");
        text.entry("type", type_name);
        if let Some(parent) = parent {
            text.key("parents");
            text.list([parent], Text::string);
        }
    }

    fn close(&mut self, id: &str, attributes: &Record) {
        let text = &mut self.fragment.text;
        if let Some(shared) = &mut self.shared {
            shared.close(id, text);
        }
        if !attributes.is_empty() {
            text.raw(r#","attributes":{"#);
            text.entries(attributes);
            text.raw("}");
        }
        text.raw("}");
    }

    fn geometry_writer(&mut self) -> GeometryWriter<'_, 'a> {
        GeometryWriter::new(
            Coordinates::Quantised { bounds: &mut self.piece.bounds },
            self.settings,
            self.member,
            self.appearances,
            &mut self.fragment,
            self.findings,
        )
        .noting(self.shared.as_deref_mut())
    }
}

fn id_of(feature: &Feature) -> &str {
    feature.id.as_deref().unwrap_or_default()
}

/// The component of a relief that has nothing to say itself: no id, and only a level of detail.
fn sole_relief_component(feature: &Feature) -> Option<&Feature> {
    let is_wrapper = feature.class == dem::ReliefFeature
        && feature.id.as_deref().is_none_or(ids::is_invented)
        && feature.properties.len() == 2;
    if is_wrapper { feature.children().next() } else { None }
}
