use std::sync::Arc;

use cityconv_driver::{
    Cancel, Context, Edits, ErrorKind, Fault, Links, Needs, Preview, Stage, Step,
};
use cityconv_engine::Settings;
use cityconv_model::vocabulary::{gml, grp};
use cityconv_model::{Code, Findings, Member, Value};
use tempfile::TempDir;

use crate::recorder::{
    building, low_corner, needs, record, record_in, record_with, sharing, triangle,
};

struct Change<F>(Stage, F);

impl<F: Fn(&mut Member) + Send + Sync> Step for Change<F> {
    fn stage(&self) -> Stage {
        self.0
    }

    fn apply(&self, member: &mut Member, _: &Context, _: &mut Findings) -> Result<Edits, Fault> {
        self.1(member);
        Ok(Edits::Structure)
    }
}

fn step(stage: Stage, change: impl Fn(&mut Member) + Send + Sync + 'static) -> Arc<dyn Step> {
    Arc::new(Change(stage, change))
}

fn removing(id: &'static str, stage: Stage) -> Settings {
    let remove = step(stage, move |member| {
        if member.id() == Some(id) {
            member.root.properties.clear();
        }
    });
    Settings { steps: vec![remove], ..Settings::default() }
}

#[test]
fn members_keep_their_order_on_several_threads() {
    // The members fill several chunks, which take unequal time.
    let ids: Vec<String> = (0..24).map(|number| format!("b{number}")).collect();
    let mut input = String::new();
    for (number, id) in ids.iter().enumerate() {
        input +=
            &building(id, &format!("<gml:name>{}</gml:name>", "x".repeat(number % 4 * 100_000)));
    }
    let recording = record(&input, Needs::default());
    assert_eq!(recording.ids(), ids);
    assert_eq!(recording.passes, 1);
}

#[test]
fn steps_run_by_stage_and_then_as_given() {
    let given = [
        (Stage::Migrate, "7"),
        (Stage::Edit, "5"),
        (Stage::Place, "4"),
        (Stage::Edit, "6"),
        (Stage::Repair, "3"),
        (Stage::Screen, "1"),
        (Stage::Select, "2"),
    ];
    let steps = given.map(|(stage, name)| {
        step(stage, move |member| member.root.children_mut().next().unwrap().push(gml::name, name))
    });
    let settings = Settings { steps: steps.into(), ..Settings::default() };
    let recording = record_with(&building("a", ""), Needs::default(), settings);
    let feature = recording.members[0].features().next().unwrap();
    let names: String = feature.all(gml::name).filter_map(|name| name.text()).collect();
    assert_eq!(names, "1234567");
}

#[test]
fn a_link_goes_with_its_target_and_is_a_loss_unless_a_filter_took_it() {
    let group = r##"<cityObjectMember><grp:CityObjectGroup gml:id="g">
        <grp:groupMember xlink:href="#a"/><grp:groupMember xlink:href="#b"/>
        </grp:CityObjectGroup></cityObjectMember>"##;
    let input = [group, &building("a", ""), &building("b", "")].concat();
    for (stage, losses) in [(Stage::Screen, 0), (Stage::Select, 0), (Stage::Edit, 1)] {
        let recording = record_with(&input, Needs::default(), removing("a", stage));
        assert_eq!(recording.ids(), ["g", "b"]);
        let group = recording.members[0].features().next().unwrap();
        let links: Vec<_> = group.all(grp::groupMember).map(|link| &link.value).collect();
        assert_eq!(links, [&Value::Link("#b".into())], "{stage:?}");
        assert_eq!(recording.findings.count(Code::LinkLost), losses, "{stage:?}");
    }
}

#[test]
fn linked_geometry_outlives_its_owner() {
    for stage in [Stage::Screen, Stage::Edit] {
        let needs = needs(|needs| needs.links = Links::Kept);
        let recording = record_with(&sharing(), needs, removing("b", stage));
        assert_eq!(recording.ids(), ["a"]);
        assert_eq!(low_corner(&recording.members[0]), Some([1.0, 0.0, 0.0]), "{stage:?}");
    }
}

#[test]
fn the_first_kept_position_passes_over_what_is_filtered() {
    let input = building("a", &triangle("p", 1)) + &building("b", &triangle("q", 2));
    for (preview, x) in [(Preview::FirstPosition, 1.0), (Preview::FirstKeptPosition, 2.0)] {
        let recording = record_with(
            &input,
            needs(|needs| needs.preview = preview),
            removing("a", Stage::Screen),
        );
        assert_eq!(recording.first_position, Some([x, 0.0, 0.0]));
    }
}

#[test]
fn a_cancelled_run_stops_before_its_next_member_and_leaves_no_file() {
    let cancel = Cancel::default();
    let token = cancel.clone();
    let stop = step(Stage::Edit, move |member| {
        assert_eq!(member.id(), Some("a"));
        token.cancel();
    });
    let settings = Settings { cancel, steps: vec![stop], ..Settings::default() };
    let folder = TempDir::new().unwrap();
    let result = record_in(folder.path(), &sharing(), Needs::default(), settings);
    assert_eq!(result.err().unwrap().kind(), ErrorKind::Cancelled);
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);
}
