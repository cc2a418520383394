import io
from pathlib import Path

import pandas
import pytest

import logista

HOROSCOPE = "examples/horoscope-1577.csv"


def test_a_path_gives_the_commands_report(command):
    found = logista.identify(Path(HOROSCOPE), written=1600)
    assert found.data == command("identify", HOROSCOPE, "--written", "1600", "--format", "json")
    assert found.write("svg") == command("identify", HOROSCOPE, "--written", "1600", "--format", "svg")
    assert (found.verdict, found.bodies["mars"].verdict, type(found.residuals[0])) == ("prutenic", "prutenic", logista.Residual)


@pytest.mark.parametrize(
    "shaped",
    [
        lambda frame: frame,
        lambda frame: frame.set_index("date"),
        lambda frame: frame.set_index(["date", "body"]),
        lambda frame: frame.set_axis(range(70, 77)).astype({"body": "category"}),
    ],
)
def test_a_frame_reads_as_its_file_does(shaped):
    ours, theirs = (logista.identify(own).to_pandas() for own in (shaped(pandas.read_csv(HOROSCOPE)), HOROSCOPE))
    names = ["date", "body", "given", "residual", "row"]
    assert len(ours) == 7 and ours[names].equals(theirs[names])


@pytest.mark.filterwarnings("ignore:Partly conjectural")
@pytest.mark.parametrize("start", ["1 Jan 1590", "1 Jan 1590 NS"])
def test_an_ephemeris_is_known_again_with_its_slip(start):
    frame = logista.ephemeris("all", start=start, stop=1592, step="20d", system="alfonsine", place="Rome").to_pandas()
    frame.loc[40, "longitude"] += 10
    frame.loc[41, "longitude"] = float("nan")
    with pytest.warns(logista.Caution, match="1 cell could not be read"):
        found = logista.identify(frame, place="Rome")
    assert found.verdict == "alfonsine" and abs(found.ranking[0].offset) < 0.1
    assert [own.row for own in found.residuals if own.slip] == [42]


@pytest.mark.filterwarnings("ignore:.*conjectural")
@pytest.mark.parametrize(
    "shaped",
    [
        lambda own: own,
        lambda own: own.to_pandas().query("body == 'mars'"),
        lambda own: own.to_pandas().query("body == 'mars'").set_index("date").longitude.rename("Mars"),
        lambda own: own.to_pandas().pivot(index="date", columns="body", values=["longitude", "latitude"]),
        lambda own: own.to_pandas().pivot(index="date", columns="body", values=["longitude", "latitude"]).swaplevel(axis=1),
        lambda own: own.to_pandas().assign(date=lambda rows: rows.date.str[:10], time=pandas.Timedelta(hours=12)),
    ],
)
def test_our_own_places_are_read_exactly_in_any_shape(shaped):
    found = logista.identify(shaped(logista.ephemeris("all", start=1590, stop=1591, step="10d")))
    assert len(found.residuals) % 73 == 0 and max(abs(own.residual) for own in found.residuals) < 1 / 3600


@pytest.mark.parametrize(
    ("words", "shaped"),
    [
        ("1 cell could not be read", lambda frame: frame.replace("Capricorn 13;9", "Capricorn 13;99")),
        ("16.30 is 16:30", lambda frame: frame.assign(date="1577-04-12", time=16.4)),
        ("If it holds the days", lambda frame: frame.set_axis(range(1, 8))),
        ("as having no hour", lambda frame: frame.assign(date=pandas.Timestamp("1677-12-12"))),
    ],
)
def test_what_is_assumed_of_a_frame_is_warned_of_at_the_users_line(words, shaped):
    with pytest.warns(logista.Caution) as caught:
        logista.identify(shaped(pandas.read_csv(HOROSCOPE)), calendar="julian")
    assert any(words in str(own.message) for own in caught) and {own.filename for own in caught} == {__file__}


def test_pandas_own_dates_must_say_their_calendar():
    frame = pandas.read_csv(HOROSCOPE)
    frame["date"] = pandas.Series(frame.date.to_numpy(dtype="datetime64[s]"))
    for own in (frame, frame.set_index("date"), frame.astype({"date": object})):
        with pytest.raises(logista.InvalidError, match="is Gregorian"):
            logista.identify(own)
    assert logista.identify(frame, calendar="julian").verdict == "prutenic"
    assert logista.identify(frame, calendar="gregorian").verdict is None


@pytest.mark.filterwarnings("ignore::logista.Caution")
def test_groups_and_roles():
    days = logista.identify("examples/ephemeris-1590.csv", place="Leipzig", group="A").to_pandas()
    assert list(days.group[days.verdict == "prutenic"]) == [str(day) for day in range(1, 32)]
    frame = pandas.read_csv(HOROSCOPE).assign(other="Aries 1;1").rename(columns={"longitude": "x"})
    assert logista.identify(frame, role={"x": "longitude", "other": "aside"}).verdict == "prutenic"


@pytest.mark.parametrize(
    ("kind", "source"),
    [(logista.MissingFileError, "nowhere.csv"), (logista.BadFileError, pandas.DataFrame()), (logista.InvalidError, []), (TypeError, 3)],
)
def test_a_bad_source_is_refused(kind, source):
    with pytest.raises(kind):
        logista.identify(source)


@pytest.mark.filterwarnings("ignore:Partly conjectural")
def test_a_fitted_system_can_be_saved_and_worked():
    fitted = logista.fit("examples/almanac-1660.csv", system="rudolphine", place="London", free=["sun", "mars"])
    eccentricity = next(own for own in fitted.constants if own.id == "mars.eccentricity")
    assert eccentricity.determined and eccentricity.low < 0.0935 < eccentricity.high
    fitted.save_system("his.toml")
    his = next(own for own in fitted.residuals if own.body == "mars")
    ours = logista.calc("mars", system=Path("his.toml"), date=his.date, place="London")
    assert ours.result.longitude == pytest.approx(his.given, abs=2 / 60)


def test_copies_are_audited_and_collated(command):
    sound = pandas.read_csv(io.StringIO(command("table", "longomontanus.sun", "--format", "csv")), comment="#")
    spoiled = sound.replace("-0;2,5", "-0;7,5")
    audit = logista.audit(spoiled)
    assert (audit.table, audit.fits, [own.text for own in audit.outliers]) == ("longomontanus.sun", True, ["-0;7,5"])
    collation = logista.collate(spoiled, sound, sound, table="longomontanus.sun")
    assert collation.apparatus == ["1, equation: -0;2,5 BC] -0;7,5 A"] and list(collation.to_pandas().A) == ["-0;7,5"]


def test_a_diagnosis_is_the_commands(command):
    ours = logista.diagnose("moon", date="1490-05-17 10:56", clock="mean", printed="39;19,7")
    theirs = command("diagnose", "moon", "--date", "1490-05-17 10:56", "--clock", "mean", "--printed", "39;19,7", "--format", "json")
    assert ours.data == theirs and ours.verdict.step == "moon.equation"
    for number in (39 + 19 / 60, {"moon.equation": logista.Sexagesimal("1;19,0")}):
        with pytest.raises(logista.InvalidError, match="as text"):
            logista.diagnose("moon", printed=number)


def test_a_frame_with_no_headings_gains_no_row_and_an_empty_result_has_columns():
    table = logista.run("table", "longomontanus.sun").rows[1:60]
    Path("copy.csv").write_text("".join(f"{own.argument},{own.cells[0].text.replace(';', ',')}\n" for own in table))
    copies = ["copy.csv", pandas.read_csv("copy.csv", header=None, dtype=str)]
    by_path, by_frame = (logista.audit(own, table="longomontanus.sun") for own in copies)
    assert by_frame.summary == by_path.summary and list(by_frame.to_pandas()["row"]) == []
    assert list(logista.collate(copies, table="longomontanus.sun").to_pandas()["B"]) == []
