//! Gives a part its own copy of the geometry and the values that it links in other parts.
//!
//! The first run has given each member what it links. The first link of a part to a geometry
//! elsewhere becomes a copy, and the later ones lead to that. The engine lets the copy look like its
//! original.

use cityconv_driver::{Context, Edits, Fault, Step};
use cityconv_model::vocabulary::core;
use cityconv_model::{Feature, Findings, Member, NodeId, Text, Value, ids};
use foldhash::{HashMap, HashSet};

/// A linked appearance may link its materials.
const DEEPEST_VALUES: usize = 2;

/// A step that changes nothing, but has the engine fetch what members link.
pub(super) struct FetchLinked;

impl Step for FetchLinked {
    fn follows_links(&self) -> bool {
        true
    }

    fn apply(&self, _: &mut Member, _: &Context, _: &mut Findings) -> Result<Edits, Fault> {
        Ok(Edits::Values)
    }
}

/// The ids of the geometry and the values that a member has from others.
pub(super) fn borrowed_ids(member: &Member) -> Vec<u64> {
    let values = member.borrowed.iter().filter_map(|value| value.id.as_deref()).map(ids::hash);
    values.chain(outgoing_links(member).into_iter().map(|(_, id)| id)).collect()
}

/// The links to geometry of other members, each with the id of that.
fn outgoing_links(member: &Member) -> Vec<(NodeId, u64)> {
    let geometry = &member.geometry;
    let mut links = Vec::new();
    for node in geometry.nodes() {
        if let Some(id) = geometry.reference(node).and_then(ids::linked)
            && !geometry.is_imported(node)
            && geometry.resolve(node).is_some_and(|target| geometry.is_imported(target))
        {
            links.push((node, ids::hash(id)));
        }
    }
    links
}

/// What one part links in others.
pub(super) struct Foreign {
    ids: HashSet<u64>,
    /// The id of the part's copy of a geometry.
    copies: HashMap<u64, Text>,
}

impl Foreign {
    pub(super) fn new(ids: HashSet<u64>) -> Self {
        Self { ids, copies: HashMap::default() }
    }

    /// Lets the next member of the part do without the other parts.
    pub(super) fn adopt(&mut self, member: &mut Member) {
        for (link, id) in outgoing_links(member) {
            if let Some(copy) = self.copies.get(&id) {
                member.geometry.set_reference(link, &ids::link_to(copy));
            } else if self.ids.contains(&id) {
                member.expand_link(link);
                self.copies.extend(member.geometry.id(link).map(|copy| (id, copy.into())));
            }
        }
        self.adopt_values(member);
    }

    fn adopt_values(&self, member: &mut Member) {
        let mut values = HashMap::<u64, Feature>::default();
        for value in &member.borrowed {
            if let Some(id) = value.id.as_deref().map(ids::hash)
                && self.ids.contains(&id)
            {
                values.insert(id, value.clone());
            }
        }
        if values.is_empty() {
            return;
        }
        let mut root = std::mem::replace(&mut member.root, Feature::new(core::CityModel));
        // In rounds, since an adopted value may link others, and even itself.
        for _ in 0..DEEPEST_VALUES {
            root.retain_properties(&mut |property| {
                if let Value::Link(link) = &property.value
                    && let Some(value) = ids::linked(link).and_then(|id| values.get(&ids::hash(id)))
                {
                    property.value = adopted(value.clone(), member).into();
                }
                true
            });
        }
        member.root = root;
    }
}

/// Others may adopt the value too, so no id comes along.
fn adopted(mut value: Feature, member: &mut Member) -> Feature {
    value.visit_mut(&mut |feature| feature.id = None);
    value.visit_properties_mut(&mut |inner| {
        if let Value::Geometry(node) = &mut inner.value {
            *node = member.copy_geometry(*node);
        }
    });
    value
}
