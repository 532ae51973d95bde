//! The examples that end each command's help.

pub(crate) const OVERVIEW: &str = "\
Examples:
  Convert a whole archive, and carry on where an earlier run stopped:
    cityconv convert tiles/ --to cityjson -o json/ --resume --report report.json

  Migrate CityGML 1.0 to 3.0, and prove that nothing was lost:
    cityconv convert old.gml --to citygml3 -o new.gml --strict
    cityconv diff old.gml new.gml

  Look at a model in the browser:
    cityconv view tile.gml

  Publish a city on the web:
    cityconv convert tiles/ --to 3dtiles --merge --viewer -o site";

/// What `convert -h` and `view -h` end with, since they leave options out.
pub(crate) const MORE: &str =
    "These are the common options. --help shows all of them, and examples.";

pub(crate) const CONVERT: &str = "\
Examples:
  Convert one file, to the format that the output's name tells:
    cityconv convert tile.gml -o tile.city.json

  Migrate a folder to CityGML 3.0, and carry on where an earlier run stopped:
    cityconv convert tiles/ --to citygml3 -o migrated/ --resume --report report.json

  Publish a city on the web:
    cityconv convert tiles/ --to 3dtiles --merge --viewer -o site

  Put outlines with areas and volumes into one file for a GIS:
    cityconv convert tiles/ --footprints --measures -o buildings.gpkg

  Keep the tall buildings, in another CRS:
    cityconv convert tiles/ --where 'measuredHeight > 20' --crs EPSG:25833 -o tall.gml

  Make LoD1 buildings from footprints:
    cityconv convert footprints.shp --extrude HEIGHT -o city.gml";

pub(crate) const VIEW: &str = "\
Examples:
  Look at a folder of tiles:
    cityconv view tiles/

  Look at a tileset from another computer, through a forwarded port:
    cityconv view site --port 8000 --no-open";

pub(crate) const INFO: &str = "\
Examples:
  See the version, the CRS, the classes and the attributes of a file:
    cityconv info tile.gml

  List the same for each file of an archive, for a script:
    cityconv info delivery.zip --json";

pub(crate) const VALIDATE: &str = "\
Examples:
  Check a folder, and keep the findings:
    cityconv validate tiles/ --report report.json

  Check against the German profile too, and allow 5 cm off the plane:
    cityconv validate tile.gml --profile adv-lod2 --planarity 0.05";

pub(crate) const DIFF: &str = "\
Examples:
  Prove that a conversion has kept everything:
    cityconv diff tile.gml tile.city.json

  Count what has changed between two deliveries, ignoring moves of up to 1 cm:
    cityconv diff 2024/ 2025/ --summary --tolerance 0.01";

pub(crate) const COMBINE: &str = "\
Examples:
  Join the reports of all shards:
    cityconv combine 'reports/*.json' -o report.json

  Join their tilesets:
    cityconv combine 'site/parts/*' -o site";

pub(crate) const COMPLETIONS: &str = "\
Examples:
  Complete commands and options in Bash:
    cityconv completions bash > ~/.local/share/bash-completion/completions/cityconv";
