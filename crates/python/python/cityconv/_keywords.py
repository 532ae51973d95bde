"""The keywords of the calls: their types, and how a value is spelled for the command's parser."""

import os
from collections.abc import Callable, Iterable, Mapping
from numbers import Number
from typing import Literal, Protocol, TypedDict

from ._errors import UsageError

StrPath = str | os.PathLike[str]
Progress = Callable[[int, int], object]
"""Is called with the bytes that are done and the bytes of all inputs."""
Spelled = list[tuple[str, bool | list[str]]]


class HasWkt(Protocol):
    """A CRS such as that of pyproj."""

    def to_wkt(self) -> str: ...


Crs = StrPath | int | HasWkt


class _Common(TypedDict, total=False):
    """What all calls that read geometry take."""

    source_crs: Crs | None
    axis_order: Literal["auto", "east-north", "north-east"]
    snap: float | None
    planarity: float | None
    planarity_angle: float | None
    max_findings: int | None
    jobs: int | None


class _Reporting(TypedDict, total=False):
    """What the calls with an outcome for each input take."""

    report: StrPath | None
    shard: str | tuple[int, int] | None
    quiet: bool
    verbose: bool


class ValidateFlags(_Common, _Reporting, total=False):
    """The keywords of `validate`."""

    profile: Literal["adv-lod1", "adv-lod2"] | None


class ReadFlags(_Common, total=False):
    """The keywords of `read`."""

    lod: float | str | None
    type: str | Iterable[str] | None
    id: str | Iterable[str] | None
    bbox: str | Iterable[float] | None
    bbox_crs: Crs | None
    within: StrPath | None
    where: str | None
    measures: bool
    class_: str | None
    extrude: str | float | None
    base: str | float | None
    map: Mapping[str, str] | Iterable[str] | None
    crs: Crs | None
    height_offset: float
    ground: bool
    geoid: StrPath | None
    repair: bool


class TableFlags(ReadFlags, total=False):
    """The keywords of `to_geopandas`."""

    rows: Literal["object", "surface"]
    footprints: bool
    codelists: StrPath | None
    strict: bool
    gis: bool
    quiet: bool


class ConvertFlags(TableFlags, _Reporting, total=False):
    """The keywords of `convert`."""

    to: str | None
    force: bool
    resume: bool
    merge: bool
    split: str | None
    gzip: bool
    no_copy: bool
    resource_root: StrPath | None
    no_appearance: bool
    theme: str | None
    pretty: bool
    lod4: Literal["replace", "drop"]
    no_provenance: bool
    precision: int
    node_per_object: bool
    compress: bool
    no_atlas: bool
    texture_size: int | None
    double_sided: bool
    viewer: bool
    roll_over: int | None


# The flags that take several numbers as one value, and what stands between those.
_SEPARATORS = {"bbox": ",", "shard": "/"}
_CRS_KEYWORDS = {"crs", "source_crs", "bbox_crs"}


def spell(flags: Mapping[str, object], allowed: Iterable[str] | None = None) -> Spelled:
    """Spell each value as its flag takes it. `None` stands for the default."""
    if allowed is not None and (others := flags.keys() - allowed):
        raise UsageError(f"this call has no keyword {min(others)}=")
    return [(name, _values(name, value)) for name, value in flags.items() if value is not None]


def _values(name: str, value: object) -> bool | list[str]:
    if isinstance(value, bool):
        return value
    if name in _CRS_KEYWORDS and hasattr(value, "to_wkt"):
        return [value.to_wkt()]
    if name in _CRS_KEYWORDS and isinstance(value, int):
        return [f"EPSG:{value}"]
    if isinstance(value, Mapping):
        return [f"{column}={target}" for column, target in value.items()]
    if isinstance(value, str | bytes) or not isinstance(value, Iterable):
        return [_text(name, value)]
    texts = [_text(name, item) for item in value]
    return [_SEPARATORS[name].join(texts)] if name in _SEPARATORS else texts


def _text(name: str, value: object) -> str:
    if isinstance(value, str | bytes | os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, Number):
        return str(value)
    raise UsageError(f"{name}= cannot be of the type {type(value).__name__}")


def paths(inputs: StrPath | Iterable[StrPath]) -> list[str]:
    """List one path or many."""
    if isinstance(inputs, str | bytes | os.PathLike):
        return [os.fsdecode(inputs)]
    listed = [os.fsdecode(path) for path in inputs]
    if not listed:
        raise UsageError("there is no input")
    return listed
