"""Convert, check and read 3D city models: CityGML, CityJSON, glTF, 3D Tiles and GIS formats.

    import cityconv
    outcome = cityconv.convert("tile.gml", "tile.city.json", crs="EPSG:4979")

Each flag of the `cityconv` command is a keyword. A failure raises a subclass of `Error`.
"""

from ._calls import combine, convert, diff, info, validate
from ._errors import (
    CancelledError,
    CityconvWarning,
    CrsError,
    Error,
    ExistsError,
    InputError,
    InternalError,
    IoError,
    LimitError,
    RefusedError,
    UsageError,
)
from ._frame import to_geopandas
from ._keywords import ConvertFlags, Progress, ReadFlags, TableFlags, ValidateFlags
from ._native import __version__
from ._objects import CityObject, Reader, read
from ._results import Batch, ClassInfo, Difference, Finding, Info, Outcome

__all__ = [
    "Batch",
    "CancelledError",
    "CityObject",
    "CityconvWarning",
    "ClassInfo",
    "ConvertFlags",
    "CrsError",
    "Difference",
    "Error",
    "ExistsError",
    "Finding",
    "Info",
    "InputError",
    "InternalError",
    "IoError",
    "LimitError",
    "Outcome",
    "Progress",
    "ReadFlags",
    "Reader",
    "RefusedError",
    "TableFlags",
    "UsageError",
    "ValidateFlags",
    "__version__",
    "combine",
    "convert",
    "diff",
    "info",
    "read",
    "to_geopandas",
    "validate",
]
