name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        with:
          path: ~/.cache/cityconv
          key: proj-${{ runner.os }}-${{ hashFiles('Cargo.lock', 'xtask/cmake.py') }}
          restore-keys: proj-${{ runner.os }}-
      - run: rustup toolchain install 1.95 --profile default && rustup default 1.95
      - run: .ci/run
      - uses: actions/upload-artifact@v4
        with:
          name: cityconv
          path: target/release/cityconv-*.tar.gz
