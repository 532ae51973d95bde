//! What was found, and where.

use std::fmt::{self, Display};

use compact_str::ToCompactString;

use crate::{Books, Code, Hint, NodeId, Place, Point, Rule, Severity, Spelling, Text};

/// One thing that was lost, changed, repaired or found wrong.
#[derive(Clone, PartialEq, Debug)]
#[non_exhaustive]
pub struct Finding {
    /// Its kind.
    pub code: Code,
    /// The id of the top-level feature.
    pub member: Option<Text>,
    /// The id of the feature or geometry.
    pub object: Option<Text>,
    /// The line of the source; 0 if unknown.
    pub line: u32,
    /// The property, value or file concerned; may be empty.
    pub detail: Text,
    /// Where a standard has the rule that is broken; may be empty.
    pub clause: &'static str,
    /// The position that it is about, in the coordinates of the input.
    pub position: Option<Point>,
    /// The options that help against this finding, beside those of [`Code::hint`].
    pub hint: Option<Hint>,
}

impl Finding {
    /// The message, with the options that help.
    pub fn message(&self, spelling: Spelling) -> String {
        let word = |text: &str, hint: Option<Hint>| match hint {
            Some(hint) => hint.word(text, spelling),
            None => text.to_owned(),
        };
        let summary = word(self.code.summary(), self.code.hint());
        let detail = word(&self.detail, self.hint);
        self.sentence(&summary, &detail)
    }

    fn sentence(&self, summary: &str, detail: &str) -> String {
        let mut text = summary.to_owned();
        if !detail.is_empty() {
            text = format!("{text}: {detail}");
        }
        if !self.clause.is_empty() {
            text = format!("{text} [{}]", self.clause);
        }
        text
    }
}

impl Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.sentence(self.code.summary(), &self.detail))
    }
}

/// Counts all findings, and keeps the first ones of each code.
#[derive(Clone, Debug)]
pub struct Findings {
    listed: Vec<Finding>,
    counts: Vec<u64>,
    limit: u64,
    member: Option<Text>,
    /// Only the findings of a run that writes have them.
    books: Option<Box<Books>>,
}

impl Default for Findings {
    fn default() -> Self {
        Self::keeping(0)
    }
}

impl Findings {
    /// The findings that were kept, in the order of the input.
    pub fn listed(&self) -> &[Finding] {
        &self.listed
    }

    /// How often a code was found, listed or not.
    pub fn count(&self, code: Code) -> u64 {
        self.counts[code as usize]
    }

    /// The codes that were found, each with its count.
    pub fn counts(&self) -> impl Iterator<Item = (Code, u64)> {
        Code::all().map(|code| (code, self.count(code))).filter(|&(_, count)| count > 0)
    }

    /// Where a sink signs for the objects and the geometry of the member in hand.
    #[inline]
    pub fn books(&mut self) -> &mut Books {
        self.books.get_or_insert_default()
    }

    /// How many findings have this severity.
    pub fn total(&self, severity: Severity) -> u64 {
        self.counts().filter(|(code, _)| code.severity() == severity).map(|(_, count)| count).sum()
    }
}

#[doc(hidden)]
impl Findings {
    /// Keeps at most `limit` findings of each code; 0 keeps all.
    pub fn keeping(limit: usize) -> Self {
        let limit = if limit == 0 { u64::MAX } else { limit as u64 };
        Self { listed: Vec::new(), counts: vec![0; Code::COUNT], limit, member: None, books: None }
    }

    /// An empty list for findings about the same member, to be appended to these.
    pub fn continuation(&self) -> Self {
        Self { limit: self.limit, member: self.member.clone(), ..Self::default() }
    }

    /// Names the top-level feature that the next findings belong to.
    pub fn enter_member(&mut self, id: Option<&str>) {
        self.member = id.map(Text::from);
    }

    /// The top-level feature that was entered last.
    pub fn member(&self) -> Option<&str> {
        self.member.as_deref()
    }

    /// Records a finding. The detail is only formatted if the finding is kept.
    pub fn add(&mut self, code: Code, place: Place, detail: impl Display) {
        self.add_located(code, place, "", None, detail);
    }

    /// Records the loss of these nodes. Unlike other findings, it excuses nothing else at its place.
    pub fn add_for_nodes(
        &mut self,
        code: Code,
        place: Place,
        nodes: impl IntoIterator<Item = NodeId>,
        detail: impl Display,
    ) {
        let books = self.books.take();
        self.add(code, place, detail);
        self.books = books;
        for node in nodes {
            self.books().left_out(node, Rule::Reported);
        }
    }

    /// Records a finding that an option helps against.
    pub fn add_hinted(&mut self, code: Code, place: Place, hint: Hint, detail: impl Display) {
        let before = self.listed.len();
        self.add(code, place, detail);
        if let Some(finding) = self.listed.get_mut(before) {
            finding.hint = Some(hint);
        }
    }

    /// Records a finding with the clause of a standard.
    pub fn add_cited(
        &mut self,
        code: Code,
        place: Place,
        clause: &'static str,
        detail: impl Display,
    ) {
        self.add_located(code, place, clause, None, detail);
    }

    /// Records a finding with a clause and a position.
    pub fn add_located(
        &mut self,
        code: Code,
        place: Place,
        clause: &'static str,
        position: Option<Point>,
        detail: impl Display,
    ) {
        if let Some(books) = &mut self.books {
            books.note(code, place);
        }
        self.counts[code as usize] += 1;
        if self.counts[code as usize] <= self.limit {
            self.listed.push(Finding {
                code,
                member: self.member.clone(),
                object: place.object.map(Text::from),
                line: place.line,
                detail: detail.to_compact_string(),
                clause,
                position,
                hint: None,
            });
        }
    }

    /// Counts findings that are not to be listed.
    pub fn add_unlisted(&mut self, code: Code, count: u64) {
        self.counts[code as usize] += count;
    }

    /// The same findings under other codes, without those that get none.
    pub fn recoded(mut self, recode: impl Fn(Code) -> Option<Code>) -> Self {
        self.listed.retain_mut(|finding| {
            let Some(code) = recode(finding.code) else { return false };
            finding.code = code;
            true
        });
        let counts = std::mem::replace(&mut self.counts, vec![0; Code::COUNT]);
        for (old, count) in Code::all().zip(counts) {
            if count > 0
                && let Some(new) = recode(old)
            {
                self.add_unlisted(new, count);
            }
        }
        self
    }

    /// Puts the listed findings in the order of their lines.
    pub fn sort(&mut self) {
        self.listed.sort_by_key(|finding| finding.line);
    }

    /// Adds findings that come after these.
    pub fn append(&mut self, later: Self) {
        let mut seen = self.counts.clone();
        for finding in later.listed {
            seen[finding.code as usize] += 1;
            if seen[finding.code as usize] <= self.limit {
                self.listed.push(finding);
            }
        }
        for (count, more) in self.counts.iter_mut().zip(later.counts) {
            *count += more;
        }
    }
}
