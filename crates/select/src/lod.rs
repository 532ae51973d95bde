//! Keeps one level of detail.

use cityconv_driver::{Context, Edits, Fault, Stage, Step};
use cityconv_model::{Feature, Findings, Lod, LodChoice, Member, Property};

/// Removes the geometry of other levels, and the objects that have none left.
pub(crate) struct KeepLod(pub(crate) LodChoice);

impl Step for KeepLod {
    fn stage(&self) -> Stage {
        Stage::Select
    }

    fn apply(&self, member: &mut Member, _: &Context, _: &mut Findings) -> Result<Edits, Fault> {
        self.keep(&mut member.root.properties);
        Ok(Edits::Structure)
    }
}

/// What became of the geometry in a tree. The greatest of its parts holds for the whole.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fate {
    HadNone,
    Removed,
    Kept,
}

impl KeepLod {
    fn keep(&self, properties: &mut Vec<Property>) -> Fate {
        let mut whole = Fate::HadNone;
        properties.retain_mut(|property| {
            let fate = self.fate_of(property);
            whole = whole.max(fate);
            fate != Fate::Removed
        });
        whole
    }

    fn fate_of(&self, property: &mut Property) -> Fate {
        if let Some(lod) = property.lod()
            && property.text().is_none()
        {
            return self.judge(lod);
        }
        let stated = property.feature().and_then(Feature::stated_lod);
        let inner = property.children_mut().map_or(Fate::HadNone, |children| self.keep(children));
        match (inner, stated) {
            (Fate::HadNone, Some(lod)) => self.judge(lod),
            _ => inner,
        }
    }

    fn judge(&self, lod: Lod) -> Fate {
        if self.0.admits(Some(lod)) { Fate::Kept } else { Fate::Removed }
    }
}
