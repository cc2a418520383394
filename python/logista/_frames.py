"""A source as the library takes it: a path, or a frame written out as CSV."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias

from ._options import admit_dates, is_dated

if TYPE_CHECKING:
    import pandas

Page: TypeAlias = "str | os.PathLike[str] | pandas.DataFrame"


def csv_of(frame: pandas.DataFrame, keywords: Mapping[str, object]) -> str:
    """Its headings are line 1. The index is the first column, unless it only numbers the rows."""
    has_index = any(frame.index.names) or frame.index.dtype.kind not in "iu"
    parts: list[tuple[str, Any]] = [("the headings", frame.columns)]
    parts += [("the index", frame.index.get_level_values(at)) for at in range(frame.index.nlevels)]
    parts += [(f"the column {name}", column) for name, column in frame.items()]
    for what, cells in parts:
        if cells.dtype.kind not in "biuf" and (date := next(filter(is_dated, cells.dropna()), None)) is not None:
            admit_dates(what, date, keywords)
    return frame.to_csv(index=has_index, lineterminator="\n")


def files_of(pages: Sequence[Page | Sequence[Page]], keywords: Mapping[str, object]) -> list[tuple[str, str | None]]:
    """Each has a name, and a frame its text. A list stands for its members."""
    each: list[Any] = [own for page in pages for own in (page if isinstance(page, (list, tuple)) else [page])]
    files: list[tuple[str, str | None]] = []
    for number, page in enumerate(each, 1):
        if isinstance(page, (str, os.PathLike)):
            files.append((os.path.expanduser(os.fsdecode(page)), None))
        elif hasattr(page, "columns") and hasattr(page, "to_csv"):
            files.append(("frame" if len(each) == 1 else f"frame {number}", csv_of(page, keywords)))
        else:
            raise TypeError(f"a source is a path or a pandas DataFrame, and not a {type(page).__name__}")
    return files
