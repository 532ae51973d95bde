//! What a step may look at before the first member of an input.

use std::cell::OnceCell;

use cityconv_model::{Findings, Header, Member, Point};

use crate::{Needs, Source};

/// An input on its way to a sink.
pub struct Outlook<'a> {
    source: &'a dyn Source,
    needs: Needs,
    merged: Option<&'a Header>,
    /// Steps and sinks both ask for it, and it may be huge.
    first: OnceCell<Option<Member>>,
    /// The start of that member, if it is large and the source can read its start alone.
    start: OnceCell<Option<Member>>,
}

impl<'a> Outlook<'a> {
    #[doc(hidden)]
    pub fn new(source: &'a dyn Source, needs: Needs, merged: Option<&'a Header>) -> Self {
        Self { source, needs, merged, first: OnceCell::new(), start: OnceCell::new() }
    }

    /// The header of the input.
    pub fn header(&self) -> &'a Header {
        self.source.header()
    }

    /// See [`Source::has_gis_order`].
    pub fn has_gis_order(&self) -> bool {
        self.source.has_gis_order()
    }

    /// What the sink needs.
    pub fn needs(&self) -> Needs {
        self.needs
    }

    /// In a merge, the header of the output.
    pub fn merged_header(&self) -> Option<&'a Header> {
        self.merged
    }

    /// The first top-level feature that has a position.
    pub fn first_placed_member(&self) -> Option<&Member> {
        let find = || self.members().find(|member| member.first_position().is_some());
        self.first.get_or_init(find).as_ref()
    }

    /// Its first position with the name of its CRS, for which a large member is not read whole.
    #[doc(hidden)]
    pub fn first_place(&self) -> Option<(Point, Option<&str>)> {
        let glance = || {
            let chunk = self.source.chunks().iter().find(|chunk| !chunk.is_appearance)?;
            self.source.glance(chunk.extent)
        };
        let start = self.start.get_or_init(glance).as_ref();
        start.or_else(|| self.first_placed_member())?.first_place()
    }

    /// That member, if it has been read. Unless it `must_be_whole`, its start will do.
    #[doc(hidden)]
    pub fn into_first_placed_member(self, must_be_whole: bool) -> Option<Member> {
        let start = self.start.into_inner().flatten().filter(|_| !must_be_whole);
        self.first.into_inner().flatten().or(start)
    }

    /// The top-level features as the input has them, up to any fault. The run will report that.
    pub fn members(&self) -> impl Iterator<Item = Member> + use<'a> {
        let source = self.source;
        let chunks = source.chunks().iter().filter(|chunk| !chunk.is_appearance);
        let cursors = chunks.map_while(move |chunk| source.read(chunk.extent).ok());
        let results = cursors.flat_map(|mut cursor| {
            std::iter::from_fn(move || cursor.next(&mut Findings::keeping(1)).transpose())
        });
        results.map_while(|result| Some(result.ok()?.0))
    }
}
