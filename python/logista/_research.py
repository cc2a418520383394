"""Questions about a user's own sources."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, overload

from . import _native
from ._errors import InvalidError, UnsupportedError, caution, needed
from ._frames import Page, files_of
from ._options import options_of
from ._records import Attribution, Constant, Disagreement, Explanation, Outlier, Ranked, Record, Residual, Untyped
from ._result import Result, save

if TYPE_CHECKING:
    import pandas


def frame_of(records: Sequence[Record], fields: Iterable[str]) -> pandas.DataFrame:
    """With no records, it still has columns for their `fields`."""
    rows = [dict(own) for own in records]
    frame: pandas.DataFrame = needed("pandas", "a frame").DataFrame(rows, columns=None if rows else list(fields))
    return frame


class Identification(Result):
    """What `identify` finds. `verdict` is the system that is named, or None; `finding` says why not."""

    verdict: str | None
    finding: str
    reason: str
    summary: str | None
    bodies: dict[str, Attribution]
    latitudes: dict[str, Attribution]
    ranking: list[Ranked]
    residuals: list[Residual]

    def to_pandas(self) -> pandas.DataFrame:
        """A row for each of the `residuals`. The dates are Julian, and stay text."""
        return frame_of(self.residuals, Residual.__annotations__)


class Corpus(Result):
    """What `identify` finds by `group`. Each of the `groups` has its name in `group`, and an Identification's fields."""

    reason: str
    groups: list[Untyped]

    def to_pandas(self) -> pandas.DataFrame:
        """A row for each group."""
        names = ("group", "finding", "verdict", "within", "figures", "summary")
        return frame_of([Record({name: own[name] for name in names}) for own in self.groups], names)


class Fit(Result):
    """What `fit` finds: the `constants`; and of dated places the `residuals`, or of a table its `function` and `outliers`."""

    summary: str
    constants: list[Constant]
    residuals: list[Residual] | None
    function: str | None
    outliers: list[Untyped] | None

    def save_system(self, path: str | os.PathLike[str], *, force: bool = False) -> None:
        """Writes the constants as a system file, which can then be given as `system`."""
        if "file" not in self:
            raise UnsupportedError("the constants of a table make no system; only those of dated places do")
        save(path, self["file"], force)

    def to_pandas(self) -> pandas.DataFrame:
        """A row for each of the `constants`."""
        return frame_of(self.constants, Constant.__annotations__)


class Audit(Result):
    """What `audit` finds. The copy `fits` if it is of that `table`, whatever its `outliers` and its `runs` of moved rows."""

    table: str
    fits: bool
    summary: str
    outliers: list[Outlier]
    runs: list[Untyped]

    def to_pandas(self) -> pandas.DataFrame:
        """A row for each of the `outliers`."""
        return frame_of(self.outliers, Outlier.__annotations__)


class Collation(Result):
    """What `collate` finds: the `variants`, and the same as the lines of an `apparatus`."""

    table: str
    shared: int
    variants: list[Disagreement]
    apparatus: list[str]

    def to_pandas(self) -> pandas.DataFrame:
        """A row for each of the `variants`, with a column for each copy."""
        rows = [Record(row=own.row, column=own.column, **own.readings, ours=own.ours) for own in self.variants]
        return frame_of(rows, ["row", "column", *(own["siglum"] for own in self["copies"]), "ours"])


class Diagnosis(Result):
    """What `diagnose` finds. `verdict` is the slip that is named, or None. Some of the `explanations` fit by chance."""

    verdict: Explanation | None
    reason: str
    needs_slip: bool
    explanations: list[Explanation]

    def to_pandas(self) -> pandas.DataFrame:
        """A row for each of the `explanations`."""
        return frame_of(self.explanations, Explanation.__annotations__)


def study(command: str, pages: Sequence[Page | Sequence[Page]], options: Mapping[str, object]) -> _native.Report:
    report = _native.study(command, files_of(pages, options), options_of(options))
    caution(report.warnings("text"), 1)
    return report


@overload
def identify(*source: Page | Sequence[Page], group: None = None, **options: object) -> Identification: ...
@overload
def identify(*source: Page | Sequence[Page], group: str, **options: object) -> Corpus: ...
def identify(*source: Page | Sequence[Page], group: str | None = None, **options: object) -> Identification | Corpus:
    """Tells which tables some dated figures were worked from, as `logista identify` does.

    The source is a path or a pandas frame, or several that are its pages. The usual keywords are `place`, `calendar`, `year`,
    `written` and `role`, such as `role={"C": "longitude"}`. `group` names a column that tells many sources apart.
    """
    report = study("identify", source, {"group": group, **options})
    return Identification(report) if group is None else Corpus(report)


def fit(*source: Page | Sequence[Page], **options: object) -> Fit:
    """Recovers an author's constants from his dated places or from a table, as `logista fit` does.

    It takes a source as `identify` does. `system` is the book to begin from, and `free` lists the constants that may move.
    """
    return Fit(study("fit", source, options))


def audit(copy: Page, **options: object) -> Audit:
    """Checks a transcription of a table, as `logista audit` does. `table` names the table; without it the likeliest is taken."""
    return Audit(study("audit", [copy], options))


def collate(*copies: Page | Sequence[Page], **options: object) -> Collation:
    """Sets two or more copies of a table side by side, as `logista collate` does. It takes the keywords of `audit`."""
    return Collation(study("collate", copies, options))


def diagnose(subject: str, *, printed: str | Sequence[str] | Mapping[str, str], **options: object) -> Diagnosis:
    """Seeks the slip that turns a book's figure into the one that an author `printed`, as `logista diagnose` does.

    It takes the keywords of `calc`. Give his figure as text, to just the places that he wrote.

    >>> diagnose("moon", date="1490-05-17 10:56", clock="mean", printed="39;19,7").verdict.slip
    'wrong-sign'
    """
    figures = printed.values() if isinstance(printed, Mapping) else printed if isinstance(printed, (list, tuple)) else [printed]
    if not all(isinstance(own, str) for own in figures):
        raise InvalidError('printed: a number does not show how many places he wrote; give his figure as text, such as "39;19"')
    report = _native.diagnose(subject, options_of({"printed": printed, **options}))
    caution(report.warnings("text"))
    return Diagnosis(report)
