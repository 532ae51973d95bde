//! Connects groups with the members that were written elsewhere in the document.
//!
//! A worker sees one member, so it writes a group's other members as an attribute. Once all objects
//! are written, one on a line, a first pass finds which of those members exist. A second pass copies
//! the lines, and parses only those that need a new entry in `parents` or `children`.

use std::io::{self, BufRead, Write};

use cityconv_model::ids;
use cityconv_model::vocabulary::grp;
use foldhash::{HashMap, HashSet};
use serde_json::{Value as Json, json};

/// The id of a member that a group names but does not have with it.
#[derive(Debug)]
pub(crate) struct AbsentMember {
    pub(crate) group: String,
    pub(crate) member: String,
}

/// Makes the absent members of groups their children, where the document has them. `open` reads
/// the document from its start, and is called twice.
pub(crate) fn connect<R: BufRead>(
    absent_members: &[AbsentMember],
    open: impl Fn() -> R,
    out: &mut impl Write,
) -> io::Result<()> {
    let mut links = Links::new(absent_members);
    for line in open().split(b'\n') {
        if let Some((id, _)) = split_object(&line?)
            && links.groups_of.contains_key(id.as_str())
        {
            links.present.insert(id);
        }
    }
    for (index, line) in open().split(b'\n').enumerate() {
        let line = line?;
        if index > 0 {
            out.write_all(b"\n")?;
        }
        match split_object(&line) {
            Some((id, body)) if links.involve(&id) => links.rewrite(&id, body, out)?,
            _ => out.write_all(&line)?,
        }
    }
    Ok(())
}

struct Links<'a> {
    groups: HashSet<&'a str>,
    /// The groups that name each member.
    groups_of: HashMap<&'a str, Vec<&'a str>>,
    /// The members that the document has.
    present: HashSet<String>,
}

impl<'a> Links<'a> {
    fn new(absent_members: &'a [AbsentMember]) -> Self {
        let mut groups = HashSet::default();
        let mut groups_of: HashMap<&str, Vec<&str>> = HashMap::default();
        for AbsentMember { group, member } in absent_members {
            groups.insert(group.as_str());
            groups_of.entry(member).or_default().push(group);
        }
        Self { groups, groups_of, present: HashSet::default() }
    }

    fn involve(&self, id: &str) -> bool {
        self.present.contains(id) || self.groups.contains(id)
    }

    fn rewrite(&self, id: &str, body: &[u8], out: &mut impl Write) -> io::Result<()> {
        let comma = if body.ends_with(b",") { "," } else { "" };
        let mut object: Json = serde_json::from_slice(&body[..body.len() - comma.len()])?;
        if let Some(groups) = self.groups_of.get(id) {
            let mut seen = HashSet::default();
            for group in groups {
                if seen.insert(group) {
                    push(&mut object["parents"], json!(group));
                }
            }
        }
        if self.groups.contains(id) {
            self.move_members_to_children(&mut object);
        }
        write!(out, "{}:{object}{comma}", json!(id))
    }

    fn move_members_to_children(&self, group: &mut Json) {
        let key = grp::groupMember.local();
        let members = take_list(&mut group["attributes"], key);
        let mut roles = group["children_roles"].as_array().cloned().unwrap_or_default();
        roles.resize(group["children"].as_array().map_or(0, Vec::len), Json::Null);
        for member in members {
            let link = member.as_str().or(member["value"].as_str());
            let id = link.and_then(ids::linked).filter(|id| self.present.contains(*id));
            if let Some(id) = id {
                push(&mut group["children"], json!(id));
                roles.push(member["role"].clone());
            }
            if id.is_none() || has_values_of_its_own(&member) {
                push(&mut group["attributes"][key], member);
            }
        }
        if let Some(group) = group.as_object_mut() {
            group.shift_remove("children_roles");
            if roles.iter().any(|role| !role.is_null()) {
                group.insert("children_roles".into(), roles.into());
            }
        }
    }
}

/// The id and the rest of an object's line; `None` for any other line.
fn split_object(line: &[u8]) -> Option<(String, &[u8])> {
    if !line.starts_with(b"\"") {
        return None;
    }
    let mut strings = serde_json::Deserializer::from_slice(line).into_iter::<String>();
    let id = strings.next()?.ok()?;
    let after_colon = strings.byte_offset() + 1;
    Some((id, line.get(after_colon..)?))
}

/// Whether a membership says more than `children` and `children_roles` can.
fn has_values_of_its_own(member: &Json) -> bool {
    member.as_object().is_some_and(|role| role.keys().any(|key| key != "value" && key != "role"))
}

/// Removes an attribute that is a list only if it has several values.
fn take_list(attributes: &mut Json, key: &str) -> Vec<Json> {
    let value = attributes.as_object_mut().and_then(|attributes| attributes.shift_remove(key));
    match value.unwrap_or_default() {
        Json::Array(items) => items,
        single => vec![single],
    }
}

/// Appends to a list that may not exist yet.
fn push(list: &mut Json, item: Json) {
    match list.as_array_mut() {
        Some(list) => list.push(item),
        None => *list = json!([item]),
    }
}
