"""Spreads a batch over a Dask cluster whose machines share the folders.

Each task converts one shard of the batch, and writes its report into a hidden folder of the run.
Those are combined at the end. A task holds a file lock, so a second copy of it waits, and then
finds the report. A task that was started before and has no report was killed. The outputs that
it has left are told from older files by a list made before the run, and are converted again, since
their findings were lost with it.
"""

# Dask has few annotations.
# mypy: allow-untyped-calls

from __future__ import annotations

import glob
import json
import os
import re
import shutil
import sys
import tempfile
import warnings
from collections import Counter
from collections.abc import Iterable
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import cityconv

try:
    import distributed
    import locket  # type: ignore[import-untyped,unused-ignore]
except ImportError as error:
    raise ImportError("cityconv.dask needs Dask: pip install 'dask[distributed]'") from error

__all__ = ["Summary", "convert"]

# Several, so that no thread waits long for the last task, and a retry is short.
_TASKS_PER_THREAD = 4
# Each task searches all inputs for its own, so there are more only if there are more threads.
_MANY_TASKS = 256
_TASKS_WITHOUT_WORKERS = 64
_TILESET = "tileset.json"
_MAIN_FILES = (_TILESET, ".cityconv-parts")
_STAGING_PREFIX = ".cityconv-partial-"
_REPORT_START = b'{"version":1,"inputs":['
_FILE_NAME = re.compile(
    r"\.(gml|xml|citygml|(city|geo)?jsonl?|glb|gltf|obj|stl|shp|gpkg|csv|zip|gz)$", re.IGNORECASE
)
_PATH_FLAGS = ("within", "codelists", "resource_root", "geoid", "crs", "source_crs")


@dataclass
class Summary:
    """What became of a batch. The report has each input with its findings."""

    converted: int = 0
    """How many inputs were converted."""
    skipped: int = 0
    """How many were no city models, or had an output that is up to date."""
    failed: dict[str, str] = field(default_factory=dict)
    """The error of each input that has failed, by its path."""
    members: int = 0
    """How many top-level features the inputs have."""
    counts: Counter[str] = field(default_factory=Counter)
    """How many findings there are of each code."""

    def _add(self, entry: dict[str, Any]) -> None:
        self.converted += entry["status"] == "ok"
        self.skipped += entry["status"] == "skipped"
        if entry["status"] == "failed":
            self.failed[entry["path"]] = entry["error"]
        self.members += entry["members"]
        self.counts.update(entry["counts"])


def convert(
    inputs: str | os.PathLike[str] | Iterable[str | os.PathLike[str]],
    output: str | os.PathLike[str],
    client: distributed.Client | None = None,
    merge: bool = False,
    report: str | os.PathLike[str] | None = None,
    *,
    tasks: int | None = None,
    **flags: Any,
) -> Summary:
    """Converts files, folders, patterns and archives into the folder `output`, on a cluster.

    The files are those that `cityconv.convert` gives with the same `flags`. With `merge` and
    `to="3dtiles"` they are one tileset. Without a `client`, the current one is used, or else a
    cluster on this machine. `tasks` is the number of shards; by default four for each thread.

    An input that fails does not stop the others. It is in the summary's `failed`.
    """
    paths = [inputs] if isinstance(inputs, (str, os.PathLike)) else list(inputs)
    _check(paths, output, merge, tasks, flags)
    folder = Path(output).absolute()
    replaces = flags.get("force") or (flags.get("resume") and _linked_parts(folder))
    if merge and (folder / _TILESET).exists() and not replaces:
        raise cityconv.ExistsError(f"{folder}: the output exists already; force= replaces it")
    report_file = None if report is None else Path(report).absolute()

    with ExitStack() as stack:
        client = client or _default_client(stack)
        folder.mkdir(parents=True, exist_ok=True)
        scratch = Path(tempfile.mkdtemp(prefix=".cityconv-dask-", dir=folder))
        stack.callback(shutil.rmtree, scratch, ignore_errors=True)
        # The workers may be another user of the same group.
        shutil.copymode(folder, scratch)
        threads = list(client.nthreads().values())
        count = tasks or _task_count(sum(threads))
        batch = _Batch(
            inputs=[_absolute(path) for path in paths],
            output=folder,
            scratch=scratch,
            count=count,
            merge=merge,
            report=report_file,
            flags={"jobs": _threads_of_task(threads, count), **_with_absolute_paths(flags)},
        )
        batch.prepare()
        futures = client.map(batch.run, batch.numbers(), key=scratch.name[1:], pure=False)
        stack.callback(client.cancel, futures)
        distributed.wait(futures)
        batch.remove_abandoned()
        client.gather(futures)
        summary = batch.finish()
    if summary.failed and not flags.get("quiet"):
        first = next(iter(summary.failed.values()))
        message = f"{len(summary.failed)} of the inputs failed; the first is {first}"
        warnings.warn(message, cityconv.CityconvWarning, stacklevel=2)
    return summary


def _check(
    inputs: list[str | os.PathLike[str]],
    output: str | os.PathLike[str],
    merge: bool,
    tasks: int | None,
    flags: dict[str, Any],
) -> None:
    names = [os.fspath(path) for path in [*inputs, output]]
    names_a_file = not os.path.isdir(output) and _FILE_NAME.search(names[-1])
    is_in_place = os.path.realpath(output) in map(os.path.realpath, inputs)
    mistakes = {
        "there are no inputs": not inputs,
        "workers cannot share standard input or output": "-" in names,
        "the output must be a folder": names_a_file or os.path.isfile(output),
        # A task would take the outputs of the others for inputs.
        "the output must not be a folder of inputs": is_in_place,
        'merge= on a cluster needs to="3dtiles"': merge and flags.get("to") != "3dtiles",
        "merge= on a cluster cannot be used with split=": merge and flags.get("split"),
        "shard= cannot be used on a cluster": flags.get("shard"),
        "progress= cannot be used on a cluster": flags.get("progress"),
        "tasks= must be at least 1": tasks is not None and tasks < 1,
    }
    for message, is_made in mistakes.items():
        if is_made:
            raise cityconv.UsageError(message)


def _default_client(stack: ExitStack) -> distributed.Client:
    with suppress(ValueError):
        return distributed.get_client()
    cluster = distributed.LocalCluster(host="127.0.0.1", dashboard_address=None)
    stack.enter_context(cluster)
    client: distributed.Client = stack.enter_context(distributed.Client(cluster))
    return client


def _task_count(threads: int) -> int:
    count = max(threads, min(threads * _TASKS_PER_THREAD, _MANY_TASKS))
    return count or _TASKS_WITHOUT_WORKERS


def _threads_of_task(threads: list[int], count: int) -> int:
    """A worker runs a task on each of its threads, so a task gets more only if some are left."""
    return max(1, min([sum(threads) // count, *threads]))


def _absolute(path: str | os.PathLike[str]) -> str:
    """A worker has another current folder."""
    is_pattern = re.search(r"[*?[]", os.fspath(path)) and not os.path.exists(path)
    return os.path.join(glob.escape(os.getcwd()) if is_pattern else os.getcwd(), path)


def _with_absolute_paths(flags: dict[str, Any]) -> dict[str, Any]:
    flags = {name: value for name, value in flags.items() if value is not None}
    for name, value in flags.items():
        names_a_file = name in _PATH_FLAGS and isinstance(value, str) and os.path.exists(value)
        if names_a_file or isinstance(value, os.PathLike):
            flags[name] = _absolute(value)
    return flags


@dataclass(frozen=True)
class _Batch:
    """All that the tasks of one run need to know."""

    inputs: list[str]
    output: Path
    scratch: Path
    count: int
    merge: bool
    report: Path | None
    flags: dict[str, Any]

    def numbers(self) -> range:
        return range(1, self.count + 1)

    def prepare(self) -> None:
        """Refuses a report that is in the way, and lists the files that the output has now."""
        if self.report and self.report.exists() and not _is_report(self.report):
            if not self.flags.get("force"):
                raise cityconv.ExistsError(f"{self.report}: this exists, and is no report")
            # Even that does not replace a model, which should show before the work is done.
            empty = self.scratch / "empty.json"
            empty.write_bytes(_REPORT_START + b"]}")
            cityconv.combine(empty, self.report, force=True)
        stamps = {}
        for folder, _, names in os.walk(self.output):
            for name in names:
                path = Path(folder, name)
                stamps[str(path)] = _stamp(path)
        (self.scratch / "before.json").write_text(json.dumps(stamps))

    def run(self, number: int) -> None:
        """The task of one shard."""
        with locket.lock_file(str(self.scratch / f"{number}.lock")):
            if self._report_of(number).exists():
                return
            started = self.scratch / f"{number}.started"
            is_retry = started.exists()
            (self.scratch / "retried" if is_retry else started).touch()
            draft = self._convert(number)
            if is_retry and self._remove_unreported_outputs(draft):
                draft = self._convert(number)
            draft.replace(self._report_of(number))

    def _report_of(self, number: int) -> Path:
        return self.scratch / f"{number}.json"

    def _output_of(self, number: int) -> Path:
        return self.output / "parts" / str(number) if self.merge else self.output

    def _convert(self, number: int) -> Path:
        draft = self.scratch / f"{number}.draft"
        draft.unlink(missing_ok=True)
        if self.flags.get("resume") and self.report and _is_report(self.report):
            # That is where a resumed run looks for the findings of the inputs that it skips.
            shutil.copyfile(self.report, self.scratch / f".{draft.name}.journal")
        cityconv.convert(
            self.inputs,
            os.path.join(self._output_of(number), ""),
            shard=f"{number}/{self.count}",
            merge=self.merge,
            report=draft,
            **self.flags,
        )
        return draft

    def _remove_unreported_outputs(self, report: Path) -> bool:
        """If an output of a killed attempt was in the way, frees the names of all of this run.

        The main file is enough: a side file with the same bytes is not in the way.
        """
        before = json.loads((self.scratch / "before.json").read_text())
        written = set()
        was_in_the_way = False
        for entry in _entries(report):
            main = entry["output"] and _main_file(Path(entry["output"]))
            if main and self._is_new(main, before):
                written.add(main)
                was_in_the_way |= entry["status"] != "ok"
        if was_in_the_way:
            for main in written:
                main.unlink()
        return was_in_the_way

    def _is_new(self, file: Path, before: dict[str, Any]) -> bool:
        if self.output not in file.parents:
            return False
        # The list has nothing of what lies behind a link to a folder.
        depth = len(file.relative_to(self.output).parts) - 1
        if any(folder.is_symlink() for folder in list(file.parents)[:depth]):
            return False
        return before.get(str(file)) != _stamp(file)

    def remove_abandoned(self) -> None:
        """Removes the hidden folders that killed workers have left."""
        if not (self.scratch / "retried").exists():
            return
        for folder, names, _ in os.walk(self.output):
            for name in names:
                if name.startswith(_STAGING_PREFIX):
                    _remove_unless_claimed(Path(folder, name))

    def finish(self) -> Summary:
        summary = Summary()
        parts = []
        for number in self.numbers():
            entries = _entries(self._report_of(number))
            for entry in entries:
                summary._add(entry)
            if any(entry["output"] and not entry["error"] for entry in entries):
                parts.append(self._output_of(number))
        if self.report:
            cityconv.combine(list(map(self._report_of, self.numbers())), self.report, force=True)
        if self.merge and parts:
            self._join_tilesets(parts)
        return summary

    def _join_tilesets(self, parts: list[Path]) -> None:
        earlier = _linked_parts(self.output)
        cityconv.combine(parts, self.output, force=bool(earlier or self.flags.get("force")))
        for part in set(earlier) - set(parts):
            shutil.rmtree(part, ignore_errors=True)
        if self.flags.get("viewer"):
            # The whole has the page now. A part keeps its ids for a resumed run.
            for part in parts:
                shutil.rmtree(part / "Cesium", ignore_errors=True)
                for name in ("index.html", "viewer.css", "viewer.js"):
                    (part / name).unlink(missing_ok=True)


def _entries(report: Path) -> list[dict[str, Any]]:
    entries: list[dict[str, Any]] = json.loads(report.read_bytes())["inputs"]
    return entries


def _is_report(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return file.read(len(_REPORT_START)) in (_REPORT_START, b"")


def _stamp(file: Path) -> list[int] | None:
    """What changes when a file is replaced."""
    try:
        status = file.stat()
    except OSError:
        return None
    return [status.st_ino, status.st_size, status.st_mtime_ns]


def _main_file(output: Path) -> Path | None:
    """The file that shows that an output is there."""
    candidates = [output, *(output / name for name in _MAIN_FILES)]
    return next((file for file in candidates if file.is_file()), None)


def _linked_parts(folder: Path) -> list[Path]:
    """The folders of the parts of the tileset that an earlier run has merged here."""
    try:
        children = json.loads((folder / _TILESET).read_bytes())["root"]["children"]
        uris = [child["content"]["uri"] for child in children]
        return [
            (folder / uri).parent for uri in uris if re.fullmatch(rf"parts/\d+/{_TILESET}", uri)
        ]
    except (OSError, ValueError, LookupError, TypeError):
        return []


def _remove_unless_claimed(folder: Path) -> None:
    """A running conversion has a lock on its hidden folder."""
    with suppress(OSError), ExitStack() as stack:
        if sys.platform != "win32":
            import fcntl

            descriptor = os.open(folder, os.O_RDONLY)
            stack.callback(os.close, descriptor)
            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
        shutil.rmtree(folder)
