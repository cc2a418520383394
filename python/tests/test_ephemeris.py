import pickle
import subprocess
import sys

import numpy
import pandas
import pytest

import logista

pytestmark = pytest.mark.filterwarnings("ignore:.*conjectural")


@pytest.mark.parametrize(("body", "system", "step"), [("all", "prutenic", "1d"), ("moon", "modern", "7h"), ("node", "tycho", "1mo")])
def test_the_places_are_the_commands(command, body, system, step):
    ours = logista.ephemeris(body, start=1580, stop=1584, step=step, system=system, place="Rome").to_pandas()
    line = f"ephemeris {body} --from 1580 --to 1584 --step {step} --system {system} --place Rome --format json"
    theirs = pandas.DataFrame(command(*line.split()))
    names = ["body", "longitude", "latitude"]
    assert ours[names].to_dict("list") == theirs[names].to_dict("list")
    assert list(ours.date) == list(theirs.date + " OS")


def test_all_has_a_column_for_each_body():
    every, mars = (logista.ephemeris(body, start="1600-01-01", stop="1600-01-10", step=3) for body in ("all", "mars"))
    assert (every.longitude.shape, mars.longitude.shape, mars.longitude.dtype) == ((4, 7), (4,), numpy.float64)
    assert list(every.latitude[:, every.bodies.index("mars")]) == list(mars.latitude)
    assert list(pickle.loads(pickle.dumps(mars)).julian_day) == [2305458, 2305461, 2305464, 2305467]


def test_dates_stay_in_their_calendar_and_can_be_read_back():
    leap = logista.ephemeris("sun", start="1500-02-28", stop="1500-03-01")
    assert (leap.calendar, leap.date[1]) == ("julian", "1500-02-29 12:00:00 OS")
    assert leap.to_pandas().date.dtype.kind != "M"
    for start in ("1 Jan 1600 NS", "27 Sep 158 BC 6:30", "1 Thoth 1 Nabonassar"):
        own = logista.ephemeris("moon", start=start, stop=start)
        assert logista.calc("moon", date=own.date[0]).result.longitude == own.longitude[0]


def test_what_is_conjectural_is_warned_of():
    with pytest.warns(logista.Caution, match="the latitude of Mars"):
        logista.ephemeris("mars", start=1600, stop=1600)


def test_too_many_places_are_refused_at_once():
    with pytest.raises(logista.OutOfRangeError, match="20 million"):
        logista.ephemeris("all", start=1000, stop=2000, step="1s")


def test_a_step_may_be_a_timedelta_and_a_refusal_names_the_keyword():
    assert len(logista.ephemeris("sun", start=1600, stop=1600, step=pandas.Timedelta(days=10))) == 37
    for words, options in [("step: '1M' is a month", {"stop": 1601, "step": "1M"}), ("stop: the range is reversed", {"stop": 1590})]:
        with pytest.raises(logista.InvalidError, match=words):
            logista.ephemeris("sun", start=1600, **options)


def test_numpy_is_needed_only_for_an_array():
    script = "import sys; sys.modules['numpy'] = None; import logista; own = logista.ephemeris('sun', start=1600, stop=1600)"
    done = subprocess.run([sys.executable, "-c", f"{script}; print(len(own)); own.longitude"], capture_output=True, text=True, check=False)
    assert done.stdout == "366\n" and "pip install numpy" in done.stderr
