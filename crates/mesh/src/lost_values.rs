//! One finding for all the attributes that a format without any leaves out.

use cityconv_model::{Code, Findings, Member, Place, Text};
use cityconv_table::{Row, Shown};

/// The first object with attributes, among those of a piece or of a whole output.
#[derive(Default)]
pub struct LostValues {
    first: Option<(Option<Text>, u32)>,
}

impl LostValues {
    pub(crate) fn look_at(&mut self, shown: &Shown, member: &Member) {
        if self.first.is_some() {
            return;
        }
        let mut row = Row::default();
        row.inherit(shown.lineage.iter().copied(), member, &|_, _| {});
        let mut of_surfaces = Findings::keeping(1);
        shown.report_surface_values(&mut of_surfaces);
        if !row.0.is_empty() || of_surfaces.count(Code::ValueLost) > 0 {
            let place = shown.object().place();
            self.first = Some((place.object.map(Text::from), place.line));
        }
    }

    /// Takes over those of the next piece, and reports them if they are the output's first.
    pub fn append(&mut self, later: Self, findings: &mut Findings) {
        if self.first.is_none()
            && let Some((id, line)) = later.first
        {
            let place = Place { object: id.as_deref(), line };
            findings.add(Code::ValueLost, place, "the attributes of this and all other objects");
            self.first = Some((id, line));
        }
    }
}
