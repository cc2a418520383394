"""From Python's keywords to the options of the command line."""

import datetime
import os
from collections.abc import Iterable, Mapping
from decimal import Decimal

from ._errors import InvalidError

#: What parts the entries of an option that takes several. `role` and `observed` are named once for each.
JOINED = {"witness": " | ", "printed": " | ", "given": " ", "free": ",", "systems": ","}
REPEATED = ("role", "observed")
#: The options by which a command writes. Here its result does that.
WRITING = {
    "format": 'call .write("latex") or the like on the result',
    "output": "call .save(path) on the result",
    "save": "call .save_system(path) on the result",
    "save-layout": "save the layout by the command line, and give its file as layout=",
}
SPELLED = {"start": "from", "stop": "to"}


def is_dated(value: object) -> bool:
    """Whether it is one of the dates of Python, NumPy or pandas, all of which are Gregorian."""
    return isinstance(value, datetime.date) or type(value).__name__ in ("datetime64", "Period")


def is_flag(value: object) -> bool:
    """Whether it is True or False, Python's or NumPy's."""
    return type(value).__name__ in ("bool", "bool_")


def admit_dates(what: str, value: object, keywords: Mapping[str, object]) -> None:
    """Such a date is often made from a Julian one without a thought, so the user must say which it is."""
    if getattr(value, "tzinfo", None) is not None:
        raise InvalidError(f"{what}: it has a time zone, and a book's hours are those of its place; give the date as text")
    if str(keywords.get("calendar")).lower() not in ("julian", "gregorian"):
        raise InvalidError(
            f"{what}: a {type(value).__name__} is Gregorian, and the books' dates are Julian; give the date as text, "
            'or say by calendar="julian" or calendar="gregorian" in which its day and month are meant'
        )


def text_of(name: str, value: object, keywords: Mapping[str, object]) -> str:
    if isinstance(value, str):
        return value
    if is_flag(value):
        return "true" if value else "false"
    if isinstance(value, float):
        return format(Decimal(repr(float(value))).normalize(), "f")
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    if is_dated(value):
        admit_dates(name, value, keywords)
        return str(value).replace("T", " ").partition(".")[0]
    if isinstance(value, datetime.timedelta):
        return f"{text_of(name, value.total_seconds(), keywords)}s"
    if isinstance(value, Iterable):
        remedy = "; save it with to_csv, and give that path" if hasattr(value, "to_csv") else ""
        raise InvalidError(f"{name}: it takes one value, and not a {type(value).__name__}{remedy}")
    return str(value)


def entries_of(name: str, value: object, keywords: Mapping[str, object]) -> list[str]:
    if isinstance(value, Mapping):
        return [f"{key}={text_of(name, own, keywords)}" for key, own in value.items()]
    several = value if isinstance(value, Iterable) and not isinstance(value, str) else [value]
    return [text_of(name, own, keywords) for own in several]


def options_of(keywords: Mapping[str, object]) -> list[tuple[str, str]]:
    """A keyword that is None is left out."""
    options: list[tuple[str, str]] = []
    for keyword, value in keywords.items():
        name = SPELLED.get(keyword) or keyword.rstrip("_").replace("_", "-")
        if value is None:
            continue
        if name in WRITING:
            raise InvalidError(f"{keyword}: it is no keyword here; {WRITING[name]}")
        if isinstance(value, str) and not value.strip():
            raise InvalidError(f"{keyword}: it is empty; give a value, or None for the default")
        if name in JOINED:
            options.append((name, JOINED[name].join(entries_of(name, value, keywords))))
        elif name in REPEATED:
            options += [(name, entry) for entry in entries_of(name, value, keywords)]
        else:
            options.append((name, text_of(keyword, value, keywords)))
    return options
