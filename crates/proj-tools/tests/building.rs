//! The build script and the stand-in for cmake, on machines that lack tools.
#![cfg(unix)]

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::process::Command;

const CRATE: &str = env!("CARGO_MANIFEST_DIR");

fn install(folder: &Path, name: &str, script: &str) {
    let path = folder.join(name);
    fs::write(&path, format!("#!/bin/sh\n{script}\n")).unwrap();
    fs::set_permissions(path, fs::Permissions::from_mode(0o755)).unwrap();
}

fn printed_by(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

// One test, because a script cannot be run while the child of another thread has it open.
#[test]
fn missing_tools_are_named_or_stood_in_for() {
    the_build_script_names_what_is_missing();
    the_stand_in_compiles_once();
}

fn the_build_script_names_what_is_missing() {
    let folder = tempfile::tempdir().unwrap();
    let tools = folder.path();
    let script = tools.join("check");
    let mut rustc = Command::new("rustc");
    printed_by(rustc.args(["--edition=2024", "build.rs", "-o"]).arg(&script).current_dir(CRATE));
    let check = |variables: &[(&str, &str)]| {
        let mut command = Command::new(&script);
        command.env_clear().env("PATH", tools).env("TARGET", "a-b");
        printed_by(command.envs(variables.iter().copied()))
    };

    assert!(check(&[]).contains("sudo apt-get install cmake sqlite3\n"));
    assert!(check(&[("CMAKE_a_b", "/x/xtask/cmake.py")]).contains("cannot run python3 for"));
    install(tools, "cmake", "");
    assert!(check(&[]).contains("sudo dnf install sqlite\n"));
    install(tools, "sqlite3", "");
    assert!(!check(&[]).contains("error"));
    assert!(check(&[("CMAKE", "cmake9")]).contains("cannot run cmake9 for"));
}

fn the_stand_in_compiles_once() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    install(folder, "cmake", r#"echo "$@" >>calls; mkdir -p once/lib; echo x >once/lib/libproj.a"#);
    for profile in ["debug", "release"] {
        let mut stand_in = Command::new(Path::new(CRATE).join("../../xtask/cmake.py"));
        stand_in.args(["source", "-DCMAKE_BUILD_TYPE=Debug"]).current_dir(folder);
        stand_in.env("CMAKE", folder.join("cmake")).env("XDG_CACHE_HOME", folder);
        stand_in.env("CARGO_PKG_NAME", "proj-sys").env("TARGET", "a-b").env("OUT_DIR", profile);
        printed_by(&mut stand_in);
        assert_eq!(fs::read(folder.join(profile).join("lib/libproj.a")).unwrap(), b"x\n");
    }
    let calls = fs::read_to_string(folder.join("calls")).unwrap();
    assert_eq!(calls.lines().count(), 2, "one call configures, and one builds");
    assert!(calls.find("TYPE=Debug").unwrap() < calls.find("TYPE=Release").unwrap());
}
