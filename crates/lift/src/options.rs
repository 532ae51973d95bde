//! What a caller can choose.

/// How the features of a GIS file become city objects.
#[derive(Clone, PartialEq, Debug, Default)]
#[non_exhaustive]
pub struct LiftOptions {
    /// The class of the objects; by default what a column `class` names, or else `Building`.
    pub class: Option<String>,
    /// The height of the solid that each footprint becomes.
    pub extrude: Option<Quantity>,
    /// The height at which each footprint lies.
    pub base: Option<Quantity>,
    /// Columns, each with the standard property that it fills.
    pub map: Vec<(String, String)>,
}

/// A number for each feature.
#[derive(Clone, PartialEq, Debug)]
pub enum Quantity {
    /// The same for all.
    Number(f64),
    /// The value in this column.
    Column(String),
}

/// A number if the text is one, and otherwise the name of a column.
impl From<&str> for Quantity {
    fn from(text: &str) -> Self {
        match text.parse::<f64>() {
            Ok(number) if number.is_finite() => Self::Number(number),
            _ => Self::Column(text.into()),
        }
    }
}
