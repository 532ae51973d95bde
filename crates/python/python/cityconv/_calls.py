"""A call for each subcommand."""

import json
import os
import warnings
from collections.abc import Iterable
from pathlib import Path
from typing import Unpack, overload

from . import _native
from ._errors import CityconvWarning, UsageError
from ._keywords import ConvertFlags, Progress, StrPath, ValidateFlags, paths, spell
from ._results import Batch, ClassInfo, Difference, Info, Outcome


def bundled_cesium() -> Path | None:
    """Return the folder with CesiumJS, unless the package was built without it."""
    folder = Path(__file__).with_name("Cesium")
    return folder if (folder / "Cesium.js").is_file() else None


@overload
def convert(  # type: ignore[overload-overlap]  # A str is iterable too.
    inputs: StrPath,
    output: StrPath,
    *,
    progress: Progress | None = None,
    **flags: Unpack[ConvertFlags],
) -> Outcome | Batch: ...
@overload
def convert(
    inputs: Iterable[StrPath],
    output: StrPath,
    *,
    progress: Progress | None = None,
    **flags: Unpack[ConvertFlags],
) -> Batch: ...
def convert(
    inputs: StrPath | Iterable[StrPath],
    output: StrPath,
    *,
    progress: Progress | None = None,
    **flags: Unpack[ConvertFlags],
) -> Outcome | Batch:
    """Convert city models to another version or format.

    Args:
        inputs: A file, a folder, a pattern, an archive, or a list of those.
        output: A file, or a folder that mirrors the inputs.
        progress: Is called now and then with the bytes that are done, and their total.
        flags: Those of `cityconv convert --help`, as in `to="cityjson"` and `no_copy=True`.

    Returns:
        For one file with one model its `Outcome`; a failure is raised. For anything else a
        `Batch`, in which an input that fails has its `error` and does not stop the others.
    """
    cesium = bundled_cesium()
    reported = _native.convert(paths(inputs), os.fsdecode(output), spell(flags), progress, cesium)
    if flags.get("viewer") and not (cesium or os.getenv("CITYCONV_CESIUM") or flags.get("quiet")):
        reported[1].append("this package has no CesiumJS, so the page will load it from cesium.com")
    return _result(inputs, reported, flags)


@overload
def validate(  # type: ignore[overload-overlap]  # A str is iterable too.
    inputs: StrPath, *, progress: Progress | None = None, **flags: Unpack[ValidateFlags]
) -> Outcome | Batch: ...
@overload
def validate(
    inputs: Iterable[StrPath], *, progress: Progress | None = None, **flags: Unpack[ValidateFlags]
) -> Batch: ...
def validate(
    inputs: StrPath | Iterable[StrPath],
    *,
    progress: Progress | None = None,
    **flags: Unpack[ValidateFlags],
) -> Outcome | Batch:
    """Check structure, conformance and geometry, with the flags of `cityconv validate`.

    The result is as that of `convert`. An invalid model raises nothing: see `valid` and `findings`.
    """
    return _result(inputs, _native.validate(paths(inputs), spell(flags), progress), flags)


def info(path: StrPath, *, jobs: int | None = None, progress: Progress | None = None) -> Info:
    """Tell what is in one model: its format, CRS, extent, classes and attributes."""
    models = json.loads(_native.info([os.fsdecode(path)], spell({"jobs": jobs}), progress))
    if len(models) != 1:
        raise UsageError(f"{path}: this holds {len(models)} models, and one is needed", Path(path))
    fields = models[0]
    fields["path"] = Path(fields["path"])
    fields["classes"] = {name: ClassInfo(**each) for name, each in fields["classes"].items()}
    return Info(**fields)


def diff(
    a: StrPath,
    b: StrPath,
    *,
    tolerance: float | None = None,
    types: bool = False,
    limit: int | None = None,
    jobs: int | None = None,
    progress: Progress | None = None,
) -> list[Difference]:
    """Compare two models or folders by meaning. The list is empty if they are the same.

    Args:
        a: The model as it was, or a folder of models.
        b: The model as it is, or a folder with models of the same names.
        tolerance: How far positions may be apart on each axis; by default 0.0005 metres.
        types: Between CityGML files, also compare the declared types of generic attributes.
        limit: Stop after this many differences.
        jobs: The number of threads; by default one for each core.
        progress: As for `convert`.
    """
    if limit is not None and limit < 1:
        raise UsageError("limit= must be 1 or more")
    flags = spell({"tolerance": tolerance, "types": types, "jobs": jobs})
    listed = json.loads(_native.diff(os.fsdecode(a), os.fsdecode(b), flags, limit, progress))
    return [Difference(type=fields.pop("class"), **fields) for fields in listed]


def combine(parts: StrPath | Iterable[StrPath], output: StrPath, force: bool = False) -> None:
    """Join the reports, or the tilesets, of runs with `shard=`. `force` replaces the output."""
    _native.combine(paths(parts), os.fsdecode(output), force)


def _result(
    inputs: object, reported: tuple[list[Outcome], list[str]], flags: ConvertFlags | ValidateFlags
) -> Outcome | Batch:
    outcomes, messages = reported
    batch = Batch(sorted(outcomes, key=lambda outcome: outcome.path))
    errors = [outcome.error for outcome in batch if outcome.error]
    # An archive may have code lists beside its model.
    models = [each for each in batch if each.output or each.status != "skipped"]
    is_single = _names_one_file(inputs) and flags.get("shard") is None and len(models) == 1
    for error in errors:
        if is_single or isinstance(error, UsageError):
            raise error
    if errors and not flags.get("quiet"):
        messages.append(f"{len(errors)} of {len(batch)} inputs failed; the first is {errors[0]}")
    for message in messages:
        warnings.warn(message, CityconvWarning, stacklevel=3)
    return models[0] if is_single else batch


def _names_one_file(inputs: object) -> bool:
    if not isinstance(inputs, str | os.PathLike):
        return False
    path = os.fsdecode(inputs)
    is_pattern = any(sign in path for sign in "*?[") and not os.path.exists(path)
    return not is_pattern and not os.path.isdir(path)
