//! Runs the command in a folder of its own.

use std::fs;
use std::path::{Path, PathBuf};

use assert_cmd::Command;
use serde_json::Value;
use tempfile::TempDir;

use super::{Element, Version};

/// A file or folder in `testdata/`.
pub(crate) fn testdata(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../testdata").join(name)
}

/// Whether a tool is there. CI must have it; elsewhere, the check that needs it is passed over.
pub(crate) fn is_installed(tool: &str) -> bool {
    let is_there = Command::new(tool).arg("--version").output().is_ok();
    if !is_there {
        assert!(std::env::var_os("CI").is_none(), "{tool} is missing");
        eprintln!("{tool} is missing, so a check was passed over");
    }
    is_there
}

/// A temporary working folder. All names are relative to it.
pub(crate) struct Sandbox(TempDir);

impl Sandbox {
    pub(crate) fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    /// A sandbox that holds `in.gml`.
    pub(crate) fn with_input(content: impl AsRef<[u8]>) -> Self {
        let sandbox = Self::new();
        sandbox.write("in.gml", content);
        sandbox
    }

    /// A sandbox that holds a file of `testdata/` as `in.gml`, and the textures beside it.
    pub(crate) fn with_testdata(name: &str) -> Self {
        let sandbox = Self::with_input(fs::read(testdata(name)).unwrap());
        let textures = testdata(name).with_file_name("textures");
        for file in files_below(&textures) {
            sandbox.write(&format!("textures/{file}"), fs::read(textures.join(&file)).unwrap());
        }
        sandbox
    }

    pub(crate) fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    #[track_caller]
    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).expect(name)
    }

    pub(crate) fn path(&self) -> &Path {
        self.0.path()
    }

    #[track_caller]
    pub(crate) fn bytes(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path().join(name)).expect(name)
    }

    #[track_caller]
    pub(crate) fn xml(&self, name: &str) -> Element {
        Element::parse(&self.read(name))
    }

    #[track_caller]
    pub(crate) fn json(&self, name: &str) -> Value {
        serde_json::from_str(&self.read(name)).expect(name)
    }

    /// What `report.json` says about the first input.
    #[track_caller]
    pub(crate) fn report(&self) -> Report {
        Report(self.json("report.json")["inputs"][0].take())
    }

    /// Every file and empty folder, hidden ones included, sorted.
    pub(crate) fn files(&self) -> Vec<String> {
        files_below(self.0.path())
    }

    /// The files below a folder, by their names in it.
    pub(crate) fn files_in(&self, folder: &str) -> Vec<String> {
        files_below(&self.0.path().join(folder))
    }

    /// The path and the status of each input in `report.json`.
    pub(crate) fn statuses(&self) -> Vec<String> {
        let entry = |input: &Value| {
            format!("{} {}", input["path"].as_str().unwrap(), input["status"].as_str().unwrap())
        };
        self.json("report.json")["inputs"].as_array().unwrap().iter().map(entry).collect()
    }

    /// Runs a Bash script that finds `cityconv` on its path.
    #[cfg(unix)]
    pub(crate) fn shell(&self, script: &str) -> Run {
        let folder = Path::new(env!("CARGO_BIN_EXE_cityconv")).parent().unwrap();
        self.finish(
            Command::new("bash")
                .env("PATH", format!("{}:{}", folder.display(), std::env::var("PATH").unwrap()))
                .args(["-c", script]),
        )
    }

    /// Runs `cityconv` with these arguments, which are split at spaces.
    pub(crate) fn run(&self, arguments: &str) -> Run {
        self.finish(Command::new(env!("CARGO_BIN_EXE_cityconv")).args(arguments.split_whitespace()))
    }

    fn finish(&self, command: &mut Command) -> Run {
        let output = command.current_dir(&self.0).output().unwrap();
        Run {
            status: output.status.code(),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }

    /// Converts `in.gml` to `out.gml`, which must succeed.
    #[track_caller]
    pub(crate) fn convert_to(&self, version: Version) -> (Element, Report) {
        let to = version.format();
        self.run(&format!("convert in.gml -o out.gml --to {to} --report report.json")).succeeds();
        (self.xml("out.gml"), self.report())
    }
}

fn files_below(folder: &Path) -> Vec<String> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).into_iter().flatten().map(Result::unwrap) {
        let name = entry.file_name().into_string().unwrap();
        match &files_below(&entry.path())[..] {
            [] => files.push(name),
            inner => files.extend(inner.iter().map(|file| format!("{name}/{file}"))),
        }
    }
    files.sort();
    files
}

/// How a run ended.
#[must_use = "check the exit status"]
pub(crate) struct Run {
    status: Option<i32>,
    stdout: String,
    stderr: String,
}

/// A run whose exit status has been checked.
pub(crate) struct Printed {
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

impl Run {
    #[track_caller]
    pub(crate) fn succeeds(self) -> Printed {
        self.exits(0)
    }

    #[track_caller]
    pub(crate) fn fails(self) -> Printed {
        self.exits(1)
    }

    #[track_caller]
    pub(crate) fn rejects_usage(self) -> Printed {
        self.exits(2)
    }

    #[track_caller]
    fn exits(self, expected: i32) -> Printed {
        let Self { status, stdout, stderr } = self;
        assert_eq!(status, Some(expected), "{stderr}");
        Printed { stdout, stderr }
    }
}

impl Printed {
    /// Checks that standard error holds this text.
    #[track_caller]
    pub(crate) fn saying(self, text: &str) -> Self {
        assert!(self.stderr.contains(text), "{text:?} is not in:\n{}", self.stderr);
        self
    }
}

/// The entry of one input in a `--report`.
#[derive(Debug)]
pub(crate) struct Report(pub(crate) Value);

impl Report {
    /// Each code with its count, in alphabetical order.
    pub(crate) fn counts(&self) -> Vec<(&str, u64)> {
        let counts = self.0["counts"].as_object().unwrap().iter();
        let mut counts: Vec<_> = counts.map(|(k, n)| (k.as_str(), n.as_u64().unwrap())).collect();
        counts.sort_unstable();
        counts
    }

    /// One field of each listed finding that has this code.
    pub(crate) fn listed(&self, code: &str, field: &str) -> Vec<Value> {
        let findings = self.0["findings"].as_array().unwrap().iter();
        findings.filter(|found| found["code"] == code).map(|found| found[field].clone()).collect()
    }
}
