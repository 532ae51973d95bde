//! Finds the partner of each object in the other model.

use std::collections::VecDeque;

use foldhash::HashMap;

/// What memory holds of one object.
#[derive(Clone, Copy)]
pub(super) struct Entry {
    /// The hash of its id; without an id, its digest.
    pub(super) identity: u64,
    /// Without an id, the hash of its class.
    pub(super) class: Option<u64>,
    /// The hash of its description.
    pub(super) content: u64,
    /// Where that description is.
    pub(super) offset: u64,
    pub(super) length: usize,
}

/// The objects of the first model in order, each with its partner; then those only in the second.
/// An object without an id pairs with its equal, or else with the next unpaired one of its class.
pub(super) fn pairs<'a>(
    first: &'a [Entry],
    second: &'a [Entry],
) -> impl Iterator<Item = (Option<&'a Entry>, Option<&'a Entry>)> {
    let mut partners = vec![None; first.len()];
    let mut is_taken = vec![false; second.len()];
    let keys: [fn(&Entry) -> Option<u64>; 2] = [|entry| Some(entry.identity), |entry| entry.class];
    for key in keys {
        let mut waiting: HashMap<u64, VecDeque<usize>> = HashMap::default();
        for (index, entry) in second.iter().enumerate() {
            if !is_taken[index]
                && let Some(key) = key(entry)
            {
                waiting.entry(key).or_insert_with(|| VecDeque::with_capacity(1)).push_back(index);
            }
        }
        for (entry, partner) in first.iter().zip(&mut partners) {
            if partner.is_none()
                && let Some(index) = key(entry).and_then(|key| waiting.get_mut(&key)?.pop_front())
            {
                *partner = Some(index);
                is_taken[index] = true;
            }
        }
    }
    let partners = partners.into_iter().map(|partner| partner.map(|index| &second[index]));
    let unpaired = second.iter().zip(is_taken).filter(|(_, is_taken)| !is_taken);
    first.iter().map(Some).zip(partners).chain(unpaired.map(|(entry, _)| (None, Some(entry))))
}
