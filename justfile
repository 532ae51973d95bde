# List the recipes
default:
    @just --list

# Convert the sample town to CityGML 3.0
sample:
    cargo run --release -- convert testdata/town.gml --to citygml3 -o out/town.gml --force

# Run all tests
test:
    cargo test --workspace

# Load the web exports in a browser
e2e:
    e2e/run

# Check formatting and lints
lint:
    cargo fmt --check
    cargo clippy --workspace --all-targets -- -D warnings

# Time each route beside xmllint
bench *arguments:
    cargo xtask bench {{arguments}}

# Run what CI runs
ci:
    .ci/run
