"""Exact numbers in sixtieths."""

from __future__ import annotations

import math
import numbers
import re
from collections.abc import Callable
from fractions import Fraction
from typing import Any, TypeAlias

from . import _native
from ._options import text_of

Exact: TypeAlias = "Sexagesimal | int | Fraction"

PLACES = 10


def rounded(value: Fraction, places: int) -> Fraction:
    """A half goes away from nought, as in the books."""
    unit = Fraction(60) ** -places
    return math.floor(abs(value) / unit + Fraction(1, 2)) * (-unit if value < 0 else unit)


def fraction_of(number: object) -> Fraction | None:
    if isinstance(number, Sexagesimal):
        return number.as_fraction()
    # NumPy's own integers would overflow.
    return Fraction(int(number.numerator), int(number.denominator)) if isinstance(number, numbers.Rational) else None


def parsed(text: str) -> Fraction:
    usual = _native.written(text)
    size = sum(Fraction(int(digit), 60**place) for place, digit in enumerate(re.split("[;,]", usual.lstrip("-"))))
    return Fraction(-size if usual.startswith("-") else size)


def arithmetic(work: Callable[[Fraction, Fraction], Fraction | int]) -> Callable[[Sexagesimal, Exact], Sexagesimal]:
    def operator(own: Sexagesimal, other: Exact) -> Any:
        exact = fraction_of(other)
        try:
            return NotImplemented if exact is None else Sexagesimal(work(own.as_fraction(), exact))
        except ZeroDivisionError:
            raise ZeroDivisionError("division by zero") from None

    return operator


def comparison(test: Callable[[Fraction, Any], bool]) -> Callable[[Sexagesimal, object], bool]:
    def operator(own: Sexagesimal, other: object) -> Any:
        exact = other if isinstance(other, float) else fraction_of(other)
        return NotImplemented if exact is None else test(own.as_fraction(), exact)

    return operator


class Sexagesimal:
    """A number with up to ten sexagesimal places on either side of the point.

    Sums and differences are exact, and so is any product or quotient that ends within ten places; others are rounded there.
    It mixes with `int` and `Fraction`. A `float` is not exact, so convert one or the other first.

    >>> Sexagesimal("0;59,8,11") * 365
    Sexagesimal('359;44,46,55')
    >>> f"{Sexagesimal(2).sqrt():.3}"
    '1;24,51,10'
    """

    __slots__ = ("_value",)

    def __init__(self, value: Exact | str | float = 0) -> None:
        """From text such as "13;10,35" or "1,5;30", or from a number. A float is taken as it prints, so 0.1 is 0;6."""
        exact = fraction_of(value)
        self._value: Fraction = rounded(parsed(text_of("number", value, {})) if exact is None else exact, PLACES)
        if abs(self._value) >= 60**PLACES:
            raise OverflowError("the number is too large: the limit is ten places before the point")

    def as_fraction(self) -> Fraction:
        """The same number, exactly."""
        return self._value

    def sqrt(self) -> Sexagesimal:
        """The square root, to the nearest tenth place."""
        return Sexagesimal(_native.square_root(str(self)))

    __add__ = __radd__ = arithmetic(lambda own, other: own + other)
    __mul__ = __rmul__ = arithmetic(lambda own, other: own * other)
    __sub__ = arithmetic(lambda own, other: own - other)
    __rsub__ = arithmetic(lambda own, other: other - own)
    __truediv__ = arithmetic(lambda own, other: own / other)
    __rtruediv__ = arithmetic(lambda own, other: other / own)
    __floordiv__ = arithmetic(lambda own, other: own // other)
    __rfloordiv__ = arithmetic(lambda own, other: other // own)
    __mod__ = arithmetic(lambda own, other: own % other)
    __rmod__ = arithmetic(lambda own, other: other % own)
    __eq__ = comparison(lambda own, other: own == other)
    __lt__ = comparison(lambda own, other: own < other)
    __le__ = comparison(lambda own, other: own <= other)
    __gt__ = comparison(lambda own, other: own > other)
    __ge__ = comparison(lambda own, other: own >= other)

    def __divmod__(self, other: Exact) -> tuple[Sexagesimal, Sexagesimal]:
        return self // other, self % other

    def __pow__(self, power: int) -> Sexagesimal:
        if not isinstance(power, int):
            return NotImplemented
        if abs(power) > 1000:
            raise OverflowError("the power is too large: the limit is 1000")
        return Sexagesimal(self._value**power)

    def __neg__(self) -> Sexagesimal:
        return Sexagesimal(-self._value)

    def __pos__(self) -> Sexagesimal:
        return self

    def __abs__(self) -> Sexagesimal:
        return Sexagesimal(abs(self._value))

    def __round__(self, places: int = 0) -> Sexagesimal:
        """To so many sexagesimal places: `round(x, 1)` is to the minute."""
        return Sexagesimal(rounded(self._value, max(-PLACES - 1, min(places, PLACES))))

    def __float__(self) -> float:
        return float(self._value)

    def __int__(self) -> int:
        return int(self._value)

    def __bool__(self) -> bool:
        return bool(self._value)

    def __hash__(self) -> int:
        return hash(self._value)

    def __format__(self, form: str) -> str:
        """As in `>+#12.2`: a side, a plus sign, the whole part in sixties too, a width, and so many places."""
        if (parts := re.fullmatch(r"(.?[<>^])?(\+?)(#?)(\d*)(?:\.(\d+))?", form)) is None:
            raise ValueError(f"{form!r} is no format of a Sexagesimal; write such as .2, #.3 or >12.2, or take its float")
        side, plus, sexagenes, width, places = parts.groups()
        whole, rest = divmod(int(abs(self._value) * 60**PLACES), 60**PLACES)
        digits = ",".join(str(rest // 60**place % 60) for place in reversed(range(PLACES)))
        text = f"{'-' if self._value < 0 else ''}{whole};{digits}"
        text = _native.written(text, min(int(places), PLACES) if places else None, bool(sexagenes))
        return format(text if text.startswith("-") else plus + text, f"{side or '>'}{width}")

    def __str__(self) -> str:
        return format(self, "")

    def __repr__(self) -> str:
        return f"Sexagesimal('{self}')"
