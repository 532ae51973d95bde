#!/usr/bin/env python3
"""Stands in for cmake while proj-sys builds PROJ on Linux and macOS (see .cargo/config.toml).

PROJ takes minutes to compile, and cargo would do so for every profile and every clean checkout.
This builds it once, optimised, into the user's cache. It fetches cmake from PyPI if that is
missing, and does the work of the sqlite3 command too.
"""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
from pathlib import Path

CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "cityconv"
FLAGS = "-fPIC -ffunction-sections -fdata-sections -w"
SQLITE = """#!/usr/bin/env python3
import sqlite3, sys
sqlite3.connect(sys.argv[-1]).executescript(sys.stdin.buffer.read().decode())
"""
NO_CMAKE = """cmake is missing, and could not be fetched from PyPI. Install it:
  Debian, Ubuntu: sudo apt-get install cmake
  Fedora:         sudo dnf install cmake
  macOS:          brew install cmake"""


def succeeds(*command: str | Path) -> bool:
    """Runs a command, whose output must not reach cargo."""
    try:
        return subprocess.run(command, stdout=sys.stderr, check=False).returncode == 0
    except OSError:
        return False


def find_cmake() -> str:
    """The user's cmake, or else one from PyPI."""
    if installed := os.environ.get("CMAKE") or shutil.which("cmake"):
        return installed
    # While pip builds a package, this hides the packages of every other environment.
    os.environ.pop("PYTHONPATH", None)
    tools = CACHE / "tools"
    cmake = tools / "bin" / "cmake"
    if succeeds(cmake, "--version"):
        return str(cmake)
    has_pip = succeeds(sys.executable, "-m", "venv", "--clear", tools)
    if not has_pip or not succeeds(tools / "bin" / "pip", "install", "--quiet", "cmake"):
        sys.exit(NO_CMAKE)
    return str(cmake)


def find_sqlite() -> str:
    """The command that PROJ makes its database with."""
    if installed := shutil.which("sqlite3"):
        return installed
    script = Path.cwd() / "sqlite3"
    script.write_text(SQLITE)
    script.chmod(0o755)
    return str(script)


def cached_library() -> Path:
    """A name that changes with whatever would change the library."""
    compiler = os.environ.get("CXX", "").split() or ["c++"]
    description = subprocess.check_output([*compiler, "--version"])
    checksum = subprocess.check_output(["cksum"], input=description).split()[0].decode()
    version = os.environ["CARGO_PKG_VERSION"]
    tiff = "-tiff" if "CARGO_FEATURE_TIFF" in os.environ else ""
    return CACHE / f"libproj-{version}-{os.environ['TARGET']}-{checksum}{tiff}.a"


def build_proj(library: Path, arguments: list[str]) -> None:
    """Compiles PROJ into the cache, where it appears whole or not at all."""
    CACHE.mkdir(parents=True, exist_ok=True)
    cmake = find_cmake()
    folder = Path.cwd() / "once"
    # Later options win, so cargo's profile does not reach the compiler.
    options = ["-DCMAKE_BUILD_TYPE=Release", "-DCMAKE_UNITY_BUILD=ON"]
    for language in ("C", "CXX"):
        options.append(f"-DCMAKE_{language}_FLAGS={FLAGS}")
        options.append(f"-DCMAKE_{language}_FLAGS_RELEASE=-O2 -DNDEBUG")
    options.append(f"-DEXE_SQLITE3={find_sqlite()}")
    subprocess.check_call([cmake, *arguments, "-B", folder, *options])
    jobs = os.environ.get("NUM_JOBS", "2")
    subprocess.check_call([cmake, "--build", folder, "--target", "proj", "--parallel", jobs])
    partial = library.with_suffix(f".{os.getpid()}")
    shutil.copyfile(folder / "lib" / "libproj.a", partial)
    partial.replace(library)


def main(arguments: list[str]) -> None:
    """Answers one call. The one that configures does everything, so `--build` has nothing to do."""
    if os.environ.get("CARGO_PKG_NAME") != "proj-sys":
        sys.exit(subprocess.call([find_cmake(), *arguments]))
    if arguments[:1] == ["--version"]:
        sys.stdout.write("cmake version 3.31.0\n")
    elif arguments[:1] != ["--build"]:
        library = cached_library()
        if not library.is_file():
            build_proj(library, arguments)
        installed = Path(os.environ["OUT_DIR"]) / "lib"
        installed.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(library, installed / "libproj.a")


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"cannot build PROJ: {error}")
