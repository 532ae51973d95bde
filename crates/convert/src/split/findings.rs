//! Keeps the runs of the parts from saying what has been said.

use cityconv_model::{Code, Finding, Findings, Place, Text};
use foldhash::HashSet;

type Identity = (Code, Option<Text>, Option<Text>, u32, Text);

/// What the first run has found, and what parts have found outside of their members.
#[derive(Default)]
pub(super) struct Said(HashSet<Identity>);

impl Said {
    pub(super) fn note(&mut self, findings: &Findings) {
        self.0.extend(findings.listed().iter().map(identity));
    }

    /// What is new among the findings of a part.
    pub(super) fn news(&mut self, findings: Findings) -> Findings {
        // The first run has reported the links that lead nowhere. The others lead to another part.
        let findings = findings.recoded(|code| (code != Code::ReferenceDangling).then_some(code));
        let mut news = Findings::default();
        for finding in findings.listed() {
            if !self.0.contains(&identity(finding)) {
                repeat(finding, &mut news);
            }
        }
        for (code, count) in findings.counts() {
            let listed = findings.listed().iter().filter(|finding| finding.code == code);
            news.add_unlisted(code, count.saturating_sub(listed.count() as u64));
        }
        let general = findings.listed().iter().filter(|finding| finding.member.is_none());
        self.0.extend(general.filter(|finding| finding.object.is_none()).map(identity));
        news
    }
}

fn identity(finding: &Finding) -> Identity {
    let Finding { code, member, object, line, detail, .. } = finding.clone();
    (code, member, object, line, detail)
}

fn repeat(finding: &Finding, findings: &mut Findings) {
    let Finding { code, clause, position, detail, .. } = finding;
    let place = Place { object: finding.object.as_deref(), line: finding.line };
    findings.enter_member(finding.member.as_deref());
    match finding.hint {
        Some(hint) => findings.add_hinted(*code, place, hint, detail),
        None => findings.add_located(*code, place, clause, *position, detail),
    }
}
