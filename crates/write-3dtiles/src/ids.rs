//! The list of objects and their places, for the search of the viewer's page.

use std::io::{self, Write};

use cityconv_mesh::Mesh;
use cityconv_model::Feature;

use crate::extent::{Extent, middle, turns_towards};

/// Writes a line for a top-level feature, which covers all its meshes, and one for each part.
pub(crate) fn write_lines(
    feature: Option<&Feature>,
    meshes: &[Mesh],
    out: &mut Vec<u8>,
) -> io::Result<()> {
    let top_id = feature.and_then(|feature| feature.id.as_deref()).unwrap_or_default();
    if let Some(feature) = feature {
        write_line(top_id, feature.class.local(), meshes, out)?;
    }
    for mesh in meshes {
        let id = text(mesh, "id");
        if id != top_id {
            write_line(&id, &text(mesh, "class"), std::slice::from_ref(mesh), out)?;
        }
    }
    Ok(())
}

fn text(mesh: &Mesh, column: &str) -> String {
    let cell = mesh.row.0.iter().find(|(name, _)| name == column);
    cell.map(|(_, cell)| cell.to_string()).unwrap_or_default()
}

/// Id, class, longitude, latitude, height and radius.
fn write_line(id: &str, class: &str, meshes: &[Mesh], out: &mut Vec<u8>) -> io::Result<()> {
    if id.is_empty() {
        return Ok(());
    }
    let Some(extent) = Extent::of(meshes) else { return Ok(()) };
    let [id, class] = [id, class].map(|text| text.replace(char::is_control, " "));
    let [longitude, latitude, height] = middle(extent.region);
    let longitude = longitude + turns_towards(0.0, longitude);
    let radius = extent.diagonal / 2.0;
    writeln!(out, "{id}\t{class}\t{longitude:.6}\t{latitude:.6}\t{height:.1}\t{radius:.1}")
}
