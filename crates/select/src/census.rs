//! Finds out what a filter has asked for in vain.
//!
//! Two steps look at each member, one before the filter and one after it, and tick off what they
//! meet. All inputs of a batch share the ticks, since most tiles lack most of what is asked for.

use std::collections::HashMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use cityconv_driver::{Context, Edits, Fault, Stage, Step};
use cityconv_model::vocabulary::app;
use cityconv_model::{Feature, Findings, Lod, Member, Version};

use crate::Filter;
use crate::objects::{has_class, without_prefix};

/// Something that a filter has asked for in vain.
#[derive(Clone, PartialEq, Eq, Debug)]
pub enum Miss {
    /// No object has this class, and CityGML has none of the name.
    UnknownClass {
        /// The name as it was given.
        name: String,
        /// The class that is spelled nearly so.
        nearest: Option<&'static str>,
    },
    /// No object has this class of CityGML.
    Class(String),
    /// No object has one of these ids. They are sorted.
    Ids(Vec<String>),
    /// No appearance has this theme.
    Theme(String),
    /// No geometry has this level of detail.
    Lod(Lod),
    /// No object has passed.
    Everything,
}

/// What the members so far have had of all that a filter names.
pub struct Census {
    classes: Vec<(String, Tick)>,
    ids: HashMap<String, Tick>,
    theme: Option<(String, Tick)>,
    lod: Option<(Lod, Tick)>,
    has_site: bool,
    any_read: Tick,
    any_kept: Tick,
}

#[derive(Default)]
struct Tick(AtomicBool);

impl Tick {
    fn is_set(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }

    /// The test is spared once it has held.
    fn set_if(&self, holds: impl FnOnce() -> bool) {
        if !self.is_set() && holds() {
            self.0.store(true, Ordering::Relaxed);
        }
    }
}

impl Census {
    /// A census in which nothing has been met yet.
    pub fn new(filter: &Filter) -> Arc<Self> {
        Arc::new(Self {
            classes: filter.types.iter().map(|class| (class.clone(), Tick::default())).collect(),
            ids: filter.ids.iter().map(|id| (id.clone(), Tick::default())).collect(),
            theme: filter.theme.clone().map(|theme| (theme, Tick::default())),
            lod: filter.lod.map(|lod| (lod, Tick::default())),
            has_site: filter.bbox.is_some() || filter.within.is_some(),
            any_read: Tick::default(),
            any_kept: Tick::default(),
        })
    }

    /// The steps that take it. They change nothing.
    pub fn steps(self: &Arc<Self>) -> Vec<Arc<dyn Step>> {
        if !self.chooses_objects() && self.theme.is_none() {
            return Vec::new();
        }
        vec![Arc::new(BeforeFilter(self.clone())), Arc::new(AfterFilter(self.clone()))]
    }

    /// What has not been met.
    pub fn misses(&self) -> Vec<Miss> {
        let mut misses = Vec::new();
        for (class, tick) in &self.classes {
            if !tick.is_set() {
                misses.push(missed_class(class));
            }
        }
        let missed_ids = self.ids.iter().filter(|(_, tick)| !tick.is_set());
        let mut ids: Vec<String> = missed_ids.map(|(id, _)| id.clone()).collect();
        if !ids.is_empty() {
            ids.sort();
            misses.push(Miss::Ids(ids));
        }
        if let Some((theme, tick)) = &self.theme
            && !tick.is_set()
        {
            misses.push(Miss::Theme(theme.clone()));
        }
        if let Some((lod, tick)) = &self.lod
            && !tick.is_set()
        {
            misses.push(Miss::Lod(*lod));
        }
        if self.chooses_objects() && self.any_read.is_set() && !self.any_kept.is_set() {
            misses.push(Miss::Everything);
        }
        misses
    }

    fn chooses_objects(&self) -> bool {
        !self.classes.is_empty() || !self.ids.is_empty() || self.lod.is_some() || self.has_site
    }

    fn note(&self, feature: &Feature) {
        for (class, tick) in &self.classes {
            tick.set_if(|| has_class(feature, class));
        }
        if let Some(tick) = feature.id.as_deref().and_then(|id| self.ids.get(id)) {
            tick.set_if(|| true);
        }
        if let Some((theme, tick)) = &self.theme {
            tick.set_if(|| {
                feature.class == app::Appearance && feature.text(app::theme) == Some(theme)
            });
        }
    }

    fn lacks_names(&self) -> bool {
        let mut named = self.classes.iter().chain(&self.theme);
        !self.ids.is_empty() || named.any(|(_, tick)| !tick.is_set())
    }
}

struct BeforeFilter(Arc<Census>);

impl Step for BeforeFilter {
    fn stage(&self) -> Stage {
        Stage::Locate
    }

    fn apply(&self, member: &mut Member, _: &Context, _: &mut Findings) -> Result<Edits, Fault> {
        let census = &self.0;
        census.any_read.set_if(|| has_object(member));
        if let Some((lod, tick)) = &census.lod {
            tick.set_if(|| has_lod(member, *lod));
        }
        if census.lacks_names() {
            for feature in member.features() {
                feature.visit(&mut |inner| census.note(inner));
            }
        }
        Ok(Edits::Values)
    }
}

struct AfterFilter(Arc<Census>);

impl Step for AfterFilter {
    fn stage(&self) -> Stage {
        Stage::Repair
    }

    fn apply(&self, member: &mut Member, _: &Context, _: &mut Findings) -> Result<Edits, Fault> {
        let census = &self.0;
        // An export chooses the level of detail later, by itself.
        let passes_lod = || census.lod.as_ref().is_none_or(|(lod, _)| has_lod(member, *lod));
        census.any_kept.set_if(|| has_object(member) && passes_lod());
        for appearance in &member.borrowed {
            census.note(appearance);
        }
        Ok(Edits::Values)
    }
}

fn has_object(member: &Member) -> bool {
    member.features().any(|feature| feature.class != app::Appearance)
}

fn has_lod(member: &Member, wanted: Lod) -> bool {
    member.root.any_property(|property| {
        let own = if property.text().is_none() { property.lod() } else { None };
        let lod = own.or_else(|| property.feature()?.stated_lod());
        lod.is_some_and(|lod| wanted.covers(lod))
    })
}

fn missed_class(name: &str) -> Miss {
    let wanted = without_prefix(name).to_lowercase();
    let classes = [Version::V1, Version::V2, Version::V3].into_iter().flat_map(Version::classes);
    let names = classes.filter(|class| !class.is_abstract()).map(|class| class.name().local());
    let distance = |known: &str| strsim::damerau_levenshtein(&wanted, &known.to_lowercase());
    match names.map(|known| (distance(known), known)).min() {
        Some((0, _)) => Miss::Class(name.into()),
        Some((edits, known)) if edits <= wanted.len().div_ceil(3) => {
            Miss::UnknownClass { name: name.into(), nearest: Some(known) }
        }
        _ => Miss::UnknownClass { name: name.into(), nearest: None },
    }
}
