"""One calculation, with all its steps."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

from . import _native
from ._errors import UnknownNameError, caution, needed
from ._options import options_of
from ._records import Step, Untyped, read
from ._result import Result

if TYPE_CHECKING:
    import pandas

#: The options that change only how a worksheet is shown.
OF_REPORT = frozenset(("notation", "look-ups", "mark", "name", "overlay", "loop", "about-sun"))


class Worksheet(Result):
    """What `calc` gives: the `result`, the `steps` to it, and the `caveats` that must be cited with it."""

    steps: list[Step]
    caveats: list[str]
    rests_on: list[str]
    system: str
    source: str

    def __init__(self, worksheet: _native.Worksheet, shown: list[tuple[str, str]]) -> None:
        self._worksheet = worksheet
        # A report takes longer than its calculation, so it waits until it is wanted, unless it has options to be checked.
        self._made = worksheet.report(shown) if shown else None

    @property
    def _report(self) -> _native.Report:
        self._made = self._made or self._worksheet.report([])
        return self._made

    @cached_property
    def result(self) -> Untyped:
        """The answer: a body's `longitude` and `latitude`; an eclipse's `date`, `middle` and `digits`; and so on."""
        result: Untyped = read(self._worksheet.result())
        return result

    def step(self, id: str) -> Step:
        """The step with this id, such as `moon.anomaly`."""
        for step in self.steps:
            if step.id == id:
                return step
        raise UnknownNameError(f"step: there is no {id!r}; choose from {', '.join(own.id for own in self.steps)}")

    def to_pandas(self) -> pandas.DataFrame:
        """A row for each step, by its id."""
        columns = ["id", "label", "latin", "text", "value", "unit", "precept", "provenance", "table"]
        frame: pandas.DataFrame = needed("pandas", "a frame").DataFrame([dict(own) for own in self.steps], columns=columns)
        return frame.set_index("id")


def calc(subject: str, **options: object) -> Worksheet:
    """Works one calculation by a book's own precepts, as `logista calc` does.

    `subject` is a body, such as "mars"; or "lunar-eclipse", "houses", or any other of that command. The usual keywords are
    `system`, `date`, `place`, `calendar`, `clock` and `method`.

    >>> calc("moon", date="1490-05-17 10:00", place="Ansbach", clock="mean").step("moon.anomaly").text
    '352;39,11'
    """
    every = options_of(options)
    shown = [own for own in every if own[0] in OF_REPORT]
    worksheet, warnings = _native.calc(subject, [own for own in every if own not in shown] if shown else every)
    caution(warnings)
    return Worksheet(worksheet, shown)
