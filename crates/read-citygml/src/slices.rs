//! Cuts the long runs of polygons out of a large member.
//!
//! A look into the text at even steps finds start tags of triangles, patches and surface members.
//! What lies between two such tags of one name is a slice, unless it names an element that could
//! hold them. Neighbouring slices form a run. All else is the skeleton, in which a placeholder and
//! the line breaks stand for each run. This is only a guess, which `runs` proves or refutes.

use std::io;

use cityconv_io::{Extent, Seekable, parallel};
use memchr::memmem;

/// A shorter member is parsed in one piece.
pub(crate) const LARGE_BYTES: u32 = 1 << 20;
/// A slice and its arena fit the cache of one core.
const STEP_BYTES: usize = 256 << 10;
/// How far a look goes. A slice whose look finds no tag joins the next.
const LOOK_BYTES: usize = 16 << 10;
const MAX_SLICE_BYTES: u64 = 8 << 20;

/// The name of the element that stands for a run.
pub(crate) const PLACEHOLDER: &str = "cityconv-run";

/// An element that comes in long runs.
struct Item {
    local: &'static str,
    /// The names of its holders contain one of these.
    holders: &'static [&'static str],
}

const ITEMS: [Item; 3] = [
    Item { local: "Triangle", holders: &["atches"] },
    Item { local: "PolygonPatch", holders: &["atches"] },
    Item { local: "surfaceMember", holders: &["Surface", "Shell"] },
];

/// Whether an element of this name comes in long runs.
pub(crate) fn is_item(local: &[u8]) -> bool {
    ITEMS.iter().any(|item| item.local.as_bytes() == local)
}

/// The start tag of an item.
#[derive(Clone, Copy)]
struct Cut {
    offset: u64,
    item: &'static Item,
}

/// A member without its runs.
pub(crate) struct Skeleton {
    pub(crate) text: Vec<u8>,
    /// The slices of each run.
    pub(crate) runs: Vec<Vec<Extent>>,
}

impl Skeleton {
    /// `None` unless the runs are most of the extent.
    pub(crate) fn of(source: &Seekable, extent: Extent, threads: usize) -> Option<Self> {
        let slices = slices(source, extent, threads).ok()?;
        let sliced: u64 = slices.iter().map(|slice| u64::from(slice.length)).sum();
        if sliced < u64::from(extent.length / 2) {
            return None;
        }
        let mut skeleton = Self { text: Vec::new(), runs: Vec::new() };
        let mut offset = extent.offset;
        let mut line = extent.line;
        for Slice { start, length, line_breaks } in slices {
            if start > offset || skeleton.runs.is_empty() {
                line = line.checked_add(skeleton.add_text(source, offset, start)?)?;
                skeleton.text.extend(format!("<{PLACEHOLDER}/>").bytes());
                skeleton.runs.push(Vec::new());
            }
            skeleton.runs.last_mut()?.push(Extent { offset: start, length, line });
            skeleton.text.resize(skeleton.text.len() + line_breaks as usize, b'\n');
            line = line.checked_add(line_breaks)?;
            offset = start + u64::from(length);
        }
        skeleton.add_text(source, offset, extent.offset + u64::from(extent.length))?;
        Some(skeleton)
    }

    /// Returns how many line breaks it has. `None` if it could be taken for a placeholder.
    fn add_text(&mut self, source: &Seekable, from: u64, to: u64) -> Option<u32> {
        let start = self.text.len();
        source.append_to(&mut self.text, from, (to - from) as usize).ok()?;
        let added = &self.text[start..];
        (!has(added, PLACEHOLDER)).then(|| line_breaks(added))
    }
}

struct Slice {
    start: u64,
    length: u32,
    line_breaks: u32,
}

fn slices(source: &Seekable, extent: Extent, threads: usize) -> io::Result<Vec<Slice>> {
    let end = extent.offset + u64::from(extent.length);
    let mut buffer = vec![0; LOOK_BYTES];
    let mut cuts = Vec::new();
    for offset in (extent.offset..end).step_by(STEP_BYTES) {
        // Most items are short, and so is the first look.
        for length in [LOOK_BYTES / 8, LOOK_BYTES] {
            let look = &mut buffer[..(end - offset).min(length as u64) as usize];
            source.read_exact_at(look, offset)?;
            if let Some(cut) = first_cut(look, offset) {
                cuts.push(cut);
                break;
            }
        }
    }
    let pairs = cuts.windows(2).map(|pair| (pair[0], pair[1])).filter(|(from, to)| {
        from.item.local == to.item.local && to.offset - from.offset <= MAX_SLICE_BYTES
    });
    let mut slices = Vec::new();
    let work = |(from, to): (Cut, Cut)| slice(source, from, (to.offset - from.offset) as u32);
    parallel::in_order(threads, pairs.map(|pair| (pair, 1)), work, |slice| {
        slice.map(|slice| slices.extend(slice))
    })?;
    Ok(slices)
}

/// `None` if the items in it may have different holders.
fn slice(source: &Seekable, from: Cut, length: u32) -> io::Result<Option<Slice>> {
    let bytes = source.bytes(from.offset, length as usize)?;
    let is_doubtful = from.item.holders.iter().any(|word| has(&bytes, word));
    let slice = Slice { start: from.offset, length, line_breaks: line_breaks(&bytes) };
    Ok((!is_doubtful).then_some(slice))
}

/// The first start tag of an item that stands on one line.
fn first_cut(look: &[u8], offset: u64) -> Option<Cut> {
    memchr::memchr_iter(b'<', look).find_map(|start| {
        let rest = &look[start + 1..];
        let end = memchr::memchr3(b'>', b'\n', b'<', rest).filter(|&end| rest[end] == b'>')?;
        let name = rest[..end].split(|byte| b" /".contains(byte)).next()?;
        let local = name.rsplit(|&byte| byte == b':').next()?;
        let item = ITEMS.iter().find(|item| item.local.as_bytes() == local)?;
        Some(Cut { offset: offset + start as u64, item })
    })
}

pub(crate) fn has(text: &[u8], word: &str) -> bool {
    memmem::find(text, word.as_bytes()).is_some()
}

fn line_breaks(text: &[u8]) -> u32 {
    memchr::memchr_iter(b'\n', text).count() as u32
}
