//! The parts of an address, and the elements that spell them.

use crate::Text;

/// What a part of an address is.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Debug)]
#[allow(missing_docs, reason = "the variants are the everyday words")]
pub enum Field {
    Country,
    AdministrativeArea,
    Locality,
    DependentLocality,
    Street,
    NumberPrefix,
    Number,
    NumberSuffix,
    Premises,
    PostalCode,
    PostBox,
    /// Anything else, under the name of its element or line type.
    Other(Text),
}

/// One value of an address.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub struct Part {
    /// What it is.
    pub field: Field,
    /// The value.
    pub text: Text,
    /// The type of the element around it, such as `Town` or `Street`.
    pub kind: Option<Text>,
    /// The type of a name itself.
    pub name_kind: Option<Text>,
}

impl Part {
    /// A part without types.
    pub fn new(field: Field, text: impl Into<Text>) -> Self {
        Self { field, text: text.into(), kind: None, name_kind: None }
    }
}

/// How a field is spelled.
pub(super) struct Row {
    pub(super) field: Field,
    key: &'static str,
    pub(super) xal2: Element,
    pub(super) xal3: Element,
    /// The `Type` that tells the kinds of `Number` apart in xAL 3.
    pub(super) number_type: Option<&'static str>,
}

/// The element that holds a value.
#[derive(Clone, Copy)]
pub(super) struct Element {
    pub(super) parent: &'static str,
    pub(super) name: &'static str,
}

const fn inside(parent: &'static str, name: &'static str) -> Element {
    Element { parent, name }
}

/// In the order of xAL 3.
pub(super) static ROWS: [Row; 11] = [
    Row {
        field: Field::Country,
        key: "country",
        xal2: inside("Country", "CountryName"),
        xal3: inside("Country", "NameElement"),
        number_type: None,
    },
    Row {
        field: Field::AdministrativeArea,
        key: "administrativeArea",
        xal2: inside("AdministrativeArea", "AdministrativeAreaName"),
        xal3: inside("AdministrativeArea", "NameElement"),
        number_type: None,
    },
    Row {
        field: Field::Locality,
        key: "locality",
        xal2: inside("Locality", "LocalityName"),
        xal3: inside("Locality", "NameElement"),
        number_type: None,
    },
    Row {
        field: Field::DependentLocality,
        key: "dependentLocality",
        xal2: inside("DependentLocality", "DependentLocalityName"),
        xal3: inside("SubLocality", "NameElement"),
        number_type: None,
    },
    Row {
        field: Field::NumberPrefix,
        key: "thoroughfareNumberPrefix",
        xal2: inside("Thoroughfare", "ThoroughfareNumberPrefix"),
        xal3: inside("Thoroughfare", "Number"),
        number_type: Some("Prefix"),
    },
    Row {
        field: Field::Number,
        key: "thoroughfareNumber",
        xal2: inside("Thoroughfare", "ThoroughfareNumber"),
        xal3: inside("Thoroughfare", "Number"),
        number_type: Some("Number"),
    },
    Row {
        field: Field::NumberSuffix,
        key: "thoroughfareNumberSuffix",
        xal2: inside("Thoroughfare", "ThoroughfareNumberSuffix"),
        xal3: inside("Thoroughfare", "Number"),
        number_type: Some("Suffix"),
    },
    Row {
        field: Field::Street,
        key: "thoroughfareName",
        xal2: inside("Thoroughfare", "ThoroughfareName"),
        xal3: inside("Thoroughfare", "NameElement"),
        number_type: None,
    },
    Row {
        field: Field::Premises,
        key: "premises",
        xal2: inside("Premise", "PremiseName"),
        xal3: inside("Premises", "NameElement"),
        number_type: None,
    },
    Row {
        field: Field::PostalCode,
        key: "postcode",
        xal2: inside("PostalCode", "PostalCodeNumber"),
        xal3: inside("PostCode", "Identifier"),
        number_type: None,
    },
    Row {
        field: Field::PostBox,
        key: "postBox",
        xal2: inside("PostBox", "PostBoxNumber"),
        xal3: inside("PostalDeliveryPoint", "Identifier"),
        number_type: None,
    },
];

/// The element for free text.
pub(super) const LINE: &str = "AddressLine";
/// The attribute that keeps the type of a name in xAL 3. It stands on the element around the name,
/// which cannot have it itself.
pub(super) const NAME_TYPE: &str = "TypeOfName";
/// The attribute of an address in xAL 3 that lists the levels which had no value in xAL 2.
pub(super) const NAMELESS_LEVELS: &str = "NamelessLevels";

impl Field {
    /// Its name in CityJSON and in tables.
    pub fn key(&self) -> &str {
        match self {
            Self::Other(name) => name,
            _ => ROWS.iter().find(|row| row.field == *self).map_or("", |row| row.key),
        }
    }

    /// The field that has this key, or this element name in xAL 2, in any letter case.
    pub fn named(name: &str) -> Self {
        // `Thoroughfare` stands around several fields, so it names none of them.
        let matches =
            |spelling: &str| spelling.eq_ignore_ascii_case(name) && spelling != "Thoroughfare";
        let has_name =
            |row: &&Row| [row.key, row.xal2.name, row.xal2.parent].into_iter().any(matches);
        match ROWS.iter().find(has_name) {
            Some(row) => row.field.clone(),
            None => Self::Other(name.into()),
        }
    }
}
