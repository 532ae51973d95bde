# List the recipes
default:
    @just --list

# Convert the sample town to CityGML 3.0
sample:
    cargo run --release -- convert testdata/town.gml --to citygml3 -o out/town.gml --force

# Run all tests
test:
    cargo xtask test

# Load the web exports in a browser
e2e:
    e2e/run

# Fuzz conversions from citygml or cityjson with cargo-fuzz
fuzz reader seconds="600":
    cargo run --release -- convert testdata/modules --to {{ if reader == "citygml" { "citygml2" } else { "cityjson" } }} -o fuzz/corpus/{{reader}} --no-copy --resume -q
    cargo fuzz run --sanitizer none convert fuzz/corpus/{{reader}} -- -max_total_time={{seconds}} -timeout=10 -max_len=30000

# Fuzz the reader of geojson, shapefile or geopackage with cargo-fuzz
fuzz-gis reader seconds="600":
    cargo run --release -- convert testdata/modules --to {{reader}} --source-crs EPSG:25832 -o fuzz/corpus/{{reader}} --resume -q
    cargo fuzz run --sanitizer none {{reader}} fuzz/corpus/{{reader}} -- -max_total_time={{seconds}} -timeout=10 -max_len=200000

# Check formatting and lints
lint:
    cargo fmt --check
    cargo clippy --workspace --all-targets -- -D warnings

# Time each route beside xmllint
bench *arguments:
    cargo xtask bench {{arguments}}

# Pack the binary with completions, manual pages and licences
dist:
    cargo xtask dist

# Run what CI runs
ci:
    .ci/run
