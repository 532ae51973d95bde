//! The numbers that define a curve segment beside its positions.

use cityconv_model::{Property, Qualifier, Text, Value};
use glam::DVec3;

use crate::numbers::parse_numbers;

/// What is wrong with a segment.
pub(crate) type Result<T> = std::result::Result<T, String>;

struct Parameter {
    name: Text,
    text: Text,
    /// In lower case; empty if it has none.
    unit: String,
}

/// The simple values at any depth of a segment, in the order of the file.
#[derive(Default)]
pub(crate) struct Parameters(Vec<Parameter>);

impl Parameters {
    pub(crate) fn add(&mut self, property: &Property) {
        property.visit(&mut |part| {
            let Value::Literal(literal) = &part.value else { return };
            let unit = match &literal.qualifier {
                Qualifier::Unit(unit) => unit.as_str().to_ascii_lowercase(),
                _ => String::new(),
            };
            self.0.push(Parameter {
                name: part.name.local().into(),
                text: literal.text.clone(),
                unit,
            });
        });
    }

    /// The numbers in each element of this name.
    pub(super) fn lists(&self, name: &str) -> Result<Vec<Vec<f64>>> {
        let mut lists = Vec::new();
        for parameter in self.0.iter().filter(|parameter| parameter.name == name) {
            let mut numbers = Vec::new();
            if parse_numbers(&parameter.text, &mut numbers).is_err() {
                return Err(format!("its {name} is no finite number"));
            }
            lists.push(numbers);
        }
        Ok(lists)
    }

    pub(super) fn numbers(&self, name: &str) -> Result<Vec<f64>> {
        Ok(self.lists(name)?.concat())
    }

    pub(super) fn number(&self, name: &str) -> Result<f64> {
        match self.numbers(name)?[..] {
            [number] => Ok(number),
            _ => Err(format!("it needs one {name}")),
        }
    }

    pub(super) fn vectors(&self, name: &str) -> Result<Vec<DVec3>> {
        self.lists(name)?.iter().map(|numbers| vector(numbers, name)).collect()
    }

    pub(super) fn vector(&self, name: &str) -> Result<DVec3> {
        vector(&self.numbers(name)?, name)
    }

    /// An angle in degrees, which it is in unless its unit says otherwise.
    pub(super) fn degrees(&self, name: &str) -> Result<f64> {
        let number = self.number(name)?;
        Ok(match self.unit(name) {
            "rad" | "radian" | "radians" | "9101" => number.to_degrees(),
            "gon" | "grad" | "9105" | "9106" => number * 0.9,
            _ => number,
        })
    }

    /// A length in metres if it has a metric unit. Any other is taken for the unit of the CRS.
    pub(super) fn length(&self, name: &str) -> Result<f64> {
        let number = self.number(name)?;
        Ok(match self.unit(name) {
            "km" | "9036" => number * 1000.0,
            "cm" | "1033" => number / 100.0,
            "mm" | "1025" => number / 1000.0,
            _ => number,
        })
    }

    /// The last part of the unit, which may be a URI.
    fn unit(&self, name: &str) -> &str {
        let parameter = self.0.iter().find(|parameter| parameter.name == name);
        parameter.and_then(|found| found.unit.rsplit([':', '/', '#']).next()).unwrap_or_default()
    }
}

pub(super) fn vector(numbers: &[f64], name: &str) -> Result<DVec3> {
    match *numbers {
        [x, y] => Ok(DVec3::new(x, y, 0.0)),
        [x, y, z] => Ok(DVec3::new(x, y, z)),
        _ => Err(format!("its {name} needs two or three numbers")),
    }
}
