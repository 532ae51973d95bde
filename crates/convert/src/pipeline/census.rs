//! The ids that a member defines, and those that it links in other members.

use cityconv_model::appearance::target_of;
use cityconv_model::vocabulary::core;
use cityconv_model::{Member, Property, Value, ids};

use super::import;
use super::ledger::{Fact, Key, Page};

/// The hashes of the ids that a member defines, each sorted.
pub(super) struct Defined {
    pub(super) features: Vec<u64>,
    pub(super) geometry: Vec<u64>,
}

impl Defined {
    pub(super) fn of(member: &Member) -> Self {
        let (mut features, mut geometry) = (Vec::new(), Vec::new());
        member.visit_ids(&mut |id, is_geometry| {
            if is_geometry { &mut geometry } else { &mut features }.push(ids::hash(id))
        });
        features.sort_unstable();
        geometry.sort_unstable();
        Self { features, geometry }
    }

    pub(super) fn contains(&self, id: u64) -> bool {
        self.geometry.binary_search(&id).is_ok() || self.features.binary_search(&id).is_ok()
    }

    pub(super) fn all(&self) -> impl Iterator<Item = u64> {
        self.features.iter().chain(&self.geometry).copied()
    }

    /// Enters in the ledger what the member's appearances paint beyond these.
    pub(super) fn note_painted(&self, member: &Member, page: &mut Page, key: Key) {
        member.root.visit_properties(&mut |property| {
            let target = target_of(property).map(ids::hash).filter(|&id| !self.contains(id));
            target.into_iter().for_each(|id| page.note(key, Fact::Paints, id));
        });
    }

    /// Enters them in the ledger. The flags tell which ones the output must have only once.
    pub(super) fn note(&self, page: &mut Page, member: Key, [features, geometry]: [bool; 2]) {
        for (ids, is_unique) in [(&self.features, features), (&self.geometry, geometry)] {
            ids.iter().for_each(|&id| {
                page.note(
                    member,
                    if is_unique { Fact::Defines } else { Fact::DefinesPrivately },
                    id,
                )
            });
        }
    }
}

/// The hashes of the ids that a member links but does not define.
#[derive(Default)]
pub(super) struct Leaving {
    /// Geometry that it shows as its own.
    pub(super) shared: Vec<u64>,
    /// The prototypes of its implicit geometry.
    pub(super) prototypes: Vec<u64>,
    /// Features that are used by value, such as materials and addresses.
    pub(super) values: Vec<u64>,
    /// Other features.
    pub(super) objects: Vec<u64>,
}

impl Leaving {
    pub(super) fn of(member: &Member, defined: &Defined) -> Self {
        let mut leaving = Self::default();
        let has_open_links = import::open_ids(member, 0).next().is_some();
        let geometry = &member.geometry;
        let foreign =
            |link: &str| ids::linked(link).map(ids::hash).filter(|&id| !defined.contains(id));
        let link_of = |property: &Property| {
            if let Value::Link(link) = &property.value { foreign(link) } else { None }
        };
        member.root.visit_properties(&mut |property| {
            if let Some(id) = link_of(property) {
                if import::links_value(property) {
                    &mut leaving.values
                } else {
                    &mut leaving.objects
                }
                .push(id);
            } else if let Some(root) = property.geometry().filter(|_| has_open_links) {
                let is_prototype =
                    matches!(property.term(), core::relativeGMLGeometry | core::relativeGeometry);
                geometry.visit(root, &mut |node| {
                    let link = geometry.reference(node).filter(|link| !link.is_empty());
                    if is_prototype { &mut leaving.prototypes } else { &mut leaving.shared }
                        .extend(link.and_then(foreign));
                    leaving.values.extend(geometry.details(node).iter().filter_map(link_of));
                });
            }
        });
        leaving
    }
}
