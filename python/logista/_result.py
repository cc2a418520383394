"""What every result can do: give its fields, show itself, and be written for citing."""

import os
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from . import _native
from ._errors import BadFileError, InvalidError, MissingFileError, caution
from ._records import Record, class_fields, field, read

FORMATS = {".txt": "text", ".json": "json", ".csv": "csv", ".md": "markdown", ".tex": "latex", ".svg": "svg", ".html": "html"}


def save(path: str | os.PathLike[str], text: str, force: bool) -> None:
    try:
        with open(os.path.expanduser(path), "w" if force else "x", encoding="utf-8", newline="") as file:
            file.write(text)
    except FileExistsError:
        raise BadFileError(f"{path}: it exists; choose another name, or add force=True to replace it") from None
    except FileNotFoundError:
        raise MissingFileError(f"{path}: there is no such folder; make it first") from None
    except OSError as error:
        raise BadFileError(f"{path}: it cannot be written: {error.strerror}") from None


class Figure:
    """A drawing. A notebook shows it, and `svg` is its text."""

    def __init__(self, svg: str) -> None:
        self.svg = svg

    def save(self, path: str | os.PathLike[str], *, force: bool = False) -> None:
        """Writes it as SVG, to a new file unless `force` is given."""
        save(path, self.svg, force)

    def _repr_svg_(self) -> str:
        return self.svg


class Result:
    """Has the fields of its command's JSON, as attributes or by `["name"]`. `print` gives the command's report."""

    def __init__(self, report: _native.Report) -> None:
        self._given = report

    @property
    def _report(self) -> _native.Report:
        return self._given

    @cached_property
    def data(self) -> Record:
        """All the fields, as a dictionary."""
        data: Record = read(self._report.write("json"))
        class_fields(data, type(self))
        return data

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any:
            if name.startswith("_"):
                raise AttributeError(name)
            return field(self.data, type(self), name)

    def __getitem__(self, name: str) -> Any:
        return self.data[name]

    def __contains__(self, name: str) -> bool:
        return name in self.data

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self.data]

    @property
    def figure(self) -> Figure | None:
        """Its drawing, if it has one: a model, an eclipse, a horoscope, or a plot of residuals."""
        return Figure(self._report.write("svg")) if self._report.has_figure() else None

    def _written(self, format: str) -> str:
        told = self._report.warnings("text")
        caution((own for own in self._report.warnings(format) if own not in told), 1)
        return self._report.write(format)

    def write(self, format: str = "text") -> str:
        """With its citation, as `text`, `json`, `csv`, `markdown`, `latex`, `latex-fragment`, `svg` or `html`."""
        return self._written(format)

    def save(self, path: str | os.PathLike[str], *, force: bool = False) -> None:
        """Writes it in the format that the name ends with, to a new file unless `force` is given."""
        if (format := FORMATS.get(Path(path).suffix.lower())) is None:
            raise InvalidError(f"{path}: its name does not tell the format; end it with one of {' '.join(FORMATS)}")
        save(path, self._written(format), force)

    def __str__(self) -> str:
        return self._report.write("text")

    def __repr__(self) -> str:
        title = str(self).partition("\n")[0]
        return f"<{type(self).__name__}: {title}>"

    def _repr_html_(self) -> str:
        return self._report.write("html")

    def __reduce__(self) -> Any:
        raise TypeError(f"a {type(self).__name__} cannot be pickled or copied; take its .data, which is a dictionary")
