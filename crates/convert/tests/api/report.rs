//! The report of a run that did not end.

use cityconv_convert::{Format, Options, Report, convert_all};
use serde_json::Value;

use crate::support::testdata;

#[test]
fn a_resumed_run_reports_the_findings_of_one_that_wrote_no_report() {
    let folder = tempfile::tempdir().unwrap();
    let inputs = [testdata().join("town.gml")];
    let path = folder.path().join("report.json");
    for is_killed in [true, false] {
        let mut options = Options::default();
        options.to = Some(Format::CityGml3);
        options.resume = true;
        let mut report = Report::create(&path, &mut options).unwrap();
        convert_all(&inputs, folder.path().join("out.gml"), &options, |outcome| {
            if !is_killed {
                report.add(&outcome);
            }
        });
        if !is_killed {
            report.finish().unwrap();
        }
    }
    let report: Value = serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
    assert_eq!(report["inputs"][0]["status"], "skipped");
    assert_eq!(report["inputs"][0]["counts"]["height-references-assumed"], 73);
    assert_eq!(folder.path().read_dir().unwrap().count(), 2);
}
