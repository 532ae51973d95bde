//! The ids that a member defines, and those that it names in other members.

use std::cell::OnceCell;

use cityconv_model::appearance::target_of;
use cityconv_model::vocabulary::app;
use cityconv_model::{Geometry, Member, NodeId, Property, Value, ids};
use foldhash::HashSet;

/// The ids that a member defines, in the order in which they stand.
pub(super) struct Defined {
    pub(super) features: Vec<u64>,
    pub(super) geometry: Vec<u64>,
    /// Most members link nothing in another, and never need it.
    index: OnceCell<HashSet<u64>>,
}

impl Defined {
    pub(super) fn of(member: &Member) -> Self {
        let mut features = Vec::with_capacity(32);
        let mut geometry = Vec::with_capacity(member.geometry.node_count().min(256));
        member.visit_ids(&mut |id, is_geometry| {
            if is_geometry { &mut geometry } else { &mut features }.push(ids::hash(id));
        });
        Self { features, geometry, index: OnceCell::new() }
    }

    fn all(&self) -> impl Iterator<Item = u64> {
        self.features.iter().chain(&self.geometry).copied()
    }

    pub(super) fn contains(&self, id: u64) -> bool {
        self.index.get_or_init(|| self.all().collect()).contains(&id)
    }

    /// Those that a later state of the member no longer has.
    pub(super) fn missing_in(&self, later: &Self) -> Vec<u64> {
        if self.features == later.features && self.geometry == later.geometry {
            return Vec::new();
        }
        self.all().filter(|&id| !later.contains(id)).collect()
    }

    /// What the member's appearances paint beyond these.
    pub(super) fn painted_elsewhere(&self, member: &Member) -> Vec<u64> {
        let mut painted = Vec::new();
        member.root.visit_properties(&mut |property| {
            if let Some(id) = target_of(property).map(ids::hash)
                && !self.contains(id)
            {
                painted.push(id);
            }
        });
        painted
    }
}

/// The ids that a member links but does not define.
#[derive(Default)]
pub(super) struct Outgoing {
    /// Geometry that it shows as its own.
    pub(super) shared: Vec<u64>,
    /// The prototypes of its implicit geometry.
    pub(super) prototypes: Vec<u64>,
    /// Features that are used by value, such as materials and addresses.
    pub(super) values: Vec<u64>,
    /// Other features.
    pub(super) objects: Vec<u64>,
}

impl Outgoing {
    pub(super) fn of(member: &Member, defined: &Defined) -> Self {
        let mut outgoing = Self::default();
        let has_open_links = open_ids(member, 0).next().is_some();
        member.root.visit_properties(&mut |property| match &property.value {
            Value::Link(link) if links_value(property) => {
                outgoing.values.extend(foreign(link, defined))
            }
            Value::Link(link) => outgoing.objects.extend(foreign(link, defined)),
            &Value::Geometry(root) if has_open_links => {
                outgoing.add_geometry(&member.geometry, root, property, defined);
            }
            _ => {}
        });
        outgoing
    }

    fn add_geometry(
        &mut self,
        geometry: &Geometry,
        root: NodeId,
        property: &Property,
        defined: &Defined,
    ) {
        let list = if property.holds_prototype() { &mut self.prototypes } else { &mut self.shared };
        geometry.visit(root, &mut |node| {
            if let Some(link) = geometry.reference(node).filter(|link| !link.is_empty()) {
                list.extend(foreign(link, defined));
            }
            for link in geometry.details(node).iter().filter_map(link_of) {
                self.values.extend(foreign(link, defined));
            }
        });
    }
}

/// The id that a link names, unless the member defines it.
fn foreign(link: &str, defined: &Defined) -> Option<u64> {
    ids::linked(link).map(ids::hash).filter(|&id| !defined.contains(id))
}

pub(super) fn link_of(property: &Property) -> Option<&str> {
    if let Value::Link(link) = &property.value { Some(link) } else { None }
}

/// What the nodes from `start` on link: geometry, and the materials of a `TexturedSurface`.
pub(super) fn open_ids(member: &Member, start: usize) -> impl Iterator<Item = u64> {
    let geometry = &member.geometry;
    let details = geometry.nodes_from(start).flat_map(|node| geometry.details(node));
    let materials = details.filter_map(link_of).filter_map(ids::linked);
    geometry.open_links(start).map(|(_, id)| id).chain(materials).map(ids::hash)
}

/// Whether a link names something that is used by value rather than as an object of its own.
pub(super) fn links_value(property: &Property) -> bool {
    let local = property.name.local();
    matches!(property.term(), app::surfaceDataMember | app::surfaceData | app::target)
        || matches!(local, "appearance" | "address")
        || local.ends_with("ImplicitRepresentation")
}
