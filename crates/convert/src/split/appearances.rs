//! Deals the global appearances out to the parts.
//!
//! The targets of the appearances are gathered first, and one walk through the members finds the
//! part of each. Every material or texture then goes to the parts that it paints, with only its
//! targets there. So the work does not grow with the number of parts.

use std::collections::BTreeMap;
use std::io::Write;

use cityconv_driver::{Fault, Seekable};
use cityconv_io::Spool;
use cityconv_model::appearance::{holds_surface_data, target_of};
use cityconv_model::{Feature, LinkResolver, Member, Property, Value, ids};
use foldhash::HashMap;

use super::dealer::Part;
use super::store::{self, Runs};

/// For the id of a surface that is a target: the index of its part, if it is in any.
type Homes = HashMap<u64, Option<usize>>;

/// The global appearances of all parts.
pub(super) struct Shares {
    pub(super) store: Seekable,
    /// By the index of the part and that of the origin.
    pub(super) runs: BTreeMap<(usize, usize), Runs>,
}

/// `appearances` are by the index of their origin.
pub(super) fn deal_out(
    appearances: &BTreeMap<usize, Runs>,
    parts: &[Part],
    store: &Seekable,
) -> Result<Shares, Fault> {
    let homes = find_homes(appearances, parts, store)?;
    let mut spool = Spool::default();
    let mut runs = BTreeMap::<_, Runs>::new();
    for (&origin, own) in appearances {
        own.visit(store, |member| {
            for (part, share) in shares_of(&member, &homes) {
                let mut bytes = Vec::new();
                store::encode(&share, &mut bytes)?;
                runs.entry((part, origin)).or_default().push(spool.length(), bytes.len(), true);
                spool.write_all(&bytes)?;
            }
            Ok(())
        })?;
    }
    Ok(Shares { store: spool.into_seekable()?, runs })
}

fn find_homes(
    appearances: &BTreeMap<usize, Runs>,
    parts: &[Part],
    store: &Seekable,
) -> Result<Homes, Fault> {
    let mut homes = Homes::default();
    for runs in appearances.values() {
        runs.visit(store, |member| {
            for tree in std::iter::once(&member.root).chain(&member.borrowed) {
                tree.visit_properties(&mut |property| {
                    homes.extend(target_of(property).map(|id| (ids::hash(id), None)));
                });
            }
            Ok(())
        })?;
    }
    if homes.is_empty() {
        return Ok(homes);
    }
    for (index, part) in parts.iter().enumerate() {
        for runs in part.runs.values() {
            runs.visit(store, |member| {
                member.visit_ids(&mut |id, _| {
                    if let Some(home) = homes.get_mut(&ids::hash(id)) {
                        *home = Some(index);
                    }
                });
                Ok(())
            })?;
        }
    }
    Ok(homes)
}

/// For each part that a global appearance paints, a member with that much of it.
fn shares_of(member: &Member, homes: &Homes) -> BTreeMap<usize, Member> {
    let resolver = LinkResolver::new(member);
    let mut shares = BTreeMap::new();
    for holder in &member.root.properties {
        let Some(appearance) = holder.feature() else { continue };
        for (part, appearance) in appearance_by_part(appearance, homes, &resolver) {
            let share = shares.entry(part).or_insert_with(|| {
                let mut share = Member::new(member.version);
                share.srs_name = member.srs_name.clone();
                share.axes = member.axes;
                share.is_unpacked = member.is_unpacked;
                share
            });
            let mut appearance = share.import(&appearance, &member.geometry);
            // Other parts may have them too, and a merge must not find an id twice.
            appearance.visit_mut(&mut |feature| feature.id = None);
            share.root.properties.push(holding(holder, appearance));
        }
    }
    shares
}

fn appearance_by_part<'a>(
    appearance: &'a Feature,
    homes: &Homes,
    resolver: &LinkResolver<'a>,
) -> BTreeMap<usize, Feature> {
    let mut holders = BTreeMap::<usize, Vec<Property>>::new();
    for holder in appearance.properties.iter().filter(|holder| holds_surface_data(holder)) {
        let Some(data) = resolver.feature(holder) else { continue };
        let mut targets = BTreeMap::<usize, Vec<Property>>::new();
        for target in &data.properties {
            if let Some(&Some(part)) = target_of(target).and_then(|id| homes.get(&ids::hash(id))) {
                targets.entry(part).or_default().push(with_parameters(target, resolver));
            }
        }
        for (part, data) in replacing(data, |property| target_of(property).is_some(), targets) {
            holders.entry(part).or_default().push(holding(holder, data));
        }
    }
    replacing(appearance, holds_surface_data, holders)
}

/// A copy of a target, with the texture parameters that it links in their place.
fn with_parameters<'a>(target: &'a Property, resolver: &LinkResolver<'a>) -> Property {
    let Some(content) = resolver.feature(target) else { return target.clone() };
    let mut copy = content.clone();
    // In 3.0, an association stands between the target and its parameters.
    for (own, original) in copy.properties.iter_mut().zip(&content.properties) {
        if matches!(original.value, Value::Link(_))
            && let Some(parameters) = resolver.feature(original)
        {
            own.value = parameters.clone().into();
        }
    }
    Property { value: copy.into(), ..target.clone() }
}

/// For each part, a copy of the feature in which the part's properties stand for all of their kind.
fn replacing(
    feature: &Feature,
    is_replaced: impl Fn(&Property) -> bool,
    by_part: BTreeMap<usize, Vec<Property>>,
) -> BTreeMap<usize, Feature> {
    let position = feature.properties.iter().position(&is_replaced).unwrap_or_default();
    let mut rest = Feature { line: feature.line, ..Feature::new(feature.class.clone()) };
    rest.properties.extend(feature.properties.iter().filter(|own| !is_replaced(own)).cloned());
    let mut copies = BTreeMap::new();
    for (part, properties) in by_part {
        let mut copy = rest.clone();
        copy.properties.splice(position..position, properties);
        copies.insert(part, copy);
    }
    copies
}

/// A property like `holder` with this content.
fn holding(holder: &Property, content: Feature) -> Property {
    Property { line: holder.line, ..Property::new(holder.name.clone(), content) }
}
