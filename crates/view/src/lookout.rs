//! A step that changes nothing, and notes what decides how a model is placed.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};

use cityconv_convert::driver::{Context, Edits, Fault, Outlook, Step};
use cityconv_convert::model::vocabulary::dem;
use cityconv_convert::model::{Feature, Findings, Member, Point, Term};

const TERRAIN: [Term; 2] = [dem::ReliefFeature, dem::TINRelief];

#[derive(Default)]
pub(crate) struct Lookout {
    /// Whether terrain ends the conversion, as that will be done again with other heights.
    stops_at_terrain: bool,
    has_stopped: AtomicBool,
    first_position: OnceLock<Point>,
}

impl Lookout {
    pub(crate) fn new(stops_at_terrain: bool) -> Self {
        Self { stops_at_terrain, ..Self::default() }
    }

    pub(crate) fn has_stopped(&self) -> bool {
        self.has_stopped.load(Ordering::Relaxed)
    }

    /// A position of the first input that has one, as it stands in the file.
    pub(crate) fn first_position(&self) -> Option<Point> {
        self.first_position.get().copied()
    }

    fn check(&self) -> Result<(), Fault> {
        if self.has_stopped() { Err(Fault::new(0, "the model has terrain")) } else { Ok(()) }
    }
}

impl Step for Lookout {
    fn for_input(
        &self,
        input: &Outlook,
        _: &mut Findings,
    ) -> Result<Option<Vec<Arc<dyn Step>>>, Fault> {
        self.check()?;
        if self.first_position.get().is_none()
            && let Some((position, _)) = input.first_place()
        {
            self.first_position.get_or_init(|| position);
        }
        Ok(None)
    }

    fn apply(&self, member: &mut Member, _: &Context, _: &mut Findings) -> Result<Edits, Fault> {
        if self.stops_at_terrain && member.features().any(is_terrain) {
            self.has_stopped.store(true, Ordering::Relaxed);
        }
        self.check()?;
        Ok(Edits::Values)
    }
}

fn is_terrain(feature: &Feature) -> bool {
    TERRAIN.iter().any(|&class| feature.class == class)
}
