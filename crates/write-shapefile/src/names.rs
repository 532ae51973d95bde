//! Field names of at most ten bytes.
//!
//! A short name depends only on the full name, so it is the same in every tile. Well-known
//! attributes have a fixed one, a name that fits stays as it is, and any other is abbreviated and
//! gets three digits of its hash.

use cityconv_model::ids;
use foldhash::HashSet;

const MAX_BYTES: usize = 10;
/// How much of an invented name is readable. The rest is `_` and three digits of a hash.
const STEM_BYTES: usize = 6;

/// Full names with their short ones.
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
    let mut short = vec![String::new(); names.len()];
    let mut taken = HashSet::default();
    for index in order {
        short[index] = claim_name(names[index], &mut taken);
    }
    short
}

/// The best short name that is not yet among the lower-case names in `taken`.
fn claim_name(name: &str, taken: &mut HashSet<String>) -> String {
    if let Some(short) = readable(name)
        && taken.insert(short.to_lowercase())
    {
        return short;
    }
    let stem = stem(name);
    let mut hash = ids::hash(name);
    loop {
        let short = format!("{stem}_{}", three_digits(hash));
        if taken.insert(short.to_lowercase()) {
            return short;
        }
        hash = hash.wrapping_add(1);
    }
}

/// The fixed name, or else the name itself if that fits and is not reserved.
fn readable(name: &str) -> Option<String> {
    if let Some(&(_, short)) = FIXED.iter().find(|(full, _)| *full == name) {
        return Some(short.into());
    }
    let name = without_umlauts(name);
    let fits = name.len() <= MAX_BYTES
        && name.starts_with(char::is_alphabetic)
        && name.chars().all(|letter| letter.is_alphanumeric() || letter == '_');
    let is_reserved = FIXED.iter().any(|(_, short)| short.eq_ignore_ascii_case(&name));
    (fits && !is_reserved).then_some(name)
}

/// The starts of the first two words and of the last word, in the last step of the name.
fn stem(name: &str) -> String {
    let plain = without_umlauts(name);
    let mut words = words(last_step(&plain));
    if words.len() > 3 {
        words.drain(2..words.len() - 1);
    }
    while words.iter().map(String::len).sum::<usize>() > STEM_BYTES {
        let Some(longest) = words.iter_mut().max_by_key(|word| word.len()) else { break };
        longest.pop();
    }
    let stem = words.concat();
    if stem.is_empty() { "field".into() } else { stem }
}

/// What follows the last dot. An ending such as `.uom` says too little alone, so it keeps its step.
fn last_step(name: &str) -> &str {
    let endings = [".label", ".uom", ".value"];
    let described = endings.iter().find_map(|ending| name.strip_suffix(ending)).unwrap_or(name);
    let start = described.rfind('.').map_or(0, |dot| dot + 1);
    &name[start..]
}

/// The lowest digits of a number in base 36, the least first.
fn three_digits(number: u64) -> String {
    let digit = |unit: u64| char::from_digit((number / unit % 36) as u32, 36);
    [1, 36, 36 * 36].into_iter().filter_map(digit).collect()
}

/// Splits at punctuation and before capitals. Digits before the first letter are dropped.
fn words(name: &str) -> Vec<String> {
    let mut words: Vec<String> = Vec::new();
    let mut previous = ' ';
    for letter in name.trim_start_matches(|letter: char| !letter.is_alphabetic()).chars() {
        if letter.is_alphanumeric() {
            let starts_word =
                !previous.is_alphanumeric() || (previous.is_lowercase() && letter.is_uppercase());
            match words.last_mut() {
                None => words.push(letter.into()),
                Some(_) if starts_word => words.push(letter.to_ascii_uppercase().into()),
                Some(word) => word.push(letter),
            }
        }
        previous = letter;
    }
    words
}

fn without_umlauts(name: &str) -> String {
    let mut name = String::from(name);
    for (umlaut, spelled) in UMLAUTS {
        name = name.replace(umlaut, spelled);
    }
    name
}
