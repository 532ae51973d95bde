"""Times the installed package: `convert` beside the command, `to_geopandas` beside GeoPandas.

python crates/python/bench.py --command target/release/cityconv --convert big.gml --tile tile.gml
"""

import argparse
import shutil
import statistics
import subprocess
import tempfile
import time
import warnings
from collections.abc import Callable
from pathlib import Path

import cityconv


def race(title: str, contenders: dict[str, Callable[[Path], str]], runs: int) -> None:
    """Print the median time of each, and its ratio to the first. They take turns.

    Each gets an empty folder, and returns a remark. The first round only warms up.
    """
    seconds: dict[str, list[float]] = {name: [] for name in contenders}
    remarks = {}
    for _ in range(runs + 1):
        for name, run in contenders.items():
            with tempfile.TemporaryDirectory() as folder:
                start = time.perf_counter()
                remarks[name] = run(Path(folder))
                seconds[name].append(time.perf_counter() - start)
    medians = {name: statistics.median(times[1:]) for name, times in seconds.items()}
    first = next(iter(medians.values()))
    print(title)
    for name, median in medians.items():
        print(f"  {name:<36}{median:8.3f} s{median / first:7.2f} x  {remarks[name]}")
    if any(remark.startswith("FAILED") for remark in remarks.values()):
        print("  The time of a failure is no basis for a comparison.")


def time_convert(command: str, model: Path, to: str, runs: int) -> None:
    """Convert a file to one format, in both ways."""

    def by_command(folder: Path) -> str:
        subprocess.run(
            [command, "convert", model, "--to", to, "-o", folder / "out", "-q"], check=True
        )
        return command

    def by_call(folder: Path) -> str:
        return f"{cityconv.convert(model, folder / 'out', to=to).members} members"

    race(f"{model} to {to}", {"the command": by_command, "cityconv.convert": by_call}, runs)


def time_frames(tile: Path, runs: int) -> None:
    """Read a tile into a frame. GDAL writes a file beside its input, so it gets a copy."""
    import geopandas

    def describe(frame: geopandas.GeoDataFrame) -> str:
        return f"{len(frame)} rows, {frame.shape[1]} columns, {frame.geometry.count()} geometries"

    def by_gdal(copy: Path) -> str:
        try:
            with warnings.catch_warnings(action="ignore"):
                return describe(geopandas.read_file(copy))
        except Exception as error:
            return f"FAILED: {type(error).__name__}: {error}"

    with tempfile.TemporaryDirectory() as scratch:
        copy = Path(shutil.copy(tile, scratch))

        def first_read(_: Path) -> str:
            copy.with_suffix(".gfs").unlink(missing_ok=True)
            return by_gdal(copy)

        contenders: dict[str, Callable[[Path], str]] = {
            "geopandas.read_file": first_read,
            "the same with its .gfs file": lambda _: by_gdal(copy),
            "cityconv.to_geopandas": lambda _: describe(cityconv.to_geopandas(tile, quiet=True)),
            "the same with footprints, measures": lambda _: describe(
                cityconv.to_geopandas(tile, footprints=True, measures=True, quiet=True)
            ),
        }
        race(f"{tile} to a GeoDataFrame", contenders, runs)


def main() -> None:
    """Run the comparisons that the arguments ask for."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--command", default="cityconv", help="the program to compare with")
    parser.add_argument("--convert", type=Path, metavar="FILE", help="the model to convert")
    parser.add_argument("--to", nargs="+", default=["citygml3", "cityjson"], metavar="FORMAT")
    parser.add_argument("--tile", type=Path, metavar="FILE", help="the model to read into a frame")
    parser.add_argument("--runs", type=int, default=5)
    arguments = parser.parse_args()
    if not (arguments.convert or arguments.tile):
        parser.error("give --convert, --tile, or both")
    if arguments.convert:
        for to in arguments.to:
            time_convert(arguments.command, arguments.convert, to, arguments.runs)
    if arguments.tile:
        time_frames(arguments.tile, arguments.runs)


if __name__ == "__main__":
    main()
