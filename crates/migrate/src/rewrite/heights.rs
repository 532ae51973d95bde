//! Which of the heights of 3.0 is the `measuredHeight`: that from the ground to the top.

use cityconv_model::Feature;
use cityconv_model::vocabulary::con;

/// The upper ends that mean the top, best first.
const TOPS: &[&str] = &["topOfConstruction", "highestPoint", "highestRoofEdge", "generalRoof"];
/// The lower ends that mean the ground, best first.
const GROUNDS: &[&str] =
    &["lowestGroundPoint", "generalGround", "highestGroundPoint", "entrancePoint"];
/// The upper ends that are known to lie below the top.
const BELOW_TOP: &[&str] = &[
    "generalEave",
    "highestEave",
    "lowestEave",
    "generalRoofEdge",
    "lowestRoofEdge",
    "aboveGroundEnvelope",
    "lowestFloorAboveGround",
    "bottomOfConstruction",
];

/// The position of the property with the height that comes closest. One that ends below the top,
/// or starts above the ground floor, is never taken.
pub(super) fn position_of_whole(feature: &Feature) -> Option<usize> {
    let properties = feature.properties.iter().enumerate();
    let heights = properties.filter(|(_, property)| property.name == con::height);
    let ranked =
        heights.filter_map(|(position, height)| Some((rank(height.feature()?)?, position)));
    ranked.min().map(|(_, position)| position)
}

/// Smaller is better. A code of another list may mean anything, and comes after the known ones.
fn rank(height: &Feature) -> Option<(usize, usize, bool)> {
    height.get(con::value)?;
    let high = height.text(con::highReference).unwrap_or_default();
    let low = height.text(con::lowReference).unwrap_or_default();
    let starts_at_roof = low.ends_with("Eave") || low.contains("Roof");
    if BELOW_TOP.contains(&high) || GROUNDS.contains(&high) || starts_at_roof {
        return None;
    }
    let position = |words: &[&str], word| words.iter().position(|&other| other == word);
    Some((
        position(TOPS, high).unwrap_or(TOPS.len()),
        position(GROUNDS, low).unwrap_or(GROUNDS.len()),
        height.text(con::status) != Some("measured"),
    ))
}
