# Builds an archive and a wheel for each system, as artifacts of the run. It publishes nothing.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        # The result runs on the C library that it was built with and on later ones, so Linux is old.
        os: [ubuntu-22.04, ubuntu-22.04-arm, macos-14, windows-2022]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    env:
      MACOSX_DEPLOYMENT_TARGET: "11.0"
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: rustup toolchain install 1.95 --profile minimal && rustup default 1.95
      - if: runner.os == 'Windows'
        run: choco install sqlite --no-progress
      # Git's bash has a `link` of its own, so Windows builds in its own shell.
      - run: cargo xtask dist
        shell: pwsh
      - run: cargo xtask wheel
        shell: pwsh
      - name: Convert with the binary and with the wheel
        run: |
          target/release/cityconv convert testdata/town.gml --to 3dtiles -o out/binary
          python -m pip install target/wheels/*.whl
          cityconv convert testdata/town.gml --to 3dtiles -o out/wheel
      - uses: actions/upload-artifact@v4
        with:
          name: cityconv-${{ runner.os }}-${{ runner.arch }}
          if-no-files-found: error
          path: |
            target/release/cityconv-*.tar.gz
            target/release/cityconv-*.zip
            target/wheels/*.whl
