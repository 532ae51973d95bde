//! Collects features, and makes a source of them.

use cityconv_driver::{Fault, MemberSpool, Source};
use cityconv_model::vocabulary::gml;
use cityconv_model::{Bounds, Envelope, Findings, Header, Value, Version};

use crate::columns::Columns;
use crate::grouping::Grouping;
use crate::placing::Heights;
use crate::row::Row;
use crate::{GisFeature, LiftOptions, family};

/// How many findings of each code are kept. All are counted.
const LISTED_FINDINGS: usize = 10_000;

/// Takes the features of one file.
pub struct Lifter {
    header: Header,
    columns: Columns,
    /// The rows of our own exports, which wait for the other rows of their objects.
    exported: Grouping,
    members: Members,
    is_empty: bool,
}

struct Members {
    spool: MemberSpool,
    count: u64,
    bounds: Bounds,
    findings: Findings,
}

impl Lifter {
    /// A lifter for features in this CRS. Fails if the options name an unknown class or property.
    pub fn new(options: &LiftOptions, srs_name: Option<&str>) -> Result<Self, Fault> {
        let mut header = Header::new(Version::V2, srs_name);
        header.model.states_north_first = Some(false);
        let members = Members {
            spool: MemberSpool::default(),
            count: 0,
            bounds: Bounds::EMPTY,
            findings: Findings::keeping(LISTED_FINDINGS),
        };
        let columns = Columns::new(options)?;
        Ok(Self { header, columns, exported: Grouping::default(), members, is_empty: true })
    }

    /// Adds a feature.
    pub fn push(&mut self, feature: GisFeature) -> Result<(), Fault> {
        self.is_empty = false;
        let line = u32::try_from(feature.number).unwrap_or(u32::MAX);
        let mut row = Row { line, values: self.columns.values(feature.values), ..Row::default() };
        let heights = Heights::of(&row, &self.columns.options);
        self.columns.identify(&mut row, feature.id);

        let findings = &mut self.members.findings;
        findings.enter_member(row.top.as_deref().or(row.id.as_deref()));
        heights.place(&mut row, feature.shape, feature.has_heights, findings);
        if row.top.is_some() { self.exported.push(&row) } else { self.members.push(vec![row]) }
    }

    /// Where a reader notes what it finds.
    pub fn findings(&mut self) -> &mut Findings {
        self.members.findings.enter_member(None);
        &mut self.members.findings
    }

    /// The source of all members. Fails if the options name a column that no feature has.
    pub fn finish(mut self) -> Result<Box<dyn Source>, Fault> {
        if !self.is_empty {
            self.columns.check_all_seen()?;
        }
        self.exported.visit(|rows| self.members.push(rows))?;
        if let Some(bounds) = self.members.bounds.unless_empty() {
            let srs_name = self.header.srs_name.clone();
            let envelope = Envelope { srs_name, corners: bounds.corners(), is_flat: false };
            self.header.model.root.push(gml::boundedBy, Value::Envelope(Box::new(envelope)));
        }
        self.members.findings.enter_member(None);
        let source = self.members.spool.finish(self.header, self.members.findings)?;
        Ok(Box::new(source.in_gis_order()))
    }
}

impl Members {
    fn push(&mut self, rows: Vec<Row>) -> Result<(), Fault> {
        if let Some(top) = rows.first().and_then(|row| row.top.as_deref()) {
            self.findings.enter_member(Some(top));
        }
        let member = family::member(rows, self.count, &mut self.findings);
        self.count += 1;
        for &point in member.geometry.all_points() {
            self.bounds.include(point);
        }
        self.spool.push(&member)
    }
}
