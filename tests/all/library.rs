//! The typed library gives what the command line gives, and refuses what it must.

use std::{fs, path::Path, time::Duration};

use logista::{
    Body, Calculation, Calendar, Clock, EclipseKind, ErrorKind, Format, Method, Moment, Place, Sexagesimal, Source,
    System, Table,
};
use proptest::prelude::*;

use crate::support::*;

fn moment(text: &str) -> Moment {
    text.parse().unwrap()
}

#[test]
fn a_position_is_that_of_calc_in_every_system() {
    let (place, birth) = (Place::named("Copenhagen").unwrap(), moment("1577-04-12 16:30"));
    for (&system, &body) in System::ALL.iter().flat_map(|system| Body::ALL.iter().map(move |body| (system, body))) {
        for (method, clock) in [(Method::Printed, Clock::Apparent), (Method::Geometric, Clock::Mean)] {
            let reckoner = system.at(&place).unwrap().with_method(method).with_clock(clock);
            let Ok(position) = reckoner.position(body, birth) else {
                assert!(!system.has(body) && reckoner.worksheet(body, birth).is_err(), "{system} {body}");
                continue;
            };
            let words = [system.to_string(), method.to_string(), clock.to_string()];
            let options = ["system", "method", "clock"].into_iter().zip(words.iter().map(String::as_str));
            let options = options.chain([("place", "Copenhagen"), ("date", "1577-04-12 16:30")]);
            let by_name = Calculation::new(&body.to_string(), options).unwrap().worksheet().unwrap();
            assert_eq!(Some(position.longitude()), by_name.result("longitude"), "{system} {body}");
            assert_eq!(Some(position), by_name.position(), "{system} {body}");
            let steps = |worksheet: &logista::Worksheet| format!("{:?}", Vec::from_iter(worksheet.steps()));
            assert_eq!(steps(&reckoner.worksheet(body, birth).unwrap()), steps(&by_name));
        }
    }
}

#[test]
fn a_canon_is_that_of_the_command_and_each_eclipse_has_its_worksheet() {
    for system in System::ALL {
        let reckoner = system.at(&Place::at(41.9, -8.25).unwrap()).unwrap();
        let canon: Vec<_> = reckoner.eclipses(moment("1600-01-01 0:00")..moment("1606-01-01 0:00")).unwrap().collect();
        let listed = json(&format!("eclipses --system {system} --pole 41.9 --meridian 8.25W --from 1600 --to 1605"));
        assert!(canon.len() > 8 && canon.len() == listed.as_array().unwrap().len(), "{system}");
        for (eclipse, row) in canon.iter().zip(listed.as_array().unwrap()) {
            assert!(eclipse.middle().to_string().starts_with(row["date"].as_str().unwrap()));
            assert!((eclipse.middle().hour() - row["middle"].as_f64().unwrap()).abs() < 1.0 / 3600.0);
            assert_eq!(
                [eclipse.extent().to_string(), eclipse.visibility().to_string()],
                [row["extent"].clone(), row["visibility"].clone()].map(|word| word.as_str().unwrap().to_owned())
            );
            let worksheet = reckoner.eclipse_worksheet(eclipse.kind(), eclipse.middle()).unwrap();
            assert_eq!(worksheet.eclipse().unwrap().to_string(), eclipse.to_string());
        }
    }
}

#[test]
fn a_steps_cells_are_its_tables_and_give_its_figure() {
    let worksheet = System::Prutenic.at_home().unwrap().worksheet(Body::Moon, moment("1577-04-12")).unwrap();
    let step = worksheet.step("moon.first-epicycle").unwrap();
    let (cell, argument) = (step.cells()[0], step.sources()[0].text().parse().unwrap());
    assert_eq!(cell.table().cell(cell.row(), cell.column()).unwrap().to_string(), cell.to_string());
    let found = cell.table().look_up(cell.column(), argument).unwrap();
    assert_eq!(found.value(), step.text().parse().unwrap());
}

#[test]
fn every_table_gives_its_own_cell_at_a_row_or_says_why_not() {
    let mut entered = 0;
    for table in System::ALL.iter().flat_map(|system| system.tables()) {
        let cell = table.cell(1, table.columns()[0]).unwrap();
        assert!(table.cell(table.rows(), cell.column()).is_err());
        let Ok(argument) = cell.argument().parse::<Sexagesimal>() else { continue };
        if let Ok(found) = table.look_up(cell.column(), argument) {
            assert_eq!(found.value(), cell.value(), "{table:?}");
            assert!(table.look_up(cell.column(), 9_999_999.into()).is_err(), "{table:?}");
            entered += 1;
        }
    }
    assert!(entered > 60, "{entered}");
}

#[test]
fn what_cannot_be_done_is_refused_with_its_cause() {
    let (tycho, day) = (System::Tycho.at_home().unwrap(), Duration::from_secs(86_400));
    let (early, late, table) = (moment("1580-01-01"), moment("1581-01-01"), |id| Table::named(id).unwrap());
    for (error, cause) in [
        (tycho.position(Body::Mars, early).err(), "tycho has no mars"),
        (tycho.ephemeris(Body::Mars, early..late, day).err(), "tycho has no mars"),
        (tycho.ephemeris(Body::Sun, late..early, day).err(), "reversed"),
        (tycho.ephemeris(Body::Sun, early..late, Duration::from_millis(1500)).err(), "whole number of seconds"),
        (tycho.eclipses(late..early).err(), "reversed"),
        (tycho.eclipse_worksheet(EclipseKind::Solar, moment("9999-12-31")).err(), "range ends"),
        (Moment::julian(1580, 1, 1, 24, 0).err(), "no time 24:00"),
        (Moment::gregorian(i32::MAX, 1, 1, 0, 0).err(), "out of range"),
        (early.plus_hours(f64::NAN).err(), "out of range"),
        ("now".parse::<Moment>().err(), "depends on the place"),
        ("".parse::<Moment>().err(), "empty"),
        (Place::at(91.0, 0.0).err(), "latitude: 91"),
        (Place::at(0.0, f64::NAN).err(), "longitude: NaN"),
        (Place::named("").err(), "place"),
        (table("prutenic.mean-motions").look_up("precession", 1.into()).err(), "summed"),
        (table("prutenic.digits").look_up("digits", 1.into()).err(), "two arguments"),
        (table("prutenic.digits").look_up_across("digits", 1.into(), 1.into()).err(), "runs from 0;29 to 0;36"),
        (
            table("prutenic.latitude-in-eclipses").look_up("latitude", 0.into()).err(),
            "65;0 to 115;0, and 245;0 to 295;0",
        ),
        (table("longomontanus.sun").look_up("equation", 361.into()).err(), "runs from 0 to 360"),
        (table("prutenic.syzygy-epochs").look_up("age", 50.into()).err(), "not read between its rows"),
        (table("prutenic.moon").cell(0, "first").err(), "first-epicycle"),
    ] {
        shows(&error.unwrap_or_else(|| panic!("no error of {cause}")).to_string(), cause);
    }
    assert_eq!(tycho.ephemeris(Body::Sun, early..late, Duration::from_secs(u64::MAX)).unwrap().count(), 1);
}

#[test]
fn a_meridian_is_kept_to_the_second_on_either_side() {
    for seconds in [0, 1, -1, 2280, -2280, 46_801, -86_400] {
        let place = Place::named("Rome").unwrap().with_meridian(f64::from(seconds) / 3600.0).unwrap();
        assert_eq!((System::Prutenic.at(&place).unwrap().meridian() * 3600.0).round(), f64::from(seconds));
    }
}

#[test]
fn every_value_prints_briefly_and_whole() {
    let calculation = Calculation::new("lunar-eclipse", [("date", "1555")]).unwrap();
    let (worksheet, place) = (calculation.worksheet().unwrap(), Place::named("Rome").unwrap());
    let (reckoner, step) =
        (System::Prutenic.at(&place).unwrap(), worksheet.steps().find(|own| !own.cells().is_empty()));
    let sun = reckoner.position(Body::Sun, moment("1577-04-12")).unwrap();
    let all = format!(
        "{:?}",
        (calculation, &worksheet, worksheet.eclipse(), place, reckoner, sun, step, step.unwrap().cells()[0].value())
    );
    assert!(all.len() < 800 && !all.contains("PhantomData"), "{all}");
    assert_eq!(format!("{sun:>20.2}"), format!("{:>20}", sun.to_string()));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_moment_reads_back_as_it_is_written(seconds in 0..464_000_000_000_i64) {
        let first = Moment::julian(-4712, 1, 1, 0, 0).unwrap();
        let own = first.plus_hours(seconds as f64 / 3600.0).unwrap();
        prop_assert_eq!(own.to_string().parse(), Ok(own));
        prop_assert_eq!(Moment::from_julian_day(own.julian_day()), Ok(own));
        prop_assert_eq!(own.to_string_in(Calendar::Egyptian).parse(), Ok(own));
        let (year, month, day) = own.date(Calendar::Gregorian);
        prop_assert_eq!(Moment::gregorian(year, month, day, 0, 0).unwrap().plus_hours(own.hour()), Ok(own));
    }
}

#[test]
fn an_identification_has_the_commands_figures_and_its_report() {
    let page = "examples/ephemeris-1590.csv";
    let found = Source::file(page).identify([("place", "Leipzig"), ("notation", "signs")]).unwrap();
    let line = format!("identify {page} --place Leipzig --notation signs");
    for format in Format::ALL.iter().filter(|own| ![Format::Html, Format::LatexFragment].contains(own)) {
        assert_eq!(found.report.write(*format).unwrap(), output(&format!("{line} --format {format}")), "{format}");
    }
    assert_eq!(found.report.write(Format::LatexFragment).unwrap(), output(&format!("{line} --fragment")));
    let theirs = json(&line);
    assert_eq!(found.residuals.len(), theirs["residuals"].as_array().unwrap().len());
    for (own, theirs) in found.residuals.iter().zip(theirs["residuals"].as_array().unwrap()) {
        near(&theirs["residual"], own.residual.unwrap(), 1e-9);
        assert!(theirs["slip"] == own.is_slip && theirs["body"] == own.body.to_string(), "{own:?}");
        assert_eq!(theirs["quantity"], own.quantity.to_string());
    }
    for own in found.bodies {
        let theirs = &theirs[if own.is_latitude { "latitudes" } else { "bodies" }][own.body.to_string()];
        near(&theirs["median"], own.median, 1e-12);
        assert_eq!(theirs["verdict"].as_str(), own.verdict.as_deref());
    }
}

#[test]
fn a_fitted_system_gives_the_figures_that_it_was_fitted_to() {
    let options = [("system", "rudolphine"), ("place", "London"), ("free", "sun,mars")];
    let fit = Source::file("examples/almanac-1660.csv").fit(options).unwrap();
    let reckoner = fit.system.unwrap().at(&Place::named("London").unwrap()).unwrap();
    let of_mars =
        fit.residuals.iter().filter(|own| own.body == Body::Mars && own.quantity == logista::Quantity::Longitude);
    let stray = |own: &logista::Residual| own.given - reckoner.position(Body::Mars, own.moment).unwrap().longitude();
    assert!(of_mars.filter(|own| stray(own).abs() < 1.0 / 60.0).count() > 60);
}

#[test]
fn a_study_refuses_what_its_command_would() {
    let (chart, text) = (Source::file("examples/horoscope-1577.csv"), || Source::text("page", "date,body,longitude"));
    for (found, kind, words) in [
        (chart.identify([("table", "prutenic.sun")]).err(), ErrorKind::UnknownName, "option \"table\""),
        (chart.identify([("written", "12")]).err(), ErrorKind::Invalid, "written: \"12\" is not a year from 150"),
        (chart.identify([("role", "C")]).err(), ErrorKind::Invalid, "role: "),
        (chart.identify([("layout", "nowhere.toml")]).err(), ErrorKind::MissingFile, "layout: nowhere.toml"),
        (chart.audit([("place", "Rome")]).err(), ErrorKind::UnknownName, "option \"place\""),
        (text().and(text()).collate([]).err(), ErrorKind::Invalid, "two texts are named page"),
        (text().and(chart.clone()).audit([]).err(), ErrorKind::Invalid, "use collate"),
        (chart.clone().watched_by(|share| share == 0.0).identify_each("C", []).err(), ErrorKind::Stopped, "stopped"),
    ] {
        assert_eq!(found.as_ref().map(logista::Error::kind), Some(kind), "{found:?}");
        shows(&found.unwrap().to_string(), words);
    }
}

#[test]
fn every_public_item_has_an_example() {
    let mut items = 0;
    for file in fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("src/api")).unwrap() {
        let mut has_example = false;
        for line in fs::read_to_string(file.unwrap().path()).unwrap().lines().map(str::trim) {
            if ["pub fn ", "pub struct ", "pub enum "].iter().any(|start| line.starts_with(start))
                && !line.contains('$')
            {
                assert!(has_example, "{line}");
                items += 1;
            }
            has_example = line == "/// ```" || has_example && line.starts_with("#[");
        }
    }
    assert!(items > 80, "{items}");
}
