"""A source as the library takes it: a path, or a frame written out as CSV."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias

from ._ephemeris import Ephemeris
from ._errors import caution
from ._options import admit_dates, is_dated

if TYPE_CHECKING:
    import pandas

Page: TypeAlias = "str | os.PathLike[str] | pandas.DataFrame | pandas.Series[Any] | Ephemeris"

#: How far the user's call is from that of `csv_of`.
DEPTH = 3


def with_plain_headings(frame: pandas.DataFrame) -> pandas.DataFrame:
    """The index becomes the first column, unless it only numbers the rows. Headings of several levels are joined."""
    if frame.columns.nlevels > 1:
        frame = frame.set_axis([" ".join(str(own) for own in levels if own != "") for levels in frame.columns], axis=1)
    if any(frame.index.names) or frame.index.dtype.kind not in "iu":
        return frame.reset_index(allow_duplicates=True, names=[own or "" for own in frame.index.names])
    if len(frame) > 1 and frame.index[0] == 1 and frame.index.max() <= 31:
        caution(['The frame\'s index has no name, and is left out. If it holds the days, name it: frame.rename_axis("day")'], DEPTH + 1)
    return frame


def on_a_clock(span: Any) -> str:
    seconds = round(span.total_seconds())
    return f"{seconds // 3600}:{seconds // 60 % 60:02}:{seconds % 60:02}"


def csv_of(frame: pandas.DataFrame, keywords: Mapping[str, object]) -> str:
    """Its headings are line 1, unless they only number the columns, as they do for a file that had none."""
    has_headings = frame.columns.dtype.kind != "i" or any(own != at for at, own in enumerate(frame.columns.to_numpy()))
    frame = with_plain_headings(frame).copy()
    for heading in filter(is_dated, frame.columns):
        admit_dates("the headings", heading, keywords)
    for at, (name, cells) in enumerate(list(frame.items())):
        if cells.dtype.kind == "m":
            frame.isetitem(at, cells.map(on_a_clock, na_action="ignore").to_numpy())
        elif cells.dtype.kind not in "biuf" and (dates := [own for own in cells.dropna().unique() if is_dated(own)]):
            admit_dates(f"the column {name!r}" if name else "the index", dates[0], keywords)
            if cells.dtype.kind == "M" and cells.dt.normalize().equals(cells):
                caution([f"The dates of {name or 'the index'!r} are read as having no hour. For midnight, give them as text."], DEPTH)
    return frame.to_csv(header=has_headings, index=False, lineterminator="\n")


def files_of(pages: Sequence[Page | Sequence[Page]], keywords: Mapping[str, object]) -> list[tuple[str, str | None]]:
    """Each has a name, and a frame its text. A list stands for its members."""
    each: list[Any] = [own for page in pages for own in (page if isinstance(page, (list, tuple)) else [page])]
    files: list[tuple[str, str | None]] = []
    for number, page in enumerate(each, 1):
        if isinstance(page, (str, os.PathLike)):
            files.append((os.path.expanduser(os.fsdecode(page)), None))
        elif isinstance(page, Ephemeris) or hasattr(page, "to_csv"):
            frame = page.to_pandas() if isinstance(page, Ephemeris) else page.to_frame() if page.ndim == 1 else page
            files.append(("frame" if len(each) == 1 else f"frame {number}", csv_of(frame, keywords)))
        else:
            raise TypeError(f"a source is a path or a pandas frame; this is of the type {type(page).__name__}")
    return files
