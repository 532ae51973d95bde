//! Stores the entries of all pages, and sorts them. It knows no rule.

use std::io;

use cityconv_io::Sorter;
use foldhash::HashMap;

use super::join::judge;
use super::page::{Entry, Page};
use super::role::Role;
use super::verdict::Verdict;

/// The facts of a dataset.
#[derive(Default)]
pub struct Ledger {
    entries: Sorter<Entry>,
    /// A dataset has few different roles, so an entry holds only an index into these.
    roles: Vec<Role>,
    role_numbers: HashMap<Role, u32>,
}

impl Ledger {
    /// Adds the facts of a chunk.
    pub fn add(&mut self, page: Page) -> io::Result<()> {
        for (entry, role) in page.entries {
            let role = self.number_of(role);
            self.entries.push(Entry { role, ..entry })?;
        }
        Ok(())
    }

    /// Joins the facts. At most `listed` faults of each code are kept; 0 keeps all.
    pub fn close(self, listed: usize) -> io::Result<Verdict> {
        judge(self.sorted()?, listed)
    }

    fn number_of(&mut self, role: Role) -> u32 {
        *self.role_numbers.entry(role).or_insert_with(|| {
            self.roles.push(role);
            self.roles.len() as u32 - 1
        })
    }

    fn sorted(self) -> io::Result<impl Iterator<Item = io::Result<(Entry, Role)>>> {
        let roles = self.roles;
        let with_role = move |entry: Entry| (entry, roles[entry.role as usize]);
        Ok(self.entries.sorted()?.map(move |entry| entry.map(&with_role)))
    }
}
