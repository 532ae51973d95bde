//! Where in the input something stands.

/// The object and line that a finding is about.
#[derive(Clone, Copy, Default, Debug)]
pub struct Place<'a> {
    /// The id of the feature or geometry.
    pub object: Option<&'a str>,
    /// The line of the source; 0 if unknown.
    pub line: u32,
}

impl Place<'_> {
    /// The same object at a more exact line, unless that is unknown.
    pub fn at(self, line: u32) -> Self {
        if line == 0 { self } else { Self { line, ..self } }
    }
}
