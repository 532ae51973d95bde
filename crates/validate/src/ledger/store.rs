//! Enters the pages of a validation in the engine's ledger. It knows no rule.

use std::io;

use cityconv_engine::MemberExtents;
use cityconv_io::Extent;
use foldhash::HashMap;

use super::join::judge;
use super::page::{Entry, Page};
use super::role::Role;
use super::verdict::Verdict;

/// The facts of a dataset.
#[derive(Default)]
pub(crate) struct Links {
    ledger: cityconv_engine::Ledger<Entry>,
    /// A dataset has few different roles, so an entry holds only an index into these.
    roles: Vec<Role>,
    role_numbers: HashMap<Role, u32>,
}

impl Links {
    /// Adds the facts of a chunk, and where its members are. `first` is the number of the first.
    pub(crate) fn add(&mut self, page: Page, first: u64, extents: &[Extent]) -> io::Result<()> {
        for (entry, role) in page.entries {
            let role = self.number_of(role);
            self.ledger.add(Entry { role, ..entry })?;
        }
        self.ledger.add_members(first, extents)
    }

    /// Joins the facts. At most `listed` faults of each code are kept; 0 keeps all.
    pub(crate) fn close(self, listed: usize) -> io::Result<(Verdict, MemberExtents)> {
        let (entries, extents) = self.ledger.close()?;
        let with_role = |entry: Entry| (entry, self.roles[entry.role as usize]);
        Ok((judge(entries.map(|entry| entry.map(with_role)), listed)?, extents))
    }

    fn number_of(&mut self, role: Role) -> u32 {
        *self.role_numbers.entry(role).or_insert_with(|| {
            self.roles.push(role);
            self.roles.len() as u32 - 1
        })
    }
}
