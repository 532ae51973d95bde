//! A step of your own: it removes all addresses before a model is published.
//!
//!     cargo run --example step -- testdata/town.gml out/anonymous.gml

use std::error::Error;
use std::sync::Arc;

use cityconv_convert::driver::{Context, Edits, Fault, Step};
use cityconv_convert::model::{Findings, Member};
use cityconv_convert::{Options, convert};

struct RemoveAddresses;

impl Step for RemoveAddresses {
    // Without this, any object or geometry that a step removes is reported as lost.
    fn removes_on_purpose(&self) -> bool {
        true
    }

    fn apply(&self, member: &mut Member, _: &Context, _: &mut Findings) -> Result<Edits, Fault> {
        member.root.retain_properties(&mut |property| property.name.local() != "address");
        // An address may have had an id, so the engine must look for links to it.
        Ok(Edits::Structure)
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [input, output] = &arguments[..] else { return Err("name an input and an output".into()) };

    let mut options = Options::default();
    options.steps.push(Arc::new(RemoveAddresses));
    let outcome = convert(input, output, &options)?;
    println!("{} features without their addresses", outcome.members);
    Ok(())
}
