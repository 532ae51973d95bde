//! Field names of at most ten bytes.
//!
//! A short name depends only on the full name, so it is the same in every tile.

use cityconv_model::ids;
use foldhash::HashSet;

const MAX_BYTES: usize = 10;
/// How much of an invented name is readable. The rest is `_` and three digits of a hash.
const STEM_BYTES: usize = 6;

#[rustfmt::skip]
const FIXED: &[(&str, &str)] = &[
    ("id", "gml_id"), ("parent", "parent_id"), ("top", "top_id"), ("class", "objClass"), ("lod", "lod"),
    ("surfaceType", "surfType"), ("area", "area"), ("slope", "slope"), ("azimuth", "azimuth"),
    ("cityconv:sourceId", "source_id"),

    ("class_attribute", "class"), ("description", "descriptn"), ("creationDate", "created"),
    ("terminationDate", "terminated"), ("relativeToTerrain", "relTerrain"), ("relativeToWater", "relWater"),
    ("measuredHeight", "measHeight"), ("storeysAboveGround", "storeysAbv"), ("storeysBelowGround", "storeysBlw"),
    ("storeyHeightsAboveGround", "stoHgtAbv"), ("storeyHeightsBelowGround", "stoHgtBlw"),
    ("yearOfConstruction", "yearBuilt"), ("yearOfDemolition", "yearDemol"),
    ("dateOfConstruction", "dateBuilt"), ("dateOfDemolition", "dateDemol"),
    ("height.value", "height_val"), ("height.status", "height_sta"),
    ("height.highReference", "height_hi"), ("height.lowReference", "height_lo"),
    ("surfaceMaterial", "surfMater"), ("trunkDiameter", "trunkDiam"), ("crownDiameter", "crownDiam"),
    ("averageHeight", "avgHeight"),
    ("class.label", "class_lbl"), ("function.label", "funct_lbl"), ("usage.label", "usage_lbl"),
    ("roofType.label", "roof_lbl"),

    ("externalReference.targetResource", "externRef"), ("externalReference.informationSystem", "externSys"),
    ("address.country", "Land"), ("address.locality", "Ort"), ("address.dependentLocality", "Ortsteil"),
    ("address.postcode", "PLZ"), ("address.thoroughfareName", "Strasse"),
    ("address.thoroughfareNumber", "HausNr"), ("address.thoroughfareNumberSuffix", "HausNrZus"),

    ("Gemeindeschluessel", "AGS"), ("DatenquelleDachhoehe", "DqDach"), ("DatenquelleLage", "DqLage"),
    ("DatenquelleBodenhoehe", "DqBoden"), ("DatenquelleGeschossanzahl", "DqGeschoss"),
    ("BezugspunktDach", "BezugDach"), ("Grundrissaktualitaet", "Grundriss"),
    ("Geometrietyp2DReferenz", "GeomTyp2D"),
];

const UMLAUTS: [(&str, &str); 7] =
    [("ä", "ae"), ("ö", "oe"), ("ü", "ue"), ("Ä", "Ae"), ("Ö", "Oe"), ("Ü", "Ue"), ("ß", "ss")];

/// Short names that differ from each other, whatever their letter case.
pub(crate) fn short_names(names: &[&str]) -> Vec<String> {
    // Where two still clash, the winner must not depend on which came first in the file.
    let mut order: Vec<usize> = (0..names.len()).collect();
    order.sort_by_key(|&index| (!names[index].is_ascii(), std::cmp::Reverse(names[index])));
    let (mut short, mut taken) = (vec![String::new(); names.len()], HashSet::default());
    for index in order {
        let name = names[index];
        let mut choices =
            readable(name).into_iter().chain((0..).map(|attempt| abbreviated(name, attempt)));
        short[index] =
            choices.find(|choice| taken.insert(choice.to_lowercase())).unwrap_or_default();
    }
    short
}

/// The fixed name, or else the name itself if that fits and is not reserved.
fn readable(name: &str) -> Option<String> {
    if let Some((_, fixed)) = FIXED.iter().find(|row| row.0 == name) {
        return Some((*fixed).into());
    }
    let name = without_umlauts(name);
    let fits = name.len() <= MAX_BYTES
        && name.starts_with(char::is_alphabetic)
        && name.chars().all(|c| c.is_alphanumeric() || c == '_');
    (fits && FIXED.iter().all(|row| !row.1.eq_ignore_ascii_case(&name))).then_some(name)
}

/// The starts of the words in the last step of the name, and a hash of all of it.
fn abbreviated(name: &str, attempt: u64) -> String {
    let plain = without_umlauts(name);
    let own = [".label", ".uom", ".value"]
        .iter()
        .find_map(|ending| plain.strip_suffix(ending))
        .unwrap_or(&plain);
    let mut words = words(&plain[own.rfind('.').map_or(0, |dot| dot + 1)..]);
    words.drain(words.len().saturating_sub(1).min(2)..words.len().saturating_sub(1));
    while words.iter().map(String::len).sum::<usize>() > STEM_BYTES {
        let Some(longest) = words.iter_mut().max_by_key(|word| word.len()) else { break };
        longest.pop();
    }
    let stem =
        Some(words.concat()).filter(|stem| !stem.is_empty()).unwrap_or_else(|| "field".into());
    let hash = ids::hash(name).wrapping_add(attempt);
    let digits: String = [1, 36, 36 * 36]
        .iter()
        .filter_map(|unit| char::from_digit((hash / unit % 36) as u32, 36))
        .collect();
    format!("{stem}_{digits}")
}

/// Splits at punctuation and before capitals. Digits before the first letter are dropped.
fn words(name: &str) -> Vec<String> {
    let (mut words, mut last) = (Vec::<String>::new(), ' ');
    for letter in name.trim_start_matches(|c: char| !c.is_alphabetic()).chars() {
        match words.last_mut() {
            _ if !letter.is_alphanumeric() => {}
            Some(word)
                if last.is_alphanumeric() && !(last.is_lowercase() && letter.is_uppercase()) =>
            {
                word.push(letter)
            }
            Some(_) => words.push(letter.to_ascii_uppercase().into()),
            None => words.push(letter.into()),
        }
        last = letter;
    }
    words
}

fn without_umlauts(name: &str) -> String {
    UMLAUTS.iter().fold(name.into(), |name, (umlaut, spelled)| name.replace(umlaut, spelled))
}
