"""What a call raises."""

from pathlib import Path


class Error(Exception):
    """A failure, with the `path`, the `line` and the `object` that it is about, if it has them."""

    def __init__(
        self,
        message: str,
        path: Path | None = None,
        line: int | None = None,
        object: str | None = None,
    ) -> None:
        super().__init__(message)
        self.path = path
        self.line = line
        self.object = object


class UsageError(Error, ValueError):
    """The keywords are wrong, whatever the input."""


class InputError(Error):
    """The input is broken, or is no city model."""


class LimitError(Error):
    """The input or the output is larger or deeper than a stated limit."""


class CrsError(Error):
    """A CRS is unknown, or positions cannot be transformed."""


class ExistsError(Error):
    """A file is in the way of an output."""


class RefusedError(Error):
    """A strict run found a loss or a repair."""


class IoError(Error):
    """The system could not read or write a file."""


class CancelledError(Error):
    """The run was cancelled."""


class InternalError(Error):
    """cityconv has a bug."""


class CityconvWarning(UserWarning):
    """A filter had no effect, some inputs of a batch failed, or a table lacks something."""
