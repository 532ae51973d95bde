//! Validates one input: a pass over the members, and a second look at the few that concern others.

use cityconv_driver::{At, Error};
use cityconv_engine::{GeometryImporter, MemberExtents, Meter, Opened, Settings, each_member};
use cityconv_io::{Extent, parallel};
use cityconv_model::{Findings, Member};

use crate::Validator;
use crate::ledger::{Links, Page, Verdict, Violation};
use crate::reading::as_violation;

/// What a member that is read again weighs in the queue.
const MEMBER_WEIGHT: u64 = 4096;

#[derive(Default)]
struct Piece {
    page: Page,
    extents: Vec<Extent>,
    objects: u64,
}

impl Validator<'_> {
    /// Checks all of an input. Returns how many top-level features it has.
    pub fn run(
        &self,
        input: &Opened,
        settings: &Settings,
        meter: &Meter,
        findings: &mut Findings,
    ) -> Result<u64, Error> {
        findings.append(input.source.findings().clone().recoded(as_violation));
        self.header(input.source.chunks().first().map(|chunk| chunk.extent.line), findings);

        let mut links = Links::default();
        let mut objects = 0;
        let visit = |member: Member, extent, piece: &mut Piece, findings: &mut Findings| {
            piece.extents.push(extent);
            piece.objects += member.object_count();
            self.member(&member, &mut piece.page, findings);
        };
        each_member(input, settings, meter, visit, |chunk, piece, found| {
            objects += piece.objects;
            findings.append(found.recoded(as_violation));
            links.add(piece.page, chunk.first, &piece.extents).at_temporary_file()
        })?;

        let (verdict, extents) = links.close(settings.max_findings).at_temporary_file()?;
        let second_look = SecondLook { validator: self, input, extents };
        second_look.report_violations(&verdict, findings)?;
        second_look.check_linked_geometry(&verdict, settings, findings)?;
        Ok(objects)
    }
}

struct SecondLook<'a> {
    validator: &'a Validator<'a>,
    input: &'a Opened,
    extents: MemberExtents,
}

impl SecondLook<'_> {
    /// The ledger has only hashes, so the member must be read again to name the id and its line.
    fn report_violations(&self, verdict: &Verdict, findings: &mut Findings) -> Result<(), Error> {
        for violations in verdict.faults.chunk_by(|a, b| a.member == b.member) {
            let member = self.read(violations[0].member, findings)?;
            Violation::report(violations, &member, self.validator.is_citygml, findings);
        }
        for (&code, &count) in &verdict.unlisted {
            findings.add_unlisted(code, count);
        }
        Ok(())
    }

    /// Checks the geometry that has parts in other members.
    fn check_linked_geometry(
        &self,
        verdict: &Verdict,
        settings: &Settings,
        findings: &mut Findings,
    ) -> Result<(), Error> {
        let mut importer = GeometryImporter::default();
        for &(id, number) in &verdict.owners {
            importer.add_owner(id, number.into(), self.extent(number)?);
        }
        let check = |number| -> Result<Findings, Error> {
            let mut findings = settings.findings();
            let mut member = self.read(number, &mut findings)?;
            importer.complete(self.input, &mut member, &mut findings)?;
            self.validator.completed(&member, &mut findings);
            Ok(findings.recoded(as_violation))
        };
        let members = verdict.borrowers.iter().map(|&number| (number, MEMBER_WEIGHT));
        parallel::in_order(settings.threads.min(members.len()), members, check, |found| {
            findings.append(found?);
            Ok(())
        })
    }

    fn extent(&self, number: u32) -> Result<Extent, Error> {
        self.extents.get(0, number.into()).at_temporary_file()
    }

    fn read(&self, number: u32, findings: &mut Findings) -> Result<Member, Error> {
        let mut member = self.input.reread(self.extent(number)?).at(&self.input.origin.path)?;
        member.key = number.into();
        findings.enter_member(member.id());
        Ok(member)
    }
}
