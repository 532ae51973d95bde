//! Builds the Python wheel, with tools from a virtual environment in the target folder.

use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::{env, fs, io};

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use crate::dist::output;
use crate::workspace;

const PYTHON: &str = if cfg!(windows) { "python" } else { "python3" };
const PROGRAMS: &str = if cfg!(windows) { "Scripts" } else { "bin" };

/// Builds the release wheel, and prints its path.
pub(crate) fn run() -> Result<()> {
    let environment = Environment::with(&["build"])?;
    environment.python(&["crates/python/build/backend.py"])?;
    println!("{}", environment.build("release", "wheels", &[])?.display());
    Ok(())
}

pub(crate) fn cargo() -> Command {
    let mut command = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    command.current_dir(workspace());
    command
}

/// Runs a command to its end. All that it prints goes to standard error.
pub(crate) fn execute(command: &mut Command) -> Result<()> {
    let status = command.current_dir(workspace()).stdout(Stdio::from(io::stderr())).status();
    let status = status.with_context(|| format!("cannot start {:?}", command.get_program()))?;
    ensure!(status.success(), "{command:?} failed");
    Ok(())
}

/// The virtual environment `target/python/venv`.
pub(crate) struct Environment {
    target: PathBuf,
}

impl Environment {
    /// Has the pinned packages of these files in `crates/python/requirements`.
    pub(crate) fn with(requirements: &[&str]) -> Result<Self> {
        let metadata = output(cargo().args(["metadata", "--no-deps", "--format-version=1"]))?;
        let metadata: Value = serde_json::from_str(&metadata)?;
        let target = metadata["target_directory"].as_str().context("cargo named no target")?;
        let environment = Self { target: target.into() };
        if environment
            .command("python")
            .args(["-c", "import pip"])
            .output()
            .is_ok_and(|answer| answer.status.success())
        {
            eprintln!("using {}", environment.venv().display());
        } else {
            let python = env::var_os("PYTHON").unwrap_or_else(|| PYTHON.into());
            execute(Command::new(python).args(["-m", "venv", "--clear"]).arg(environment.venv()))
                .context("this needs Python 3.11 or later with venv (Debian: apt install python3-venv); PYTHON names another")?;
        }
        let files = requirements
            .iter()
            .map(|name| format!("--requirement=crates/python/requirements/{name}.txt"));
        execute(environment.pip_install().args(files))?;
        Ok(environment)
    }

    fn venv(&self) -> PathBuf {
        self.target.join("python").join("venv")
    }

    fn command(&self, program: &str) -> Command {
        Command::new(self.venv().join(PROGRAMS).join(program))
    }

    pub(crate) fn pip_install(&self) -> Command {
        let mut command = self.command("python");
        command.args(["-m", "pip", "install", "--quiet", "--disable-pip-version-check"]);
        command
    }

    pub(crate) fn python(&self, arguments: &[&str]) -> Result<()> {
        execute(self.command("python").args(arguments))
    }

    /// Returns the path of the wheel, which is alone in this folder of the target folder.
    pub(crate) fn build(&self, profile: &str, folder: &str, arguments: &[&str]) -> Result<PathBuf> {
        let folder = self.target.join(folder);
        if folder.exists() {
            fs::remove_dir_all(&folder)?;
        }
        let mut maturin = self.command("maturin");
        // The backend of pyproject.toml is not maturin, but calls it.
        maturin.env("MATURIN_NO_MISSING_BUILD_BACKEND_WARNING", "1");
        maturin.args(["build", "--profile", profile]).args(arguments);
        execute(maturin.arg("--out").arg(&folder))?;
        Ok(fs::read_dir(&folder)?.next().context("maturin made no wheel")??.path())
    }
}
