//! What a sink or a step loses without a word becomes a finding.

use std::sync::Arc;

use cityconv_driver::{Context, Edits, Fault, Needs, Origin, Sink, Step, Target};
use cityconv_engine::{Meter, Run, Settings, Tally};
use cityconv_io::OutputPlace;
use cityconv_model::{Code, Findings, Member, Rule};

use crate::recorder::{building, open, record_with, triangle};

/// Signs for all but the object or polygon with one id, for which it calls a function instead.
#[derive(Clone, Copy)]
struct Forgetful(&'static str, fn(&Member, &mut Findings));

impl Sink for Forgetful {
    type Options = Self;
    type Piece = ();
    type Output = ();

    fn open(options: &Self, _: &Target, _: &mut Findings) -> Result<(Self, ()), Fault> {
        Ok((*options, ()))
    }

    fn encode(
        &self,
        member: &mut Member,
        _: &Origin,
        _: &mut (),
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        member.root.visit(&mut |feature| {
            if feature.id.as_deref() != Some(self.0) {
                findings.books().written_object(feature);
            }
        });
        member.visit_nodes(&mut |node| {
            if member.geometry.shape(node).is_polygon() && member.geometry.id(node) != Some(self.0)
            {
                findings.books().written(node);
            }
        });
        self.1(member, findings);
        Ok(())
    }

    fn append(&self, _: (), _: &mut (), _: &mut Findings) -> Result<(), Fault> {
        Ok(())
    }

    fn finish(self, _: (), _: &Target, _: &mut Findings) -> Result<(), Fault> {
        Ok(())
    }
}

/// A building with the polygon `p`, and with a part that has the polygon `q`.
fn house(id: &str) -> String {
    let part = format!(
        "\n<bldg:consistsOfBuildingPart><bldg:BuildingPart gml:id='part'>{}\
         </bldg:BuildingPart></bldg:consistsOfBuildingPart>",
        triangle("q", 2)
    );
    building(id, &(triangle("p", 1) + &part))
}

fn written_by(sink: Forgetful, members: &str) -> Findings {
    let folder = std::env::temp_dir();
    let run = Run {
        first: Arc::new(open(&folder, members)),
        others: Vec::new(),
        merged: None,
        settings: Settings { threads: 1, max_findings: 1, ..Settings::default() },
        place: OutputPlace::stream(&folder),
        meter: &Meter::new(0, None),
    };
    let mut tallies = [Tally::default()];
    run.feed::<Forgetful>(&sink, &mut tallies).unwrap();
    let [Tally { findings, .. }] = tallies;
    findings
}

fn unaccounted(findings: &Findings) -> Vec<String> {
    let listed = findings.listed().iter().filter(|finding| finding.code == Code::Unaccounted);
    listed
        .map(|finding| format!("{}: {}", finding.object.as_deref().unwrap(), finding.detail))
        .collect()
}

#[test]
fn a_sink_that_drops_a_polygon_or_an_object_without_a_word_causes_one_finding() {
    for (id, expected) in
        [("q", "q: a polygon was not written"), ("part", "part: an object was not written")]
    {
        let findings = written_by(Forgetful(id, |_, _| {}), &house("a"));
        assert_eq!(unaccounted(&findings), [expected]);
        assert_eq!(findings.count(Code::Unaccounted), 1);
    }
}

#[test]
fn a_rule_accounts_for_a_polygon() {
    let sink = Forgetful("q", |member, findings| {
        findings.books().left_out(member.geometry.nodes_by_id()["q"], Rule::Repeat);
    });
    assert_eq!(written_by(sink, &house("a")).count(Code::Unaccounted), 0);
}

#[test]
fn a_finding_about_the_object_around_a_polygon_accounts_for_it_even_if_it_is_not_listed() {
    let sink = Forgetful("q", |member, findings| {
        findings.add(Code::GeometryLost, member.features().next().unwrap().place(), "");
    });
    let findings = written_by(sink, &(house("a") + &building("b", &triangle("q", 3))));
    assert_eq!(findings.count(Code::GeometryLost), 2);
    assert_eq!(findings.count(Code::Unaccounted), 0);
}

#[test]
fn a_finding_about_a_value_or_another_object_accounts_for_nothing() {
    let sink = Forgetful("p", |member, findings| {
        let objects = member.features_by_id();
        findings.add(Code::ValueLost, objects["a"].place(), "");
        findings.add(Code::GeometryLost, objects["part"].place(), "");
    });
    assert_eq!(unaccounted(&written_by(sink, &house("a"))), ["p: a polygon was not written"]);
}

struct Remove {
    property: &'static str,
    is_on_purpose: bool,
}

impl Step for Remove {
    fn removes_on_purpose(&self) -> bool {
        self.is_on_purpose
    }

    fn apply(&self, member: &mut Member, _: &Context, _: &mut Findings) -> Result<Edits, Fault> {
        member.root.retain_properties(&mut |property| property.name.local() != self.property);
        Ok(Edits::Structure)
    }
}

fn after_removing(steps: &[(&'static str, bool)]) -> Vec<String> {
    let mut settings = Settings::default();
    for &(property, is_on_purpose) in steps {
        settings.steps.push(Arc::new(Remove { property, is_on_purpose }));
    }
    unaccounted(&record_with(&house("a"), Needs::default(), settings).findings)
}

#[test]
fn what_a_step_removes_is_reported_unless_that_is_its_purpose() {
    let part = ["part: an object was removed", "q: a polygon was removed"];
    assert_eq!(after_removing(&[("consistsOfBuildingPart", false)]), part);
    assert_eq!(after_removing(&[("cityObjectMember", false)]).len(), 4);
    assert!(after_removing(&[("cityObjectMember", true)]).is_empty());
    assert_eq!(
        after_removing(&[("consistsOfBuildingPart", false), ("lod2MultiSurface", true)]),
        part
    );
}
