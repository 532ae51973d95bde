//! Finds where elements start and end, without parsing what is in them.
//!
//! XML forbids a bare `<` everywhere but in comments, CDATA sections and processing instructions.
//! Outside those, `<name` and `</name` are always tags, so a substring search finds an element's
//! end at memory speed.

use cityconv_driver::Fault;
use cityconv_io::{Extent, Seekable, Window, limits};
use cityconv_model::marker;
use memchr::memmem::{self, Finder};

use crate::Result;

const MAX_TAG_BYTES: usize = 1 << 20;

/// A start or end tag.
pub(crate) struct Tag {
    pub(crate) offset: u64,
    pub(crate) line: u32,
    /// All of it, from `<` to `>`.
    pub(crate) bytes: Vec<u8>,
}

impl Tag {
    pub(crate) fn is_end(&self) -> bool {
        self.bytes.starts_with(b"</")
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.bytes.ends_with(b"/>")
    }

    pub(crate) fn name(&self) -> &[u8] {
        let rest = &self.bytes[1 + usize::from(self.is_end())..];
        rest.split(|&byte| ends_name(byte)).next().unwrap_or(rest)
    }

    pub(crate) fn local(&self) -> &[u8] {
        self.name().rsplit(|&byte| byte == b':').next().unwrap_or_default()
    }

    /// Whether it starts a member that a migration split off the member before it.
    pub(crate) fn continues(&self) -> bool {
        starts_with_continuation(&self.bytes)
    }

    /// The extent from this tag to `end`.
    pub(crate) fn up_to(&self, end: u64) -> Result<Extent> {
        match end - self.offset {
            length @ ..=limits::MEMBER_BYTES => {
                Ok(Extent { offset: self.offset, length: length as u32, line: self.line })
            }
            _ => Err(Fault::member_too_large(self.line)),
        }
    }
}

/// A stretch inside a large member, which another thread has found to be free of the member's name,
/// of comments and of their like.
pub(crate) struct Stretch {
    pub(crate) start: u64,
    end: u64,
    line_breaks: u32,
    name: Vec<u8>,
}

impl Stretch {
    /// `None` if the bytes from `start` to `end` are no such stretch.
    pub(crate) fn of(source: &Seekable, start: u64, end: u64, name: &[u8]) -> Option<Self> {
        const BLOCK: usize = 128 << 10;
        // Each block is read with enough around it to show a tag that it cuts.
        const BEFORE: usize = 2;
        let finder = Finder::new(name);
        let mut buffer = vec![0; BEFORE + BLOCK + name.len() + 2];
        let mut line_breaks = 0;
        for offset in (start..end).step_by(BLOCK) {
            source.read_exact_at(&mut buffer, offset.checked_sub(BEFORE as u64)?).ok()?;
            if finder.find(&buffer).is_some() || first_special(&buffer).is_some() {
                return None;
            }
            let block = &buffer[BEFORE..][..BLOCK.min((end - offset) as usize)];
            line_breaks += memchr::memchr_iter(b'\n', block).count() as u32;
        }
        Some(Self { start, end, line_breaks, name: name.to_vec() })
    }
}

pub(crate) struct Scanner<'a> {
    pub(crate) window: Window<'a>,
    pub(crate) offset: u64,
    /// Searches for the name of the element that was skipped last; the next one mostly has it too.
    finder: Finder<'static>,
    /// What need not be searched again, the last first.
    pub(crate) stretches: Vec<Stretch>,
}

impl<'a> Scanner<'a> {
    pub(crate) fn new(window: Window<'a>, offset: u64) -> Self {
        Self { window, offset, finder: Finder::new(b""), stretches: Vec::new() }
    }

    /// The next tag, which only white space, comments and declarations may precede.
    pub(crate) fn next_tag(&mut self) -> Result<Option<Tag>> {
        loop {
            let bytes = self.window.from(self.offset, 3)?;
            match bytes {
                [] => return Ok(None),
                [b'<', b'!' | b'?', ..] => self.skip_special()?,
                [b'<', ..] => return self.tag().map(Some),
                [0xef, 0xbb, 0xbf, ..] => self.offset += 3,
                _ => match bytes.len() - bytes.trim_ascii_start().len() {
                    0 => return Err(self.error("there is text where an element should be")),
                    spaces => self.offset += spaces as u64,
                },
            }
        }
    }

    /// Whether the first child of the tag that was just read is close by, and has this local name.
    pub(crate) fn first_child_is(&mut self, local: &[u8]) -> Result<bool> {
        let bytes = self.window.from(self.offset, 256)?;
        let child =
            bytes[..bytes.len().min(256)].trim_ascii_start().split(|&byte| ends_name(byte)).next();
        Ok(child.and_then(|name| name.rsplit(|byte| b":<".contains(byte)).next()) == Some(local))
    }

    /// Moves past the end of the element whose start tag was just read.
    pub(crate) fn skip_element(&mut self, start: &Tag) -> Result<()> {
        if self.finder.needle() != start.name() {
            self.finder = Finder::new(start.name()).into_owned();
        }
        let mut depth = u64::from(!start.is_empty());
        while depth > 0 {
            if !self.seek_namesake(start)? {
                let name = String::from_utf8_lossy(start.name());
                let cause =
                    format!("the file ends inside <{name}>, which starts on line {}", start.line);
                self.offset = self.window.end();
                return Err(self.error(cause));
            }
            let tag = self.tag()?;
            if tag.name() == start.name() && !tag.is_empty() {
                depth = if tag.is_end() { depth - 1 } else { depth + 1 };
            }
        }
        Ok(())
    }

    /// Moves to the next tag whose name starts like the finder's.
    fn seek_namesake(&mut self, start: &Tag) -> Result<bool> {
        let length = self.finder.needle().len();
        // No name starts before this offset, so many comments do not repeat the search.
        let mut searched = self.offset;
        loop {
            // Gives up on an element that has passed the limit.
            start.up_to(self.offset)?;
            let bytes = self.window.from(self.offset, length + 3)?;
            if bytes.len() < length + 3 {
                return Ok(false);
            }
            let skipped = (searched.saturating_sub(self.offset) as usize).min(bytes.len());
            let found = self.finder.find(&bytes[skipped..]).map(|found| skipped + found);
            let clear = found.unwrap_or(bytes.len() - length);
            searched = self.offset + clear as u64;
            let before = &bytes[..clear];
            if let Some(special) = first_special(before) {
                self.offset += special as u64 - 1;
                self.skip_special()?;
            } else if found.is_none() {
                // The `</` of a name that the window cuts must stay in view.
                self.advance_to(self.offset + clear as u64 - 2);
            } else if let Some(opening) =
                [&b"<"[..], b"</"].iter().find(|opening| before.ends_with(opening))
            {
                self.offset += (clear - opening.len()) as u64;
                return Ok(true);
            } else {
                self.offset += clear as u64 + 1;
            }
        }
    }

    /// Moves to an offset that has been searched, or to the end of a stretch that starts on the way.
    fn advance_to(&mut self, offset: u64) {
        while let Some(stretch) = self.stretches.pop_if(|stretch| stretch.start <= offset) {
            if stretch.start >= self.offset && stretch.name == self.finder.needle() {
                let line = self.window.line(stretch.start).saturating_add(stretch.line_breaks);
                let rest = stretch.end..self.window.end();
                self.window = Window::over(self.window.source(), rest, line);
                self.offset = stretch.end;
                return;
            }
        }
        self.offset = offset;
    }

    /// Moves past a comment, CDATA section, processing instruction or document type.
    fn skip_special(&mut self) -> Result<()> {
        let Special { what, opening, closings } = Special::at(self.window.from(self.offset, 4096)?);
        let line = self.window.line(self.offset);
        self.offset += opening as u64;
        for closing in closings {
            let end = self.window.after(self.offset, closing)?;
            self.offset =
                end.ok_or_else(|| Fault::new(line, format!("the file ends inside a {what}")))?;
        }
        Ok(())
    }

    /// Reads the tag at the offset. Most are short, so more is loaded only when it is needed.
    fn tag(&mut self) -> Result<Tag> {
        let offset = self.offset;
        for wanted in [256, 16 << 10, MAX_TAG_BYTES] {
            let bytes = self.window.from(offset, wanted)?;
            if let Some(length) = tag_length(&bytes[..bytes.len().min(wanted)]) {
                let tag =
                    Tag { offset, bytes: bytes[..length].to_vec(), line: self.window.line(offset) };
                self.offset += length as u64;
                if tag.name().is_empty() {
                    return Err(self.error("a tag has no name"));
                }
                return Ok(tag);
            }
        }
        Err(self.error("the file ends inside a tag, or the tag is longer than 1 MiB"))
    }

    pub(crate) fn error(&mut self, cause: impl ToString) -> Fault {
        Fault::new(self.window.line(self.offset), cause)
    }
}

/// Markup that starts with `<!` or `<?`.
struct Special {
    what: &'static str,
    /// How many bytes start it.
    opening: usize,
    /// It ends when these have come, one after the other.
    closings: &'static [&'static [u8]],
}

impl Special {
    fn at(text: &[u8]) -> Self {
        let has_subset = || text.iter().find(|byte| b"[>".contains(byte)) == Some(&b'[');
        let (what, opening, closings): (_, _, &[&[u8]]) = match text {
            [_, b'?', ..] => ("processing instruction", 2, &[b"?>"]),
            [_, _, b'-', b'-', ..] => ("comment", 4, &[b"-->"]),
            [_, _, b'[', ..] => ("CDATA section", 3, &[b"]]>"]),
            _ if has_subset() => ("document type", 2, &[b"]", b">"]),
            _ => ("document type", 2, &[b">"]),
        };
        Self { what, opening, closings }
    }
}

/// How many bytes [`Scanner::next_tag`] has passed over at the start of this text.
pub(crate) fn length_before_tag(text: &[u8]) -> usize {
    let mut rest = text;
    loop {
        rest = match rest.trim_ascii_start() {
            [0xef, 0xbb, 0xbf, after @ ..] => after,
            special @ [b'<', b'!' | b'?', ..] => {
                let Special { opening, closings, .. } = Special::at(special);
                closings.iter().fold(&special[opening..], |inside, closing| {
                    memmem::find(inside, closing).map_or(&[], |end| &inside[end + closing.len()..])
                })
            }
            tag => return text.len() - tag.len(),
        };
    }
}

/// [`Tag::continues`] for the tag at the start of a text.
pub(crate) fn starts_with_continuation(text: &[u8]) -> bool {
    let tag = &text[..tag_length(text).unwrap_or_default()];
    tag.len() > marker::CONTINUES.len() && memmem::find(tag, marker::CONTINUES.as_bytes()).is_some()
}

/// Where the second byte of the first `<!` or `<?` is.
fn first_special(bytes: &[u8]) -> Option<usize> {
    memchr::memchr2_iter(b'!', b'?', bytes).find(|&i| bytes[..i].ends_with(b"<"))
}

fn ends_name(byte: u8) -> bool {
    byte.is_ascii_whitespace() || byte == b'/' || byte == b'>'
}

/// The length up to the first `>` outside quotes.
fn tag_length(bytes: &[u8]) -> Option<usize> {
    let mut position = 0;
    loop {
        position += memchr::memchr3(b'>', b'"', b'\'', &bytes[position..])? + 1;
        match bytes[position - 1] {
            b'>' => return Some(position),
            quote => position += memchr::memchr(quote, &bytes[position..])? + 1,
        }
    }
}
