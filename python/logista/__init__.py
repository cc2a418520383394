"""The astronomical tables in use from 1480 to 1630, worked by their own precepts.

>>> import logista
>>> moon = logista.calc("moon", system="tycho", date="17 Aug 1587 19:25 from noon")
>>> round(moon.result.longitude, 2)
86.37

Keywords are the options of the command line, with `_` for `-`, and `with_` for `--with`. Angles are in degrees.
Dates are text, and are Julian unless they say otherwise.
"""

from ._command import run
from ._ephemeris import Ephemeris, ephemeris
from ._errors import (
    BadFileError,
    Caution,
    Error,
    InvalidError,
    MissingFileError,
    OutOfRangeError,
    UnknownNameError,
    UnsupportedError,
)
from ._native import VERSION as __version__
from ._records import Attribution, Cell, Constant, Disagreement, Explanation, Outlier, Ranked, Record, Residual, Step
from ._research import Audit, Collation, Corpus, Diagnosis, Fit, Identification, audit, collate, diagnose, fit, identify
from ._result import Figure, Result
from ._sexagesimal import Sexagesimal
from ._worksheet import Worksheet, calc

__all__ = [
    "Attribution",
    "Audit",
    "BadFileError",
    "Caution",
    "Cell",
    "Collation",
    "Constant",
    "Corpus",
    "Diagnosis",
    "Disagreement",
    "Ephemeris",
    "Error",
    "Explanation",
    "Figure",
    "Fit",
    "Identification",
    "InvalidError",
    "MissingFileError",
    "OutOfRangeError",
    "Outlier",
    "Ranked",
    "Record",
    "Residual",
    "Result",
    "Sexagesimal",
    "Step",
    "UnknownNameError",
    "UnsupportedError",
    "Worksheet",
    "__version__",
    "audit",
    "calc",
    "collate",
    "diagnose",
    "ephemeris",
    "fit",
    "identify",
    "run",
]
