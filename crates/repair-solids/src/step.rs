//! The repair of solids as a step, and what it reports.

use cityconv_driver::{Context, Edits, Fault, Stage, Step};
use cityconv_model::appearance::convert_textured_surfaces;
use cityconv_model::{Code, Findings, Geometry, Member, NodeId, Place};
use cityconv_validate::Tolerances;
use cityconv_watertight::ChangeKind;

use crate::faces::Plan;
use crate::mending::Mending;
use crate::survey::{InvalidSolid, Room, Users, invalid_solids};

/// Applies [`repair_solids`] to each member.
#[derive(Clone, Copy, Default, Debug)]
pub struct RepairSolids {
    /// What a valid solid may get wrong.
    pub tolerances: Tolerances,
}

impl Step for RepairSolids {
    fn stage(&self) -> Stage {
        Stage::Repair
    }

    fn follows_links(&self) -> bool {
        true
    }

    fn removes_on_purpose(&self) -> bool {
        true
    }

    fn apply(
        &self,
        member: &mut Member,
        context: &Context,
        findings: &mut Findings,
    ) -> Result<Edits, Fault> {
        member.stays_closed = true;
        Ok(repair_solids(member, self.tolerances, &|id| context.is_shared(id), findings))
    }
}

/// Mends each invalid solid that can be made valid, and reports the others. `is_shared` says
/// whether another member links the geometry with an id.
pub fn repair_solids(
    member: &mut Member,
    tolerances: Tolerances,
    is_shared: &dyn Fn(&str) -> bool,
    findings: &mut Findings,
) -> Edits {
    let mut plans = Vec::new();
    for solid in invalid_solids(member, tolerances) {
        let geometry = &member.geometry;
        let place = place_of(geometry, solid.node, &solid);
        match Plan::of(geometry, solid.node, &solid.check, tolerances) {
            Ok(plan) if plan.solid_count > 1 && solid.room == Room::One => {
                let detail = "it is several solids, and its place holds only one";
                findings.add(Code::SolidUnrepaired, place, detail);
            }
            Ok(plan) => {
                report(geometry, &solid, &plan, findings);
                plans.push((solid, plan));
            }
            Err(cause) => findings.add(Code::SolidUnrepaired, place, cause),
        }
    }
    if plans.is_empty() {
        return Edits::Values;
    }
    // Their coordinates name no rings, and so could not follow them.
    for surface in convert_textured_surfaces(member) {
        findings.add(Code::TexturedSurfaceConverted, member.geometry.place(surface), "");
    }
    let mut mending = Mending::new(member, Users::of(member, is_shared), tolerances.snap);
    for (solid, plan) in &plans {
        mending.carry_out(member, solid, plan);
    }
    mending.finish(member, findings);
    Edits::Structure
}

fn report(geometry: &Geometry, solid: &InvalidSolid, plan: &Plan, findings: &mut Findings) {
    for change in &plan.changes {
        let node = change.polygon.map_or(solid.node, |index| plan.sources[index].polygon);
        findings.add(Code::SolidRepaired, place_of(geometry, node, solid), describe(change.kind));
    }
    if plan.changes.is_empty() {
        let place = place_of(geometry, solid.node, solid);
        findings.add(Code::SolidRepaired, place, "its polygons were put into new shells");
    }
}

fn place_of<'a>(geometry: &'a Geometry, node: NodeId, solid: &'a InvalidSolid) -> Place<'a> {
    Place { object: geometry.id(node).or(solid.owner.as_deref()), line: geometry.line(node) }
}

fn describe(kind: ChangeKind) -> &'static str {
    match kind {
        ChangeKind::Turned => "a polygon or a hole was turned",
        ChangeKind::PointsMerged => "repeated or nearly equal points became one",
        ChangeKind::PointInserted => "a side got a point where it meets a corner",
        ChangeKind::DuplicateRemoved => "a repeated polygon was removed",
        ChangeKind::DegenerateRemoved => "a polygon, ring or spike without area was removed",
        ChangeKind::RingSplit => "a ring that touched itself was split",
        ChangeKind::Triangulated => "a bent polygon became triangles",
        ChangeKind::HoleFilled => "a gap was closed with new faces",
        ChangeKind::InnerWallRemoved => "an inner wall was removed",
        ChangeKind::Separated => "shells that only touch or lie apart became solids of their own",
    }
}
