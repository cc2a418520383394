//! Tests that the several ways of one of Reinhold's precepts come to the same.

use crate::{
    reckon::Input,
    sexagesimal::Hours,
    system::Field,
    time::{Calendar, Date, Day, Moment},
};

/// Round the ends of February and of the year, in common and leap years, on both sides of Christ and far from him.
fn days() -> impl Iterator<Item = Day> {
    let years = [-4712, -1461, -324, -323, -28, -4, -1, 0, 1, 4, 29, 1460, 1551, 1552, 9996];
    let dates = [(1, 1), (1, 2), (2, 28), (3, 1), (8, 21), (12, 30), (12, 31)];
    let days = years.into_iter().flat_map(move |year| dates.map(|(month, day)| Date::julian(year, month, day).day()));
    days.chain([-4712, -4, 0, 1552].map(|year| Date::julian(year, 2, 29).day()))
}

#[test]
fn every_way_of_precepts_3_to_7_agrees_with_the_count_of_days() {
    for day in days() {
        let input = Input::default().with(Field::Subject, "calendar").with(Field::Date, format!("JD {}", day.0));
        let worksheet = input.worksheet(&Default::default()).unwrap();
        let figure = |id: &str| worksheet.steps.value(id).unwrap();
        let (julian, egyptian) = (day.julian(), day.date(Calendar::Egyptian));
        let copernican = 365.0 * figure("calendar.copernican-years") + figure("calendar.copernican-days");
        assert_eq!(copernican, figure("calendar.since-christ"), "{julian:?}");
        assert_eq!(figure("calendar.egyptian-day"), f64::from(egyptian.day), "{julian:?}");
        assert_eq!(worksheet.step("calendar.egyptian-day").unwrap().remark, egyptian.month_name());
        assert_eq!([figure("to-julian.month"), figure("to-julian.day")], [julian.month, julian.day].map(f64::from));
        let ways = ["", "alfonsine.", "egyptian.", "backwards."];
        for way in &ways[..if julian.year.0 < 1 { 4 } else { 3 }] {
            let feria = worksheet.step(&format!("{way}calendar.feria")).unwrap();
            assert_eq!(feria.value.to_f64(), ((day.0 + 1) % 7 + 1) as f64, "{way} {julian:?}");
            assert_eq!(feria.remark, day.weekday());
        }
    }
}

#[test]
fn a_day_that_the_egyptian_year_lacks_is_refused() {
    let input = Input::default().with_all("subject=calendar|date=1551-06-25|given=to-julian.egyptian-month=13");
    assert!(input.worksheet(&Default::default()).unwrap_err().to_string().contains("no such day"));
}

#[test]
fn the_precession_between_two_dates_may_pass_a_semicircle() {
    for (dates, sign) in [("date=1 Jan 4700 BC|until=9900-01-01", 1.0), ("date=9900-01-01|until=1 Jan 4700 BC", -1.0)] {
        let worksheet =
            Input::default().with_all("subject=precession").with_all(dates).worksheet(&Default::default()).unwrap();
        // 14,599 years at 50.2 seconds.
        assert!((sign * worksheet.steps.value("interval.mean").unwrap() - 203.7).abs() < 0.1);
        assert!((sign * worksheet.steps.value("interval.true").unwrap() - 203.7).abs() < 2.5);
    }
}

#[test]
fn the_ways_to_the_suns_place_apogee_and_motion_agree() {
    // Each pair, and the seconds by which rounding and the coarseness of a canon may part them.
    let pairs = [
        ("sun.longitude", "sun.second-way", 4.0),
        ("sun.longitude", "meridian.sun", 15.0),
        ("sun.apogee", "sun.apogee-second-way", 4.0),
        ("sun.apogee", "sun.apogee-third-way", 1.0),
        ("sun.daily-by-canon", "sun.daily-by-minutes", 2.0),
        ("sun.daily-by-canon", "canon.daily-motion", 3.0),
        ("sun.daily-by-canon", "sun.daily-motion", 4.0),
    ];
    for date in ["12 Nov 324 BC", "0140-03-21 6:30", "1013-07-04", "1551-12-31 23:50", "2600-09-09"] {
        let input = Input::default().with_all("subject=sun|place=Ansbach").with_all(&format!("date={date}"));
        let steps = input.worksheet(&Default::default()).unwrap().steps;
        for (one, other, seconds) in pairs {
            let apart = 3600.0 * (steps.value(one).unwrap() - steps.value(other).unwrap()).abs();
            assert!(apart < seconds + 0.01, "{date}: {one} and {other} are {apart} seconds apart");
        }
    }
}

#[test]
fn the_two_ways_of_a_return_differ_only_by_the_equation_being_taken_at_noon() {
    for setting in [
        "date=1490-05-17 10:00|place=Ansbach|until=1551-01-01",
        "date=1552-02-29 3:00|place=Rome",
        "date=1551-12-31 23:00|until=1400-06-01|clock=mean",
        "date=12 Nov 324 BC|until=1551-01-01|motions=sexagenary",
        "date=1 Jul 4700 BC|until=9900-01-01|method=geometric",
    ] {
        let worksheet =
            Input::default().with_all("subject=return").with_all(setting).worksheet(&Default::default()).unwrap();
        let [noon, first, second] = ["season.noon", "season.time", "return.second-way"].map(|id| {
            let step = worksheet.step(id).unwrap();
            Moment::new(step.day.unwrap(), step.value.amount.cast())
        });
        let allowed =
            (first - noon).abs() / 22 + Hours::minutes(2) + (noon - worksheet.question.moment).abs() / 5_000_000;
        assert!((second - first).abs() < allowed, "{setting}: {} hours", (second - first).to_f64());
    }
}
