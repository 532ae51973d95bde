//! An invented moated town in CityGML 1.0, in the manner of the German AdV LoD2 profile.
//!
//! It is laid out in metres around the market square and moved to UTM only when written.

mod gml;
mod ground;
mod houses;
mod landmarks;
mod outline;
mod plan;
mod random;
mod solid;
mod trees;
mod write;

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::Path;

use anyhow::{Context, Result};

use self::ground::Ground;
use self::houses::Building;
use self::random::Random;
use self::trees::Tree;

struct Town {
    buildings: Vec<Building>,
    ground: Ground,
    trees: Vec<Tree>,
}

impl Town {
    fn new() -> Self {
        let mut random = Random::new(7);
        let mut buildings = vec![landmarks::church(), landmarks::town_hall()];
        houses::line_the_streets(&mut buildings, &mut random);
        let trees = trees::plant(&buildings, &mut random);
        Self { buildings, ground: Ground::new(), trees }
    }
}

/// Writes the whole town once or, given a size, its buildings as often as that takes.
pub(crate) fn generate(megabytes: Option<u32>, path: &Path) -> Result<()> {
    let town = Town::new();
    let written = File::create(path).map(BufWriter::new).and_then(|mut file| {
        match megabytes {
            None => write::sample(&town, &mut file)?,
            Some(size) => write::repeated(&town.buildings, u64::from(size) * 1_000_000, &mut file)?,
        }
        file.flush()
    });
    written.with_context(|| format!("cannot write {path:?}"))
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn the_committed_sample_is_what_the_generator_writes() -> Result<()> {
        let mut generated = Vec::new();
        write::sample(&Town::new(), &mut generated)?;
        let committed = std::fs::read(crate::workspace().join("testdata/town.gml"))?;
        assert!(generated == committed, "run `cargo xtask town -o testdata/town.gml`");
        Ok(())
    }

    #[test]
    fn a_repeated_town_has_the_size_asked_for_and_no_id_twice() -> Result<()> {
        let mut bytes = Vec::new();
        write::repeated(&Town::new().buildings, 2_000_000, &mut bytes)?;
        assert!((2_000_000..2_050_000).contains(&bytes.len()), "{} bytes", bytes.len());

        let document = roxmltree::Document::parse(str::from_utf8(&bytes)?)?;
        let id = ("http://www.opengis.net/gml", "id");
        let mut seen = HashSet::new();
        assert!(document.descendants().filter_map(|n| n.attribute(id)).all(|id| seen.insert(id)));
        Ok(())
    }

    #[test]
    fn every_edge_of_a_solid_is_walked_once_in_each_direction() {
        for part in Town::new().buildings.iter().flat_map(|building| &building.parts) {
            let mut edges = HashSet::new();
            for (a, b) in part.faces().iter().flat_map(|f| &f.rings).flat_map(|r| outline::edges(r))
            {
                let [a, b] = [a, b].map(|corner| (corner * 1000.0).round().as_i64vec3());
                assert!(edges.insert((a, b)));
            }
            assert!(edges.iter().all(|&(a, b)| edges.contains(&(b, a))));
        }
    }
}
