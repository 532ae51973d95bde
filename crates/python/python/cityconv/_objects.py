"""The objects of a model, one after the other."""

import os
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Self, Unpack

from . import _native
from ._keywords import Progress, ReadFlags, StrPath, spell
from ._results import Finding

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray


@dataclass(frozen=True)
class CityObject:
    """A city object, such as a building or a part of one.

    Attributes:
        id: Its id, if it has one.
        type: Its class, such as `Building`.
        attributes: Its values by name. Structured ones are dicts, and repeated ones lists.
        lod: The level of detail of its own triangles.
        children: Its parts, installations and rooms. Boundary surfaces belong to its geometry.
    """

    id: str | None
    type: str
    attributes: dict[str, Any] = field(repr=False)
    lod: str | None
    children: list["CityObject"] = field(repr=False)
    _corners: bytes = field(repr=False)

    def walk(self) -> Iterator["CityObject"]:
        """Yield this object, and then all objects in it at any depth."""
        yield self
        for child in self.children:
            yield from child.walk()

    def triangles(self, *, children: bool = True) -> "NDArray[np.float64]":
        """Return an array of the shape (n, 3, 3): triangle, corner, axis.

        The corners have the coordinates and the axis order of the model. They are of the object's
        highest level of detail, or of `lod=`, and include those of its `children`.
        """
        # Here, so that the command starts without NumPy.
        import numpy as np

        objects = self.walk() if children else [self]
        corners = bytearray().join(each._corners for each in objects)
        return np.frombuffer(corners, dtype=np.float64).reshape(-1, 3, 3)


class Reader:
    """An iterator over the top-level objects of a model, which `read` returns.

    Attributes:
        crs: The CRS, as the model names it.
        counts: How often each code was found while the model was read.
        findings: The first `max_findings=` of each code.
    """

    def __init__(self, objects: _native.Objects) -> None:
        self._objects = objects
        found = objects.findings()
        self.crs: str | None = objects.crs()
        self.counts: dict[str, int] = found["counts"]
        self.findings: list[Finding] = found["findings"]

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> CityObject:
        city_object = self._objects.take(CityObject)
        if city_object is None:
            raise StopIteration
        return city_object


def read(path: StrPath, *, progress: Progress | None = None, **flags: Unpack[ReadFlags]) -> Reader:
    """Iterate over the top-level objects of a model, with only a few in memory at a time.

    The model first passes into a temporary file, so that links between objects are resolved.
    The flags are the filters of `convert`, its options for the CRS and for GIS input, `measures=`
    and `repair=`.
    """
    keywords = spell(flags, ReadFlags.__optional_keys__)
    return Reader(_native.Objects(os.fsdecode(path), keywords, progress))
