"""Many places at once, as arrays."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

from . import _native
from ._errors import Error, InvalidError, caution, needed
from ._options import SPELLED, options_of

if TYPE_CHECKING:
    import numpy
    import pandas
    from numpy.typing import NDArray

#: So many dates are written between two chances for Ctrl-C.
PIECE = 100_000


class Ephemeris:
    """Places at even steps. Each array has a row for each date; for "all", those of places have a column for each body."""

    bodies: list[str]
    """The bodies, in the order of the columns."""
    calendar: str
    """The calendar of the dates."""
    citation: list[str]
    """What it is of; then its place, its book and its caveats."""

    def __init__(self, places: _native.Places) -> None:
        self.bodies, self.calendar, self.citation = places.bodies, places.calendar, places.citation
        self._days, self._longitudes, self._latitudes = places.days, places.longitudes, places.latitudes

    def __len__(self) -> int:
        return len(self._days) // 8

    def _array(self, doubles: bytearray) -> NDArray[numpy.float64]:
        array: NDArray[numpy.float64] = needed("numpy", "an ephemeris's array").frombuffer(doubles)
        return array if len(array) == len(self) else array.reshape(len(self), -1)

    @property
    def longitude(self) -> NDArray[numpy.float64]:
        """In degrees, from 0 up to 360."""
        return self._array(self._longitudes)

    @property
    def latitude(self) -> NDArray[numpy.float64]:
        """In degrees north of the ecliptic."""
        return self._array(self._latitudes)

    @property
    def julian_day(self) -> NDArray[numpy.float64]:
        """The Julian Day, which is the same in every calendar. It is counted from the place's own noon."""
        return self._array(self._days)

    @cached_property
    def date(self) -> NDArray[numpy.str_]:
        """As text that names its calendar: `1600-01-01 12:00:00 OS` is Julian, and NS Gregorian."""
        days, arrays = self.julian_day, needed("numpy", "an ephemeris's array")
        pieces = (_native.dates(days[at : at + PIECE].tolist(), self.calendar) for at in range(0, len(days), PIECE))
        dates: NDArray[numpy.str_] = arrays.concatenate([arrays.array(own) for own in pieces])
        return dates

    def to_pandas(self) -> pandas.DataFrame:
        """A row for each date and body, with the citation in its `attrs`. The dates stay text, for pandas' own are Gregorian."""
        frames, width = needed("pandas", "a frame"), len(self.bodies)
        frame: pandas.DataFrame = frames.DataFrame(
            {
                "date": self.date.repeat(width),
                "julian_day": self.julian_day.repeat(width),
                "body": self.bodies * len(self),
                "longitude": self.longitude.ravel(),
                "latitude": self.latitude.ravel(),
            }
        )
        frame.attrs.update(calendar=self.calendar, citation=self.citation)
        return frame

    def __repr__(self) -> str:
        return f"<Ephemeris of {len(self)} dates: {self.citation[0]}>"


def ephemeris(body: str = "all", *, start: object, stop: object, step: object = "1d", **options: object) -> Ephemeris:
    """Works the places of a body, or of "all", on every core, as `logista ephemeris` does.

    `start` and `stop` are dates, or years, and both are included. `step` is such as "1d", "6h", "10min", "1mo" or "1y"; a number
    counts days. The other keywords are those of `calc`. The limit is 20 million places.

    >>> len(ephemeris("sun", start=1600, stop=1600, system="alfonsine"))
    366
    """
    if not isinstance(body, str):
        raise InvalidError('body: give the name of one, or "all" and then take its columns')
    if isinstance(step, str) and step.lstrip("0123456789 ") in ("M", "MS", "ME"):
        raise InvalidError(f'step: {step!r} is a month to pandas, but could be a minute; write "mo" or "min"')
    try:
        places = _native.ephemeris(body, options_of({"start": start, "stop": stop, "step": step, **options}))
    except Error as error:
        for keyword, option in SPELLED.items():
            if str(error).startswith(f"{option}: "):
                error.args = (keyword + str(error).removeprefix(option),)
        raise
    caution(places.warnings)
    return Ephemeris(places)
