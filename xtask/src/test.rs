//! Runs the tests of the crates, and those of the Python package against a wheel.

use anyhow::Result;

use crate::wheel::{Environment, cargo, execute};

/// This wheel never leaves the machine, so it needs no check of its libraries and no compression.
const LOCAL_WHEEL: &[&str] =
    &["--compatibility=linux", "--auditwheel=skip", "--compression-method=stored"];

#[derive(clap::Args)]
pub(crate) struct Options {
    /// Only the tests of the Python package
    #[arg(long)]
    python: bool,
    /// Also check the Python code with ruff and mypy
    #[arg(long)]
    lint: bool,
}

pub(crate) fn run(options: &Options) -> Result<()> {
    if !options.python {
        execute(cargo().args(["test", "--workspace"]))?;
    }
    let requirements: &[&str] =
        if options.lint { &["build", "test", "lint"] } else { &["build", "test"] };
    let environment = Environment::with(requirements)?;
    if options.lint {
        environment.python(&["-m", "ruff", "check"])?;
        environment.python(&["-m", "ruff", "format", "--check"])?;
        environment.python(&["-m", "mypy"])?;
    }
    environment.python(&["crates/python/build/backend.py"])?;
    let wheel = environment.build("dev", "python/wheel", LOCAL_WHEEL)?;
    execute(environment.pip_install().args(["--force-reinstall", "--no-deps"]).arg(wheel))?;
    environment.python(&["-m", "pytest"])
}
