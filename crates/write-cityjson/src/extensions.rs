//! What CityJSON Extensions add: the names and types with a plus sign.
//!
//! A plus sign needs a schema, which only the source's `extensions` member can name. Where the city
//! model has one, the signs stay. Everywhere else they must go.

use cityconv_model::attributes::Record;
use cityconv_model::vocabulary::generics;
use cityconv_model::{Code, Feature, Findings, Member, Property, Value, marker};
use serde_json::Value as Json;

/// Which Extensions the city model declares.
#[derive(Clone, Debug)]
pub(crate) enum Extensions {
    None,
    /// Those of an earlier CityJSON, whose schemas do not hold for 2.0.
    Outdated,
    /// The value of the member `extensions`.
    Declared(Json),
}

impl Extensions {
    pub(crate) fn of(model: &Member) -> Self {
        let text = model.root.generic(marker::EXTENSIONS).unwrap_or_default();
        match serde_json::from_str(text) {
            Ok(declarations) if names_schemas(&declarations) => Self::Declared(declarations),
            _ if model.root.generic("extensions").is_some() => Self::Outdated,
            _ => Self::None,
        }
    }

    /// Whether a value of the city model stands at the root of the document.
    pub(crate) fn is_root_member(&self, name: &str) -> bool {
        matches!(self, Self::Declared(_)) && (name.starts_with('+') || name == marker::EXTENSIONS)
    }

    /// Marks the objects and surfaces that get the type of an Extension again.
    pub(crate) fn mark_types(&self, member: &mut Member) {
        if !matches!(self, Self::Declared(_)) {
            return;
        }
        member.root.visit_mut(&mut |feature| {
            let is_surface = feature.class == generics::GenericThematicSurface;
            for Property { value, .. } in &mut feature.properties {
                if let Value::Generic(generic) = value
                    && generic.name == marker::SOURCE_CLASS
                    && is_type_name(&generic.value.text, is_surface)
                {
                    generic.name = marker::EXTENSION_TYPE.into();
                }
            }
        });
    }

    /// Leaves a plus sign on an object's attributes only if a schema may define them.
    pub(crate) fn fit_names(
        &self,
        record: &mut Record,
        feature: &Feature,
        findings: &mut Findings,
    ) {
        if matches!(self, Self::Declared(_)) {
            drop_marker(record);
            return;
        }
        for (name, _) in record.iter_mut().filter(|(name, _)| name.starts_with('+')) {
            findings.add(Code::GenericChanged, feature.place(), &*name);
            *name = match self {
                // A reader takes this prefix off again.
                Self::Outdated => format!("gen:{name}").into(),
                _ => name.trim_start_matches('+').into(),
            };
        }
    }
}

/// The type that [`Extensions::mark_types`] has given a feature.
pub(crate) fn type_of(feature: &Feature) -> Option<&str> {
    let is_generic = matches!(
        feature.term(),
        generics::GenericCityObject
            | generics::GenericOccupiedSpace
            | generics::GenericThematicSurface
    );
    if is_generic { feature.generic(marker::EXTENSION_TYPE) } else { None }
}

/// The type says what the marker does.
pub(crate) fn drop_marker(record: &mut Record) {
    record.retain(|(name, _)| name != marker::EXTENSION_TYPE);
}

fn names_schemas(declarations: &Json) -> bool {
    let is_whole = |entry: &Json| entry["url"].is_string() && entry["version"].is_string();
    declarations.as_object().is_some_and(|all| !all.is_empty() && all.values().all(is_whole))
}

/// CityJSON wants a word after the sign, and for an object a longer one with a capital.
fn is_type_name(name: &str, is_surface: bool) -> bool {
    let is_letter = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    match name.as_bytes() {
        [b'+', first, ..] if is_surface => is_letter(first),
        [b'+', first, second, ..] => first.is_ascii_uppercase() && is_letter(second),
        _ => false,
    }
}
