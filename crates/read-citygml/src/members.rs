//! Reads the members of one chunk.
//!
//! The parser finds the end of each member by itself. Only in a chunk that is not UTF-8 are the
//! ends searched first, since the repair of a member changes its length.

use std::borrow::Cow;
use std::sync::Mutex;

use cityconv_driver::Cursor;
use cityconv_io::parallel::lock;
use cityconv_io::{Extent, LoadedText, Window, decode_utf8};
use cityconv_model::{Code, Findings, Header, Member, Place};

use crate::Result;
use crate::names::Names;
use crate::parser::Parser;
use crate::scan::{Scanner, Tag, length_before_tag, starts_with_continuation};
use crate::xml::Xml;

/// In a file of up to this size, the first member is much of the work.
const SMALL_FILE_BYTES: u64 = 256 << 10;
/// No member gets more room in advance than this much text needs.
const MAX_RESERVED_BYTES: u64 = 1 << 20;

/// What the cursors of one document share.
#[derive(Debug)]
pub(crate) struct Reading {
    /// How much text a member gets room for.
    reserved_bytes: usize,
    first: Mutex<First>,
}

/// Most steps and sinks look at the first member before the run, which reads it again. So the next
/// read of a small file gets a copy of the member that its first read has made.
#[derive(Debug)]
enum First {
    Wanted,
    /// Only a member without findings is kept.
    Kept {
        member: Box<Member>,
        extent: Extent,
        next: Position,
    },
    Unwanted,
}

/// A place in the text of a chunk, at its end or at the start of a member.
#[derive(Clone, Copy, Debug)]
struct Position {
    offset: u64,
    line: u32,
}

impl Reading {
    pub(crate) fn new(file_bytes: u64, members: u64) -> Self {
        Self {
            reserved_bytes: (2 * file_bytes / members.max(1)).min(MAX_RESERVED_BYTES) as usize,
            first: Mutex::new(First::Unwanted),
        }
    }

    /// A member depends on the header, so none is kept before that is complete.
    pub(crate) fn keep_first_if_small(&mut self, file_bytes: u64) {
        if file_bytes <= SMALL_FILE_BYTES {
            self.first = Mutex::new(First::Wanted);
        }
    }

    /// The window must hold all of the extent.
    pub(crate) fn cursor<'a>(
        &'a self,
        window: Window<'a>,
        extent: Extent,
        header: &'a Header,
        names: Names,
    ) -> Result<Box<dyn Cursor + 'a>> {
        let end = window.end();
        match window.into_text() {
            Ok(text) => {
                let next = Position { offset: extent.offset, line: extent.line };
                Ok(Box::new(Members { reading: self, header, names, text, next, end }))
            }
            Err(window) => {
                let mut scanner = Scanner::new(window, extent.offset);
                let next = scanner.next_tag()?;
                Ok(Box::new(RepairedMembers { header, names, scanner, next }))
            }
        }
    }
}

/// The members of a chunk in UTF-8.
struct Members<'a> {
    reading: &'a Reading,
    header: &'a Header,
    names: Names,
    text: LoadedText,
    next: Position,
    /// The offset at which the text ends.
    end: u64,
}

impl Cursor for Members<'_> {
    fn next(&mut self, findings: &mut Findings) -> Result<Option<(Member, Extent)>> {
        if self.next.offset >= self.end {
            return Ok(None);
        }
        let first = std::mem::replace(&mut *lock(&self.reading.first), First::Unwanted);
        match first {
            First::Kept { member, extent, next } if extent.offset == self.next.offset => {
                findings.enter_member(member.id());
                self.next = next;
                Ok(Some((*member, extent)))
            }
            First::Wanted => {
                let (member, extent) = self.read(findings)?;
                if findings.counts().next().is_none() {
                    let member = Box::new(member.clone());
                    *lock(&self.reading.first) = First::Kept { member, extent, next: self.next };
                }
                Ok(Some((member, extent)))
            }
            _ => self.read(findings).map(Some),
        }
    }
}

impl Members<'_> {
    /// Reads a child of the root, and those that a migration has split off it.
    fn read(&mut self, findings: &mut Findings) -> Result<(Member, Extent)> {
        let Position { offset, line } = self.next;
        let text = &self.text[self.text.len() - (self.end - offset) as usize..];
        let mut member = empty_member(self.header);
        member.geometry.reserve_for(text.len().min(self.reading.reserved_bytes));
        findings.enter_member(None);
        let mut parser = Parser::new(Xml::new(text, line, &mut self.names), &mut member, findings);
        let length = loop {
            parser.read_child_of_root()?;
            let rest = parser.xml.rest();
            let (between, next) = rest.split_at(length_before_tag(rest));
            if !starts_with_continuation(next) {
                let line_breaks = memchr::memchr_iter(b'\n', between).count() as u32;
                let line = parser.xml.line().saturating_add(line_breaks);
                self.next = Position { offset: self.end - next.len() as u64, line };
                break (text.len() - rest.len()) as u32;
            }
        };
        parser.finish()?;
        Ok((member, Extent { offset, length, line }))
    }
}

/// The members of a chunk that has bytes of another encoding.
struct RepairedMembers<'a> {
    header: &'a Header,
    names: Names,
    scanner: Scanner<'a>,
    /// The start tag of the member to be read next.
    next: Option<Tag>,
}

impl Cursor for RepairedMembers<'_> {
    fn next(&mut self, findings: &mut Findings) -> Result<Option<(Member, Extent)>> {
        let Some(first) = self.next.take() else { return Ok(None) };
        self.scanner.skip_element(&first)?;
        let mut end = self.scanner.offset;
        self.next = self.scanner.next_tag()?;
        while let Some(tag) = self.next.take_if(|tag| tag.continues()) {
            self.scanner.skip_element(&tag)?;
            end = self.scanner.offset;
            self.next = self.scanner.next_tag()?;
        }
        let extent = first.up_to(end)?;
        let mut member = empty_member(self.header);
        parse(self.scanner.window.slice(extent), extent, &mut self.names, &mut member, findings)?;
        Ok(Some((member, extent)))
    }
}

pub(crate) fn empty_member(header: &Header) -> Member {
    let mut member = Member::new(header.model.version);
    member.srs_name = header.srs_name.clone();
    member
}

/// Parses children of the root into a member.
pub(crate) fn parse(
    bytes: &[u8],
    extent: Extent,
    names: &mut Names,
    member: &mut Member,
    findings: &mut Findings,
) -> Result<()> {
    let text = decode_utf8(bytes);
    findings.enter_member(None);
    Parser::new(Xml::new(&text, extent.line, names), member, findings).read_all()?;
    if matches!(text, Cow::Owned(_)) {
        report_encoding(member, extent, findings);
    }
    Ok(())
}

pub(crate) fn report_encoding(member: &Member, extent: Extent, findings: &mut Findings) {
    findings.add(Code::EncodingRepaired, Place { object: member.id(), line: extent.line }, "");
}
