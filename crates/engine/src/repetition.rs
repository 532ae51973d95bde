//! Refuses a member whose values would multiply in a target that repeats them.
//!
//! A table gives each part the values of the objects around it, and a format without links copies
//! an address to each place that links it. So a small member can ask for a huge output. This adds up
//! the bytes that it would come to, before any are made.

use cityconv_driver::{Fault, Links, Lods, Needs};
use cityconv_io::limits;
use cityconv_model::vocabulary::Class;
use cityconv_model::{Generic, LinkResolver, Member, Property, Value};

/// Even the square of a shorter member is harmless.
const SMALL_BYTES: u32 = 64 << 10;

/// `bytes` is the member's length in the source.
pub(crate) fn check(member: &Member, bytes: u32, needs: Needs) -> Result<(), Fault> {
    if bytes < SMALL_BYTES {
        return Ok(());
    }
    let mut estimate = Estimate { member, resolver: LinkResolver::new(member), needs, total: 0 };
    estimate.add_object(&member.root.properties, 0);
    if estimate.total <= limits::MEMBER_BYTES {
        return Ok(());
    }
    let cause = "names or values that are repeated for parts or links pass the limit of 1 GiB for one member";
    Err(Fault::limit(member.features().next().map_or(0, |feature| feature.line), cause))
}

struct Estimate<'a> {
    member: &'a Member,
    resolver: LinkResolver<'a>,
    needs: Needs,
    total: u64,
}

impl<'a> Estimate<'a> {
    /// `inherited` is the bytes of the values that the object gets from those around it.
    fn add_object(&mut self, properties: &'a [Property], inherited: u64) {
        let mut own = 0;
        for property in properties.iter().filter(|property| !self.is_part(property)) {
            if self.total + own > limits::MEMBER_BYTES {
                break;
            }
            own += self.value_weight(property);
        }
        self.total += own + inherited;
        let inherited = if self.needs.lods == Lods::One { own + inherited } else { 0 };
        for property in properties {
            if self.is_part(property) {
                self.add_object(property.children(), inherited);
            }
        }
    }

    fn is_part(&self, property: &Property) -> bool {
        let class = property.feature().and_then(|part| part.term().class(self.member.version));
        class.is_some_and(Class::is_city_object)
    }

    fn value_weight(&self, property: &'a Property) -> u64 {
        if property.name.local() == "address"
            && self.needs.links == Links::Resolved
            && let Some(address) = self.resolver.feature(property)
        {
            return address.properties.iter().map(|part| weight(part, 0)).sum();
        }
        if property.name.local() == "appearance" { 0 } else { weight(property, 0) }
    }
}

/// The bytes of the values in a property, each with the names around it, as a flat table has them.
fn weight(property: &Property, path: usize) -> u64 {
    let path = path + property.name.local().len();
    match &property.value {
        Value::Generic(generic) => generic_weight(generic, 0),
        Value::Literal(literal) => (path + literal.text.len()) as u64,
        _ => property.children().iter().map(|inner| weight(inner, path)).sum(),
    }
}

fn generic_weight(generic: &Generic, path: usize) -> u64 {
    let path = path + generic.name.len();
    let members = generic.members.iter().map(|member| generic_weight(member, path));
    (path + generic.value.text.len()) as u64 + members.sum::<u64>()
}
