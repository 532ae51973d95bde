//! The attributes that the profiles ask of a building and its parts.

use cityconv_model::vocabulary::core;
use cityconv_model::{Code, Feature, Findings, Place, Property};

use super::profile::Profile;

pub(super) const ATTRIBUTE_TABLE: &str = "AdV profile, 2.1";

/// What an object counts as. A building without parts is its own part, and so is both.
#[derive(Clone, Copy)]
pub(super) struct Standing {
    pub(super) is_building: bool,
    pub(super) is_part: bool,
}

/// Where an attribute belongs.
#[derive(Clone, Copy, PartialEq)]
enum Owner {
    Building,
    Part,
    /// The building must have it, and a part may.
    Either,
}

#[derive(Clone, Copy)]
enum Need {
    Always,
    In(Profile),
    Optional,
}

struct AttributeRule {
    /// The name of a property or of a generic attribute.
    name: &'static str,
    owner: Owner,
    need: Need,
    accepts: fn(&str) -> bool,
}

const fn rule(
    name: &'static str,
    owner: Owner,
    need: Need,
    accepts: fn(&str) -> bool,
) -> AttributeRule {
    AttributeRule { name, owner, need, accepts }
}

#[rustfmt::skip]
static ATTRIBUTES: [AttributeRule; 15] = [
    rule("function", Owner::Building, Need::Always, is_function_code),
    rule("externalReference", Owner::Either, Need::Always, |_| true),
    rule("creationDate", Owner::Either, Need::Always, |_| true),
    rule("Gemeindeschluessel", Owner::Building, Need::Always, |key| is_digits(key, 8)),
    rule("address", Owner::Building, Need::Optional, |_| true),
    rule("name", Owner::Building, Need::Optional, |_| true),
    rule("roofType", Owner::Part, Need::In(Profile::AdvLod2), |code| is_among(code, &[1000, 2100, 2200, 3100, 3200, 3300, 3400, 3500, 3600, 3700, 3800, 3900, 4000, 5000, 9999])),
    rule("measuredHeight", Owner::Part, Need::Always, |_| true),
    rule("storeysAboveGround", Owner::Part, Need::Optional, |_| true),
    rule("storeysBelowGround", Owner::Part, Need::Optional, |_| true),
    rule("appearance", Owner::Part, Need::Optional, |_| true),
    rule("DatenquelleDachhoehe", Owner::Part, Need::Always, |code| is_among(code, &[1000, 2000, 3000, 4000, 5000, 6000])),
    rule("DatenquelleLage", Owner::Part, Need::Always, |code| is_among(code, &[1000, 1100, 1200, 1300, 2000, 3000])),
    rule("DatenquelleBodenhoehe", Owner::Part, Need::Always, |code| is_among(code, &[1000, 1100, 1200, 1300, 1400, 1500, 1600, 1700, 1800, 2000, 3000, 4000])),
    rule("BezugspunktDach", Owner::Part, Need::In(Profile::AdvLod1), |code| is_among(code, &[1000, 2000, 2100, 2200, 3000, 4000])),
];

pub(super) fn is_listed(name: &str) -> bool {
    ATTRIBUTES.iter().any(|rule| rule.name == name)
}

pub(super) fn check_attributes(
    object: &Feature,
    standing: Standing,
    profile: Profile,
    findings: &mut Findings,
) {
    for rule in &ATTRIBUTES {
        rule.check(object, standing, profile, findings);
    }
    for reference in object.all(core::externalReference) {
        check_external_reference(reference, object.place(), findings);
    }
}

impl AttributeRule {
    fn check(
        &self,
        object: &Feature,
        standing: Standing,
        profile: Profile,
        findings: &mut Findings,
    ) {
        let name = self.name;
        let belongs_here = match self.owner {
            Owner::Part => standing.is_part,
            Owner::Building | Owner::Either => standing.is_building,
        };
        let mut is_present = false;
        for property in object.properties.iter().filter(|property| name_of(property) == name) {
            is_present = true;
            let place = object.place().at(property.line);
            if !belongs_here && self.owner != Owner::Either {
                findings.add_cited(Code::AdvAttributeMisplaced, place, ATTRIBUTE_TABLE, name);
            }
            if let Some(value) = value_of(property)
                && !(self.accepts)(value)
            {
                let detail = format_args!("{name} is {value:?}");
                findings.add_cited(Code::AdvCodeUnknown, place, "AdV profile, 2.8.3", detail);
            }
        }
        if !is_present && belongs_here && self.is_required_in(profile) {
            findings.add_cited(Code::AdvAttributeMissing, object.place(), ATTRIBUTE_TABLE, name);
        }
    }

    fn is_required_in(&self, profile: Profile) -> bool {
        match self.need {
            Need::Always => true,
            Need::In(only) => only == profile,
            Need::Optional => false,
        }
    }
}

fn name_of(property: &Property) -> &str {
    match property.generic() {
        Some(generic) => &generic.name,
        None => property.name.local(),
    }
}

fn value_of(property: &Property) -> Option<&str> {
    match property.generic() {
        Some(generic) => Some(generic.value.text.trim_ascii()),
        None => property.text(),
    }
}

/// It names an object of ALKIS or ATKIS, or a building of the older ALK.
fn check_external_reference(reference: &Property, owner: Place, findings: &mut Findings) {
    let mut key = "";
    reference.visit(&mut |part| {
        if matches!(part.term(), core::name | core::uri)
            && let Some(text) = part.text()
        {
            key = text;
        }
    });
    let id = key.rsplit([':', '/']).next().unwrap_or(key);
    let is_alkis = id.len() == 16
        && id.starts_with("DE")
        && id.bytes().all(|byte| byte.is_ascii_alphanumeric());
    let is_alk = id.len() > 16 && id.starts_with("HA");
    if !is_alkis && !is_alk {
        let place = owner.at(reference.line);
        findings.add_cited(Code::AdvReference, place, "AdV profile, 2.2", format_args!("{key:?}"));
    }
}

/// An ALKIS object type and a value of its function, such as `31001_1000`.
fn is_function_code(code: &str) -> bool {
    code.split_once('_').is_some_and(|(kind, value)| is_digits(kind, 5) && is_digits(value, 4))
}

fn is_digits(text: &str, count: usize) -> bool {
    text.len() == count && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_among(code: &str, codes: &[u16]) -> bool {
    is_digits(code, 4) && code.parse().is_ok_and(|code| codes.contains(&code))
}
