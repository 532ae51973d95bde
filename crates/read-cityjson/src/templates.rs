//! Templates that are one prototype.
//!
//! A template states its level of detail, so a prototype that is placed at several levels is
//! repeated for each. The repeats are found by their content, with the indices looked up.

use foldhash::HashMap;

use crate::schema::{Appearance, Entries, Geometry, Templates, Tree};

/// For each template that repeats one of another level of detail, the index of that one.
pub(crate) fn originals(templates: &Templates, appearance: &Appearance) -> HashMap<usize, usize> {
    let list = &templates.templates;
    let mut originals = HashMap::default();
    if list.iter().all(|template| template.lod == list[0].lod) {
        return originals;
    }
    let mut firsts = HashMap::default();
    for (index, template) in list.iter().enumerate() {
        let first = *firsts.entry(content(template, templates, appearance)).or_insert(index);
        if list[first].lod != template.lod {
            originals.insert(index, first);
        }
    }
    originals
}

#[derive(PartialEq, Eq, Hash)]
enum Token<'a> {
    Name(&'a str),
    /// The length of a list.
    List(usize),
    Index(Option<usize>),
    Position(Option<[u64; 3]>),
    TextureVertex(Option<[u64; 2]>),
}

fn content<'a>(
    template: &'a Geometry,
    templates: &Templates,
    appearance: &Appearance,
) -> Vec<Token<'a>> {
    let mut tokens = vec![Token::Name(&template.kind)];
    spell(&template.boundaries, 0, &mut tokens, &|index, _| {
        let vertex = index.and_then(|index| templates.vertices.get(index));
        Token::Position(vertex.map(|vertex| vertex.map(f64::to_bits)))
    });
    for (name, theme) in Entries::of(&template.material) {
        tokens.push(Token::Name(name));
        spell(&theme.values, 0, &mut tokens, &|index, _| Token::Index(index));
    }
    for (name, theme) in Entries::of(&template.texture) {
        tokens.push(Token::Name(name));
        // A ring's list starts with the texture.
        spell(&theme.values, 0, &mut tokens, &|index, position| {
            if position == 0 {
                return Token::Index(index);
            }
            let vertex = index.and_then(|index| appearance.vertices.get(index));
            Token::TextureVertex(vertex.map(|vertex| vertex.map(f64::to_bits)))
        });
    }
    tokens
}

/// `leaf` gets each index, and its position in its list.
fn spell<'a>(
    tree: &Tree,
    position: usize,
    tokens: &mut Vec<Token<'a>>,
    leaf: &impl Fn(Option<usize>, usize) -> Token<'a>,
) {
    let Tree::List(items) = tree else {
        tokens.push(leaf(tree.index(), position));
        return;
    };
    tokens.push(Token::List(items.len()));
    for (position, item) in items.iter().enumerate() {
        spell(item, position, tokens, leaf);
    }
}
