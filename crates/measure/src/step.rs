//! Measuring as a step.
//!
//! The objects of a member are measured from the inside out, so that a whole finds the sum of its
//! parts ready. The results are kept by the address of their feature, since neither an id nor a
//! line tells all features apart, and are then put in the place of any earlier ones.

use cityconv_driver::{Context, Edits, Fault, Step};
use cityconv_model::vocabulary::{bldg, brid, dem, tun};
use cityconv_model::{
    Feature, Findings, Generic, GenericKind, LodChoice, Member, Property, lexical,
};
use cityconv_table::{OBJECT_MEASURES, SURFACE_MEASURES, select_with_repeats, to_thousandths};
use foldhash::{HashMap, HashSet};

use crate::body::{Body, PolygonKey};
use crate::totals::{Totals, Volume};

/// Applies [`add_measures`] to each member.
#[derive(Clone, Copy, Default, Debug)]
pub struct AddMeasures {
    /// The levels of detail that may be measured. Each object takes the highest that it has.
    pub lod: LodChoice,
}

impl Step for AddMeasures {
    fn follows_links(&self) -> bool {
        true
    }

    fn apply(
        &self,
        member: &mut Member,
        _: &Context,
        findings: &mut Findings,
    ) -> Result<Edits, Fault> {
        add_measures(member, self.lod, findings);
        Ok(Edits::Values)
    }
}

/// Gives each object and boundary surface that shows polygons its `measure.` attributes, and
/// removes those that any feature had before.
pub fn add_measures(member: &mut Member, lod: LodChoice, findings: &mut Findings) {
    let mut measurer = Measurer::default();
    let objects = select_with_repeats(member, lod);
    for shown in &objects {
        if let Some(body) = Body::of(shown, member, findings) {
            measurer.bodies.insert(shown.object(), body);
        }
    }
    for feature in member.features() {
        measurer.measure(feature);
    }
    let Measurer { mut results, .. } = measurer;
    member.root.visit_mut(&mut |feature| {
        feature.properties.retain(|property| !is_measure(property));
        feature.properties.extend(results.remove(&std::ptr::from_ref(feature)).unwrap_or_default());
    });
}

fn is_measure(property: &Property) -> bool {
    let Some(generic) = property.generic() else { return false };
    let name = generic.name.as_str();
    OBJECT_MEASURES.contains(&name) || SURFACE_MEASURES.contains(&name)
}

fn is_part(feature: &Feature) -> bool {
    matches!(
        feature.term(),
        bldg::BuildingPart | brid::BridgePart | tun::TunnelPart | dem::TINRelief
    )
}

/// An object with its parts.
struct Whole {
    totals: Totals,
    polygons: HashSet<PolygonKey>,
}

#[derive(Default)]
struct Measurer<'a> {
    bodies: HashMap<*const Feature, Body<'a>>,
    results: HashMap<*const Feature, Vec<Property>>,
}

impl Measurer<'_> {
    /// Measures a feature and all in it. `None` if neither it nor a part of it has polygons.
    fn measure(&mut self, feature: &Feature) -> Option<Whole> {
        let mut totals = Totals::EMPTY;
        let mut polygons = HashSet::default();
        for child in feature.children() {
            if let Some(part) = self.measure(child)
                && is_part(child)
            {
                totals.add(&part.totals);
                polygons.extend(part.polygons);
            }
        }
        if let Some(body) = self.bodies.remove(&std::ptr::from_ref(feature)) {
            let of_parts = totals.volume;
            totals.add(&body.totals(&polygons));
            // A body that has polygons of its parts is the hull around them, and no further part.
            if body.keys().any(|key| polygons.contains(&key)) {
                totals.volume = body.volume.known().map_or(of_parts, Volume::CubicMetres);
            }
            polygons.extend(body.keys());
            for (surface, measures) in body.surfaces() {
                let values = [Some(measures.area), measures.slope, measures.azimuth];
                self.record(surface, &SURFACE_MEASURES, &values);
            }
        }
        if polygons.is_empty() {
            return None;
        }
        self.record(feature, &OBJECT_MEASURES, &totals.values());
        Some(Whole { totals, polygons })
    }

    fn record(&mut self, feature: *const Feature, names: &[&str], values: &[Option<f64>]) {
        let properties = self.results.entry(feature).or_default();
        for (&name, value) in names.iter().zip(values) {
            if let Some(number) = value.map(to_thousandths)
                && number.is_finite()
            {
                // Adding zero takes the sign off a negative zero.
                let text = lexical::format_numbers([number + 0.0]);
                properties.push(Generic::new(name, GenericKind::Double, text.as_str()).into());
            }
        }
    }
}
