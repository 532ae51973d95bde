//! A look at the first members, before an output is opened.

use cityconv_driver::{At, Cancel, Context, Error, Links, Preview, Stage};
use cityconv_model::{Findings, Point};

use crate::steps::Steps;
use crate::tasks::Inputs;

/// The first position, in the CRS of the output, if the sink asks for it.
pub(crate) fn first_position(
    inputs: &Inputs,
    steps: &Steps,
    preview: Preview,
    cancel: &Cancel,
) -> Result<Option<Point>, Error> {
    let stages: &[Stage] = match preview {
        Preview::FirstPosition => &[Stage::Place],
        Preview::FirstKeptPosition => &[Stage::Screen, Stage::Place],
        _ => return Ok(None),
    };
    // The pass itself will find the same again, and report it.
    let unheard = &mut Findings::keeping(1);
    for task in inputs.tasks() {
        let input = &task.input?.opened;
        let Some(chunk) = task.chunk.filter(|chunk| !chunk.is_appearance) else { continue };
        cancel.check().at(&input.origin.path)?;
        let context = Context::new(&input.origin, Links::Resolved, false);
        let mut cursor = input.source.read(chunk.extent).at(&input.origin.path)?;
        while let Some((mut member, _)) = input.locate(cursor.next(unheard), unheard)? {
            for &stage in stages {
                input.locate(steps.apply(stage, &mut member, &context, unheard), unheard)?;
            }
            if let Some(position) = member.first_position() {
                return Ok(Some(position));
            }
        }
    }
    Ok(None)
}
