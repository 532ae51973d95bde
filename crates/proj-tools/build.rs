//! Fails the build if a tool that PROJ needs is missing, and says how to install it.

use std::env;
use std::ffi::OsString;
use std::path::Path;
use std::process::Command;

/// In a checkout, this stands in for cmake and sqlite3.
const STAND_IN: &str = "xtask/cmake.py";
const INSTALLERS: [(&str, &str); 4] = [
    ("Debian, Ubuntu:", "sudo apt-get install"),
    ("Fedora:", "sudo dnf install"),
    ("macOS:", "brew install"),
    ("Windows:", "winget install"),
];

struct Tool {
    command: OsString,
    /// Its package for each of the installers.
    packages: [&'static str; 4],
}

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let mut missing = needed_tools();
    missing.retain(|tool| !tool.runs());
    if missing.is_empty() {
        return;
    }
    let names = Vec::from_iter(missing.iter().map(|tool| tool.command.to_string_lossy()));
    let names = names.join(" and ");
    println!("cargo::error=cityconv compiles PROJ, and cannot run {names} for that. To install:");
    for (index, (system, installer)) in INSTALLERS.into_iter().enumerate() {
        let packages = Vec::from_iter(missing.iter().map(|tool| tool.packages[index]));
        println!("cargo::error=  {system:15} {installer} {}", packages.join(" "));
    }
}

fn needed_tools() -> Vec<Tool> {
    let cmake = chosen_cmake();
    if Path::new(&cmake).ends_with(STAND_IN) {
        let packages = ["python3", "python3", "python", "Python.Python.3.13"];
        return vec![Tool { command: "python3".into(), packages }];
    }
    vec![
        Tool { command: cmake, packages: ["cmake", "cmake", "cmake", "Kitware.CMake"] },
        Tool {
            command: "sqlite3".into(),
            packages: ["sqlite3", "sqlite", "sqlite", "SQLite.SQLite"],
        },
    ]
}

/// The command that the `cmake` crate will run.
fn chosen_cmake() -> OsString {
    let target = env::var("TARGET").unwrap_or_default();
    let is_native = env::var("HOST").is_ok_and(|host| host == target);
    let variables: [&str; 4] = [
        &format!("CMAKE_{target}"),
        &format!("CMAKE_{}", target.replace('-', "_")),
        if is_native { "HOST_CMAKE" } else { "TARGET_CMAKE" },
        "CMAKE",
    ];
    variables.into_iter().find_map(env::var_os).unwrap_or_else(|| "cmake".into())
}

impl Tool {
    fn runs(&self) -> bool {
        let answer = Command::new(&self.command).arg("--version").output();
        answer.is_ok_and(|answer| answer.status.success())
    }
}
