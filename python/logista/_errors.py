"""What can go wrong, by kind. Each message names the cause and the remedy."""

import importlib
import warnings
from collections.abc import Iterable
from typing import Any


class Error(Exception):
    """Anything that logista refuses."""


class InvalidError(Error, ValueError):
    """A value cannot be read, or the options do not go together."""


class UnknownNameError(Error, ValueError, LookupError):
    """A name is that of no option, system, subject, place, star, table, column or step."""


class OutOfRangeError(Error, ValueError):
    """A figure or a date is beyond its range, or a search finds nothing before the range of dates ends."""


class UnsupportedError(Error, ValueError):
    """The system has no such subject."""


class MissingFileError(Error, FileNotFoundError):
    """There is no such file or folder."""


class BadFileError(Error, OSError):
    """A file or a frame cannot be read or written, is damaged, or is past a limit."""


class Caution(UserWarning):
    """That an option had no effect, that some figures are conjectural, or that something was assumed in reading a source."""


def caution(messages: Iterable[str], depth: int = 0) -> None:
    """Warns at the user's own line, which is `depth` calls further out than the caller's caller."""
    for message in messages:
        warnings.warn(message, Caution, stacklevel=3 + depth)


def needed(library: str, purpose: str) -> Any:
    """NumPy or pandas, which are imported only when they are wanted."""
    try:
        return importlib.import_module(library)
    except ModuleNotFoundError as error:
        if error.name != library:
            raise
        raise ModuleNotFoundError(f"{purpose} needs {library}; run: pip install {library}", name=library) from None
