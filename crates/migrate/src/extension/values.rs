//! The attributes from which the elements at one level of an outline take their values.

use std::collections::VecDeque;

use cityconv_model::{Generic, GenericKind, Literal, Qualifier, Text, lexical};
use foldhash::HashMap;

use super::outline::{self, Node};

/// Attributes by name. Each is taken once, and a list counts as its items.
#[derive(Default)]
pub(super) struct Values {
    all: Vec<Option<Generic>>,
    positions: HashMap<Text, VecDeque<usize>>,
}

impl Values {
    pub(super) fn new(generics: Vec<Generic>) -> Self {
        let mut values = Self::default();
        for generic in generics {
            if generic.kind == GenericKind::List {
                for item in generic.members {
                    values.add(Generic { name: generic.name.clone(), ..item });
                }
            } else {
                values.add(generic);
            }
        }
        values
    }

    fn add(&mut self, generic: Generic) {
        if generic.kind != GenericKind::Null {
            self.positions.entry(generic.name.clone()).or_default().push_back(self.all.len());
            self.all.push(Some(generic));
        }
    }

    /// The next attribute of this name.
    pub(super) fn peek(&self, name: &str) -> Option<&Generic> {
        self.all[*self.positions.get(name)?.front()?].as_ref()
    }

    pub(super) fn take(&mut self, name: &str) -> Option<Generic> {
        self.all[self.positions.get_mut(name)?.pop_front()?].take()
    }

    /// What was not taken.
    pub(super) fn into_rest(self) -> impl Iterator<Item = Generic> {
        self.all.into_iter().flatten()
    }
}

/// The value of an attribute, with the digits and the unit that plain data does not keep.
pub(super) fn literal(generic: Generic, element: &Node) -> Literal {
    let mut literal = generic.value;
    let is_number =
        matches!(generic.kind, GenericKind::Int | GenericKind::Double | GenericKind::Measure);
    if is_number && let Some(number) = lexical::number(&literal.text) {
        match element.get(outline::SPELLED) {
            Some(spelled) if lexical::number(spelled) == Some(number) => {
                literal.text = spelled.into()
            }
            _ if generic.kind == GenericKind::Int => {}
            _ => literal.text = lexical::format_numbers([number]),
        }
    }
    if literal.qualifier == Qualifier::None
        && let Some(unit) = element.get(outline::UNIT)
    {
        literal.qualifier = Qualifier::Unit(unit.into());
    }
    literal
}

/// Whether each text in an attribute is one of these.
pub(super) fn has_only(generic: &Generic, texts: &foldhash::HashSet<&str>) -> bool {
    let text = generic.value.text.trim_ascii();
    (text.is_empty() || texts.contains(text))
        && generic.members.iter().all(|member| has_only(member, texts))
}
