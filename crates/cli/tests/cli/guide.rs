//! The commands in the manual print what it says.
//!
//! A page's `console` blocks run in order, in one folder that starts with the sample files. A line
//! that starts with `$ ` is a command, and those after it are its output. Times may differ, and a
//! line `...` stands for any lines. A command must fail if and only if it prints an error.

use std::fs::{self, File};
use std::process::Command;

use crate::support::*;

struct Step<'a> {
    command: &'a str,
    expected: Vec<&'a str>,
}

fn steps(page: &str) -> Vec<Step<'_>> {
    let mut steps: Vec<Step<'_>> = Vec::new();
    for block in page.split("```console\n").skip(1) {
        for line in block.lines().take_while(|line| *line != "```") {
            match line.strip_prefix("$ ") {
                Some(command) => steps.push(Step { command, expected: Vec::new() }),
                None => steps.last_mut().unwrap().expected.push(line),
            }
        }
    }
    steps
}

fn without_time(line: &str) -> &str {
    match line.rsplit_once(" MB in ") {
        Some((start, _)) => start,
        None => line,
    }
}

fn agrees(expected: &[&str], printed: &[&str]) -> bool {
    match (expected, printed) {
        (["...", rest @ ..], _) => (0..=printed.len()).any(|skip| agrees(rest, &printed[skip..])),
        ([first, rest @ ..], [line, others @ ..]) => {
            without_time(first) == without_time(line) && agrees(rest, others)
        }
        _ => expected.is_empty() && printed.is_empty(),
    }
}

/// Returns what a terminal would show, and whether the command succeeded.
fn run(sandbox: &Sandbox, command: &str) -> (String, bool) {
    let words = words(command);
    if words[0] == "ls" {
        let mut files = sandbox.files_in(words[1]);
        files.retain(|name| !name.starts_with('.'));
        return (files.join("  "), true);
    }
    assert_eq!(words[0], "cityconv");
    let terminal = File::create(sandbox.path().join("terminal")).unwrap();
    let status = Command::new(env!("CARGO_BIN_EXE_cityconv"))
        .args(&words[1..])
        .current_dir(sandbox.path())
        .env("CITYCONV_CESIUM", sandbox.path().join("Cesium"))
        .stdout(terminal.try_clone().unwrap())
        .stderr(terminal)
        .status()
        .unwrap();
    (sandbox.read("terminal").replace('\\', "/"), status.success())
}

fn check(name: &str) {
    let sandbox = Sandbox::new();
    for file in ["town.gml", "footprints.geojson", "faulty.gml", "README.md"] {
        sandbox.write(&format!("testdata/{file}"), fs::read(testdata(file)).unwrap());
    }
    sandbox.write("Cesium/Cesium.js", "");

    let page = fs::read_to_string(testdata("../docs").join(name)).unwrap();
    let steps = steps(&page);
    assert!(!steps.is_empty());
    for Step { command, expected } in steps {
        let (printed, is_success) = run(&sandbox, command);
        let lines: Vec<&str> = printed.lines().collect();
        assert!(agrees(&expected, &lines), "{name} must say:\n$ {command}\n{printed}");
        let has_error = lines.iter().any(|line| line.trim_start().starts_with("error"));
        assert_eq!(is_success, !has_error, "the exit status of {command}");
    }
}

#[test]
fn the_commands_of_the_guide_print_what_it_says() {
    check("guide.md");
}

#[test]
fn the_commands_for_troubleshooting_print_what_the_page_says() {
    check("troubleshooting.md");
}

#[test]
fn only_times_and_elided_lines_may_differ() {
    assert!(agrees(&["1 MB in 0.1 s", "...", "c"], &["1 MB in 9.0 s", "a", "b", "c"]));
    assert!(!agrees(&["1 MB in 0.1 s"], &["2 MB in 0.1 s"]));
    assert!(!agrees(&["a"], &["a", "b"]));
    assert!(!agrees(&["...", "c"], &["a", "b"]));
}

#[test]
fn the_readme_links_to_each_page_of_the_manual() {
    let readme = fs::read_to_string(testdata("../README.md")).unwrap();
    for entry in fs::read_dir(testdata("../docs")).unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        if name.ends_with(".md") {
            assert!(readme.contains(&format!("](docs/{name})")), "{name}");
        }
    }
}
