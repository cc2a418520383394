"""The parts of a result. Each is a dictionary of the fields of the command's JSON."""

import json
import typing
from functools import cache
from types import NoneType
from typing import TYPE_CHECKING, Any


class Record(dict[str, Any]):
    """A dictionary whose fields can also be read as attributes: `step["text"]` or `step.text`."""

    __slots__ = ()

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any:
            return field(self, type(self), name)

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self]


class Untyped(Record):
    """A record whose fields depend on what was asked."""

    __slots__ = ()

    if TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any: ...


@cache
def declared(kind: type) -> dict[str, Any]:
    return typing.get_type_hints(kind)


def field(data: Record, kind: type, name: str) -> Any:
    """A field that `kind` declares, and that the JSON leaves out, is None."""
    if name in data or name in declared(kind):
        return data.get(name)
    raise AttributeError(f"it has no field {name!r}; its fields are {', '.join(data)}")


def record(fields: dict[str, Any]) -> Record:
    # Being in Python, this also lets other threads run, and Ctrl-C through, while long JSON is read.
    return Untyped(fields)


read = json.JSONDecoder(object_hook=record).decode


def classed(value: Any, kind: Any) -> None:
    """Gives the records in `value` the classes that its annotation names."""
    parts = [own for own in typing.get_args(kind) if own is not NoneType]
    if typing.get_origin(kind) in (list, dict):
        for own in value.values() if isinstance(value, dict) else value:
            classed(own, parts[-1])
    elif parts:
        classed(value, parts[0])
    elif isinstance(value, Record) and issubclass(kind, Record):
        value.__class__ = kind
        class_fields(value, kind)


def class_fields(data: Record, kind: type) -> None:
    for name, own in declared(kind).items():
        if isinstance(data.get(name), (list, dict)):
            classed(data[name], own)


class Cell(Record):
    """A cell of a table. `row` is its argument, and `provenance` says whether it was read in the book."""

    __slots__ = ()
    row: str
    column: str
    value: float
    provenance: str


class Step(Record):
    """A line of a worksheet. `text` is its figure in sexagesimals, and `value` the same as a decimal of its `unit`.

    A step that reads a `table` has its `cells`. `step["from"]` lists the steps that it comes from.
    """

    __slots__ = ()
    id: str
    label: str
    latin: str
    precept: str
    value: float
    unit: str
    text: str
    rests_on: list[str]
    provenance: str | None
    table: str | None
    cells: list[Cell] | None


class Attribution(Record):
    """Whose tables gave one body's figures. `among` are the systems that fit, and `verdict` the one that is named, if any."""

    __slots__ = ()
    verdict: str | None
    among: list[str]
    nearest: str
    figures: int
    median: float
    scatter: float
    slips: int


class Ranked(Record):
    """How one system would give a whole source. `rms` is in degrees, and `offset` is the hours to add to its times."""

    __slots__ = ()
    system: str
    fits: bool
    rms: float
    offset: float


class Residual(Record):
    """One figure of a source, as `given` and as `computed` by a `system`. Its `date` is Julian, and its `time` in hours."""

    __slots__ = ()
    date: str
    time: float
    calendar: str
    body: str
    quantity: str
    given: float
    computed: float | None
    residual: float | None
    system: str | None
    slip: bool
    row: int
    column: str


class Constant(Record):
    """A fitted constant. The truth is between `low` and `high` 95 times in 100. Cite it only if it is `determined`."""

    __slots__ = ()
    id: str
    value: float
    low: float
    high: float
    determined: bool
    was: float | None


class Outlier(Record):
    """A cell that a copy has wrong: its `text`, the `expected_text`, and the `slip` that would explain it."""

    __slots__ = ()
    row: float | str
    column: str
    line: int
    value: float
    expected: float
    text: str
    expected_text: str
    slip: str | None


class Disagreement(Record):
    """A cell in which copies differ. `readings` has each one's figure by its letter: A for the first."""

    __slots__ = ()
    row: str
    column: str
    readings: dict[str, str | None]
    ours: str
    provenance: str


class Explanation(Record):
    """A `slip` at a `step`, which would give the author's figure but for the `residual`."""

    __slots__ = ()
    step: str
    slip: str
    label: str
    description: str
    residual: float
