"""A model as a GeoDataFrame."""

import warnings
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, Unpack

from . import _native
from ._errors import CityconvWarning
from ._keywords import Progress, StrPath, TableFlags, paths, spell
from ._results import Batch

if TYPE_CHECKING:
    import geopandas


def to_geopandas(
    path: StrPath | Iterable[StrPath],
    *,
    progress: Progress | None = None,
    **flags: Unpack[TableFlags],
) -> "geopandas.GeoDataFrame":
    """Read one model or several into a GeoDataFrame with the columns of a GeoPackage export.

    Args:
        path: Any inputs of `convert`.
        progress: As for `convert`.
        flags: `rows="surface"` gives a row to each boundary surface, `footprints=True` gives 2D
            outlines, and `measures=True` adds columns such as `measure.volume`. Those of `read`
            apply too, and `codelists=`, `strict=`, `gis=` and `quiet=`.

    Returns:
        The frame. Its `attrs["counts"]` says how often each code was found. A loss also warns.
    """
    try:
        import geopandas
    except ImportError as error:
        raise ImportError("to_geopandas needs GeoPandas: pip install geopandas") from error

    keywords = spell(flags, TableFlags.__optional_keys__)
    (outcomes, messages), (crs, geometries, columns) = _native.table(
        paths(path), keywords, progress
    )
    batch = Batch(outcomes)
    batch.raise_for_errors()
    if batch.lost and not flags.get("quiet"):
        codes = sorted({each.code for each in batch.findings if each.severity == "lost"})
        messages.append(f"the table lacks {batch.lost} things of the model: {', '.join(codes)}")
    for message in messages:
        warnings.warn(message, CityconvWarning, stacklevel=2)

    data = {
        name: _column(len(geometries), dtype, rows, values) for name, dtype, rows, values in columns
    }
    if "geometry" in data:
        name = "geometry_attribute"
        while name in data:
            name += "_attribute"
        data[name] = data.pop("geometry")
    frame = geopandas.GeoDataFrame(data, geometry=geopandas.GeoSeries.from_wkb(geometries, crs=crs))
    frame.attrs["counts"] = batch.counts
    return frame


def _column(length: int, dtype: str, rows: bytes, values: Any) -> Any:
    """Spread the values over their rows. Integers and booleans with gaps get a nullable type."""
    import numpy as np
    import pandas as pd

    filled = np.frombuffer(rows, dtype=np.int64)
    if dtype == "str":
        texts = np.full(length, None, dtype=object)
        texts[filled] = values
        return texts
    if dtype == "datetime64[s]":
        dates = np.full(length, "NaT", dtype=dtype)
        dates[filled] = np.array(values, dtype=dtype)
        return dates
    column = np.full(length, np.nan if dtype == "float64" else 0, dtype=dtype)
    column[filled] = np.frombuffer(values, dtype=dtype)
    if dtype == "float64" or len(filled) == length:
        return column
    is_missing = np.ones(length, dtype=bool)
    is_missing[filled] = False
    nullable = pd.arrays.BooleanArray if dtype == "bool" else pd.arrays.IntegerArray
    return nullable(column, is_missing)
