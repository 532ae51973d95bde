//! Help in other forms: the short one, shell completions and manual pages.

use std::io::{self, Write};
use std::path::Path;

use clap::{Arg, Command};
use clap_complete::Shell;

use crate::messages::complain;

/// The options that `-h` shows for `convert` and `view`, which have too many for one screen.
const COMMON: &[&str] = &[
    "output",
    "to",
    "force",
    "strict",
    "resume",
    "merge",
    "port",
    "no-open",
    "keep-heights",
    "type",
    "where",
    "source-crs",
    "crs",
    "report",
    "verbose",
];

/// Leaves an option to `--help`, unless it is a common one.
pub(crate) fn shorten(argument: Arg) -> Arg {
    let is_rare = argument.get_long().is_some_and(|long| !COMMON.contains(&long));
    argument.hide_short_help(is_rare)
}

/// Returns whether it succeeded.
pub(crate) fn print_completions(mut command: Command, shell: Shell) -> bool {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command, "cityconv", &mut script);
    match io::stdout().write_all(&script) {
        Ok(()) => true,
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => true,
        Err(error) => complain(&error),
    }
}

/// Returns whether it succeeded.
pub(crate) fn write_manual(command: Command, folder: &Path) -> bool {
    let written =
        std::fs::create_dir_all(folder).and_then(|()| clap_mangen::generate_to(command, folder));
    match written {
        Ok(()) => true,
        Err(error) => complain(&format!("{}: {error}", folder.display())),
    }
}
