//! Replaces ids that repeat or that XML forbids, together with every link to them.
//!
//! A replacement depends only on the old id and on how often that has occurred before. So a link can
//! be rewritten without seeing its target, and members can be repaired in any order.

use cityconv_model::vocabulary::gml;
use cityconv_model::{
    Code, Feature, Findings, Geometry, Literal, Member, NodeId, Place, Property, Qualifier, Text,
    Value, Version, appearance, ids, marker,
};
use compact_str::format_compact;
use foldhash::HashMap;

/// For an id that repeats in the output: how often it occurs before the one that this member
/// defines or means.
pub type Earlier<'a> = &'a dyn Fn(&str) -> Option<u32>;

/// What the output asks of ids.
#[derive(Clone, Copy)]
pub struct IdRules<'a> {
    /// Whether they must be XML names.
    pub for_xml: bool,
    /// `None` if no id repeats.
    pub earlier: Option<Earlier<'a>>,
    /// Ends the replacement of a repeated id. If it depends on the input, the replacement cannot
    /// meet one that an earlier run made.
    pub salt: u16,
}

impl IdRules<'static> {
    /// Only that ids are XML names.
    pub const XML: Self = Self { for_xml: true, earlier: None, salt: 0 };
}

impl IdRules<'_> {
    /// The replacement of an id that has occurred `earlier` times, if it needs one.
    fn replacement(&self, id: &str, earlier: u32) -> Option<Text> {
        let valid = (self.for_xml && !ids::is_valid(id)).then(|| ids::repaired(id));
        if earlier == 0 {
            return valid;
        }
        let stem = valid.as_deref().unwrap_or(id);
        Some(format_compact!("{stem}--{}-{:04x}", earlier + 1, self.salt))
    }

    /// The replacement of an id that the member names but does not define.
    fn replacement_of_target(&self, id: &str) -> Option<Text> {
        self.replacement(id, self.earlier(id).unwrap_or(0))
    }

    fn earlier(&self, id: &str) -> Option<u32> {
        let earlier = self.earlier?;
        earlier(id)
    }

    fn relink(&self, link: &mut Text) {
        if let Some(id) = ids::linked(link)
            && !id.is_empty()
            && let Some(new) = self.replacement_of_target(id)
        {
            *link = ids::link_to(&new);
        }
    }
}

/// Gives each id of the member that breaks the rules a new one, and keeps the old as an attribute.
/// Returns the hash of each old id, and that of its first replacement.
pub fn repair_ids(
    member: &mut Member,
    rules: IdRules,
    findings: &mut Findings,
) -> HashMap<u64, u64> {
    if !rules.for_xml && rules.earlier.is_none() {
        return HashMap::default();
    }
    let Member { root, borrowed, geometry, version, .. } = member;
    let mut renamer = Renamer {
        rules,
        findings,
        seen: HashMap::default(),
        renamed: HashMap::default(),
        version: *version,
    };
    root.id = match root.id.take() {
        Some(id) if !id.is_empty() => Some(rules.replacement(&id, 0).unwrap_or(id)),
        _ => None,
    };
    // The nodes are listed first, since the geometry cannot change while it is visited.
    let mut nodes = Vec::new();
    root.visit_properties_mut(&mut |property| {
        renamer.rename_in_property(property);
        if let Some(top) = property.geometry() {
            geometry.visit(top, &mut |node| nodes.push(node));
            for node in nodes.drain(..) {
                renamer.rename_node(geometry, node);
            }
        }
    });
    let renamed = renamer.renamed;
    if geometry.nodes().any(|node| geometry.is_imported(node)) || !borrowed.is_empty() {
        rename_borrowed(member, rules);
    }
    renamed
}

/// What came from other members gets the ids that it gets there.
fn rename_borrowed(member: &mut Member, rules: IdRules) {
    for tree in &mut member.borrowed {
        tree.visit_properties_mut(&mut |property| relink(property, rules));
        tree.visit_mut(&mut |feature| {
            if let Some(id) = &feature.id
                && let Some(new) = rules.replacement_of_target(id)
            {
                feature.id = Some(new);
            }
        });
    }
    let geometry = &mut member.geometry;
    for node in geometry.nodes() {
        if geometry.is_imported(node)
            && let Some(id) = geometry.id(node)
            && let Some(new) = rules.replacement_of_target(id)
        {
            geometry.set_id(node, &new);
        }
    }
}

fn relink(property: &mut Property, rules: IdRules) {
    appearance::visit_references(property, &mut |reference| rules.relink(reference));
    if let Value::Link(link) = &mut property.value {
        rules.relink(link);
    }
}

struct Renamer<'a> {
    rules: IdRules<'a>,
    findings: &'a mut Findings,
    /// How often each repeated id has occurred in this member.
    seen: HashMap<Text, u32>,
    /// The hash of each old id, and that of its first replacement.
    renamed: HashMap<u64, u64>,
    version: Version,
}

impl Renamer<'_> {
    /// Counts an occurrence of the id. Returns how many came before it in the output.
    fn count_occurrence(&mut self, id: &str) -> u32 {
        let Some(in_other_members) = self.rules.earlier(id) else { return 0 };
        let in_this_member = self.seen.entry(id.into()).or_default();
        let earlier = in_other_members + *in_this_member;
        *in_this_member += 1;
        earlier
    }

    /// The new id for a definition that needs one, which is reported.
    #[inline]
    fn replace(&mut self, id: &str, line: u32) -> Option<Text> {
        if self.rules.earlier.is_none() && ids::is_valid(id) {
            return None;
        }
        self.replace_doubtful(id, line)
    }

    fn replace_doubtful(&mut self, id: &str, line: u32) -> Option<Text> {
        let earlier = self.count_occurrence(id);
        let new = self.rules.replacement(id, earlier)?;
        let code = if earlier > 0 { Code::IdRepeated } else { Code::IdInvalid };
        self.findings.add(code, Place { object: Some(id), line }, format_args!("now {new}"));
        self.renamed.entry(ids::hash(id)).or_insert(ids::hash(&new));
        Some(new)
    }

    /// Rewrites the property's links, and renames the feature that it holds.
    fn rename_in_property(&mut self, property: &mut Property) {
        relink(property, self.rules);
        if let Some(feature) = property.feature_mut() {
            self.rename_feature(feature);
        }
    }

    fn rename_feature(&mut self, feature: &mut Feature) {
        if feature.id.take_if(|id| id.is_empty()).is_some() {
            self.findings.add(Code::IdInvalid, feature.place(), "it was empty");
        }
        let Some(id) = &feature.id else { return };
        let Some(new) = self.replace(id, feature.line) else { return };
        let old = feature.id.replace(new).unwrap_or_default();
        match feature.term().class(self.version) {
            Some(class) if class.is_city_object() => feature.push_generic(marker::SOURCE_ID, &old),
            _ => feature.properties.insert(0, source_id(old)),
        }
    }

    fn rename_node(&mut self, geometry: &mut Geometry, node: NodeId) {
        self.relink_node(geometry, node);
        // Asking for the details to change them would allocate a list for every node.
        if !geometry.details(node).is_empty() {
            for detail in geometry.details_mut(node) {
                self.rename_in_property(detail);
            }
        }
        let Some(old) = geometry.id(node) else { return };
        if let Some(new) = self.replace(old, geometry.line(node)) {
            let name = source_id(old.into());
            geometry.details_mut(node).push(name);
            geometry.set_id(node, &new);
        }
    }

    fn relink_node(&self, geometry: &mut Geometry, node: NodeId) {
        let Some(reference) = geometry.reference(node) else { return };
        // Most links stay as they are, and need no copy.
        if self.rules.earlier.is_none() && reference.strip_prefix('#').is_some_and(ids::is_valid) {
            return;
        }
        let mut reference = reference.into();
        self.rules.relink(&mut reference);
        geometry.set_reference(node, &reference);
    }
}

/// Only city objects have generic attributes. Other objects keep their old id as a name.
fn source_id(id: Text) -> Property {
    Property::new(
        gml::name,
        Literal { text: id, qualifier: Qualifier::CodeSpace(marker::SOURCE_ID.into()) },
    )
}
