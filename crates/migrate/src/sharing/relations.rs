//! The relations by which top-level features say that they share geometry.

use cityconv_model::vocabulary::core;
use cityconv_model::{Feature, Literal, Member, Property, Qualifier, Value, ids};
use foldhash::HashSet;

/// The code space by which a relation that a migration added is known, and removed again.
const OWN_RELATION: &str = "urn:cityconv:relation";

/// Notes that a feature shares geometry with each of the features that have these ids.
pub fn relate<'a>(feature: &mut Feature, others: impl IntoIterator<Item = &'a str>) {
    for other in others {
        let shared =
            Literal { text: "shared".into(), qualifier: Qualifier::CodeSpace(OWN_RELATION.into()) };
        let relation = Feature::new(core::CityObjectRelation)
            .with(core::relationType, shared)
            .with(core::relatedTo, Value::Link(ids::link_to(other)));
        feature.push(core::relatedTo, relation);
    }
}

/// Whether the property holds a relation that [`relate`] added.
pub(crate) fn is_own_relation(property: &Property) -> bool {
    let Some(relation) = property.feature() else { return false };
    let Some(kind) = relation.get(core::relationType) else { return false };
    let Value::Literal(literal) = &kind.value else { return false };
    matches!(&literal.qualifier, Qualifier::CodeSpace(space) if space == OWN_RELATION)
}

/// Relates the first top-level feature of each pair of positions to the second, once.
pub(super) fn relate_top_level(member: &mut Member, pairs: &[(usize, usize)]) {
    let mut root = std::mem::replace(&mut member.root, Feature::new(core::CityModel));
    let mut done = HashSet::default();
    for &(from, to) in pairs {
        if !done.insert((from, to)) {
            continue;
        }
        let Some(other) = root.properties[to].feature_mut() else { continue };
        let other_id = member.feature_id(other);
        if let Some(feature) = root.properties[from].feature_mut() {
            relate(feature, [other_id.as_str()]);
        }
    }
    member.root = root;
}
