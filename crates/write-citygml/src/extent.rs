//! The envelope of an output that has only a part of its input.

use cityconv_crs::{CrsName, own_srs_name};
use cityconv_model::vocabulary::gml;
use cityconv_model::{Bounds, Feature, Member, Value};

/// Where the members lie that have been written.
#[derive(Clone, Copy, Default)]
pub(crate) struct Extent {
    bounds: Option<Bounds>,
    has_objects: bool,
    /// Whether a member is in another CRS than the envelope, which then cannot be worked out.
    has_other_crs: bool,
}

impl Extent {
    /// `srs_name` is what the envelope of the city model names.
    pub(crate) fn of(member: &Member, srs_name: Option<&str>) -> Self {
        let bounds = member.bounds_of(&member.root);
        let differs = |(own, model): (&str, &str)| {
            own != model && !CrsName::parse(own).same_as(&CrsName::parse(model))
        };
        Self {
            bounds,
            has_objects: member.object_count() > 0,
            has_other_crs: bounds.is_some()
                && own_srs_name(member).zip(srs_name).is_some_and(differs),
        }
    }

    pub(crate) fn include(&mut self, other: Self) {
        self.bounds = self.bounds.into_iter().chain(other.bounds).reduce(Bounds::union);
        self.has_objects |= other.has_objects;
        self.has_other_crs |= other.has_other_crs;
    }

    /// Makes it the envelope of a city model. Objects without positions leave that as it is, since
    /// it names their CRS.
    pub(crate) fn state_in(self, model: &mut Feature) {
        if !self.has_objects {
            model.take(|property| property.name == gml::boundedBy);
        }
        if self.has_other_crs {
            return;
        }
        for property in &mut model.properties {
            if property.name == gml::boundedBy
                && let Value::Envelope(envelope) = &mut property.value
                && let Some(bounds) = self.bounds
            {
                envelope.corners = bounds.corners();
            }
        }
    }
}
