//! Validates inputs: one pass over the members, and a second look at the few that concern others.

use std::io::Write;
use std::path::Path;
use std::time::Instant;

use cityconv_crs::{CrsName, Frame};
use cityconv_io::{Extent, Seekable, Spool};
use cityconv_model::Units;
use cityconv_model::appearance::world_file_names;
use cityconv_model::{Findings, Member};
use cityconv_validate::{Ledger, Page, Surroundings, Validator, Verdict, Violation, as_violation};

use crate::batch::{guarded, models_of, run_all};
use crate::error::At;
use crate::input::{Input, Opened};
use crate::meter::Meter;
use crate::pipeline::{parallel, raw};
use crate::reference::{own_srs_name, units_of};
use crate::resources::{Folder, Found};
use crate::{Error, Options, Outcome, Status};

/// Validates all models that files, folders, patterns and archives stand for, and hands the outcome
/// of each to `each`. [`Outcome::is_valid`] has the verdict.
pub fn validate(inputs: &[impl AsRef<Path>], options: &Options, mut each: impl FnMut(Outcome)) {
    let models = models_of(inputs, options, &mut each);
    let work = |input: Input, options: &Options| {
        let (started, mut outcome) =
            (Instant::now(), Outcome::new(&input.path, options.max_findings));
        guarded(&input.path, || check(&input, options, &mut outcome))
            .unwrap_or_else(|error| outcome.status = Status::Failed(error));
        outcome.findings.sort();
        Outcome { elapsed: started.elapsed(), ..outcome }
    };
    run_all(models, |input| input.bytes, options, work, each);
}

struct World<'a> {
    folder: Folder,
    options: &'a Options,
}

impl Surroundings for World<'_> {
    fn units(&self, member: &Member) -> Units {
        let name = self.options.source_crs.as_deref().or(own_srs_name(member)).unwrap_or_default();
        units_of(&Frame::detect(
            &CrsName::parse(name),
            member.first_position(),
            self.options.axis_order,
        ))
    }

    fn is_flat(&self, srs_name: &str) -> bool {
        let name = CrsName::parse(srs_name);
        name.horizontal().is_some()
            && name.vertical().is_none()
            && name.unknown_part().is_none()
            && !name.is_geographic()
    }

    fn has_georeference(&self, image: &str) -> bool {
        let may_be_geotiff =
            [".tif", ".tiff"].iter().any(|ending| image.to_lowercase().ends_with(ending));
        may_be_geotiff
            || world_file_names(image)
                .iter()
                .any(|name| !matches!(self.folder.find(name), Found::Missing))
    }
}

#[derive(Default)]
struct Piece {
    page: Page,
    extents: Vec<Extent>,
    members: u64,
}

fn check(input: &Input, options: &Options, outcome: &mut Outcome) -> Result<(), Error> {
    let (meter, scratch) = (Meter::new(input.bytes, options), std::env::temp_dir());
    let opened = input.open(options.threads)?;
    (outcome.from, outcome.bytes) = (Some(opened.format), opened.bytes);
    let (dataset, world) = (&opened.dataset, World { folder: Folder::of(input, options), options });
    let validator = Validator {
        header: dataset.header(),
        is_citygml: opened.format.version().is_some(),
        tolerances: options.tolerances,
        profile: options.profile,
        surroundings: &world,
    };
    outcome.findings.append(dataset.findings().clone().recoded(as_violation));
    validator
        .header(dataset.chunks().first().map(|chunk| chunk.extent.line), &mut outcome.findings);

    let (mut ledger, mut extents) = (Ledger::default(), Spool::default());
    let visit = |member: Member, extent, piece: &mut Piece, findings: &mut Findings| {
        piece.extents.push(extent);
        piece.members += member.object_count();
        validator.member(&member, &mut piece.page, findings);
        Ok(())
    };
    raw::each_member(&opened, options, &meter, visit, |piece, findings| {
        outcome.members += piece.members;
        outcome.findings.append(findings.recoded(as_violation));
        ledger
            .add(piece.page)
            .and_then(|()| extents.write_all(bytemuck::cast_slice(&piece.extents)))
            .at(&scratch)
    })?;
    let verdict = ledger.close(options.max_findings).at(&scratch)?;
    SecondLook {
        opened: &opened,
        extents: extents.into_seekable().at(&scratch)?,
        validator: &validator,
    }
    .run(verdict, options, &mut outcome.findings)
}

struct SecondLook<'a> {
    opened: &'a Opened,
    /// The extent of each member, in order.
    extents: Seekable,
    validator: &'a Validator<'a>,
}

impl SecondLook<'_> {
    fn run(&self, verdict: Verdict, options: &Options, all: &mut Findings) -> Result<(), Error> {
        for faults in verdict.faults.chunk_by(|a, b| a.member == b.member) {
            let member = self.read(faults[0].member, all)?;
            Violation::report(faults, &member, self.validator.is_citygml, all);
        }
        verdict.unlisted.into_iter().for_each(|(code, count)| all.add_unlisted(code, count));

        let owners = verdict
            .owners
            .into_iter()
            .map(|(id, number)| Ok((id, number.into(), self.extent(number)?)));
        let lender = raw::Lender::new(owners.collect::<Result<Vec<_>, Error>>()?);
        let complete = |number| {
            let mut findings = Findings::keeping(options.max_findings);
            let mut member = self.read(number, &mut findings)?;
            lender.complete(self.opened, &mut member, &mut findings)?;
            self.validator.completed(&member, &mut findings);
            Ok(findings.recoded(as_violation))
        };
        let threads = options.threads.min(verdict.borrowers.len());
        parallel::in_order(
            threads,
            verdict.borrowers.into_iter().map(|number| (number, 4096)),
            complete,
            |findings: Result<_, Error>| findings.map(|findings| all.append(findings)),
        )
    }

    fn extent(&self, number: u32) -> Result<Extent, Error> {
        let mut bytes = [0; size_of::<Extent>()];
        self.extents
            .read_exact_at(&mut bytes, u64::from(number) * size_of::<Extent>() as u64)
            .at(&std::env::temp_dir())?;
        Ok(bytemuck::pod_read_unaligned(&bytes))
    }

    /// What the reader finds has been reported already.
    fn read(&self, number: u32, findings: &mut Findings) -> Result<Member, Error> {
        let path = &self.opened.input.path;
        let read = self
            .opened
            .dataset
            .read(self.extent(number)?)
            .at(path)?
            .next(&mut Findings::keeping(1))
            .at(path)?;
        let (mut member, _) =
            read.ok_or_else(|| Error::new(path, "the file changed while it was read"))?;
        member.key = number.into();
        findings.enter_member(member.id());
        Ok(member)
    }
}
