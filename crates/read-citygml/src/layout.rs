//! Where the children of the root are.
//!
//! A large file is cut into segments, and other threads scan each from its first tag that looks like a
//! member's. That tag may really be in a comment or in another member. So a segment's result is only
//! used once the scan from the start of the file arrives at exactly that tag. A segment in the
//! midst of a large member only has its lines counted, and that scan jumps over it.

use std::sync::atomic::{AtomicU64, Ordering};

use cityconv_driver::{Chunk, Fault};
use cityconv_io::{Extent, Seekable, Window, decode_utf8, limits};

use crate::Result;
use crate::names::Names;
use crate::scan::{Scanner, Stretch, Tag};
use crate::xml::Xml;

/// It does not depend on the number of threads, so the chunks do not either.
const SEGMENT_BYTES: u64 = 8 << 20;

/// The children of the root, sorted into the model's own properties and chunks of members.
#[derive(Default)]
pub(crate) struct Layout {
    pub(crate) header: Vec<Extent>,
    pub(crate) chunks: Vec<Chunk>,
    header_bytes: u64,
    pub(crate) members: u64,
    /// The start of the last chunk, while the next member may still join it.
    open: Option<Tag>,
}

/// A row of members, with lines and numbers that count from its first.
struct Segment {
    layout: Layout,
    /// Where the scan goes on after its last member.
    end: Position,
}

#[derive(Clone, Copy)]
struct Position {
    offset: u64,
    line: u32,
}

impl Layout {
    /// The layout of a file whose root is its only member. Leaves the scanner after it.
    pub(crate) fn of_single_feature(scanner: &mut Scanner, root: &Tag) -> Result<Self> {
        scanner.skip_element(root)?;
        let chunk = Chunk { extent: root.up_to(scanner.offset)?, first: 0, is_appearance: false };
        Ok(Self { chunks: vec![chunk], ..Self::default() })
    }

    /// Leaves the scanner after the end of the root.
    pub(crate) fn scan<'a>(
        source: &'a Seekable,
        scanner: &mut Scanner<'a>,
        root: &Tag,
        names: &mut Names,
        threads: usize,
    ) -> Result<Self> {
        let mut layout = Self::default();
        if root.is_empty() {
            return Ok(layout);
        }
        let mut segments = None;
        loop {
            let tag = scanner
                .next_tag()?
                .ok_or_else(|| scanner.error("the file ends before the root element is closed"))?;
            if tag.local() == b"featureMembers" {
                if !tag.is_end() {
                    Xml::new(&decode_utf8(&tag.bytes), tag.line, names).open_scope()?;
                }
                layout.open = None;
            } else if tag.is_end() && tag.name() == root.name() {
                return Ok(layout);
            } else if tag.is_end() {
                let cause = format!("{} closes nothing", String::from_utf8_lossy(&tag.bytes));
                return Err(Fault::new(tag.line, cause));
            } else if is_member(&tag) {
                if segments.is_none() && tag.local() != b"appearanceMember" {
                    let (found, stretches) = scan_segments(source, &tag, threads);
                    segments = Some(found);
                    scanner.stretches = stretches;
                }
                match segments.as_mut().and_then(|segments| segments.remove(&tag.offset)) {
                    Some(segment) => {
                        let stretches = std::mem::take(&mut scanner.stretches);
                        *scanner = layout.append(segment, tag.line, source);
                        scanner.stretches = stretches;
                    }
                    None => layout.member(tag, scanner)?,
                }
            } else {
                layout.header_property(&tag, scanner)?;
            }
        }
    }

    /// Moves past a property of the model itself, and notes it.
    fn header_property(&mut self, tag: &Tag, scanner: &mut Scanner) -> Result<()> {
        scanner.skip_element(tag)?;
        self.header_bytes += scanner.offset - tag.offset;
        if self.header_bytes > limits::MEMBER_BYTES || self.header.len() > limits::MEMBER_PROPERTIES
        {
            return Err(Fault::member_too_large(tag.line));
        }
        self.header.push(tag.up_to(scanner.offset)?);
        self.open = None;
        Ok(())
    }

    /// Moves past a member, and adds it to the last chunk or to a new one.
    fn member(&mut self, tag: Tag, scanner: &mut Scanner) -> Result<()> {
        let mut is_appearance =
            tag.local() == b"appearanceMember" || scanner.first_child_is(b"Appearance")?;
        if is_appearance {
            is_appearance = skip_appearances(&tag, scanner)?;
        } else {
            scanner.skip_element(&tag)?;
        }
        let joins = self.open.is_some() && tag.continues();
        match (&self.open, self.chunks.last_mut()) {
            (Some(start), Some(last)) if joins || last.has_room(is_appearance, scanner.offset) => {
                last.extent = start.up_to(scanner.offset)?
            }
            _ => {
                self.chunks.push(Chunk {
                    extent: tag.up_to(scanner.offset)?,
                    first: self.members,
                    is_appearance,
                });
                self.open = Some(tag);
            }
        }
        if !joins {
            self.members += 1;
        }
        Ok(())
    }

    /// Takes over a segment that starts on this line, and returns a scanner at its end.
    fn append<'a>(
        &mut self,
        Segment { layout, end }: Segment,
        line: u32,
        source: &'a Seekable,
    ) -> Scanner<'a> {
        let moved = |chunk: Chunk| Chunk {
            extent: Extent { line: chunk.extent.line.saturating_add(line), ..chunk.extent },
            first: self.members + chunk.first,
            ..chunk
        };
        self.chunks.extend(layout.chunks.into_iter().map(moved));
        self.members += layout.members;
        self.open = layout.open.map(|tag| Tag { line: tag.line.saturating_add(line), ..tag });
        let window =
            Window::over(source, end.offset..source.length(), end.line.saturating_add(line));
        Scanner::new(window, end.offset)
    }
}

/// Moves past a member that starts as an appearance. False if another feature stands in it too,
/// which a target without appearances must not skip.
fn skip_appearances(member: &Tag, scanner: &mut Scanner) -> Result<bool> {
    let mut has_other = false;
    // Text or a fault ends the look at the children; the parser reports those.
    while !member.is_empty()
        && let Ok(Some(child)) = scanner.next_tag()
    {
        if child.is_end() && child.name() == member.name() {
            return Ok(!has_other);
        } else if child.is_end() {
            break;
        }
        let is_class = child.local().first().is_some_and(u8::is_ascii_uppercase);
        has_other |= is_class && !child.local().ends_with(b"Appearance");
        scanner.skip_element(&child)?;
    }
    scanner.skip_element(member)?;
    Ok(!has_other)
}

fn is_member(tag: &Tag) -> bool {
    !tag.is_end()
        && (tag.local().ends_with(b"Member")
            || matches!(tag.local(), b"member" | b"members" | b"cityObjectMembers")
            || tag.local().first().is_some_and(u8::is_ascii_uppercase))
}

/// The segments from the first member on, by the offsets at which they start, and the stretches
/// inside members, the last first.
fn scan_segments(
    source: &Seekable,
    first: &Tag,
    threads: usize,
) -> (foldhash::HashMap<u64, Segment>, Vec<Stretch>) {
    let count = (source.length() - first.offset).div_ceil(SEGMENT_BYTES);
    if count <= 1 {
        return Default::default();
    }
    let next = AtomicU64::new(0);
    let work = || {
        let mut segments = foldhash::HashMap::default();
        let mut stretches = Vec::new();
        loop {
            let number = next.fetch_add(1, Ordering::Relaxed);
            if number >= count {
                return (segments, stretches);
            }
            let from = first.offset + number * SEGMENT_BYTES;
            match Stretch::of(source, from, from + SEGMENT_BYTES, first.name()) {
                Some(stretch) => stretches.push(stretch),
                None => segments.extend(scan_segment(source, from, first.name())),
            }
        }
    };
    std::thread::scope(|scope| {
        // A thread that cannot start or that fails costs only time: the caller scans what is missing.
        let workers: Vec<_> = (1..threads.min(count as usize))
            .filter_map(|_| std::thread::Builder::new().spawn_scoped(scope, work).ok())
            .collect();
        let (mut segments, mut stretches) = work();
        for worker in workers {
            let (more_segments, more_stretches) = worker.join().unwrap_or_default();
            segments.extend(more_segments);
            stretches.extend(more_stretches);
        }
        stretches.sort_by_key(|stretch: &Stretch| std::cmp::Reverse(stretch.start));
        (segments, stretches)
    })
}

/// The segment ends before anything that is not a whole member. The caller will meet that itself.
fn scan_segment(source: &Seekable, from: u64, name: &[u8]) -> Option<(u64, Segment)> {
    let opening = [b"<", name].concat();
    let boundary = from + SEGMENT_BYTES;
    let after_opening = Window::over(source, from..boundary, 0).after(from, &opening).ok()??;
    let start = after_opening - opening.len() as u64;
    let mut scanner = Scanner::new(Window::over(source, start..boundary + SEGMENT_BYTES, 0), start);
    let mut layout = Layout::default();
    let mut tag = scanner.next_tag().ok()?.filter(|tag| is_member(tag) && !tag.continues())?;
    let end = loop {
        let here = Position { offset: tag.offset, line: tag.line };
        if tag.offset >= boundary || !is_member(&tag) || layout.member(tag, &mut scanner).is_err() {
            break here;
        }
        let after = Position { offset: scanner.offset, line: scanner.window.line(scanner.offset) };
        let Ok(Some(next)) = scanner.next_tag() else { break after };
        tag = next;
    };
    (layout.members > 0).then_some((start, Segment { layout, end }))
}
