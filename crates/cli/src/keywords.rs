//! The flags as the keywords of a Python call.
//!
//! Each keyword is spelled as its flag and goes through the command's own parser. So a new flag is a
//! keyword at once, with the same values, defaults and conflicts. Only the messages are worded anew.

use std::error::Error as _;
use std::ffi::OsString;
use std::path::PathBuf;

use cityconv_convert::Options;
use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{Arg, CommandFactory, Parser};

use crate::messages::printable;
use crate::reporting::Reporting;
use crate::{Cli, Command};

/// The value of a keyword.
pub enum Keyword {
    /// That of a flag without a value.
    Switch(bool),
    /// The values as the flag takes them, one for each time that it is given.
    Values(Vec<OsString>),
}

/// What the keywords of a call come to.
#[derive(Default)]
pub struct Call {
    /// The options for the library.
    pub options: Options,
    /// Where the report goes.
    pub report: Option<PathBuf>,
    /// Whether warnings are unwanted.
    pub is_quiet: bool,
    /// Of a comparison: how far positions may be apart.
    pub tolerance: f64,
}

/// How Python spells an option that a hint names.
pub fn keyword(option: &str) -> String {
    format!("{}=", identifier(option))
}

fn identifier(option: &str) -> String {
    if option == "class" { "class_".into() } else { option.replace('-', "_") }
}

impl Call {
    /// Parses the keywords for `convert`, `validate`, `info` or `diff`, or says what is wrong.
    pub fn parse(
        command: &str,
        keywords: Vec<(String, Keyword)>,
        cesium: Option<PathBuf>,
    ) -> Result<Self, String> {
        let cli = Cli::command();
        let definition = cli.find_subcommand(command).ok_or("there is no such command")?;
        let mut words: Vec<OsString> = vec!["cityconv".into(), command.into()];
        // The caller keeps the paths, which are no keywords.
        for argument in definition.get_arguments().filter(|argument| argument.is_required_set()) {
            words.extend(argument.get_long().map(|long| format!("--{long}").into()));
            words.push("-".into());
        }
        for (name, value) in keywords {
            let is_named =
                |flag: &&Arg| flag.get_long().is_some_and(|long| identifier(long) == name);
            let Some(flag) = definition.get_arguments().find(is_named) else {
                return Err(format!("there is no keyword {name}="));
            };
            words.extend(spell(flag, value).map_err(|cause| format!("{name}= {cause}"))?);
        }

        let mut call = match Cli::try_parse_from(words).map_err(|error| reword(&error))?.command {
            Command::Convert(arguments) => {
                let reporting = arguments.reporting.clone();
                let options = arguments.into_options(cesium);
                Self::reported(options.map_err(|error| error.message(keyword))?, reporting)
            }
            Command::Validate(arguments) => {
                Self::reported(arguments.options(), arguments.reporting)
            }
            Command::Info(arguments) => Self { options: arguments.options(), ..Self::default() },
            Command::Diff(arguments) => Self {
                options: arguments.options(),
                tolerance: arguments.tolerance,
                ..Self::default()
            },
            _ => return Err(format!("{command} takes no keywords")),
        };
        call.options.spelling = Some(keyword);
        Ok(call)
    }

    fn reported(mut options: Options, reporting: Reporting) -> Self {
        reporting.apply(&mut options);
        Self { options, report: reporting.report, is_quiet: reporting.quiet, ..Self::default() }
    }
}

/// The words of a command line that give the flag this value.
fn spell(flag: &Arg, value: Keyword) -> Result<Vec<OsString>, &'static str> {
    let long = flag.get_long().unwrap_or_default();
    match (value, flag.get_action().takes_values()) {
        (Keyword::Switch(true), false) => Ok(vec![format!("--{long}").into()]),
        (Keyword::Switch(false), false) => Ok(Vec::new()),
        (Keyword::Switch(_), true) => Err("takes a value, not True or False"),
        (Keyword::Values(_), false) => Err("takes True or False"),
        // An empty filter would keep everything.
        (Keyword::Values(values), true) if values.is_empty() => Err("is empty"),
        (Keyword::Values(values), true) => {
            let start = OsString::from(format!("--{long}="));
            Ok(values
                .into_iter()
                .map(|value| [start.clone(), value].into_iter().collect())
                .collect())
        }
    }
}

fn reword(error: &clap::Error) -> String {
    let name = keywords_in(error.get(ContextKind::InvalidArg));
    let other = keywords_in(error.get(ContextKind::PriorArg));
    let text = match error.kind() {
        ErrorKind::ArgumentConflict if name == other => format!("{name} takes only one value"),
        ErrorKind::ArgumentConflict => format!("{name} cannot be used with {other}"),
        ErrorKind::MissingRequiredArgument => format!("{name} is needed too"),
        kind => {
            let value = error.get(ContextKind::InvalidValue).map(ToString::to_string);
            let cause = match (error.source(), error.get(ContextKind::ValidValue)) {
                (Some(cause), _) => cause.to_string(),
                (None, Some(ContextValue::Strings(valid))) if !valid.is_empty() => {
                    format!("it must be one of {}", valid.join(", "))
                }
                (None, _) => kind.to_string(),
            };
            format!("{name}{:?}: {cause}", value.unwrap_or_default())
        }
    };
    text.lines().map(printable).collect::<Vec<_>>().join("\n")
}

/// The parser names a flag as in `--source-crs <CRS>`.
fn keywords_in(context: Option<&ContextValue>) -> String {
    let text = context.map(ToString::to_string).unwrap_or_default();
    let options = text.split([' ', ',']).filter_map(|word| word.strip_prefix("--"));
    options.map(keyword).collect::<Vec<_>>().join(" and ")
}
