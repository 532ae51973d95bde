//! Writes a line of `ID STOREYS TOP` for each top-level feature.

use std::fs::File;
use std::io::Write;

use cityconv_convert::driver::{Fault, Origin, Sink, Target};
use cityconv_convert::model::vocabulary::bldg;
use cityconv_convert::model::{Findings, Member};

/// The writer. Its option is the text between the columns.
pub struct Heights {
    separator: &'static str,
}

impl Sink for Heights {
    type Options = &'static str;
    type Piece = Vec<u8>;
    type Output = File;

    fn open(
        &separator: &&'static str,
        target: &Target,
        _: &mut Findings,
    ) -> Result<(Self, File), Fault> {
        Ok((Self { separator }, target.create()?))
    }

    fn encode(
        &self,
        member: &mut Member,
        _: &Origin,
        text: &mut Vec<u8>,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        for feature in member.features() {
            let id = feature.id.as_deref().unwrap_or_default();
            let storeys = feature.text(bldg::storeysAboveGround).unwrap_or("?");
            let top = member.geometry.extent(feature).map_or(0.0, |[_, [_, _, top]]| top);
            writeln!(text, "{}", [id, storeys, &top.to_string()].join(self.separator))?;
            findings.books().written_object(feature);
        }
        findings.books().left_out_all_geometry();
        Ok(())
    }

    fn append(&self, text: Vec<u8>, file: &mut File, _: &mut Findings) -> Result<(), Fault> {
        Ok(file.write_all(&text)?)
    }

    fn finish(self, _: File, _: &Target, _: &mut Findings) -> Result<(), Fault> {
        Ok(())
    }
}
