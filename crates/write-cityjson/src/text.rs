//! JSON text in which indices can be filled in later.

use cityconv_model::attributes::Datum;
use cityconv_model::lexical;

/// The list that an index points into.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Table {
    Vertices,
    TextureVertices,
    Materials,
    Textures,
    Templates,
}

/// Text with gaps. A worker cannot know how many vertices come before its own, so it leaves their
/// indices out.
#[derive(Default, Debug)]
pub(crate) struct Text {
    pub(crate) bytes: Vec<u8>,
    gaps: Vec<Gap>,
}

#[derive(Clone, Copy, Debug)]
struct Gap {
    /// Where in the text the index belongs.
    offset: usize,
    table: Table,
    /// The index within the fragment.
    index: u32,
}

impl Text {
    pub(crate) fn reserve(&mut self, bytes: usize, gaps: usize) {
        self.bytes.reserve(bytes);
        self.gaps.reserve(gaps);
    }

    #[inline]
    pub(crate) fn raw(&mut self, text: &str) {
        self.bytes.extend_from_slice(text.as_bytes());
    }

    /// Adds a comma, unless a list or an object has just been opened or a key has been given.
    fn separate(&mut self) {
        let follows_gap = self.gaps.last().is_some_and(|gap| gap.offset == self.bytes.len());
        if follows_gap || !matches!(self.bytes.last(), None | Some(b'[' | b'{' | b':' | b'\n')) {
            self.bytes.push(b',');
        }
    }

    /// A value, or the start of one, that needs no escaping.
    #[inline]
    pub(crate) fn item(&mut self, text: &str) {
        self.separate();
        self.raw(text);
    }

    pub(crate) fn key(&mut self, key: &str) {
        self.string(key);
        self.bytes.push(b':');
    }

    pub(crate) fn string(&mut self, text: &str) {
        self.separate();
        if needs_escaping(text) {
            self.raw(&serde_json::Value::from(text).to_string());
            return;
        }
        self.bytes.push(b'"');
        self.raw(text);
        self.bytes.push(b'"');
    }

    pub(crate) fn entry(&mut self, key: &str, text: &str) {
        self.key(key);
        self.string(text);
    }

    pub(crate) fn null(&mut self) {
        self.item("null");
    }

    pub(crate) fn boolean(&mut self, truth: bool) {
        self.item(if truth { "true" } else { "false" });
    }

    pub(crate) fn integer(&mut self, number: impl itoa::Integer) {
        self.item(itoa::Buffer::new().format(number));
    }

    /// JSON has no spelling for a number that is not finite, so that becomes 0.
    pub(crate) fn number(&mut self, number: f64) {
        self.separate();
        lexical::push_number(&mut self.bytes, if number.is_finite() { number } else { 0.0 });
    }

    pub(crate) fn numbers(&mut self, numbers: impl IntoIterator<Item = f64>) {
        self.list(numbers, Self::number);
    }

    pub(crate) fn list<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        mut write: impl FnMut(&mut Self, T),
    ) {
        self.item("[");
        for item in items {
            write(self, item);
        }
        self.raw("]");
    }

    pub(crate) fn datum(&mut self, datum: &Datum) {
        match datum {
            Datum::Null => self.null(),
            Datum::Boolean(truth) => self.boolean(*truth),
            Datum::Integer(number) => self.integer(*number),
            // A point keeps a column of numbers from looking like one of integers.
            Datum::Number(number) => self.item(&serde_json::Value::from(*number).to_string()),
            Datum::Text(text) => self.string(text),
            Datum::List(items) => self.list(items, Self::datum),
            Datum::Record(entries) => {
                self.item("{");
                self.entries(entries);
                self.raw("}");
            }
        }
    }

    pub(crate) fn entries<'a>(
        &mut self,
        entries: impl IntoIterator<Item = &'a (cityconv_model::Text, Datum)>,
    ) {
        for (key, value) in entries {
            self.key(key);
            self.datum(value);
        }
    }

    /// Leaves room for an index into one of the document's lists.
    pub(crate) fn gap(&mut self, table: Table, index: u32) {
        self.separate();
        self.gaps.push(Gap { offset: self.bytes.len(), table, index });
    }

    /// A list of gaps for vertices.
    pub(crate) fn vertices(&mut self, indices: impl IntoIterator<Item = u32>) {
        self.list(indices, |text, index| text.gap(Table::Vertices, index));
    }

    /// Appends other text, gaps included.
    pub(crate) fn append(&mut self, other: &Self) {
        let shift = self.bytes.len();
        self.gaps.extend(other.gaps.iter().map(|&gap| Gap { offset: shift + gap.offset, ..gap }));
        self.bytes.extend_from_slice(&other.bytes);
    }

    /// Appends other text with its local indices filled in, but for those into one table.
    pub(crate) fn append_filled(&mut self, other: &Self, left_open: Table) {
        let mut done = 0;
        for &gap in &other.gaps {
            self.bytes.extend_from_slice(&other.bytes[done..gap.offset]);
            done = gap.offset;
            if gap.table == left_open {
                self.gaps.push(Gap { offset: self.bytes.len(), ..gap });
            } else {
                self.raw(itoa::Buffer::new().format(gap.index));
            }
        }
        self.bytes.extend_from_slice(&other.bytes[done..]);
    }

    /// Appends the text to `out`, with each local index replaced by what `global` makes of it.
    pub(crate) fn fill(&self, out: &mut Vec<u8>, mut global: impl FnMut(Table, u32) -> u64) {
        out.reserve(self.bytes.len() + 8 * self.gaps.len());
        let mut done = 0;
        for &Gap { offset, table, index } in &self.gaps {
            out.extend_from_slice(&self.bytes[done..offset]);
            out.extend_from_slice(itoa::Buffer::new().format(global(table, index)).as_bytes());
            done = offset;
        }
        out.extend_from_slice(&self.bytes[done..]);
    }
}

#[inline]
fn needs_escaping(text: &str) -> bool {
    lexical::has_byte(text, b"\"\\", &[0..=0x1f])
}
