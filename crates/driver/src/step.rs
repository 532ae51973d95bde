//! A change to each member between reading and writing.

use std::panic::RefUnwindSafe;
use std::sync::Arc;

use cityconv_model::{Findings, Header, Member, ids};

use crate::{Fault, Links, Origin, Outlook};

/// A change to each member. It runs on several threads at once.
///
/// A step need not mind links or appearances: the engine lets them follow what the step removes.
/// An input may be read twice, so a step must do the same each time that it sees a member.
pub trait Step: Send + Sync {
    /// When it runs. Steps of one stage run in the order in which they were given.
    fn stage(&self) -> Stage {
        Stage::Edit
    }

    /// The steps that take its place for one input, if it must look at that first.
    fn for_input(
        &self,
        _input: &Outlook,
        _findings: &mut Findings,
    ) -> Result<Option<Vec<Arc<dyn Step>>>, Fault> {
        Ok(None)
    }

    /// Whether it must see the geometry that a member links in others, even if the sink need not.
    fn follows_links(&self) -> bool {
        false
    }

    /// Whether removing objects or geometry is what it is for, so that this is no loss.
    ///
    /// Otherwise the engine reports what a step removes without a `lost` finding, unless the step
    /// is a filter at [`Stage::Screen`] or [`Stage::Select`].
    fn removes_on_purpose(&self) -> bool {
        false
    }

    /// Changes a member. To leave it out, clear the properties of its root.
    fn apply(
        &self,
        member: &mut Member,
        context: &Context,
        findings: &mut Findings,
    ) -> Result<Edits, Fault>;

    /// Changes the header of the output.
    fn apply_to_header(&self, _header: &mut Header, _findings: &mut Findings) -> Result<(), Fault> {
        Ok(())
    }
}

/// When a step runs. A member passes the stages in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
#[non_exhaustive]
pub enum Stage {
    /// What the coordinates measure is settled, for all that follows.
    Locate,
    /// A filter on the member as it was read, so that one which is not wanted costs little. Links
    /// to what it removes go without a finding.
    Screen,
    /// A filter on the member with all that it links. Links to what it removes go likewise.
    Select,
    /// A repair of geometry, while ids are still those of the input.
    Repair,
    /// A change of positions, or of their CRS.
    Place,
    /// Any other change. Links to what it removes are reported as lost.
    Edit,
    /// The change into the vocabulary that the sink needs.
    Migrate,
}

/// What a step says that it has done to a member.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
#[non_exhaustive]
pub enum Edits {
    /// At most values and positions have changed. All that had an id is still there.
    Values,
    /// Objects or geometry may have been removed, so the engine must look.
    Structure,
}

/// What a step knows about the surroundings of a member.
pub struct Context<'a> {
    origin: &'a Origin,
    links: Links,
    is_connected: bool,
    is_shared: &'a (dyn Fn(&str) -> bool + Sync + RefUnwindSafe),
}

impl<'a> Context<'a> {
    /// `is_connected` says that the member has been given all that it links in other members.
    #[doc(hidden)]
    pub fn new(origin: &'a Origin, links: Links, is_connected: bool) -> Self {
        Self { origin, links, is_connected, is_shared: &|_| false }
    }

    /// The same with an answer for [`Context::is_shared`].
    #[doc(hidden)]
    pub fn sharing(self, is_shared: &'a (dyn Fn(&str) -> bool + Sync + RefUnwindSafe)) -> Self {
        Self { is_shared, ..self }
    }

    /// Whether another member links what has this id. Only a step that follows links can rely on it.
    #[doc(hidden)]
    pub fn is_shared(&self, id: &str) -> bool {
        (self.is_shared)(id)
    }

    /// The input that the member comes from.
    pub fn origin(&self) -> &'a Origin {
        self.origin
    }

    /// Whether a link to geometry that has no target in the member leads nowhere in the output.
    pub fn is_dangling(&self, link: &str) -> bool {
        match ids::linked(link) {
            Some(_) => self.is_connected,
            // A link into another document can stay only where links are written.
            None => self.links == Links::Resolved,
        }
    }
}
