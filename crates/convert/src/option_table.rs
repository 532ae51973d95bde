//! The table of the options that shape an output.
//!
//! An option that some rows of the table of formats name is of use only to those. Any other is of
//! use to all. From this come the warning about an option without effect, and the part that the
//! options have in the fingerprint of an output.

use std::collections::BTreeSet;
use std::fmt::Debug;
use std::path::Path;

use cityconv_crs::Geoid;

use crate::boundary;
use crate::crs_file::crs_text;
use crate::{Format, Options};

/// What happens if an option is set for a format that has no use for it.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum IfUnused {
    /// For the options of version 0.1, which scripts pass to every format.
    Warn,
    /// For all later options.
    Refuse,
}

pub(crate) struct OptionRow {
    /// As a `Spelling` takes it.
    pub(crate) name: &'static str,
    pub(crate) if_unused: IfUnused,
    /// A text that differs whenever the value does.
    value: fn(&Options) -> String,
}

const fn row(name: &'static str, if_unused: IfUnused, value: fn(&Options) -> String) -> OptionRow {
    OptionRow { name, if_unused, value }
}

#[rustfmt::skip]
const TABLE: &[OptionRow] = &[
    row("gzip",            IfUnused::Warn,   |options| text(options.gzip)),
    row("no-copy",         IfUnused::Warn,   |options| text(options.copy_resources)),
    row("resource-root",   IfUnused::Warn,   |options| folder(options.resource_root.as_deref())),
    row("lod",             IfUnused::Warn,   |options| text(options.filter.lod)),
    row("type",            IfUnused::Warn,   |options| text(BTreeSet::from_iter(&options.filter.types))),
    row("id",              IfUnused::Warn,   |options| text(BTreeSet::from_iter(&options.filter.ids))),
    row("bbox",            IfUnused::Warn,   |options| text(options.filter.bbox)),
    row("bbox-crs",        IfUnused::Refuse, |options| text(options.filter.bbox_crs.as_deref().map(crs_text))),
    row("within",          IfUnused::Refuse, |options| text(options.filter.within.as_deref().map(boundary::stamp))),
    row("no-appearance",   IfUnused::Warn,   |options| text(options.filter.no_appearance)),
    row("theme",           IfUnused::Warn,   |options| text(&options.filter.theme)),
    row("pretty",          IfUnused::Warn,   |options| text(options.pretty)),
    row("lod4",            IfUnused::Warn,   |options| text(options.lod4)),
    row("precision",       IfUnused::Warn,   |options| text(options.precision)),
    row("node-per-object", IfUnused::Warn,   |options| text(options.node_per_object)),
    row("compress",        IfUnused::Warn,   |options| text(options.compress)),
    row("no-atlas",        IfUnused::Refuse, |options| text(options.atlas)),
    row("texture-size",    IfUnused::Refuse, |options| text(options.texture_size)),
    row("double-sided",    IfUnused::Refuse, |options| text(options.double_sided)),
    row("viewer",          IfUnused::Warn,   |options| text(options.viewer)),
    row("rows",            IfUnused::Warn,   |options| text(options.rows)),
    row("footprints",      IfUnused::Warn,   |options| text(options.footprints)),
    row("roll-over",       IfUnused::Warn,   |options| text(options.roll_over)),
    row("codelists",       IfUnused::Warn,   |options| folder(options.codelists.as_deref())),
    row("source-crs",      IfUnused::Warn,   |options| text(options.source_crs.as_deref().map(crs_text))),
    row("axis-order",      IfUnused::Warn,   |options| text(options.axis_order)),
    row("crs",             IfUnused::Warn,   |options| text(options.crs.as_deref().map(crs_text))),
    row("height-offset",   IfUnused::Warn,   |options| text(options.height_offset)),
    row("geoid",           IfUnused::Warn,   |options| text(options.geoid.as_ref().unwrap_or(&Geoid::Egm96))),
    row("ground",          IfUnused::Refuse, |options| text(options.ground)),
    row("class",           IfUnused::Refuse, |options| text(&options.lift.class)),
    row("extrude",         IfUnused::Refuse, |options| text(&options.lift.extrude)),
    row("base",            IfUnused::Refuse, |options| text(&options.lift.base)),
    row("map",             IfUnused::Refuse, |options| text(&options.lift.map)),
    row("measures",        IfUnused::Refuse, |options| text(options.measures)),
    row("split",           IfUnused::Refuse, |options| text(options.split)),
    row("where",           IfUnused::Refuse, condition),
    row("repair",          IfUnused::Refuse, |options| text(options.repair.then_some(options.tolerances))),
    row("no-provenance",   IfUnused::Refuse, |options| text(options.provenance)),
];

fn text(value: impl Debug) -> String {
    format!("{value:?}")
}

/// The code lists shape any output if the condition reads their labels.
fn condition(options: &Options) -> String {
    let codelists = options.codelists.as_deref().filter(|_| options.selects_by_label());
    text((options.condition.as_ref().map(ToString::to_string), folder(codelists)))
}

fn folder(path: Option<&Path>) -> String {
    text(path.map(|path| path.canonicalize().unwrap_or_else(|_| path.into())))
}

/// The options that differ from their defaults, each with its value. A row that is added to the
/// table therefore changes no fingerprint.
pub(crate) struct Chosen(Vec<(&'static OptionRow, String)>);

impl Options {
    /// The name of an option that shapes an output and differs from its default.
    #[doc(hidden)]
    pub fn first_chosen(&self) -> Option<&'static str> {
        Chosen::of(self).0.first().map(|(row, _)| row.name)
    }
}

impl Chosen {
    pub(crate) fn of(options: &Options) -> Self {
        let defaults = Options::default();
        let values = TABLE.iter().map(|row| (row, (row.value)(options)));
        Self(values.filter(|(row, value)| *value != (row.value)(&defaults)).collect())
    }

    /// The options that none of these formats has a use for.
    pub(crate) fn unused_by(&self, formats: &[Format]) -> Vec<&'static OptionRow> {
        let rows = self.0.iter().map(|(row, _)| *row);
        rows.filter(|row| !formats.iter().any(|format| format.uses(row.name))).collect()
    }

    /// The names and the values of the options that shape an output of this format.
    pub(crate) fn shaping(&self, format: Format) -> impl Iterator<Item = (&str, &str)> {
        let used = self.0.iter().filter(move |(row, _)| format.uses(row.name));
        used.map(|(row, value)| (row.name, value.as_str()))
    }
}
