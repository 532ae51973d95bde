//! Keeps one level of detail.

use cityconv_model::vocabulary::dem;
use cityconv_model::{Lod, Member, Property};

/// What became of the geometry in a tree. The greatest of its parts holds for the whole.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fate {
    HadNone,
    Removed,
    Kept,
}

/// Removes the geometry of other levels, and the objects that have none left.
pub(crate) fn keep_lod(member: &mut Member, wanted: Lod) {
    keep(&mut member.root.properties, wanted);
}

fn keep(properties: &mut Vec<Property>, wanted: Lod) -> Fate {
    let judge = |lod: Lod| if wanted.covers(lod) { Fate::Kept } else { Fate::Removed };
    let mut whole = Fate::HadNone;
    properties.retain_mut(|property| {
        // A relief says in a value which level it is.
        let stated =
            property.feature().and_then(|feature| Lod::parse(feature.text(dem::lod)?)).map(judge);
        let named = property.lod().filter(|_| property.text().is_none()).map(judge);
        let inner =
            || property.children_mut().map_or(Fate::HadNone, |children| keep(children, wanted));
        let fate = named.unwrap_or_else(inner);
        let fate = if fate == Fate::HadNone { stated.unwrap_or(fate) } else { fate };
        whole = whole.max(fate);
        fate != Fate::Removed
    });
    whole
}
