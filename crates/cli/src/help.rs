//! Help in other forms: shell completions and manual pages.

use std::io::{self, Write};
use std::path::Path;

use clap::Command;
use clap_complete::Shell;

use crate::messages::complain;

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
