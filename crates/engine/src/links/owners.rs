//! The members that others link into, parsed again and kept for a while.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex};

use cityconv_driver::Fault;
use cityconv_io::parallel::lock;
use cityconv_model::appearance::Catalogue;
use cityconv_model::{Feature, Geometry, Member, NodeId, Property, Text, ids};
use foldhash::HashMap;

use super::facts::Key;
use super::index::OwnerPlace;
use crate::Opened;

/// How many bytes of source text the parsed owners may stand for.
const CACHE_BYTES: u64 = 8 << 20;

/// A member that others link into.
pub(super) struct Owner {
    pub(super) member: Member,
    pub(super) nodes: HashMap<u64, NodeId>,
    /// The features that are used by value, such as materials and addresses.
    pub(super) values: HashMap<u64, Feature>,
    pub(super) appearances: Catalogue,
}

impl Owner {
    /// `inherited` is the CRS that holds where its geometry is linked.
    fn new(mut member: Member, key: Key, inherited: Option<&str>) -> Self {
        member.key = key.bits();
        hand_down_crs(&mut member, inherited);
        member.root.visit_properties(&mut |property| {
            if let Some(node) = property.geometry()
                && property.holds_prototype()
            {
                member.geometry.mark_as_prototype(node);
            }
        });

        let nodes = member.geometry.nodes_by_id().into_iter();
        let nodes = nodes.map(|(id, node)| (ids::hash(id), node)).collect();
        let values = values_of(&member);
        let mut appearances = Catalogue::default();
        appearances.add(&member);
        Self { member, nodes, values, appearances }
    }
}

fn values_of(member: &Member) -> HashMap<u64, Feature> {
    let details = member.geometry.nodes().flat_map(|node| member.geometry.details(node));
    let features =
        member.features_by_id().into_values().chain(details.filter_map(Property::feature));
    let is_value = |feature: &&Feature| {
        feature.term().class(member.version).is_some_and(|class| !class.is_city_object())
    };
    features
        .filter(is_value)
        .filter_map(|feature| Some((ids::hash(feature.id.as_deref()?), feature.clone())))
        .collect()
}

/// Lets each geometry that can be linked name the CRS that it inherits, unless that is the model's.
fn hand_down_crs(member: &mut Member, model: Option<&str>) {
    for property in &member.root.properties {
        hand_to_property(&mut member.geometry, property, member.srs_name.as_deref(), model);
    }
}

fn hand_to_property(
    geometry: &mut Geometry,
    property: &Property,
    outer: Option<&str>,
    model: Option<&str>,
) {
    let envelope = property.feature().and_then(Feature::envelope);
    let name = envelope.and_then(|envelope| envelope.srs_name.as_deref()).or(outer);
    if let Some(node) = property.geometry()
        && property.is_in_world()
    {
        hand_to_node(geometry, node, name, model);
    }
    for child in property.children() {
        hand_to_property(geometry, child, name, model);
    }
}

fn hand_to_node(geometry: &mut Geometry, node: NodeId, outer: Option<&str>, model: Option<&str>) {
    let own = geometry.srs_name(node).map(Text::from);
    if let Some(name) = outer
        && own.is_none()
        && outer != model
        && geometry.id(node).is_some()
    {
        geometry.set_srs_name(node, name);
    }
    for index in 0..geometry.children(node).len() {
        hand_to_node(geometry, geometry.children(node)[index], own.as_deref().or(outer), model);
    }
}

/// The owners that were used last.
#[derive(Default)]
pub(crate) struct Owners(Mutex<Cache>);

#[derive(Default)]
struct Cache {
    owners: HashMap<Key, Arc<Owner>>,
    oldest_first: VecDeque<(Key, u64)>,
    bytes: u64,
}

impl Owners {
    /// `read` is called if the owner is not at hand. `input` is the one that links into it.
    pub(super) fn get(
        &self,
        input: &Opened,
        place: OwnerPlace,
        read: impl FnOnce() -> Result<Member, Fault>,
    ) -> Result<Arc<Owner>, Fault> {
        if let Some(owner) = lock(&self.0).owners.get(&place.key) {
            return Ok(owner.clone());
        }
        let owner =
            Arc::new(Owner::new(read()?, place.key, input.source.header().srs_name.as_deref()));
        let cache = &mut *lock(&self.0);
        // A huge owner counts as half the cache, so that small ones do not push it out at once.
        let bytes = u64::from(place.extent.length).min(CACHE_BYTES / 2);
        if cache.owners.insert(place.key, owner.clone()).is_none() {
            cache.oldest_first.push_back((place.key, bytes));
            cache.bytes += bytes;
        }
        while cache.bytes > CACHE_BYTES
            && let Some((key, bytes)) = cache.oldest_first.pop_front()
        {
            cache.owners.remove(&key);
            cache.bytes -= bytes;
        }
        Ok(owner)
    }
}
