//! Finds groups that contain themselves.
//!
//! A depth-first search starts at each group in the order of the file. A link to a group on the
//! current path closes a cycle. The path is a list and not the call stack, since a file can nest
//! groups to any depth.

use foldhash::HashMap;

use super::page::Entry;

/// The links from each group to other groups, by the tag of the group.
#[derive(Default)]
pub(super) struct Groups {
    links: HashMap<u64, Vec<Entry>>,
}

enum Visit {
    OnPath,
    Finished,
}

impl Groups {
    pub(super) fn add(&mut self, link: Entry) {
        self.links.entry(link.tag).or_default().push(link);
    }

    pub(super) fn links_that_close_cycles(&self) -> Vec<Entry> {
        let mut starts: Vec<(u32, u64)> =
            self.links.iter().map(|(&group, links)| (links[0].member, group)).collect();
        starts.sort_unstable();
        let mut visits = HashMap::default();
        let mut closing = Vec::new();
        for (_, start) in starts {
            if !visits.contains_key(&start) {
                self.search(start, &mut visits, &mut closing);
            }
        }
        closing
    }

    fn search(&self, start: u64, visits: &mut HashMap<u64, Visit>, closing: &mut Vec<Entry>) {
        visits.insert(start, Visit::OnPath);
        let mut path = vec![(start, self.links_of(start).iter())];
        while let Some((group, links)) = path.last_mut() {
            let Some(link) = links.next() else {
                visits.insert(*group, Visit::Finished);
                path.pop();
                continue;
            };
            let target = link.target_tag();
            match visits.get(&target) {
                None => {
                    visits.insert(target, Visit::OnPath);
                    path.push((target, self.links_of(target).iter()));
                }
                Some(Visit::OnPath) => closing.push(*link),
                Some(Visit::Finished) => {}
            }
        }
    }

    fn links_of(&self, group: u64) -> &[Entry] {
        self.links.get(&group).map_or(&[], Vec::as_slice)
    }
}
