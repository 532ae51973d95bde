//! Chooses the features that intersect an area, seen from above.

use std::sync::Arc;

use cityconv_crs::Placement;
use cityconv_driver::{Context, Edits, Fault, Outlook, Stage, Step};
use cityconv_model::{Findings, Member};

use crate::Boundary;
use crate::objects::{KeepObjects, Site};
use crate::overlay::Within;

/// Keeps what intersects a boundary. For each input it becomes two steps.
pub struct KeepWithin {
    /// The area.
    pub boundary: Arc<Boundary>,
    /// What knows the CRS and the axes of an input.
    pub placement: Arc<Placement>,
}

impl Step for KeepWithin {
    fn for_input(
        &self,
        input: &Outlook,
        _: &mut Findings,
    ) -> Result<Option<Vec<Arc<dyn Step>>>, Fault> {
        let within =
            Within { boundary: self.boundary.clone(), locator: self.placement.locator(input) };
        let early = KeepObjects {
            stage: Stage::Screen,
            types: Vec::new(),
            ids: Default::default(),
            site: Some(Site::Within(Arc::new(within))),
        };
        let late = KeepObjects { stage: Stage::Select, ..early.clone() };
        Ok(Some(vec![Arc::new(early), Arc::new(late)]))
    }

    fn apply(&self, _: &mut Member, _: &Context, _: &mut Findings) -> Result<Edits, Fault> {
        Ok(Edits::Values)
    }
}
