//! Refuses a member whose values would multiply in a target that repeats them.

use cityconv_driver::Fault;
use cityconv_io::limits;
use cityconv_model::vocabulary::Class;
use cityconv_model::{Generic, LinkResolver, Member, Property, Value};

use super::Plan;

/// Even the square of a shorter member is harmless.
const SMALL_BYTES: u32 = 64 << 10;

/// `bytes` is the member's length in the source.
pub(super) fn check(member: &Member, bytes: u32, plan: Plan) -> Result<(), Fault> {
    if bytes < SMALL_BYTES {
        return Ok(());
    }
    let mut scale = Scale { member, resolver: LinkResolver::new(member), plan, total: 0 };
    scale.object(&member.root.properties, 0);
    if scale.total <= limits::MEMBER_BYTES {
        return Ok(());
    }
    let cause = "names or values that are repeated for parts or links pass the limit of 1 GiB for one member";
    Err(Fault::new(member.features().next().map_or(0, |feature| feature.line), cause))
}

struct Scale<'a> {
    member: &'a Member,
    resolver: LinkResolver<'a>,
    plan: Plan,
    total: u64,
}

impl<'a> Scale<'a> {
    /// In a table, each part has the values of the objects around it.
    fn object(&mut self, properties: &'a [Property], inherited: u64) {
        let version = self.member.version;
        let is_part = |property: &&Property| {
            property
                .feature()
                .and_then(|part| part.term().class(version))
                .is_some_and(Class::is_city_object)
        };
        let mut own = 0;
        for property in properties.iter().filter(|property| !is_part(property)) {
            let is_address = property.name.local() == "address" && self.plan.version.is_none();
            match self.resolver.feature(property).filter(|_| is_address) {
                _ if self.total + own > limits::MEMBER_BYTES => break,
                Some(address) => {
                    own += address.properties.iter().map(|part| weight(part, 0)).sum::<u64>()
                }
                None if property.name.local() == "appearance" => {}
                None => own += weight(property, 0),
            }
        }
        self.total += own + inherited;
        let inherited = if self.plan.picks_lod { own + inherited } else { 0 };
        properties.iter().filter(is_part).for_each(|part| self.object(part.children(), inherited));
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
