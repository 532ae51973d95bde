//! Writes a top-level feature and its parts as city objects.

use cityconv_model::appearance::AppearanceIndex;
use cityconv_model::attributes::{self, Datum, Record};
use cityconv_model::vocabulary::{core, dem, grp};
use cityconv_model::{
    Code, Feature, Findings, Implicit, LinkResolver, Lod, Member, NodeId, Property, Value, ids,
    marker,
};

use crate::encoder::{Fragment, Piece, Settings};
use crate::faces;
use crate::geometry::GeometryWriter;
use crate::groups::{Forest, membership};
use crate::parts::{Carrier, Parts};
use crate::text::{Table, Text};
use crate::types::{self, Allows, Type};

pub(crate) struct Objects<'w, 'a> {
    pub(crate) settings: &'w Settings,
    pub(crate) member: &'a Member,
    pub(crate) resolver: &'a LinkResolver<'a>,
    pub(crate) painter: &'a AppearanceIndex<'a>,
    pub(crate) forest: &'w Forest<'a>,
    pub(crate) fragment: Fragment,
    pub(crate) piece: &'w mut Piece,
    pub(crate) findings: &'w mut Findings,
}

/// A child object, and its role in a group.
type Child<'a> = (&'a Feature, Option<&'a str>);

impl<'a> Objects<'_, 'a> {
    /// Returns the id of the object that stands for the feature.
    pub(crate) fn top_level(&mut self, feature: &'a Feature) -> Option<&'a str> {
        // A relief that only wraps one TIN has nothing to say.
        let is_bare = feature.class == dem::ReliefFeature
            && feature.id.as_deref().is_none_or(ids::is_invented)
            && feature.properties.len() == 2;
        let feature = feature.children().next().filter(|_| is_bare).unwrap_or(feature);
        self.object(feature, None);
        feature.id.as_deref()
    }

    fn object(&mut self, feature: &'a Feature, parent: Option<(&str, Type)>) {
        let (id, kind) = (
            feature.id.as_deref().unwrap_or_default(),
            types::of(feature, parent.is_some_and(|(_, kind)| kind.name != types::GROUP)),
        );
        let mut parts =
            Parts::of(feature, kind, self.member, self.resolver, self.painter, self.findings);
        let children = self.children(feature, &parts);
        let carrier_ids: Vec<_> =
            (0..parts.carriers.len()).map(|n| ids::invent(&format!("{id} {n}"))).collect();
        self.open(id, kind.name, parent.map(|(id, _)| id));
        let text = &mut self.fragment.text;
        if kind.name == types::GROUP || !children.is_empty() || !carrier_ids.is_empty() {
            text.key("children");
            let ids = children.iter().map(|(child, _)| child.id.as_deref().unwrap_or_default());
            text.list(ids.chain(carrier_ids.iter().map(|id| id.as_str())), Text::string);
        }
        if children.iter().any(|(_, role)| role.is_some()) {
            text.key("children_roles");
            let roles =
                children.iter().map(|&(_, role)| role).chain(carrier_ids.iter().map(|_| None));
            text.list(roles, |text, role| {
                text.datum(&role.map_or(Datum::Null, |role| Datum::Text(role.into())))
            });
        }
        let mut record = self.values(feature, kind);
        self.addresses(feature, &mut record);
        self.geometry(&mut parts, kind);
        record.extend(parts.surfaces.unwritten(self.member));
        self.close(&record);
        for (carrier, carrier_id) in parts.carriers.into_iter().zip(&carrier_ids) {
            self.carrier(carrier, carrier_id, id);
        }
        children.into_iter().for_each(|(child, _)| self.object(child, Some((id, kind))));
    }

    fn children(&mut self, feature: &'a Feature, parts: &Parts<'a>) -> Vec<Child<'a>> {
        let mut children: Vec<Child> = parts.children.iter().map(|&child| (child, None)).collect();
        let mut seen = foldhash::HashSet::default();
        for (id, role) in feature.all(grp::groupMember).filter_map(membership) {
            match self.forest.child(feature, id) {
                Some(child) => children.extend(seen.insert(id).then_some((child, role))),
                None if self.settings.is_sequence => {
                    self.findings.add(Code::GroupMembersAsAttribute, feature.place(), id)
                }
                None => self
                    .piece
                    .absent_members
                    .push((feature.id.as_deref().unwrap_or_default().into(), id.into())),
            }
        }
        children
    }

    fn values(&mut self, feature: &Feature, kind: Type) -> Record {
        let mut record = match feature.class == grp::CityObjectGroup {
            true => {
                let is_child = |property: &Property| {
                    membership(property)
                        .is_some_and(|(id, _)| self.forest.child(feature, id).is_some())
                };
                let rest = feature
                    .properties
                    .iter()
                    .filter(|&property| !is_child(property) || property.children().len() > 2);
                attributes::of_properties(&rest.cloned().collect::<Vec<_>>(), self.member)
            }
            false => attributes::of(feature, self.member),
        };
        record.retain(|(name, _)| {
            !(name.starts_with(marker::LOD) || kind.name == types::TIN && name == dem::lod.local())
        });
        // A plus sign is reserved for what an Extension schema defines.
        for (name, _) in record.iter_mut().filter(|(name, _)| name.starts_with('+')) {
            self.findings.add(Code::GenericChanged, feature.place(), &*name);
            *name = name.trim_start_matches('+').into();
        }
        if !kind.is_counterpart {
            self.findings.add(
                Code::ClassChanged,
                feature.place(),
                format_args!("{} is now {}", feature.class, kind.name),
            );
            record.extend(feature.generic(marker::SOURCE_CLASS).is_none().then(|| {
                (marker::SOURCE_CLASS.into(), Datum::Text(feature.class.to_string().into()))
            }));
        }
        record
    }

    /// Addresses stand beside the attributes, with their position as geometry.
    fn addresses(&mut self, feature: &'a Feature, record: &mut Record) {
        let member = self.member;
        let address = |property: &'a Property| match &property.value {
            Value::Link(_) if property.name.local() == "address" => self.resolver.feature(property),
            _ => property
                .feature()
                .filter(|address| address.class == core::Address && !property.name.is_extension()),
        };
        let addresses: Vec<&Feature> = feature.properties.iter().filter_map(address).collect();
        if addresses.is_empty() {
            return;
        }
        record.retain(|(name, _)| name != "address");
        self.fragment.text.key("address");
        self.fragment.text.raw("[");
        for address in addresses {
            self.fragment.text.item("{");
            self.fragment.text.entries(&attributes::of_object(address, member));
            let mut points = Vec::new();
            let location = address.get(core::multiPoint).and_then(Property::geometry);
            location.into_iter().for_each(|node| {
                member.geometry.primitives(node, &mut |point| {
                    points.extend(member.geometry.points(point.node))
                })
            });
            if !points.is_empty() {
                self.fragment.text.key("location");
                self.writer().points(&points, Lod { level: 1, refinement: None });
            }
            self.fragment.text.raw("}");
        }
        self.fragment.text.raw("]");
    }

    fn geometry(&mut self, parts: &mut Parts<'a>, kind: Type) {
        self.fragment.text.key("geometry");
        self.fragment.text.raw("[");
        let (member, surfaces) = (self.member, &mut parts.surfaces);
        let mut writer = self.writer();
        for (&lod, level) in &parts.shapes.levels {
            writer.level(level, lod, kind.allows, kind.name == types::TIN, &mut |used, text| {
                surfaces.write(used, member, text)
            });
        }
        parts.instances.iter().for_each(|&(implicit, lod)| self.instance(implicit, lod));
        self.fragment.text.raw("]");
    }

    fn instance(&mut self, implicit: Implicit, lod: Lod) {
        let Some(prototype) = implicit.prototype else { return };
        let key = self.member.geometry.id(prototype).map(|id| (ids::hash(id), lod.level));
        let known = key
            .and_then(|key| self.piece.known_templates.get(&key))
            .filter(|_| self.member.geometry.is_imported(prototype));
        let templates = known.cloned().unwrap_or_else(|| self.templates(prototype, lod));
        self.piece.known_templates.extend(key.map(|key| (key, templates.clone())));
        let anchor = self.writer().vertex(implicit.anchor);
        let text = &mut self.fragment.text;
        for template in templates {
            text.item(r#"{"type":"GeometryInstance","template":"#);
            text.gap(Table::Templates, template);
            text.key("boundaries");
            text.list([anchor], |text, anchor| text.gap(Table::Vertices, anchor));
            text.key("transformationMatrix");
            text.numbers(implicit.matrix);
            text.raw("}");
        }
    }

    /// A template is one geometry, so a prototype that mixes dimensions becomes several.
    fn templates(&mut self, prototype: NodeId, lod: Lod) -> std::ops::Range<u32> {
        let mut shapes = faces::Shapes::new(&self.member.geometry, self.painter);
        shapes.add(prototype, lod, None, false, None);
        let start = self.piece.templates.len() as u32;
        for level in shapes.levels.into_values().flat_map(faces::Level::one_by_one) {
            let (mut fragment, mut bounds) = (Fragment::default(), None);
            let mut writer = GeometryWriter::new(
                None,
                self.member,
                self.painter,
                &mut fragment,
                &mut bounds,
                self.findings,
            );
            writer.level(&level, lod, Allows::Anything, false, &mut |_, _| {});
            self.piece.templates.extend((!fragment.text.bytes.is_empty()).then_some(fragment));
        }
        start..self.piece.templates.len() as u32
    }

    /// A generic object for geometry that its parent's type cannot have.
    fn carrier(&mut self, carrier: Carrier<'a>, id: &str, parent: &str) {
        self.open(id, types::GENERIC.name, Some(parent));
        self.fragment.text.key("geometry");
        self.fragment.text.raw("[");
        self.writer().level(
            &carrier.level,
            carrier.lod,
            Allows::Anything,
            false,
            &mut |used, _| used.clear(),
        );
        self.fragment.text.raw("]");
        self.close(&carrier.markers);
    }

    fn open(&mut self, id: &str, kind: &str, parent: Option<&str>) {
        let text = &mut self.fragment.text;
        // One object on a line lets a document be mended line by line.
        if !self.settings.is_sequence {
            text.raw(",\n");
        }
        text.key(id);
        text.raw("{");
        text.entry("type", kind);
        if parent.is_some() {
            text.key("parents");
            text.list(parent, Text::string);
        }
    }

    fn close(&mut self, attributes: &Record) {
        let text = &mut self.fragment.text;
        if !attributes.is_empty() {
            text.raw(r#","attributes":{"#);
            text.entries(attributes);
            text.raw("}");
        }
        text.raw("}");
    }

    fn writer(&mut self) -> GeometryWriter<'_, 'a> {
        GeometryWriter::new(
            Some(self.settings),
            self.member,
            self.painter,
            &mut self.fragment,
            &mut self.piece.bounds,
            self.findings,
        )
    }
}
