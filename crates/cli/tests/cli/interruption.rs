//! However a run ends, no partial file has a final name.
#![cfg(unix)]

use crate::batch::tile;
use crate::support::*;

/// The outputs of `a` and `c` are small, and that of `b` has 600 kB.
fn three_tiles() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("in/a.gml", tile("a"));
    sandbox.write("in/b.gml", V2.model(&[&filler()]));
    sandbox.write("in/c.gml", tile("c"));
    sandbox
}

#[test]
fn a_run_that_dies_in_a_write_is_resumed_and_its_remains_are_removed() {
    let sandbox = three_tiles();
    // Past this size the system kills the process, which gets no more chance to tidy up than on kill -9.
    sandbox.shell("ulimit -c 0 -f 100; cityconv convert in -o out -j 1; [ $? -gt 128 ]").succeeds();
    let files = sandbox.files_in("out");
    assert!(
        matches!(&files[..], [partial, done] if partial.starts_with(".cityconv-partial-") && done == "a.gml"),
        "{files:?}"
    );

    sandbox.run("convert in -o out --resume").succeeds().saying("2 files").saying("skipped     1");
    assert_eq!(sandbox.files_in("out"), ["a.gml", "b.gml", "c.gml"]);
}

#[test]
fn kill_9_leaves_only_whole_files() {
    let sandbox = Sandbox::new();
    for number in 0..6 {
        sandbox.write(&format!("in/{number}.gml"), std::fs::read(testdata("town.gml")).unwrap());
    }
    sandbox.shell("cityconv convert in -o out -j 2 & until [ -e out/0.gml ]; do sleep 0.01; done; kill -9 $!; wait; true").succeeds();
    sandbox.run("convert in -o out --resume").succeeds().saying("the output exists");
    let whole: Vec<_> =
        sandbox.files_in("out").into_iter().filter(|name| !name.starts_with('.')).collect();
    assert_eq!(whole.len(), 6);
    assert!(
        whole.iter().all(|name| sandbox.read(&format!("out/{name}")) == sandbox.read("out/5.gml"))
    );
}

#[test]
fn a_file_that_cannot_be_written_fails_alone_and_harms_nothing() {
    let sandbox = three_tiles();
    sandbox.write("out/b.gml", "precious");
    // With the signal ignored, the write fails as on a full disk.
    sandbox
        .shell("trap '' XFSZ; ulimit -f 100; cityconv convert in -o out --force")
        .fails()
        .saying("error: out/b.gml: ");
    assert_eq!(
        (sandbox.files_in("out").join(" "), sandbox.read("out/b.gml")),
        ("a.gml b.gml c.gml".into(), "precious".into())
    );
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_device_is_an_error() {
    three_tiles()
        .shell("cityconv convert in/a.gml -o - > /dev/full")
        .fails()
        .saying("No space left");
}

/// Starts a run that cannot end, as nobody reads its output, and waits until it has a report in hand.
const STUCK: &str = "mkfifo pipe; exec 3<>pipe; set -m; TMPDIR=$PWD/out cityconv convert in/b.gml -o - --report out/report.json >pipe & head -c 1 <&3 >/dev/null";

#[test]
fn ctrl_c_removes_all_unfinished_files() {
    let sandbox = three_tiles();
    sandbox.shell(&format!("{STUCK}; kill -INT $!; wait $!; [ $? = 130 ]")).succeeds();
    assert_eq!(sandbox.files_in("out"), [""; 0]);
}

#[test]
fn resume_leaves_the_files_of_a_running_process_alone() {
    let script = format!(
        "{STUCK}; cityconv convert in -o out --resume; ls -A out | grep -c partial; kill $!; wait"
    );
    assert_eq!(three_tiles().shell(&script).succeeds().stdout, "2\n");
}
