//! The formats and the step of this crate in real runs.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Barrier};

use cityconv_convert::driver::{Context, Edits, Fault, FormatInfo, Step};
use cityconv_convert::model::{Findings, Member};
use cityconv_convert::{ErrorKind, Format, Options, Outcome, convert, convert_all};
use cityconv_plugin_test::{Boxes, CountStoreys, Heights};

fn options() -> Options {
    let mut options = Options::default();
    options.threads = 2;
    options.formats.push(FormatInfo::new("boxes", "Boxes", &["boxes"]).read_by(Boxes));
    options
        .formats
        .push(FormatInfo::new("heights", "Heights", &["heights"]).written_by::<Heights>(";"));
    options.steps.push(Arc::new(CountStoreys));
    options
}

fn empty_folder(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    folder
}

/// The boxes `b0`, `b1` and so on, each 10 m high.
fn street(count: usize) -> String {
    let lines = (0..count).map(|number| format!("b{number} {} 446000 5 10\n", 85_000 + number));
    format!("boxes\n{}", lines.collect::<String>())
}

fn names_in(folder: &Path) -> Vec<String> {
    let entries = fs::read_dir(folder).unwrap();
    let mut names: Vec<_> =
        entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

#[test]
fn a_folder_goes_through_a_reader_a_step_and_a_writer_of_our_own() {
    let folder = empty_folder("folder");
    fs::create_dir_all(folder.join("in/north")).unwrap();
    fs::write(folder.join("in/a.boxes"), "boxes\nshed 85000 446000 4 3.5\nhall 85010 446000 9 7")
        .unwrap();
    fs::write(folder.join("in/broken.boxes"), "boxes\nshed 85000 446000 4 3.5\nhall 85010")
        .unwrap();
    fs::write(folder.join("in/north/b.boxes"), street(5000)).unwrap();

    let mut options = options();
    options.to_custom = Some("heights".into());
    let mut outcomes = Vec::<Outcome>::new();
    convert_all(&[folder.join("in")], folder.join("out"), &options, |outcome| {
        outcomes.push(outcome)
    });

    assert_eq!(outcomes.iter().map(|outcome| outcome.members).collect::<Vec<_>>(), [2, 0, 5000]);
    assert_eq!(outcomes[0].from, Some(Format::Custom));
    let error = outcomes[1].error().unwrap();
    assert_eq!((error.kind(), error.line), (ErrorKind::Input, Some(3)));

    assert_eq!(names_in(&folder.join("out")), ["a.heights", "north"]);
    assert_eq!(fs::read_to_string(folder.join("out/a.heights")).unwrap(), "shed;1;3.5\nhall;2;7\n");
    let in_order: String = (0..5000).map(|number| format!("b{number};3;10\n")).collect();
    assert!(fs::read_to_string(folder.join("out/north/b.heights")).unwrap() == in_order);
}

#[test]
fn our_reader_feeds_a_built_in_writer_and_the_filter_applies() {
    let folder = empty_folder("built-in");
    fs::write(folder.join("street.boxes"), street(3)).unwrap();
    let mut options = options();
    options.filter.ids.insert("b1".into());
    convert(folder.join("street.boxes"), folder.join("street.city.json"), &options).unwrap();

    let json = fs::read_to_string(folder.join("street.city.json")).unwrap();
    assert!(json.contains(r#""b1":{"type":"Building""#), "{json}");
    assert!(json.contains(r#""storeysAboveGround":3"#), "{json}");
    assert!(!json.contains(r#""b0""#), "{json}");
}

/// Holds a run at one of its members, until the test has passed the barrier twice.
struct Pause(Arc<Barrier>);

impl Step for Pause {
    fn apply(&self, member: &mut Member, _: &Context, _: &mut Findings) -> Result<Edits, Fault> {
        if member.id() == Some("b100") {
            self.0.wait();
            self.0.wait();
        }
        Ok(Edits::Values)
    }
}

#[test]
fn one_of_two_simultaneous_runs_is_cancelled_and_the_other_completes() {
    let folder = empty_folder("cancel");
    let input = folder.join("street.boxes");
    fs::write(&input, street(5000)).unwrap();
    let barrier = Arc::new(Barrier::new(3));
    let mut cancelled = options();
    cancelled.steps.push(Arc::new(Pause(barrier.clone())));
    let mut other = options();
    other.steps.push(Arc::new(Pause(barrier.clone())));

    std::thread::scope(|scope| {
        let first = scope.spawn(|| convert(&input, folder.join("first.heights"), &cancelled));
        let second = scope.spawn(|| convert(&input, folder.join("second.heights"), &other));
        barrier.wait();
        cancelled.cancel.cancel();
        barrier.wait();
        assert_eq!(first.join().unwrap().unwrap_err().kind(), ErrorKind::Cancelled);
        assert_eq!(second.join().unwrap().unwrap().members, 5000);
    });
    assert_eq!(names_in(&folder), ["second.heights", "street.boxes"]);
    assert_eq!(fs::read_to_string(folder.join("second.heights")).unwrap().lines().count(), 5000);
}
