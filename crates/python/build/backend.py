"""The build backend: maturin, after CesiumJS and the licences have been put into the package.

Run as a script, it does only that first step, and fails if CesiumJS cannot be had.
"""

import base64
import hashlib
import http.client
import io
import json
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
import urllib.request
from collections.abc import Mapping
from pathlib import Path, PurePosixPath
from typing import Any

import maturin
from maturin import (
    get_requires_for_build_editable,
    get_requires_for_build_wheel,
    prepare_metadata_for_build_editable,
    prepare_metadata_for_build_wheel,
)

__all__ = [
    "build_editable",
    "build_wheel",
    "get_requires_for_build_editable",
    "get_requires_for_build_wheel",
    "prepare_metadata_for_build_editable",
    "prepare_metadata_for_build_wheel",
]

ROOT = Path(__file__).resolve().parents[3]
PACKAGE = ROOT / "crates/python/python/cityconv"
REGISTRY = "https://registry.npmjs.org"
TIMEOUT_SECONDS = 30


def fetch_cesium(folder: Path) -> None:
    """Fetch the version and the files of CesiumJS that the browser tests run with."""
    lock = json.loads((ROOT / "e2e/package-lock.json").read_bytes())
    pinned = lock["packages"]["node_modules/cesium"]
    version = pinned["version"]
    needed = json.loads((ROOT / "e2e/cesium-files.json").read_bytes())
    stamp = json.dumps({"version": version, "files": needed})
    stamp_file = folder / "contents.json"
    if stamp_file.is_file() and stamp_file.read_text() == stamp:
        return

    registry = os.environ.get("NPM_CONFIG_REGISTRY", REGISTRY).rstrip("/")
    url = f"{registry}/cesium/-/cesium-{version}.tgz"
    with urllib.request.urlopen(url, timeout=TIMEOUT_SECONDS) as answer:
        packed = answer.read()
    digest = base64.b64encode(hashlib.sha512(packed).digest()).decode()
    if f"sha512-{digest}" != pinned["integrity"]:
        raise OSError(f"{url} does not have the checksum in e2e/package-lock.json")

    with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
        staged = Path(scratch, folder.name)
        unpack(packed, needed, staged)
        (staged / stamp_file.name).write_text(stamp)
        shutil.rmtree(folder, ignore_errors=True)
        staged.rename(folder)


def unpack(packed: bytes, needed: list[str], folder: Path) -> None:
    """Write the licence, and the needed files and folders of `Build/Cesium`."""
    build = PurePosixPath("package/Build/Cesium")
    with tarfile.open(fileobj=io.BytesIO(packed)) as archive:
        for entry in archive:
            path = PurePosixPath(entry.name)
            if entry.name == "package/LICENSE.md":
                copy = folder / path.name
            elif any(path.is_relative_to(build / name) for name in needed):
                copy = folder / path.relative_to(build)
            else:
                continue
            if content := archive.extractfile(entry):
                copy.parent.mkdir(parents=True, exist_ok=True)
                copy.write_bytes(content.read())


def prepare(*, needs_cesium: bool) -> None:
    """Put into the package what Git does not keep."""
    try:
        fetch_cesium(PACKAGE / "Cesium")
    except (OSError, http.client.HTTPException) as error:
        if needs_cesium:
            sys.exit(f"error: cannot fetch CesiumJS: {error}")
        print(f"warning: the viewer will load CesiumJS from cesium.com: {error}", file=sys.stderr)
    licences = PACKAGE / "THIRD-PARTY.txt"
    cargo = os.environ.get("CARGO", "cargo")
    command = [cargo, "xtask", "licences", str(licences), "--package", "cityconv-python"]
    subprocess.run(command, cwd=ROOT, check=True)


def build_wheel(
    wheel_directory: str,
    config_settings: Mapping[str, Any] | None = None,
    metadata_directory: str | None = None,
) -> str:
    """Build the wheel that pip installs."""
    prepare(needs_cesium=False)
    return str(maturin.build_wheel(wheel_directory, config_settings, metadata_directory))


def build_editable(
    wheel_directory: str,
    config_settings: Mapping[str, Any] | None = None,
    metadata_directory: str | None = None,
) -> str:
    """Build the wheel that `pip install -e` installs."""
    prepare(needs_cesium=False)
    return str(maturin.build_editable(wheel_directory, config_settings, metadata_directory))


if __name__ == "__main__":
    prepare(needs_cesium=True)
