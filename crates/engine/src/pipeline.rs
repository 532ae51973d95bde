//! What happens to each member between reading and writing.

use cityconv_driver::{Appearances, Context, Fault, Needs, Stage, Vocabulary};
use cityconv_model::appearance::{self, Changes};
use cityconv_model::vocabulary::app;
use cityconv_model::{Code, Findings, Hint, Member, Place, Text, Version, ids};
use cityconv_resources::{Relocator, bake_georeferenced_textures};
use cityconv_select::remove_appearances;

use crate::Settings;
use crate::audit::Audit;
use crate::links::{Facts, InputIndex, Key, LinkedInput, MemberLinks};
use crate::srs_names::SrsNames;
use crate::steps::Steps;

/// Takes members as they were read to the form that the sink needs.
pub(crate) struct Pipeline<'a> {
    pub(crate) settings: &'a Settings,
    /// The sink's needs, but with appearances dropped if the user wants none.
    pub(crate) needs: Needs,
    /// Only if references are to be relocated.
    pub(crate) relocator: Option<Relocator>,
    /// The CRS that the envelope of the output names for its members to inherit.
    pub(crate) model_crs: Option<Text>,
    /// Whether a member's CRS may come from elsewhere than its own input.
    pub(crate) has_outside_crs: bool,
}

impl Pipeline<'_> {
    /// `index` is what the first pass has found, and `None` during that pass. A member that is not
    /// to be written is left empty.
    pub(crate) fn prepare(
        &self,
        member: &mut Member,
        key: Key,
        input: &LinkedInput,
        index: Option<&InputIndex>,
        audit: &mut Audit,
        findings: &mut Findings,
    ) -> Result<Facts, Fault> {
        let origin = &input.opened.origin;
        let steps = &input.steps;
        let owners = index.map(|index| &index.owners);
        let is_shared = |id: &str| owners.is_some_and(|owners| owners.contains_key(&ids::hash(id)));
        let context = Context::new(origin, self.needs.links, index.is_some()).sharing(&is_shared);
        if !self.passes_through(member, input) {
            cityconv_migrate::unpack_carried(member);
        }
        let is_migrated = steps.migrates(member, origin);
        let source_version = member.version;
        let bakes = self.needs.appearances == Appearances::Baked;

        self.drop_appearances(member, findings);
        if self.needs.appearances == Appearances::Kept && !origin.is_citygml {
            cityconv_resources::restore_georeferenced_textures(member, &origin.folder);
        }
        let mut links = MemberLinks::new(member, key, input, index, self.needs);
        if bakes {
            links.note_painted(member);
        }
        steps.apply(Stage::Locate, member, &context, findings)?;
        steps.apply(Stage::Screen, member, &context, findings)?;
        if member.root.properties.is_empty() {
            return Ok(links.into_facts_of_filtered());
        }
        if self.is_only_borrowed_from(member, steps) {
            member.root.properties.clear();
            return Ok(links.into_facts_of_unwritten());
        }

        links.note_outgoing(member);
        let is_linked_only = index.is_some() && member.first_position().is_none();
        links.connect(member, is_migrated, findings)?;
        if is_linked_only {
            steps.apply(Stage::Locate, member, &context, findings)?;
        }
        // A level of detail that is set aside takes its part of the global appearances along.
        let borrowed_count = member.borrowed.len();
        let displaces_lod = is_migrated
            && self.needs.appearances == Appearances::Kept
            && self.needs.vocabulary == Vocabulary::CityGml(Version::V3)
            && cityconv_migrate::has_lod3_beside_lod4(member);
        if bakes {
            links.borrow_appearances(member)?;
        } else if displaces_lod {
            links.borrow_global_appearances(member)?;
        }
        self.select(member, steps, &mut links, &context, findings)?;
        if bakes && !MemberLinks::is_global_appearance(member) {
            bake_georeferenced_textures(member, &origin.folder, findings);
        }

        links.repair(member, findings);
        audit.open(member, findings);
        let mut edits = steps.apply_audited(Stage::Repair, member, &context, audit, findings)?;
        links.relate_to_sharers(member);
        links.rename(member, findings);

        edits = edits.max(steps.apply_audited(Stage::Place, member, &context, audit, findings)?);
        edits = edits.max(steps.apply_audited(Stage::Edit, member, &context, audit, findings)?);
        if bakes {
            paint_copies(member);
        }
        let lacks_model_crs = steps.migration.is_some() && self.model_crs.is_none();
        if lacks_model_crs && (self.has_outside_crs || !origin.is_citygml) {
            name_crs_on_geometry(member);
        }
        // Before a migration, which may turn a reference into a plain value.
        if let Some(relocator) = &self.relocator {
            relocator.member(member, &origin.folder, findings)?;
        }
        let srs_names = is_migrated.then(|| SrsNames::of(member, self.model_crs.as_deref()));
        edits =
            edits.max(steps.apply_audited(Stage::Migrate, member, &context, audit, findings)?);
        if let Some(srs_names) = srs_names {
            srs_names.restore(member);
        }
        if displaces_lod {
            member.borrowed.truncate(borrowed_count);
        }
        if !bakes {
            self.adopt_appearances(member, source_version, findings);
        }

        links.follow_edits(member, edits, findings);
        Ok(links.into_facts(member, is_migrated))
    }

    /// Whether the member is written in its own version, with nothing moved or left out.
    fn passes_through(&self, member: &Member, input: &LinkedInput) -> bool {
        let LinkedInput { steps, opened, .. } = input;
        let is_changed = steps.has_filter()
            || steps.follow_links()
            || self.settings.no_appearance
            || self.settings.no_provenance;
        steps.migration.is_some() && !steps.migrates(member, &opened.origin) && !is_changed
    }

    /// Appearances that go are lost, unless the user has asked for that.
    pub(crate) fn report_dropped_appearances(&self, line: u32, findings: &mut Findings) {
        if !self.settings.no_appearance {
            findings.add_hinted(
                Code::AppearanceLost,
                Place { object: None, line },
                Hint::NoAppearance,
                "",
            );
        }
    }

    fn drop_appearances(&self, member: &mut Member, findings: &mut Findings) {
        if self.needs.appearances != Appearances::Dropped {
            return;
        }
        let has_any = member.root.any_property(|property| {
            property.feature().is_some_and(|feature| feature.class == app::Appearance)
        });
        if has_any {
            let line = member.features().next().map_or(0, |feature| feature.line);
            self.report_dropped_appearances(line, findings);
        }
        remove_appearances(member);
    }

    /// Where appearances are baked, each member that a filter keeps borrows its part of a global one.
    fn is_only_borrowed_from(&self, member: &Member, steps: &Steps) -> bool {
        self.needs.appearances == Appearances::Baked
            && steps.has_filter()
            && MemberLinks::is_global_appearance(member)
    }

    fn select(
        &self,
        member: &mut Member,
        steps: &Steps,
        links: &mut MemberLinks,
        context: &Context,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        // What the member has fetched from others has come with its appearances.
        if self.needs.appearances == Appearances::Dropped && !member.borrowed.is_empty() {
            remove_appearances(member);
        }
        if steps.has_filter() {
            let srs_names = SrsNames::of(member, self.model_crs.as_deref());
            links.adopt_filtered_values(member);
            steps.apply(Stage::Select, member, context, findings)?;
            links.follow_filter(member, findings);
            srs_names.restore(member);
        }
        Ok(())
    }

    /// What was copied from another member keeps its look, by an appearance of this member's own.
    fn adopt_appearances(&self, member: &mut Member, source: Version, findings: &mut Findings) {
        if member.borrowed.is_empty() || member.copies.is_empty() {
            return;
        }
        let mut holder = member.appearances_of_copies();
        holder.version = source;
        cityconv_migrate::migrate(&mut holder, member.version, self.settings.lod4, findings);
        for appearance in holder.features() {
            let adopted = member.import(appearance, &holder.geometry);
            if let Some(owner) = member.root.children_mut().next() {
                owner.push(appearance::property(member.version), adopted);
            }
        }
    }
}

/// Lets the borrowed appearances paint the copies that steps have made, like their originals.
fn paint_copies(member: &mut Member) {
    if member.copies.is_empty() {
        return;
    }
    for borrowed in &mut member.borrowed {
        appearance::retarget(borrowed, Changes { is_removed: &|_| false, copies: &member.copies });
    }
}

fn name_crs_on_geometry(member: &mut Member) {
    let Member { root, geometry, srs_name: Some(name), .. } = member else { return };
    root.visit_properties(&mut |property| {
        if let Some(node) = property.geometry()
            && !property.holds_prototype()
            && geometry.srs_name(node).is_none()
        {
            geometry.set_srs_name(node, name);
        }
    });
}
