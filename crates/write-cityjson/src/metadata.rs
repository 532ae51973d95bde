//! The `transform` and `metadata` members.

use cityconv_model::attributes::{self, Datum};
use cityconv_model::vocabulary::{Kind, core, gml};
use cityconv_model::{Code, Findings, Member, Point, Property, marker};

use crate::extensions::Extensions;
use crate::settings::Settings;
use crate::text::Text;

/// The keys to which CityJSON gives a meaning in the metadata.
const RESERVED: [&str; 6] = [
    "title",
    "identifier",
    "referenceDate",
    "pointOfContact",
    "referenceSystem",
    "geographicalExtent",
];

/// The members of `appearance` that the model has as attributes.
const DEFAULT_THEMES: [&str; 2] = ["default-theme-material", "default-theme-texture"];

/// The roles that a contact may have, from ISO 19115.
#[rustfmt::skip]
const ROLES: [&str; 20] = [
    "resourceProvider", "custodian", "owner", "user", "distributor", "originator", "pointOfContact",
    "principalInvestigator", "processor", "publisher", "author", "sponsor", "co-author",
    "collaborator", "editor", "mediator", "rightsHolder", "contributor", "funder", "stakeholder",
];

/// The city model in the form that is written. A record would keep only the local names of
/// structured metadata, such as the definition of a CRS, so that is set aside whole.
pub(crate) fn prepare(model: &Member, provenance: bool, findings: &mut Findings) -> Member {
    let mut model = model.clone();
    cityconv_migrate::restore(&mut model);
    if !provenance {
        return model;
    }
    let is_structured_metadata = |property: &Property| {
        matches!(property.term(), gml::metaDataProperty | core::engineeringCRS)
            && !property.children().is_empty()
    };
    for property in model.root.take(is_structured_metadata) {
        findings.add(Code::ContentCarried, model.root.place().at(property.line), &property.name);
        cityconv_migrate::set_aside(&mut model.root, property, &model.geometry);
    }
    model
}

/// The start of a document, up to the brace before its first city object.
pub(crate) fn head(settings: &Settings) -> Vec<u8> {
    let mut text = Text::default();
    text.raw(r#"{"type":"CityJSON","version":"2.0","transform":{"scale":"#);
    text.numbers(settings.scale);
    text.key("translate");
    text.numbers(settings.translate);
    text.raw(r#"},"CityObjects":{"#);
    text.bytes
}

/// The `metadata` member and those of Extensions, with a comma before them.
pub(crate) fn metadata(settings: &Settings, model: &Member, extent: Option<[Point; 2]>) -> Vec<u8> {
    let mut text = Text::default();
    text.raw(r#","metadata":{"#);
    if let Some(url) = &settings.reference_system {
        text.entry("referenceSystem", url);
    }
    if let Some(name) = &settings.srs_name {
        text.entry(marker::SRS_NAME, name);
    }
    if let Some(is_north_first) = model.states_north_first {
        text.entry(marker::AXIS_ORDER, marker::axis_order(is_north_first));
    }
    if let Some(corners) = extent {
        text.key("geographicalExtent");
        text.numbers(corners.into_iter().flatten());
    }
    if let Some(id) = &model.root.id {
        text.entry("identifier", id);
    }
    let mut values = attributes::of(&model.root, model);
    let at_root: Vec<_> =
        values.extract_if(.., |(name, _)| settings.extensions.is_root_member(name)).collect();
    for (name, value) in values {
        if !is_default_theme(&name, &value) {
            text.key(&key_for(name, &value));
            text.datum(&value);
        }
    }
    text.raw("}");
    if let Extensions::Declared(declarations) = &settings.extensions {
        text.key("extensions");
        text.raw(&declarations.to_string());
    }
    text.entries(at_root.iter().filter(|(name, _)| name != marker::EXTENSIONS));
    text.bytes
}

/// The entries of `appearance` that name the default themes, without a comma before them.
pub(crate) fn default_themes(model: &Member) -> Vec<u8> {
    let mut themes = attributes::of(&model.root, model);
    themes.retain(|(name, value)| is_default_theme(name, value));
    let mut text = Text::default();
    text.entries(&themes);
    text.bytes
}

fn is_default_theme(name: &str, value: &Datum) -> bool {
    DEFAULT_THEMES.contains(&name) && matches!(value, Datum::Text(_))
}

/// A value gets a reserved key only if it has the form that CityJSON asks for there.
fn key_for(name: cityconv_model::Text, value: &Datum) -> cityconv_model::Text {
    match (name.as_str(), value) {
        (name, Datum::Text(_)) if name == gml::name.local() => "title".into(),
        ("referenceDate", Datum::Text(date)) if is_plain_date(date) => name,
        ("pointOfContact", Datum::Record(contact)) if is_contact(contact) => name,
        (name, _) if RESERVED.contains(&name) => format!("gen:{name}").into(),
        _ => name,
    }
}

/// Whether it is a date without a time zone.
fn is_plain_date(text: &str) -> bool {
    Kind::Date.accepts(text) && text.len() == "YYYY-MM-DD".len()
}

/// Whether a contact has the form of 2.0; earlier versions had the address as text.
fn is_contact(contact: &attributes::Record) -> bool {
    let get = |key: &str| contact.iter().find(|(name, _)| name == key).map(|(_, value)| value);
    get("contactName").is_some()
        && get("emailAddress").is_some()
        && contact.iter().all(|(name, value)| fits_contact(name, value))
}

fn fits_contact(name: &str, value: &Datum) -> bool {
    let text = if let Datum::Text(text) = value { Some(text.as_str()) } else { None };
    match name {
        "address" => matches!(value, Datum::Record(_)),
        "contactName" | "phone" | "organization" => text.is_some(),
        "emailAddress" => text.is_some_and(|text| text.contains('@')),
        "contactType" => matches!(text, Some("individual" | "organization")),
        "role" => text.is_some_and(|role| ROLES.contains(&role)),
        "website" => {
            text.is_some_and(|url| url.starts_with("http://") || url.starts_with("https://"))
        }
        _ => true,
    }
}
