//! Groups: which members they have with them, and the mending of a document for the others.

use std::io::{self, BufRead, Write};

use cityconv_model::vocabulary::{app, grp, plain};
use cityconv_model::{Feature, Member, Property, Value, ids};
use foldhash::{HashMap, HashSet};
use serde_json::{Value as Json, json};

/// How deeply groups nest within one feature; a deeper member stands alone.
const MAX_DEPTH: usize = 50;

/// The top-level features of a member. One that a group before it names is that group's child.
pub(crate) struct Forest<'a> {
    pub(crate) roots: Vec<&'a Feature>,
    /// Each such child with the id of its group, by its own id.
    claimed: HashMap<&'a str, (&'a Feature, Option<&'a str>)>,
}

impl<'a> Forest<'a> {
    pub(crate) fn of(member: &'a Member) -> Self {
        let features: Vec<&Feature> =
            member.features().filter(|feature| feature.class != app::Appearance).collect();
        let mut forest = Self { roots: Vec::new(), claimed: HashMap::default() };
        let mut free: HashMap<&str, &Feature> =
            features.iter().skip(1).filter_map(|&f| Some((f.id.as_deref()?, f))).collect();
        for feature in features {
            let id = feature.id.as_deref().unwrap_or_default();
            if !forest.claimed.contains_key(id) {
                free.remove(id);
                forest.roots.push(feature);
                forest.claim(feature, &mut free, 0);
            }
        }
        forest
    }

    fn claim(
        &mut self,
        group: &'a Feature,
        free: &mut HashMap<&'a str, &'a Feature>,
        depth: usize,
    ) {
        let named = group
            .all(grp::groupMember)
            .filter(|_| depth < MAX_DEPTH)
            .filter_map(|property| free.remove_entry(membership(property)?.0));
        for (id, child) in named.collect::<Vec<_>>() {
            self.claimed.insert(id, (child, group.id.as_deref()));
            self.claim(child, free, depth + 1);
        }
    }

    /// The feature with this id, if it is a child of the group.
    pub(crate) fn child(&self, group: &Feature, id: &str) -> Option<&'a Feature> {
        self.claimed
            .get(id)
            .filter(|(_, owner)| *owner == group.id.as_deref())
            .map(|(child, _)| *child)
    }
}

/// The id and the role of a linked member, in any version.
pub(crate) fn membership(property: &Property) -> Option<(&str, Option<&str>)> {
    match &property.value {
        Value::Link(link) if property.name == grp::groupMember => {
            Some((ids::linked(link)?, property.attribute(plain::role)))
        }
        Value::Feature(role) if role.class == grp::Role => {
            Some((membership(role.get(grp::groupMember)?)?.0, role.text(grp::role)))
        }
        _ => None,
    }
}

/// Makes the absent members of groups their children, where the document has them. The objects
/// stand one on a line; `lines` reads them from the start, and is called twice.
pub(crate) fn mend<R: BufRead>(
    absent: &[(String, String)],
    lines: impl Fn() -> R,
    out: &mut impl Write,
) -> io::Result<()> {
    let mut groups_of: HashMap<&str, Vec<&str>> = HashMap::default();
    absent.iter().for_each(|(group, member)| groups_of.entry(member).or_default().push(group));
    let groups: HashSet<&str> = absent.iter().map(|(group, _)| group.as_str()).collect();
    let mut present = HashSet::default();
    for line in lines().split(b'\n') {
        present.extend(
            split(&line?).map(|(id, _)| id).filter(|id| groups_of.contains_key(id.as_str())),
        );
    }
    for (index, line) in lines().split(b'\n').enumerate() {
        let line = line?;
        out.write_all(if index == 0 { b"" } else { b"\n" })?;
        let Some((id, body)) =
            split(&line).filter(|(id, _)| present.contains(id) || groups.contains(id.as_str()))
        else {
            out.write_all(&line)?;
            continue;
        };
        let (body, comma) = body.strip_suffix(b",").map_or((body, ""), |body| (body, ","));
        let mut object: Json = serde_json::from_slice(body)?;
        let mut seen = HashSet::default();
        let parents =
            groups_of.get(id.as_str()).into_iter().flatten().filter(|group| seen.insert(**group));
        parents.for_each(|group| push(&mut object["parents"], json!(group)));
        if groups.contains(id.as_str()) {
            adopt(&mut object, &present);
        }
        write!(out, "{}:{object}{comma}", json!(id))?;
    }
    Ok(())
}

/// The id and the rest of an object's line.
fn split(line: &[u8]) -> Option<(String, &[u8])> {
    let mut strings =
        serde_json::Deserializer::from_slice(line.starts_with(b"\"").then_some(line)?)
            .into_iter::<String>();
    let id = strings.next()?.ok()?;
    Some((id, line.get(strings.byte_offset() + 1..)?))
}

fn push(list: &mut Json, item: Json) {
    match list.as_array_mut() {
        Some(list) => list.push(item),
        None => *list = json!([item]),
    }
}

fn adopt(group: &mut Json, present: &HashSet<String>) {
    let key = grp::groupMember.local();
    let named = group["attributes"]
        .as_object_mut()
        .and_then(|attributes| attributes.shift_remove(key))
        .unwrap_or_default();
    let mut roles = group["children_roles"].as_array().cloned().unwrap_or_default();
    roles.resize(group["children"].as_array().map_or(0, Vec::len), Json::Null);
    for member in if let Json::Array(members) = named { members } else { vec![named] } {
        let id = member
            .as_str()
            .or(member["value"].as_str())
            .and_then(ids::linked)
            .filter(|id| present.contains(*id));
        id.into_iter().for_each(|id| push(&mut group["children"], json!(id)));
        roles.extend(id.map(|_| member["role"].clone()));
        // A role that has values of its own stays an attribute too.
        if id.is_none()
            || member
                .as_object()
                .is_some_and(|role| role.keys().any(|key| key != "value" && key != "role"))
        {
            push(&mut group["attributes"][key], member.clone());
        }
    }
    if let Some(group) = group.as_object_mut() {
        group.shift_remove("children_roles");
        group.extend(
            roles
                .iter()
                .any(|role| !role.is_null())
                .then(|| ("children_roles".into(), roles.into())),
        );
    }
}
