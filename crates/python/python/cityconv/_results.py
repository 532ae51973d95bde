"""What the calls return. All of it can be pickled."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from ._errors import Error

Point = tuple[float, float, float]


@dataclass(frozen=True)
class Finding:
    """Something that was lost, changed, repaired or found wrong, and where."""

    code: str
    severity: str
    message: str
    member: str | None
    object: str | None
    line: int | None
    position: Point | None
    clause: str | None
    val3dity: int | None


@dataclass(frozen=True)
class Outcome:
    """What became of one input.

    Attributes:
        path: The input.
        output: Where it was to be written.
        parts: Of a split, the outputs that have its objects.
        status: How it ended.
        reason: Why it was skipped.
        error: Why it failed.
        valid: Of a validation, whether it breaks no rule.
        source_format: The format that was read, as `to=` names it.
        target_format: The format that was written.
        members: How many top-level objects were processed.
        bytes: How many bytes were read.
        seconds: How long it took.
        lost: How many findings are losses.
        counts: How often each code was found.
        findings: The first `max_findings=` of each code.
    """

    path: Path
    output: Path | None
    parts: list[Path] = field(repr=False)
    status: Literal["ok", "failed", "skipped"]
    reason: str | None = field(repr=False)
    error: Error | None
    valid: bool | None
    source_format: str | None = field(repr=False)
    target_format: str | None = field(repr=False)
    members: int
    bytes: int = field(repr=False)
    seconds: float = field(repr=False)
    lost: int = field(repr=False)
    counts: dict[str, int]
    findings: list[Finding] = field(repr=False)


@dataclass(frozen=True, repr=False)
class Batch:
    """The outcomes of many inputs, sorted by path. It can be iterated and indexed."""

    outcomes: list[Outcome]

    def __iter__(self) -> Iterator[Outcome]:
        return iter(self.outcomes)

    def __len__(self) -> int:
        return len(self.outcomes)

    def __getitem__(self, index: int) -> Outcome:
        return self.outcomes[index]

    def __repr__(self) -> str:
        return f"<Batch of {len(self)} inputs, {len(self.failed)} failed, {self.members} members>"

    @property
    def failed(self) -> list[Outcome]:
        """The outcomes that have an error."""
        return [outcome for outcome in self if outcome.error]

    @property
    def members(self) -> int:
        """How many top-level objects all inputs have together."""
        return sum(outcome.members for outcome in self)

    @property
    def lost(self) -> int:
        """How many findings of all inputs are losses."""
        return sum(outcome.lost for outcome in self)

    @property
    def counts(self) -> dict[str, int]:
        """How often each code was found in all inputs."""
        counts: Counter[str] = Counter()
        for outcome in self:
            counts.update(outcome.counts)
        return dict(counts)

    @property
    def findings(self) -> list[Finding]:
        """The listed findings of all inputs."""
        return [finding for outcome in self for finding in outcome.findings]

    @property
    def valid(self) -> bool:
        """Of a validation, whether every model could be read and breaks no rule."""
        return all(outcome.valid or outcome.status == "skipped" for outcome in self)

    def raise_for_errors(self) -> None:
        """Raise the error of the first input that failed, if one did."""
        for outcome in self:
            if outcome.error:
                raise outcome.error


@dataclass(frozen=True)
class ClassInfo:
    """How many objects a class has, and how many of them have geometry at each LoD."""

    count: int
    lods: dict[str, int]


@dataclass(frozen=True)
class Info:
    """What is in one model. The fields are those of `cityconv info --json`."""

    path: Path
    format: str
    version: str
    bytes: int
    members: int
    crs: list[str]
    extent: list[list[float]] | None
    polygons: int
    classes: dict[str, ClassInfo]
    attributes: dict[str, int]
    themes: list[str]
    extensions: list[str]


@dataclass(frozen=True)
class Difference:
    """One difference in one object. `model` is set where folders are compared."""

    object: str | None
    type: str
    change: Literal["removed", "added", "changed"]
    subject: str
    name: str
    before: str | None
    after: str | None
    model: str | None = None
