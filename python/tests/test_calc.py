import datetime
import html.parser
import pickle
import sys
from xml.etree import ElementTree

import pytest

import logista

HOSTILE = '<script>alert("$x$")</script>&'


@pytest.mark.parametrize("system", ["prutenic", "almagest", "rudolphine", "modern"])
@pytest.mark.parametrize("subject", ["moon", "mars", "lunar-eclipse", "houses", "positions"])
def test_a_worksheet_is_the_commands(command, subject, system):
    words = ["calc", subject, "--system", system, "--date", "1577-04-12 16:30", "--place", "Copenhagen"]
    ours = logista.calc(subject, system=system, date="1577-04-12 16:30", place="Copenhagen")
    theirs = command(*words, "--format", "json")
    assert (ours.result, ours.steps, ours.data) == (theirs["result"], theirs["steps"], theirs)
    assert str(ours) == command(*words)


def test_a_step_has_reinholds_figure_and_its_cells():
    step = logista.calc("moon", date="1490-05-17 10:00", place="Ansbach", clock="mean").step("moon.anomaly")
    assert (step.text, step["latin"], type(step), type(step.cells[0])) == ("352;39,11", "anomalia lunaris", logista.Step, logista.Cell)
    assert pickle.loads(pickle.dumps(step)) == step


def test_a_field_that_a_step_lacks_is_none_and_a_misspelled_one_is_refused():
    step = logista.calc("sun", date="1577-04-12").steps[0]
    assert step.cells is None
    with pytest.raises(AttributeError, match="its fields are id, label"):
        _ = step.lable


def test_keywords_are_spelled_as_python_needs(command):
    ours = logista.calc("conjunction", body="saturn", with_="jupiter", date=1563, look_ups=True, notation="signs", pole=None)
    line = "calc conjunction --body saturn --with jupiter --date 1563 --look-ups --notation signs"
    assert str(ours) == command(*line.split())
    assert logista.calc("moon", date="1577-04-12", given={"moon.anomaly": 90}).step("moon.anomaly").value == 90
    covered = [logista.calc("occultation", date=1600, **{name: "mars"}).result for name in ("body", "with_")]
    assert covered[0] == covered[1]


@pytest.mark.parametrize(
    ("kind", "subject", "options", "words"),
    [
        (logista.InvalidError, "sun", {"date": "Smarch 1577"}, "date: "),
        (logista.InvalidError, "sun", {"format": "latex"}, ".write"),
        (logista.InvalidError, "sun", {"place": ["Rome", "Paris"]}, "one value"),
        (logista.UnknownNameError, "sun", {"plac": "Rome"}, "choose system, "),
        (logista.InvalidError, "sun", {"date": ""}, "it is empty"),
        (logista.InvalidError, "sun", {"date": datetime.date(1590, 3, 1), "calendar": "egyptian"}, "is Gregorian"),
        (logista.UnknownNameError, "pluto", {}, "subject: "),
        (logista.UnsupportedError, "mars", {"system": "tycho"}, "tycho"),
        (logista.OutOfRangeError, "lunar-eclipse", {"date": "9999-12-30"}, "range"),
        (FileNotFoundError, "sun", {"witness": {"prutenic.sun": "nowhere.csv"}}, "nowhere.csv"),
    ],
)
def test_an_error_has_its_kind(kind, subject, options, words):
    with pytest.raises(kind, match=words) as caught:
        logista.calc(subject, **options)
    assert isinstance(caught.value, logista.Error)


def test_an_option_with_no_effect_is_warned_of_at_the_users_line():
    with pytest.warns(logista.Caution, match="houses: sun by prutenic does not read") as caught:
        logista.calc("sun", houses="placidus")
    assert caught[0].filename == __file__


def test_pythons_own_date_must_say_its_calendar():
    birth = datetime.datetime.fromisoformat("1577-04-12 16:30")
    with pytest.raises(logista.InvalidError, match='calendar="julian"'):
        logista.calc("sun", date=birth)
    with pytest.raises(logista.InvalidError, match="time zone"):
        logista.calc("sun", date=birth.replace(tzinfo=datetime.timezone.utc), calendar="julian")
    for calendar, style in [("julian", "OS"), ("gregorian", "NS")]:
        assert logista.calc("sun", date=birth, calendar=calendar).result == logista.calc("sun", date=f"{birth} {style}").result


def test_a_notebook_gets_a_table_and_a_figure_in_which_a_users_text_stays_text():
    chart = logista.calc("houses", date="1577-04-12 16:30", place=HOSTILE, meridian="12E", pole=55, name="<b>&")
    tags, texts, parser = set(), [], html.parser.HTMLParser()
    parser.handle_starttag, parser.handle_data = lambda tag, _: tags.add(tag), texts.append
    parser.feed(chart._repr_html_())
    assert "table" in tags and "script" not in tags and HOSTILE in "".join(texts)
    assert all(own == "$" for own in texts if "$" in own)
    drawn = ElementTree.fromstring(chart.figure._repr_svg_())
    assert "<b>&" in "".join(drawn.itertext()) and not [own for own in drawn.iter() if own.tag.endswith("script")]


def test_saving_takes_the_format_from_the_name_and_replaces_nothing(tmp_path):
    sun = logista.calc("horizon", date="1577-04-12", place="Nova ♂", meridian="12E", pole=55)
    with pytest.warns(logista.Caution, match=r"\[Mars\]") as caught:
        sun.save("sun.tex")
    assert caught[0].filename == __file__
    with pytest.raises(logista.BadFileError, match="force=True"):
        sun.figure.save("sun.tex")
    with pytest.raises(logista.MissingFileError, match="no such folder"):
        sun.save("nowhere/sun.txt")
    assert (tmp_path / "sun.tex").read_text().startswith("\\documentclass")


def test_any_other_command_gives_its_json(command, monkeypatch, tmp_path):
    monkeypatch.setattr("sys.path", [*sys.path, tmp_path])
    ours = logista.run("eclipses", start=1560, stop=1562, place="Wittenberg", visible=True, kind="lunar", ascii=False)
    line = "eclipses --from 1560 --to 1562 --place Wittenberg --visible --kind lunar --format json"
    assert ours and ours == command(*line.split())
    assert logista.run("sexa", "-1/3").text == "-0;20"
    with pytest.raises(logista.Error, match="did you mean"):
        logista.run("places", "Witenbergh")
