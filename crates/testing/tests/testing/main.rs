//! The driver, with a sink that lists ids.

use cityconv_driver::{Fault, Origin, Sink, Target};
use cityconv_model::{Code, Findings, Member, Place};
use cityconv_testing::gml::{building, model};
use cityconv_testing::write;

struct IdList;

impl Sink for IdList {
    type Options = ();
    type Piece = String;
    type Output = String;

    fn open(_: &(), _: &Target, _: &mut Findings) -> Result<(Self, String), Fault> {
        Ok((Self, String::new()))
    }

    fn encode(
        &self,
        member: &mut Member,
        _: &Origin,
        piece: &mut String,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        piece.push_str(member.id().unwrap());
        findings.books().written_member();
        findings.add(Code::ValueCut, Place::default(), "");
        Ok(())
    }

    fn append(&self, piece: String, ids: &mut String, _: &mut Findings) -> Result<(), Fault> {
        ids.push_str(&piece);
        Ok(())
    }

    fn finish(self, ids: String, target: &Target, _: &mut Findings) -> Result<(), Fault> {
        Ok(std::io::Write::write_all(&mut target.create()?, ids.as_bytes())?)
    }
}

#[test]
fn a_run_gives_its_files_findings_and_count() {
    let written =
        write::<IdList>(&(), "ids.txt", &model(&(building("a", "") + &building("b", ""))));
    assert_eq!(written.names(), ["ids.txt"]);
    assert_eq!(written.text("ids.txt"), "ab");
    assert_eq!(written.findings.count(Code::ValueCut), 2);
    assert_eq!(written.members, 2);
}
