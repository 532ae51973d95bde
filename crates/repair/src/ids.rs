//! Replaces ids that repeat or that XML forbids, together with every link to them.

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
        match earlier {
            0 => valid,
            _ => Some(format_compact!(
                "{}--{}-{:04x}",
                valid.as_deref().unwrap_or(id),
                earlier + 1,
                self.salt
            )),
        }
    }

    fn earlier(&self, id: &str) -> Option<u32> {
        self.earlier?(id)
    }

    fn relink(&self, link: &mut Text) {
        let id = ids::linked(link).filter(|id| !id.is_empty());
        if let Some(new) = id.and_then(|id| self.replacement(id, self.earlier(id).unwrap_or(0))) {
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
    if let Some(id) = root.id.take().filter(|id| !id.is_empty()) {
        root.id = rules.replacement(&id, 0).or(Some(id));
    }
    let mut nodes = Vec::new();
    root.visit_properties_mut(&mut |property| {
        relink(property, rules);
        property.feature_mut().into_iter().for_each(|feature| renamer.feature(feature));
        if let Some(node) = property.geometry() {
            geometry.visit(node, &mut |node| nodes.push(node));
            nodes.drain(..).for_each(|node| renamer.node(geometry, node));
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
    let replacement = |id: &str| rules.replacement(id, rules.earlier(id).unwrap_or(0));
    for tree in &mut member.borrowed {
        tree.visit_properties_mut(&mut |property| relink(property, rules));
        tree.visit_mut(&mut |feature| {
            feature.id = feature.id.as_deref().and_then(replacement).or(feature.id.take())
        });
    }
    for node in member.geometry.nodes() {
        if let Some(new) = member
            .geometry
            .id(node)
            .filter(|_| member.geometry.is_imported(node))
            .and_then(replacement)
        {
            member.geometry.set_id(node, &new);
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
    renamed: HashMap<u64, u64>,
    version: Version,
}

impl Renamer<'_> {
    fn replacement(&mut self, id: &str, line: u32) -> Option<Text> {
        let earlier = self.rules.earlier(id).map_or(0, |before| {
            let here = self.seen.entry(id.into()).or_default();
            *here += 1;
            before + *here - 1
        });
        let new = self.rules.replacement(id, earlier)?;
        let code = if earlier > 0 { Code::IdRepeated } else { Code::IdInvalid };
        self.findings.add(code, Place { object: Some(id), line }, format_args!("now {new}"));
        self.renamed.entry(ids::hash(id)).or_insert(ids::hash(&new));
        Some(new)
    }

    fn feature(&mut self, feature: &mut Feature) {
        if feature.id.take_if(|id| id.is_empty()).is_some() {
            self.findings.add(Code::IdInvalid, feature.place(), "it was empty");
        }
        let Some(new) = feature.id.as_deref().and_then(|id| self.replacement(id, feature.line))
        else {
            return;
        };
        let old = feature.id.replace(new).unwrap_or_default();
        match feature.term().class(self.version) {
            Some(class) if class.is_city_object() => feature.push_generic(marker::SOURCE_ID, &old),
            _ => feature.properties.insert(0, source_id(old)),
        }
    }

    fn node(&mut self, geometry: &mut Geometry, node: NodeId) {
        if let Some(reference) = geometry.reference(node) {
            let is_sound = self.rules.earlier.is_none()
                && reference.strip_prefix('#').is_some_and(ids::is_valid);
            if !is_sound {
                let mut reference = reference.into();
                self.rules.relink(&mut reference);
                geometry.set_reference(node, &reference);
            }
        }
        if !geometry.details(node).is_empty() {
            for detail in geometry.details_mut(node) {
                relink(detail, self.rules);
                detail.feature_mut().into_iter().for_each(|feature| self.feature(feature));
            }
        }
        let Some(old) = geometry.id(node) else { return };
        if let Some(new) = self.replacement(old, geometry.line(node)) {
            let name = source_id(old.into());
            geometry.details_mut(node).push(name);
            geometry.set_id(node, &new);
        }
    }
}

/// Only city objects have generic attributes. Other objects keep their old id as a name.
fn source_id(id: Text) -> Property {
    Property::new(
        gml::name,
        Literal { text: id, qualifier: Qualifier::CodeSpace(marker::SOURCE_ID.into()) },
    )
}
