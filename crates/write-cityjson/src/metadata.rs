//! The `transform` and `metadata` members.

use cityconv_model::attributes::{self, Datum};
use cityconv_model::vocabulary::{Kind, gml};
use cityconv_model::{Member, Point, marker};

use crate::encoder::Settings;
use crate::text::Text;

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

/// The `metadata` member, with a comma before it.
pub(crate) fn metadata(settings: &Settings, model: &Member, extent: Option<[Point; 2]>) -> Vec<u8> {
    let mut text = Text::default();
    text.raw(r#","metadata":{"#);
    settings.reference_system.iter().for_each(|url| text.entry("referenceSystem", url));
    settings.srs_name.iter().for_each(|name| text.entry(marker::SRS_NAME, name));
    if let Some(corners) = extent {
        text.key("geographicalExtent");
        text.numbers(corners.into_iter().flatten());
    }
    model.root.id.iter().for_each(|id| text.entry("identifier", id));
    for (name, value) in attributes::of(&model.root, model) {
        let key = match (name.as_str(), &value) {
            (name, Datum::Text(_)) if name == gml::name.local() => "title".into(),
            ("referenceDate", Datum::Text(date))
                if Kind::Date.accepts(date) && date.len() == 10 =>
            {
                name
            }
            ("pointOfContact", Datum::Record(contact)) if is_contact(contact) => name,
            (
                "title" | "identifier" | "referenceDate" | "pointOfContact" | "referenceSystem"
                | "geographicalExtent",
                _,
            ) => format!("gen:{name}").into(),
            _ => name,
        };
        text.key(&key);
        text.datum(&value);
    }
    text.raw("}");
    text.bytes
}

/// Whether a contact has the form of 2.0; earlier versions had the address as text.
fn is_contact(contact: &attributes::Record) -> bool {
    let get = |key: &str| contact.iter().find(|(name, _)| name == key).map(|(_, value)| value);
    get("contactName").is_some()
        && get("emailAddress").is_some()
        && get("address").is_none_or(|address| matches!(address, Datum::Record(_)))
}
