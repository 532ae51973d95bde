//! Fetches what a member links from other members.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex};

use cityconv_driver::{Fault, Source};
use cityconv_io::Extent;
use cityconv_model::appearance::Catalogue;
use cityconv_model::vocabulary::{Class, app};
use cityconv_model::{
    Feature, Findings, Geometry, LinkFault, Member, NodeId, Property, Text, Value, ids,
};
use foldhash::{HashMap, HashSet};

use super::index::InputIndex;
use super::ledger::Key;
use super::parallel::lock;

/// How many bytes of source text the parsed owners may stand for.
const CACHE_BYTES: u64 = 8 << 20;

/// A member that others link into.
struct Owner {
    member: Member,
    nodes: HashMap<u64, NodeId>,
    /// The features that are used by value, such as materials and addresses.
    values: HashMap<u64, Feature>,
    appearances: Catalogue,
}

impl Owner {
    fn read(dataset: &dyn Source, key: Key, extent: Extent) -> Result<Self, Fault> {
        let read = dataset.read(extent)?.next(&mut Findings::keeping(1))?;
        let (mut member, _) =
            read.ok_or_else(|| Fault::new(extent.line, "the file changed while it was read"))?;
        member.key = key.bits();
        hand_down_crs(&mut member);
        let nodes = member
            .geometry
            .nodes_by_id()
            .into_iter()
            .map(|(id, node)| (ids::hash(id), node))
            .collect();
        let details = member
            .geometry
            .nodes()
            .flat_map(|node| member.geometry.details(node))
            .filter_map(Property::feature);
        let features = member.features_by_id().into_values().chain(details);
        let values = features.filter(|feature| {
            feature.term().class(member.version).is_some_and(|class| !Class::is_city_object(class))
        });
        let values = values
            .filter_map(|feature| Some((ids::hash(feature.id.as_deref()?), feature.clone())))
            .collect();
        let mut appearances = Catalogue::default();
        appearances.add(&member);
        Ok(Self { member, nodes, values, appearances })
    }
}

/// Lets each geometry that can be linked name the CRS that it inherits, unless that is the model's.
fn hand_down_crs(member: &mut Member) {
    fn below_node(geometry: &mut Geometry, node: NodeId, outer: Option<&str>, model: Option<&str>) {
        let own = geometry.srs_name(node).map(Text::from);
        if let Some(name) = outer.filter(|_| own.is_none() && outer != model)
            && geometry.id(node).is_some()
        {
            geometry.set_srs_name(node, name);
        }
        for index in 0..geometry.children(node).len() {
            below_node(geometry, geometry.children(node)[index], own.as_deref().or(outer), model);
        }
    }
    fn below(
        geometry: &mut Geometry,
        property: &Property,
        outer: Option<&str>,
        model: Option<&str>,
    ) {
        let envelope = property.feature().and_then(Feature::envelope);
        let name = envelope.and_then(|envelope| envelope.srs_name.as_deref()).or(outer);
        if let Some(node) = property.geometry().filter(|_| property.is_in_world()) {
            below_node(geometry, node, name, model);
        }
        property.children().iter().for_each(|child| below(geometry, child, name, model));
    }
    for property in &member.root.properties {
        below(&mut member.geometry, property, None, member.srs_name.as_deref());
    }
}

/// The owners that were used last.
#[derive(Default)]
pub(super) struct Owners(Mutex<Cache>);

#[derive(Default)]
struct Cache {
    owners: HashMap<Key, Arc<Owner>>,
    oldest_first: VecDeque<(Key, u64)>,
    bytes: u64,
}

impl Owners {
    fn get(&self, dataset: &dyn Source, key: Key, extent: Extent) -> Result<Arc<Owner>, Fault> {
        if let Some(owner) = lock(&self.0).owners.get(&key) {
            return Ok(owner.clone());
        }
        let owner = Arc::new(Owner::read(dataset, key, extent)?);
        let cache = &mut *lock(&self.0);
        // A huge owner counts as half the cache, so that small ones do not push it out at once.
        let bytes = u64::from(extent.length).min(CACHE_BYTES / 2);
        if cache.owners.insert(key, owner.clone()).is_none() {
            cache.oldest_first.push_back((key, bytes));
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

    /// Copies into the member the geometry and the values that it links, with their appearances.
    /// Returns the id of the top-level feature that each linked geometry stands in.
    pub(super) fn import(
        &self,
        dataset: &dyn Source,
        index: &InputIndex,
        member: &mut Member,
        key: Key,
        findings: &mut Findings,
    ) -> Result<HashMap<u64, Text>, Fault> {
        let (mut sources, mut seen) = (HashMap::default(), HashSet::default());
        let mut wanted = Vec::new();
        linked_values(&member.root, &mut wanted);
        let mut scanned = 0;
        loop {
            wanted.extend(open_ids(member, scanned));
            scanned = member.geometry.node_count();
            let found = wanted
                .drain(..)
                .filter(|id| seen.insert(*id))
                .filter_map(|id| Some((*index.owners.get(&id)?, id)));
            let mut found: Vec<_> = found.filter(|((owner, _), _)| *owner != key).collect();
            if found.is_empty() {
                break;
            }
            found.sort_by_key(|((owner, _), _)| owner.number);
            for ids in found.chunk_by(|a, b| a.0.0 == b.0.0) {
                let (owner, start) =
                    (self.get(dataset, ids[0].0.0, ids[0].0.1)?, member.geometry.node_count());
                for (_, id) in ids {
                    if let Some(&node) = owner.nodes.get(id) {
                        member.geometry.import(&owner.member.geometry, node);
                        sources.insert(*id, owner.member.id_or_derived());
                    } else if let Some(value) = owner.values.get(id) {
                        linked_values(value, &mut wanted);
                        let value = member.import(value, &owner.member.geometry);
                        member.borrowed.push(value);
                    }
                }
                owner.appearances.lend_to(member, start);
                // What an imported geometry links in its own member is not in the index.
                import_inner_links(member, &owner, start, &mut seen);
            }
        }
        member.connect_links(findings).map_err(|fault| {
            let (LinkFault::TooDeep(node) | LinkFault::TooLarge(node)) = fault;
            Fault::new(member.geometry.line(node), fault)
        })?;
        Ok(sources)
    }
}

fn import_inner_links(
    member: &mut Member,
    owner: &Owner,
    mut start: usize,
    seen: &mut HashSet<u64>,
) {
    while start < member.geometry.node_count() {
        let inner: Vec<u64> = open_ids(member, start).collect();
        start = member.geometry.node_count();
        for (id, &node) in inner.into_iter().filter_map(|id| Some((id, owner.nodes.get(&id)?))) {
            if seen.insert(id) {
                member.geometry.import(&owner.member.geometry, node);
            }
        }
        owner.appearances.lend_to(member, start);
    }
}

/// What the nodes from `start` on link: geometry, and the materials of a `TexturedSurface`.
pub(super) fn open_ids(member: &Member, start: usize) -> impl Iterator<Item = u64> {
    let geometry = &member.geometry;
    let nodes = geometry.nodes_from(start);
    let looks =
        nodes.flat_map(|node| geometry.details(node)).filter_map(|detail| match &detail.value {
            Value::Link(link) => ids::linked(link),
            _ => None,
        });
    geometry.open_links(start).map(|(_, id)| id).chain(looks).map(ids::hash)
}

/// Whether a link names something that is used by value rather than as an object of its own.
pub(super) fn links_value(property: &Property) -> bool {
    let local = property.name.local();
    matches!(property.term(), app::surfaceDataMember | app::surfaceData | app::target)
        || matches!(local, "appearance" | "address")
        || local.ends_with("ImplicitRepresentation")
}

fn linked_values(tree: &Feature, wanted: &mut Vec<u64>) {
    tree.visit_properties(&mut |property| {
        if let Value::Link(link) = &property.value
            && links_value(property)
        {
            wanted.extend(ids::linked(link).map(ids::hash));
        }
    });
}
