//! The state of adding one city object's geometry to its feature.
//!
//! The builder's methods are in the modules for what they read: `geometry` for whole geometry
//! objects, and `boundaries` for the lists of indices in them.

use std::fmt::Display;

use cityconv_model::vocabulary::{core, dem, generics};
use cityconv_model::{Code, Feature, Findings, Member, NodeId, Text, ids};
use compact_str::format_compact;
use foldhash::HashSet;

use crate::appearance::Themes;
use crate::schema::{Appearance, Templates};
use crate::shared_faces::SharedFaces;
use crate::surfaces::Surfaces;
use crate::vertices::Vertices;

/// What the indices of an object point into.
#[derive(Clone, Copy)]
pub(crate) struct Tables<'a> {
    pub(crate) vertices: &'a Vertices<3>,
    pub(crate) appearance: &'a Appearance,
    pub(crate) templates: &'a Templates,
    /// That of the head, which in a sequence is not the object's own.
    pub(crate) template_appearance: &'a Appearance,
}

pub(crate) struct Builder<'a> {
    pub(crate) feature: Feature,
    pub(crate) tables: Tables<'a>,
    pub(crate) member: &'a mut Member,
    pub(crate) shared: &'a mut SharedFaces,
    findings: &'a mut Findings,
    pub(crate) themes: Themes,
    pub(crate) surfaces: Surfaces,
    /// The templates whose prototype the object holds.
    pub(crate) templates: HashSet<usize>,
    /// What the invented ids of the object's geometry start with.
    id_prefix: Text,
    id_count: u32,
}

impl<'a> Builder<'a> {
    pub(crate) fn new(
        feature: Feature,
        tables: Tables<'a>,
        member: &'a mut Member,
        shared: &'a mut SharedFaces,
        findings: &'a mut Findings,
    ) -> Self {
        shared.begin_object(feature.id.as_deref().unwrap_or_default());
        Self {
            id_prefix: ids::invent(feature.id.as_deref().unwrap_or_default()),
            id_count: 0,
            feature,
            tables,
            member,
            shared,
            findings,
            themes: Themes::default(),
            surfaces: Surfaces::default(),
            templates: HashSet::default(),
        }
    }

    /// The feature with its boundary surfaces and appearances.
    pub(crate) fn finish(mut self) -> Feature {
        self.surfaces.place_in(&mut self.feature);
        let lacks_tin =
            self.feature.class == dem::TINRelief && self.feature.get(dem::tin).is_none();
        // CityJSON has no grids.
        if lacks_tin || self.feature.class == dem::RasterRelief {
            self.feature.class = generics::GenericOccupiedSpace.into();
        }
        for appearance in self.themes.into_appearances(&self.tables.template_appearance.defaults) {
            self.feature.push(core::appearance, appearance);
        }
        self.feature
    }

    pub(crate) fn next_id(&mut self) -> Text {
        self.id_count += 1;
        format_compact!("{}-{}", self.id_prefix, self.id_count)
    }

    /// The id of a node, invented if it has none.
    pub(crate) fn id_of(&mut self, node: NodeId) -> Text {
        if let Some(id) = self.member.geometry.id(node) {
            return id.into();
        }
        let id = self.next_id();
        self.member.geometry.set_id(node, &id);
        id
    }

    /// Records a finding about the object.
    pub(crate) fn report(&mut self, code: Code, detail: impl Display) {
        self.findings.add(code, self.feature.place(), detail);
    }

    pub(crate) fn report_bad_index(&mut self, what: impl Display) {
        self.report(Code::IndexInvalid, format_args!("the index of {what}"));
    }
}
