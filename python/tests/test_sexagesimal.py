import pickle
import random
from fractions import Fraction

import pytest

import logista
from logista import Sexagesimal


def test_arithmetic_is_the_programs_own():
    chance = random.Random(7)

    def figure():
        return f"{chance.choice(['', '-'])}{chance.randrange(1, 400)};" + ",".join(str(chance.randrange(60)) for _ in range(7))

    for _ in range(5):
        a, b = Sexagesimal(figure()), Sexagesimal(figure())
        for operator, ours in [("+", a + b), ("-", a - b), ("*", a * b), ("/", a / b)]:
            assert str(ours) == logista.run("sexa", f"({a}) {operator} ({b})", places=10).text


def test_it_mixes_with_exact_numbers_and_with_no_float():
    third = Sexagesimal("0;20")
    assert (1 - third, 2 / third, third * 7 * Fraction(3, 7), third**2, -third % 360) == (Fraction(2, 3), 6, 1, Fraction(1, 9), 360 - third)
    assert Sexagesimal(0.1) == Sexagesimal("0;6") and Sexagesimal(1e-5) == Fraction(1, 100_000) and third < 0.34
    assert {Sexagesimal("1,0;0"): 1}[60] and sum([third] * 3) == 1 and pickle.loads(pickle.dumps(third)) == third
    with pytest.raises(TypeError):
        _ = third + 0.5


def test_rounding_and_writing():
    assert [str(round(Sexagesimal(own), 1)) for own in ("0;0,30", "-0;0,30", "-0;0,29", "0;59,59")] == ["0;1", "-0;1", "0", "1"]
    assert f"{Sexagesimal('3599;59,59,30'):#.2}|{Sexagesimal('-0;2,10'):>9}|{Sexagesimal('1;30'):.0}" == "1,0,0;0,0|  -0;2,10|2"
    assert [f"{own:+}" for own in divmod(Sexagesimal("-7;30"), 2)] == ["-4", "+0;30"]
    assert str(Sexagesimal(2).sqrt()) == "1;24,51,10,7,46,6,4,44,50,29"


@pytest.mark.parametrize(
    ("kind", "work"),
    [
        (logista.InvalidError, lambda: Sexagesimal("1;60")),
        (logista.InvalidError, lambda: Sexagesimal(float("nan"))),
        (ValueError, lambda: Sexagesimal(-1).sqrt()),
        (ZeroDivisionError, lambda: 1 / Sexagesimal()),
        (OverflowError, lambda: Sexagesimal(60) ** 10),
    ],
)
def test_what_cannot_be_is_refused(kind, work):
    with pytest.raises(kind):
        work()
