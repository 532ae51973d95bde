//! Options and filters that have had no effect, and so are probably mistakes.

use std::fmt;
use std::sync::Arc;

use cityconv_model::Spelling;
use cityconv_select::Miss;

/// How many ids a warning names.
const LISTED_IDS: usize = 5;

/// What [`Options::on_warning`](crate::Options::on_warning) calls.
pub type WarningHandler = Arc<dyn Fn(&Warning) + Send + Sync>;

/// A probable mistake in the options, which does not fail the run.
#[derive(Clone, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub struct Warning {
    /// The option as a [`Spelling`] takes it, such as `roll-over`, if it is about a single one.
    pub option: Option<&'static str>,
    /// What is wrong.
    pub cause: String,
}

impl Warning {
    /// The text, with the option as the user must type it.
    pub fn message(&self, spelling: Spelling) -> String {
        match self.option {
            Some(option) => format!("{}: {}", spelling(option), self.cause),
            None => self.cause.clone(),
        }
    }

    pub(crate) fn of_condition(miss: &cityconv_query::Miss) -> Self {
        let cause = match miss {
            cityconv_query::Miss::Name { name, nearest, may_be_text } => {
                let advice = match nearest {
                    Some(nearest) => format!("; did you mean {nearest:?}?"),
                    None if *may_be_text => "; a text needs single quotes".into(),
                    None => String::new(),
                };
                format!("no object has a value named {name:?}{advice}")
            }
            cityconv_query::Miss::Everything => "no object meets the condition".into(),
        };
        Self { option: Some("where"), cause }
    }

    pub(crate) fn of_miss(miss: &Miss) -> Self {
        let (option, cause) = match miss {
            Miss::UnknownClass { name, nearest: Some(nearest) } => {
                (Some("type"), format!("there is no class {name:?}; did you mean {nearest}?"))
            }
            Miss::UnknownClass { name, nearest: None } | Miss::Class(name) => {
                (Some("type"), format!("no object has the class {name:?}"))
            }
            Miss::Ids(ids) => (Some("id"), format!("no object has the id {}", some_of(ids))),
            Miss::Theme(theme) => (Some("theme"), format!("no appearance has the theme {theme:?}")),
            Miss::Lod(lod) => (Some("lod"), format!("no geometry has LoD{lod}")),
            Miss::Everything => (None, "the filters keep nothing".into()),
        };
        Self { option, cause }
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.message(|option| option.into()))
    }
}

fn some_of(ids: &[String]) -> String {
    let listed: Vec<String> = ids.iter().take(LISTED_IDS).map(|id| format!("{id:?}")).collect();
    match ids.len() - listed.len() {
        0 => listed.join(" or "),
        more => format!("{}, or one of {more} more", listed.join(", ")),
    }
}
