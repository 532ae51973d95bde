//! A CityGML file as a header and chunks of members.

use std::borrow::Cow;

use cityconv_driver::{Chunk, Cursor, Fault, Source};
use cityconv_io::{Extent, Seekable, Window, decode_utf8};
use cityconv_model::vocabulary::core;
use cityconv_model::{Findings, Header, Member, Text, Value, Version, marker};

use crate::Result;
use crate::glance::{GLANCE_BYTES, closed_start};
use crate::layout::Layout;
use crate::members::{Reading, empty_member, parse, report_encoding};
use crate::names::Names;
use crate::parser::Parser;
use crate::root::Root;
use crate::runs::Runs;
use crate::scan::{Scanner, Tag};
use crate::slices::{LARGE_BYTES, Skeleton};
use crate::xml::Xml;

/// An opened CityGML document.
#[derive(Debug)]
pub struct CityGml {
    source: Seekable,
    header: Header,
    findings: Findings,
    chunks: Vec<Chunk>,
    /// The namespaces that the root declares.
    names: Names,
    reading: Reading,
    threads: usize,
}

impl CityGml {
    /// Scans a source in UTF-8 on this many threads, and reads its header.
    pub fn open(source: Seekable, threads: usize) -> Result<Self> {
        let mut scanner = Scanner::new(Window::sliding(&source), 0);
        let root = scanner.next_tag()?.filter(|tag| !tag.is_end());
        let root = root.ok_or_else(|| scanner.error("the file has no root element"))?;
        let mut findings = Findings::default();
        let Root { mut names, mut header, is_model } = Root::read(&root, &mut findings)?;
        let layout = if is_model {
            Layout::scan(&source, &mut scanner, &root, &mut names, threads)?
        } else {
            Layout::of_single_feature(&mut scanner, &root)?
        };
        if let Some(tag) = scanner.next_tag()? {
            return Err(Fault::new(tag.line, "there is more after the end of the root element"));
        }
        drop(scanner);
        for extent in layout.header {
            let bytes = source.bytes(extent.offset, extent.length as usize)?;
            parse(&bytes, extent, &mut names, &mut header.model, &mut findings)?;
        }
        header.srs_name =
            header.model.root.envelope().and_then(|envelope| envelope.srs_name.clone());
        let reading = Reading::new(source.length(), layout.members);
        let chunks = layout.chunks;
        let mut document = Self { source, header, findings, chunks, names, reading, threads };
        document.learn_from_members()?;
        document.reading.keep_first_if_small(document.source.length());
        Ok(document)
    }

    /// Whether a text starts with the root element of something other than CityGML.
    pub fn is_other_xml(start: &Seekable) -> bool {
        let root = Scanner::new(Window::sliding(start), 0).next_tag().ok().flatten();
        root.is_some_and(|root| {
            root.local() != core::CityModel.local().as_bytes()
                && Root::read(&root, &mut Findings::default()).is_err()
        })
    }

    /// Some files name their CRS only on a feature, or put 2.0 modules into a 1.0 root.
    fn learn_from_members(&mut self) -> Result<()> {
        let first = self.chunks.first().map(|chunk| self.source.bytes(chunk.extent.offset, 4096));
        let start = first.transpose()?.unwrap_or_default();
        if let Some(version) =
            self.names.later_version_in(&decode_utf8(&start), self.header.model.version)
        {
            self.header.model.version = version;
        }
        if self.header.srs_name.is_none() {
            self.header.srs_name = self.first_crs_in_world()?;
        }
        self.header.model.srs_name = self.header.srs_name.clone();
        self.header.model.states_north_first = stated_axis_order(&self.source)?;
        Ok(())
    }

    /// The CRS of the first geometry in the world that has one. Only the chunks are parsed in which
    /// a name turns up. If only prototypes name one, it is probably that of the model.
    fn first_crs_in_world(&self) -> Result<Option<Text>> {
        /// Where prototypes and addresses alone name a CRS, every chunk may have one.
        const MAX_CHUNKS: usize = 8;
        let mut elsewhere = None;
        let mut offset = 0;
        for _ in 0..MAX_CHUNKS {
            let mut rest = Window::over(&self.source, offset..self.source.length(), 1);
            let Some(found) = rest.after(offset, b"srsName")? else { break };
            drop(rest);
            let end = |chunk: &Chunk| chunk.extent.offset + u64::from(chunk.extent.length);
            let Some(chunk) = self.chunks.iter().find(|chunk| end(chunk) > found) else { break };
            if let Some(start) = self.glance(chunk.extent)
                && let Some((_, Some(name))) = start.first_place()
            {
                return Ok(Some(name.into()));
            }
            let mut cursor = self.read(chunk.extent)?;
            // A fault is reported when the members are read.
            while let Ok(Some((member, _))) = cursor.next(&mut Findings::keeping(1)) {
                if let Some(name) = crs_in_world(&member) {
                    return Ok(Some(name.into()));
                }
                let geometry = &member.geometry;
                let any = geometry
                    .nodes()
                    .filter_map(|node| geometry.srs_name(node))
                    .find(|name| !name.starts_with('#'));
                elsewhere = elsewhere.or(any.map(Text::from));
            }
            offset = end(chunk);
        }
        Ok(elsewhere)
    }

    fn members(&self, extent: Extent) -> Result<Box<dyn Cursor + '_>> {
        self.reading.cursor(
            Window::fixed(&self.source, extent)?,
            extent,
            &self.header,
            self.names.for_chunk(),
        )
    }

    /// The member that fills a large extent. `None` if it must be parsed in one piece.
    fn sliced_member(
        &self,
        extent: Extent,
        findings: &mut Findings,
        advance: &dyn Fn(u64) -> Result<()>,
    ) -> Option<Member> {
        let Skeleton { text, runs } = Skeleton::of(&self.source, extent, self.threads)?;
        if !is_one_member(&text).ok()? {
            return None;
        }
        let text = decode_utf8(&text);
        let mut names = self.names.clone();
        let mut member = empty_member(&self.header);
        let mut found = findings.continuation();
        found.enter_member(None);
        let xml = Xml::new(&text, extent.line, &mut names);
        let mut parser = Parser::new(xml, &mut member, &mut found);
        parser.runs = Some(Runs {
            source: &self.source,
            threads: self.threads,
            advance,
            pending: runs.into(),
            has_room: false,
            is_encoding_repaired: false,
        });
        parser.read_all().ok()?;
        // A placeholder was passed over if it stood in a comment, or outside a geometry.
        let runs = parser.runs.filter(|runs| runs.pending.is_empty())?;
        if runs.is_encoding_repaired || matches!(text, Cow::Owned(_)) {
            report_encoding(&member, extent, &mut found);
        }
        findings.enter_member(found.member());
        findings.append(found);
        Some(member)
    }
}

impl Source for CityGml {
    fn header(&self) -> &Header {
        &self.header
    }

    fn version(&self) -> String {
        if self.names.is_legacy() { "0.4".into() } else { self.header.model.version.to_string() }
    }

    fn format(&self) -> Option<&'static str> {
        Some(match self.header.model.version {
            Version::V1 => "citygml1",
            Version::V2 => "citygml2",
            Version::V3 => "citygml3",
        })
    }

    fn is_citygml(&self) -> bool {
        true
    }

    fn findings(&self) -> &Findings {
        &self.findings
    }

    fn chunks(&self) -> &[Chunk] {
        &self.chunks
    }

    fn read(&self, extent: Extent) -> Result<Box<dyn Cursor + '_>> {
        if extent.length < LARGE_BYTES {
            return self.members(extent);
        }
        Ok(Box::new(Large { document: self, unread: Some(extent), whole: None }))
    }

    fn glance(&self, extent: Extent) -> Option<Member> {
        if extent.length < LARGE_BYTES {
            return None;
        }
        let start = self.source.bytes(extent.offset, GLANCE_BYTES).ok()?;
        let text = closed_start(&decode_utf8(&start))?;
        let mut member = empty_member(&self.header);
        let unheard = &mut Findings::keeping(1);
        parse(text.as_bytes(), extent, &mut self.names.clone(), &mut member, unheard).ok()?;
        member.first_position().map(|_| member)
    }
}

/// Reads a large extent: in slices if it can, and else like any other.
struct Large<'a> {
    document: &'a CityGml,
    unread: Option<Extent>,
    whole: Option<Box<dyn Cursor + 'a>>,
}

impl Cursor for Large<'_> {
    fn next(&mut self, findings: &mut Findings) -> Result<Option<(Member, Extent)>> {
        self.next_watched(findings, &|_| Ok(()))
    }

    fn next_watched(
        &mut self,
        findings: &mut Findings,
        advance: &dyn Fn(u64) -> Result<()>,
    ) -> Result<Option<(Member, Extent)>> {
        if let Some(extent) = self.unread.take() {
            if let Some(member) = self.document.sliced_member(extent, findings, advance) {
                return Ok(Some((member, extent)));
            }
            // It may have failed because the run was cancelled.
            advance(0)?;
            self.whole = Some(self.document.members(extent)?);
        }
        self.whole.as_mut().map_or(Ok(None), |members| members.next(findings))
    }
}

/// Whether a text is exactly one member, with those that a migration has split off it.
fn is_one_member(text: &[u8]) -> Result<bool> {
    let source = Seekable::from(text.to_vec());
    let mut scanner = Scanner::new(Window::sliding(&source), 0);
    let mut next = scanner.next_tag()?.filter(|tag| tag.offset == 0);
    while let Some(tag) = next {
        scanner.skip_element(&tag)?;
        if scanner.offset == source.length() {
            return Ok(true);
        }
        next = scanner.next_tag()?.filter(Tag::continues);
    }
    Ok(false)
}

/// The CRS of the first position, or else the first that an envelope or a geometry in the world names.
fn crs_in_world(member: &Member) -> Option<&str> {
    let mut first = member.first_place().and_then(|(_, name)| name);
    member.root.visit_properties(&mut |property| match &property.value {
        Value::Envelope(envelope) => first = first.or(envelope.srs_name.as_deref()),
        &Value::Geometry(root) if first.is_none() && property.is_in_world() => {
            member
                .geometry
                .visit(root, &mut |node| first = first.or(member.geometry.srs_name(node)));
        }
        _ => {}
    });
    first
}

/// Whether northing comes first, if the instruction after the XML declaration says so.
fn stated_axis_order(source: &Seekable) -> Result<Option<bool>> {
    let start = source.bytes(0, 128)?;
    let start = String::from_utf8_lossy(&start);
    Ok([false, true]
        .into_iter()
        .find(|&north| start.contains(&marker::axis_order_instruction(north))))
}
