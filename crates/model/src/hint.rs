//! What a user can do about an error or a finding.
//!
//! The library does not know how its caller spells an option: the command has `--source-crs`, and
//! a Rust program has `Options::source_crs`. So a message names no option. It comes with a
//! [`Hint`], and the caller words that in its own terms.

/// Spells the name of an option, such as `source-crs`, as the user must type it.
pub type Spelling = fn(&str) -> String;

macro_rules! hints {
    ($($(#[$doc:meta])* $variant:ident $wording:literal)*) => {
        /// The options that help against an error or a finding.
        #[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
        #[non_exhaustive]
        pub enum Hint {
            $($(#[$doc])* $variant,)*
        }

        /// The wording of each hint. `{}` stands for the message, and `{name}` for an option.
        const WORDINGS: &[&str] = &[$($wording,)*];
    };
}

hints! {
    /// Name the format to write.
    NameFormat "{}; name it with {to}"
    /// Write 3D Tiles, which has no limit on size.
    WriteTiles "{}; use {to} 3dtiles"
    /// Allow an existing file to be replaced.
    Replace "{}; {force} replaces it"
    /// Allow an existing output to be replaced, or keep it.
    ReplaceOrResume "{}; {force} replaces it, and {resume} keeps it"
    /// The option to compress each output does not apply to a single file.
    NameEndsInGz "{gzip} is for a folder; let the name of a file end in .gz"
    /// A strict run has refused the input.
    Strict "{} (refused by {strict})"
    /// State the CRS, which the input does not name, or not in a known way.
    StateSourceCrs "{}; state it with {source-crs}"
    /// State the right CRS in place of a wrong one.
    CorrectSourceCrs "{}; state the right one with {source-crs}"
    /// The CRS or the axis order of the input is wrong.
    CheckSourceCrs "{}; check {source-crs} and {axis-order}"
    /// Name a known CRS to transform to.
    CorrectCrs "{crs} {}"
    /// Name a known CRS for the box.
    CorrectBboxCrs "{bbox-crs} {}"
    /// Bring all inputs into one CRS, or state one for all.
    UnifyCrs "{}; {crs} transforms all to one, and {source-crs} states one for all"
    /// Transform all inputs, which gives them one axis order.
    UnifyAxisOrder "{}; {crs} gives all the same"
    /// Name a folder as the resource root.
    CorrectResourceRoot "{resource-root} is no folder"
    /// Write a row for each surface, as those are smaller.
    RowForEachSurface "{}; try {rows} surface"
    /// Allow files outside the dataset's folder to be copied.
    ResourceRoot "{} (see {resource-root})"
    /// Transform to one CRS.
    Crs "{} (see {crs})"
    /// State the CRS.
    SourceCrs "{} (see {source-crs})"
    /// Name a geoid, or an offset for the heights.
    Heights "{} (see {geoid}, {height-offset})"
    /// State the axis order.
    AxisOrder "{} (see {axis-order})"
    /// Choose which of LoD3 and LoD4 stays.
    Lod4 "{} (see {lod4})"
    /// Keep more decimal places.
    Precision "{} (see {precision})"
    /// Say that appearances are not wanted.
    NoAppearance "see {no-appearance}"
    /// The options for GIS files do not apply to a city model.
    OnlyForGis "{}; {class}, {extrude}, {base} and {map} are only for GIS files"
}

impl Hint {
    /// The message together with this hint.
    ///
    /// ```
    /// # use cityconv_model::Hint;
    /// let text = Hint::StateSourceCrs.word("there is no CRS", |option| format!("--{option}"));
    /// assert_eq!(text, "there is no CRS; state it with --source-crs");
    /// ```
    pub fn word(self, message: &str, spelling: Spelling) -> String {
        let mut text = String::new();
        let mut rest = WORDINGS[self as usize];
        while let Some((before, placeholder)) = rest.split_once('{')
            && let Some((option, after)) = placeholder.split_once('}')
        {
            text += before;
            if option.is_empty() {
                text += message;
            } else {
                text += &spelling(option);
            }
            rest = after;
        }
        text + rest
    }
}
