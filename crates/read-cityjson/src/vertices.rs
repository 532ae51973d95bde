//! A list of vertices of any length, in bounded memory.
//!
//! The start of the list is held in memory, and the rest in a temporary file. That is read in
//! pages, of which each thread keeps the last few hundred. The vertices of an object are mostly
//! neighbours in the list, so most look-ups find their page there.

use std::cell::RefCell;
use std::io::{self, Write};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicU64, Ordering};

use cityconv_io::{Seekable, Spool};
use serde::Deserialize;

use crate::schema::Transform;

const HELD_VERTICES: usize = 1 << 20;
const PAGE_VERTICES: usize = 128;
const CACHED_PAGES: usize = 512;

/// How many lists have overflowed, which numbers them from 1.
static OVERFLOWS: AtomicU64 = AtomicU64::new(0);

thread_local! {
/// Each page has one place here, by its number.
static PAGES: RefCell<Vec<Page>> = RefCell::new(vec![Page::default(); CACHED_PAGES]);
}

#[derive(Clone, Default)]
struct Page {
    /// The number of its list, and its own.
    key: (u64, usize),
    numbers: Vec<f64>,
}

/// Vertices of `N` numbers each.
#[derive(Default, Debug, Deserialize)]
#[serde(from = "Vec<[f64; N]>", bound = "[f64; N]: Deserialize<'de>")]
pub(crate) struct Vertices<const N: usize> {
    held: Vec<[f64; N]>,
    overflow: Option<Overflow>,
}

/// The vertices after those that are held, as the document has them.
#[derive(Debug)]
struct Overflow {
    number: u64,
    bytes: Seekable,
    count: usize,
    transform: Option<Transform>,
    /// Why a page could not be read.
    failure: OnceLock<io::Error>,
}

impl<const N: usize> From<Vec<[f64; N]>> for Vertices<N> {
    fn from(held: Vec<[f64; N]>) -> Self {
        Self { held, overflow: None }
    }
}

impl<const N: usize> Vertices<N> {
    pub(crate) fn len(&self) -> usize {
        self.held.len() + self.overflow.as_ref().map_or(0, |overflow| overflow.count)
    }

    /// `None` also if the temporary file fails, which [`Self::check`] tells.
    #[inline]
    pub(crate) fn get(&self, index: usize) -> Option<[f64; N]> {
        match self.held.get(index) {
            Some(vertex) => Some(*vertex),
            None => self.overflow.as_ref()?.get(index - self.held.len()),
        }
    }

    /// Fails if any look-up so far has.
    pub(crate) fn check(&self) -> io::Result<()> {
        let Some(error) = self.overflow.as_ref().and_then(|overflow| overflow.failure.get()) else {
            return Ok(());
        };
        Err(io::Error::new(error.kind(), format!("the temporary file of the vertices: {error}")))
    }
}

impl Vertices<3> {
    /// Turns stored vertices into world coordinates. It must come before any look-up.
    pub(crate) fn transform(&mut self, transform: &Transform) {
        transform.apply(&mut self.held);
        if let Some(overflow) = &mut self.overflow {
            overflow.transform = Some(*transform);
        }
    }
}

impl Overflow {
    fn get<const N: usize>(&self, index: usize) -> Option<[f64; N]> {
        if index >= self.count {
            return None;
        }
        let number = index / PAGE_VERTICES;
        PAGES.with_borrow_mut(|pages| {
            let page = &mut pages[number % CACHED_PAGES];
            if page.key != (self.number, number)
                && let Err(error) = self.load::<N>(number, page)
            {
                self.failure.get_or_init(|| error);
                return None;
            }
            Some(page.numbers.as_chunks().0[index % PAGE_VERTICES])
        })
    }

    fn load<const N: usize>(&self, number: usize, page: &mut Page) -> io::Result<()> {
        let first = number * PAGE_VERTICES;
        let offset = first as u64 * size_of::<[f64; N]>() as u64;
        page.key = (0, 0);
        page.numbers.resize(N * PAGE_VERTICES.min(self.count - first), 0.0);
        self.bytes.read_exact_at(bytemuck::cast_slice_mut(&mut page.numbers), offset)?;
        if let Some(transform) = &self.transform {
            transform.apply(page.numbers.as_chunks_mut().0);
        }
        page.key = (self.number, number);
        Ok(())
    }
}

/// A list while it is scanned.
#[derive(Default)]
pub(crate) struct VertexWriter<const N: usize> {
    held: Vec<[f64; N]>,
    overflow: Spool,
}

impl<const N: usize> VertexWriter<N> {
    #[inline]
    pub(crate) fn push(&mut self, vertex: [f64; N]) -> io::Result<()> {
        if self.held.len() < HELD_VERTICES {
            self.held.push(vertex);
            return Ok(());
        }
        self.overflow.write_all(bytemuck::cast_slice(&vertex))
    }

    pub(crate) fn finish(self) -> io::Result<Vertices<N>> {
        let count = (self.overflow.length() / size_of::<[f64; N]>() as u64) as usize;
        if count == 0 {
            return Ok(self.held.into());
        }
        let overflow = Overflow {
            number: OVERFLOWS.fetch_add(1, Ordering::Relaxed) + 1,
            bytes: self.overflow.into_seekable()?,
            count,
            transform: None,
            failure: OnceLock::new(),
        };
        Ok(Vertices { held: self.held, overflow: Some(overflow) })
    }
}
