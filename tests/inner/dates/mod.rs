use proptest::prelude::*;

use super::*;
use crate::{
    testing::{seeded, texts},
    time::{Year, by_feast, feast::FEASTS, in_roman},
};

fn under(sky: Crossings, text: &str, calendar: Calendar) -> Result<Option<Moment>, Error> {
    match parse_date(text, calendar)?.when {
        When::At(moment) => Ok(Some(moment)),
        When::BySun(day, hour) => hour.on(day, sky).map(Some),
        When::Now => Ok(None),
    }
}

fn julian(text: &str) -> Result<String, Error> {
    match parse_date(text, Calendar::Julian)?.when {
        When::Now => Ok("now".into()),
        when => Ok(when.anywhere()?.write_briefly(Calendar::Julian)),
    }
}

#[test]
fn every_spelling_is_read() {
    for (text, meant) in [
        ("1587-08-17 19:25", "1587-08-17 19:25"),
        ("1587-08-17T19:25:30", "1587-08-17 19:25:30"),
        ("17 Aug 1587", "1587-08-17 12:00"),
        ("August 17th, 1587, 7pm", "1587-08-17 19:00"),
        ("1587 Aug. 17 midnight", "1587-08-17 00:00"),
        ("17 Augusti 1587 7:25 pm", "1587-08-17 19:25"),
        ("17 Maij 1490 12:05 a.m.", "1490-05-17 00:05"),
        ("5 IVNII 1555 noon", "1555-06-05 12:00"),
        ("12 Nouembris 324 B.C.", "324 BC-11-12 12:00"),
        ("1587-08-17 19:25 from noon", "1587-08-18 07:25"),
        ("158 BC-09-27", "158 BC-09-27 12:00"),
        ("158BC-09-27 6:00", "158 BC-09-27 06:00"),
        ("27 Sep 158 BC", "158 BC-09-27 12:00"),
        ("−157-09-27", "158 BC-09-27 12:00"),
        ("27\u{a0}Sep -157", "158 BC-09-27 12:00"),
        ("3 BC-01-01", "3 BC-01-01 12:00"),
        ("-2-01-01", "3 BC-01-01 12:00"),
        ("882-09-18", "0882-09-18 12:00"),
        ("JD 2300938.5", "1587-08-18 00:00"),
        ("1582-10-15 NS", "1582-10-05 12:00"),
        ("1700-02-29", "1700-02-29 12:00"),
        ("1 Thoth 1 Nabonassar", "747 BC-02-26 12:00"),
        ("1 Thoth 1 Alexander", "324 BC-11-12 12:00"),
        ("29 Epephi 2299", "1551-06-25 12:00"),
        ("1 January 46 Caesar", "0001-01-01 12:00"),
        ("1 July 1 Olympiads", "775 BC-07-01 12:00"),
        ("1 June 1 Olympiads", "774 BC-06-01 12:00"),
        (" Now ", "now"),
    ] {
        assert_eq!(julian(text).as_deref(), Ok(meant), "{text}");
    }
}

#[test]
fn an_impossible_date_is_refused_with_its_cause() {
    for (text, cause) in [
        ("3/4/1590", "ambiguous"),
        ("03-04-1590", "ambiguous"),
        ("3.4.90", "ambiguous"),
        ("1 Jan 0 BC", "year 0 is 1 BC"),
        ("0 BC-01-01", "year 0 is 1 BC"),
        ("1700-02-29 NS", "28 days in the Gregorian calendar"),
        ("31 June 1555", "June 1555 has no day 31"),
        ("1555-13-01", "no month 13"),
        ("1555-06-05 24:00", "no time \"24:00\""),
        ("1555-06-05 19:25 pm", "from noon"),
        ("10000-01-01", "out of range"),
        ("31 Dec 4714 BC", "out of range"),
        ("9999-12-31 13:00 from noon", "out of range"),
        ("99999999999999999999-01-01", "out of range"),
        ("JD 1e9", "not a Julian Day"),
        ("5 Smarch 1555", "is not a date"),
        ("1 Thoth 1 Caesar", "go with"),
        ("", "empty"),
    ] {
        let error = julian(text).unwrap_err();
        assert!(error.message.contains(cause), "{text}: {error}");
    }
}

proptest! {
#![proptest_config(seeded(1500))]

#[test]
fn a_written_moment_reads_back(day in 0..=Day::RANGE.end().0, second in 0..86_400_i64, calendar in 0..3_usize) {
    let (moment, calendar) = (Moment::new(Day(day), Hours::seconds(second)), Calendar::ALL[calendar]);
    let read = parse_date(&moment.write_briefly(calendar), calendar);
    prop_assert_eq!(read, Ok(TypedDate { when: When::At(moment), calendar }));
}

}

#[test]
fn any_text_is_refused_or_in_range() {
    let pattern =
        "([-0-9:./ tT]|BC|pm|JD|Aug|Thoth|from noon){0,14}|\\PC{0,20}|-?[0-9]{3,5}-[01]?[0-9]-[0-3]?[0-9]( BC)?";
    let read = texts(pattern, 3000).into_iter().filter_map(|text| parse_date(&text, Calendar::Julian).ok());
    let days: Vec<Day> =
        read.filter_map(|given| if let When::At(moment) = given.when { Some(moment.day()) } else { None }).collect();
    assert!((100..1500).contains(&days.len()) && days.iter().all(|day| Day::RANGE.contains(day)), "{}", days.len());
}

/// Each line is a text, ` = `, and what is expected of it.
fn cases(lines: &str) -> impl Iterator<Item = (&str, &str)> {
    lines.lines().filter(|line| !line.starts_with('#')).map(|line| line.split_once(" = ").unwrap())
}

/// The Sun rises at 4 and sets at 20, so that an unequal hour is 80 minutes by day and 40 by night.
fn in_summer(text: &str) -> Result<String, Error> {
    let sky = |horizon, day| Ok(Moment::new(day, Hours::whole(if horizon == Horizon::Rising { 4 } else { 20 })));
    Ok(under(&sky, text, Calendar::Julian)?.map_or("now".into(), |moment| moment.write(Calendar::Julian)))
}

#[test]
fn the_forms_of_the_sources_are_read() {
    let wrong = cases(include_str!("read.txt")).filter_map(|(text, meant)| {
        let read = in_summer(text);
        (!read.as_ref().is_ok_and(|read| read.starts_with(meant))).then(|| format!("{text}: {read:?}"))
    });
    assert_eq!(wrong.collect::<Vec<_>>().join("\n"), "");
}

#[test]
fn what_is_doubtful_or_contradicts_itself_is_refused() {
    let wrong = cases(include_str!("refused.txt")).filter_map(|(text, cause)| {
        let read = in_summer(text);
        (!read.as_ref().is_err_and(|error| error.message.contains(cause))).then(|| format!("{text}: {read:?}"))
    });
    assert_eq!(wrong.collect::<Vec<_>>().join("\n"), "");
}

#[test]
fn every_day_reads_back_from_its_roman_name_and_its_feast() {
    for (calendar, year) in [(Calendar::Julian, 1572), (Calendar::Gregorian, 1700)] {
        let first = Date::new(calendar, year, 1, 1).unwrap().day();
        for day in (first.0..first.0 + 366).map(Day) {
            for name in [in_roman(day.date(calendar)), by_feast(day.date(calendar)).unwrap()] {
                assert_eq!(
                    parse_date(&name, calendar).map(|given| given.when),
                    Ok(When::At(Moment::noon(day))),
                    "{name}"
                );
            }
        }
    }
}

#[test]
fn every_feast_is_known_by_its_own_name() {
    for feast in FEASTS.iter() {
        let day = feast.day(Year(1577), Calendar::Julian);
        assert_eq!(julian(&format!("{} 1577", feast.name)), Ok(format!("{} 12:00", day.julian())), "{}", feast.name);
    }
}

#[test]
fn a_year_or_a_month_has_a_first_day_and_a_last() {
    let ends =
        |text| parse_period(text, Calendar::Julian).map(|ends| ends.unwrap().map(|date| date.to_string()).join(" "));
    for text in ["Feb 1572", "1572-02", "2.1572", "mense Februario anno MDLXXII", "1572 Hornung"] {
        assert_eq!(ends(text).as_deref(), Some("1572-02-01 1572-02-29"), "{text}");
    }
    assert_eq!(ends("158 BC"), ends("-157"));
    assert_eq!(ends("14").as_deref(), Some("0014-01-01 0014-12-31"));
    assert_eq!(ends("Feb 1700 NS").as_deref(), Some("1700-02-01 1700-02-28"));
    assert_eq!(["12 Apr", "1602/3", "1577-04-12", "Easter 1577"].map(ends), [const { None }; 4]);
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn any_words_are_refused_in_print_or_read_in_range(
        text in "((Kal|Non|Id|pridie|bis|a\\.d\\.|xix|MD|Mart|Xbris|post|ante|feria|dominica|vigilia|octava|Pascha|Advent|week|\
            St|John|day|hora|h|m|noctis|after sunset|from noon|pm|BC|anno|stilo novo|decimo|Thoth|Olympiads|½|\
            -?[0-9]{1,2}|[0-9]{3,12})[ ./:;,-]{0,2}){0,9}|\\PC{0,30}|.{0,30}",
        calendar in 0..3_usize,
    ) {
        let sky = |_, day| Ok(Moment::noon(day));
        match under(&sky, &text, Calendar::ALL[calendar]) {
            Ok(given) => prop_assert!(!matches!(given, Some(moment) if !Day::RANGE.contains(&moment.day()))),
            Err(cause) => prop_assert!(!cause.message.is_empty() && !cause.message.contains(char::is_control)),
        }
        if let Some(Ok([first, last])) = parse_period(&text, Calendar::ALL[calendar]) {
            prop_assert!((4..366).contains(&(last.day().0 - first.day().0)));
        }
    }

    #[test]
    fn the_short_way_reads_as_the_long_one(
        text in "(-?[0-9]{1,4}[-.][01]?[0-9][-.][0-9]{1,4}|-?[0-3]?[0-9] (Aug|Maij|Thoth|martis|7ber) -?[0-9]{1,4})([ T][0-2]?[0-9]:[0-6][0-9])?",
    ) {
        if let Some(read) = plainest(&text, Calendar::Julian) {
            prop_assert_eq!(date_and_hour(Words::of(&text), Calendar::Julian).ok(), Some(read));
        }
    }
}
