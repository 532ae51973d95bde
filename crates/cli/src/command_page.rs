//! Makes `docs/commands.md` from the definitions of the arguments, and tests that it is current.

#[path = "../tests/cli/support/words.rs"]
mod words;

use std::fs;
use std::path::Path;

use clap::{Arg, Command, CommandFactory, Parser};

use crate::Cli;

const UPDATE: &str = "CITYCONV_UPDATE_DOCS";

const INTRODUCTION: &str = "\
# Commands

<!-- Generated. To update: CITYCONV_UPDATE_DOCS=1 cargo test -p cityconv --lib -->

This page has what `cityconv COMMAND --help` prints. `-h` prints a short form. The [guide](guide.md)
shows the commands at work.

The exit status is 0 when all is done, perhaps with findings. It is 1 when an input failed, is invalid
or differs, and 2 for wrong usage.
";

fn page() -> String {
    let mut cli = Cli::command().disable_help_subcommand(true);
    cli.build();
    let commands: Vec<&Command> = cli.get_subcommands().filter(|it| !it.is_hide_set()).collect();

    let mut page = format!("{INTRODUCTION}\n| command | purpose |\n| --- | --- |\n");
    for command in &commands {
        let name = command.get_name();
        page += &format!("| [`{name}`](#cityconv-{name}) | {} |\n", command.get_about().unwrap());
    }
    for command in commands {
        page += &section(command);
    }
    page
}

fn section(command: &Command) -> String {
    let name = command.get_name();
    let about = command.get_about().unwrap();
    let usage = command.clone().render_usage();
    let mut section = format!("\n## cityconv {name}\n\n{about}.\n\n```text\n{usage}\n```\n");

    let mut groups: Vec<(Option<&str>, String)> = Vec::new();
    for argument in command.get_arguments() {
        if argument.is_hide_set() || argument.get_id() == "help" {
            continue;
        }
        let heading = argument.get_help_heading();
        match groups.iter_mut().find(|(known, _)| *known == heading) {
            Some((_, rows)) => *rows += &row(argument),
            None => groups.push((heading, row(argument))),
        }
    }
    for (heading, rows) in groups {
        if let Some(heading) = heading {
            section += &format!("\n### {heading}\n");
        }
        section += &format!("\n| argument | meaning |\n| --- | --- |\n{rows}");
    }

    section += "\n### Examples\n\n```sh\n";
    for line in examples(command).lines().skip(1) {
        if line.ends_with(':') {
            section += "# ";
        }
        section += line.trim_start();
        section += "\n";
    }
    section + "```\n"
}

fn row(argument: &Arg) -> String {
    let short = argument.get_short().map(|short| format!("-{short}, ")).unwrap_or_default();
    let mut meaning = argument.get_help().unwrap().to_string();
    if argument.get_action().takes_values() {
        let values = argument.get_possible_values();
        let names: Vec<String> = values.iter().map(|it| format!("`{}`", it.get_name())).collect();
        if !names.is_empty() {
            meaning += &format!(" [values: {}]", names.join(", "));
        }
        for default in argument.get_default_values() {
            meaning += &format!(" [default: {}]", default.display());
        }
    }
    format!("| `{short}{argument}` | {meaning} |\n")
}

fn examples(command: &Command) -> String {
    let examples = command.get_after_long_help().or(command.get_after_help());
    examples.expect("each command has examples").to_string()
}

fn docs() -> &'static Path {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs"))
}

#[test]
fn the_page_of_commands_is_current() {
    let path = docs().join("commands.md");
    if std::env::var_os(UPDATE).is_some() {
        fs::write(&path, page()).unwrap();
    }
    let is_current = fs::read_to_string(path).unwrap() == page();
    assert!(is_current, "run `{UPDATE}=1 cargo test -p cityconv --lib`");
}

#[test]
fn the_examples_and_the_counterparts_of_other_tools_are_valid_command_lines() {
    let examples = format!("{}\n{}", page(), crate::examples::OVERVIEW);
    let comparison = fs::read_to_string(docs().join("coming-from.md")).unwrap();
    let mut count = 0;
    for text in examples.lines().map(str::trim).chain(comparison.split('`')) {
        if !text.starts_with("cityconv ") {
            continue;
        }
        let arguments = words::words(text).into_iter().take_while(|word| *word != ">");
        if let Err(error) = Cli::try_parse_from(arguments) {
            panic!("{text}\n{error}");
        }
        count += 1;
    }
    assert!(count > 40, "only {count} commands were found");
}
