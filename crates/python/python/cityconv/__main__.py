"""The `cityconv` command."""

import signal
import sys

from . import _native
from ._calls import bundled_cesium


def main() -> int:
    """Run the command with the arguments of this process, and return its exit status."""
    # Python's handler would only run after the command has ended.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    return _native.command(sys.argv, bundled_cesium())


if __name__ == "__main__":
    sys.exit(main())
