//! Horoscopes and pages of ephemerides, in the ways that they are typed up.

use serde_json::Value;

use crate::support::*;

const SIGNS: [&str; 12] = [
    "Aries",
    "Taurus",
    "Gemini",
    "Cancer",
    "Leo",
    "Virgo",
    "Libra",
    "Scorpio",
    "Sagittarius",
    "Capricorn",
    "Aquarius",
    "Pisces",
];

#[derive(Clone)]
struct Position {
    /// Of March or April 1590.
    month: usize,
    day: usize,
    body: String,
    minutes: usize,
}

impl Position {
    /// Fills in a pattern's letters in braces.
    fn written(&self, pattern: &str) -> String {
        let (sign, degrees, minutes) = (self.minutes / 1800, self.minutes / 60 % 30, self.minutes % 60);
        let symbol = char::from_u32('♈' as u32 + sign as u32).unwrap();
        let iau = ["Ari", "Tau", "Gem", "Cnc", "Leo", "Vir", "Lib", "Sco", "Sgr", "Cap", "Aqr", "Psc"];
        [
            ("{date}", format!("1590-{:02}-{:02}", self.month, self.day)),
            ("{day}", self.day.to_string()),
            ("{month}", self.month.to_string()),
            ("{Month}", ["March", "April"][self.month - 3].into()),
            ("{body}", self.body.clone()),
            ("{Sign}", SIGNS[sign].into()),
            ("{iau}", iau[sign].into()),
            ("{symbol}", symbol.into()),
            ("{s}", sign.to_string()),
            ("{s+1}", (sign + 1).to_string()),
            ("{sexagenes}", format!("{} {}", self.minutes / 3600, self.minutes / 60 % 60)),
            ("{whole}", (self.minutes / 60).to_string()),
            ("{decimal}", format!("{:.4}", self.minutes as f64 / 60.0)),
            ("{d}", degrees.to_string()),
            ("{m}", minutes.to_string()),
            ("{mm}", format!("{minutes:02}")),
        ]
        .iter()
        .fold(pattern.into(), |text: String, (name, value)| text.replace(name, value))
    }
}

fn reckoned(options: &str) -> Vec<Position> {
    let position = |row: &Value| {
        let date = row["date"].as_str().unwrap();
        let (month, day) = (date[5..7].parse().unwrap(), date[8..10].parse().unwrap());
        let minutes = (row["longitude"].as_f64().unwrap() * 60.0).round() as usize % 21600;
        Position { month, day, body: row["body"].as_str().unwrap().into(), minutes }
    };
    json(&format!("ephemeris {options} --place Leipzig")).as_array().unwrap().iter().map(position).collect()
}

fn horoscope() -> Vec<Position> {
    reckoned("all --from \"1590-03-01 16:30\" --to \"1590-03-01 17:00\"")
}

/// The first row by one pattern, and the rest by another.
fn file(head: &str, positions: &[Position], first: &str, rest: &str) -> String {
    let rows = positions
        .iter()
        .enumerate()
        .map(|(at, own)| own.written(if at == 0 || rest.is_empty() { first } else { rest }));
    rows.fold(format!("{head}\n"), |all, row| all + &row + "\n")
}

/// The files that do not give `figures` places of Reinhold's at Leipzig, to the minute and with no slip.
fn misread(files: Vec<(String, &str)>, figures: usize) -> Vec<String> {
    let fault = |(file, options): (String, &str)| {
        let home = Home::new();
        home.write("file.csv", &file);
        let path = home.path("file.csv").display().to_string();
        let options = if options.is_empty() { "--place Leipzig" } else { options };
        let ran = logista(&[&["identify", &path, "--format=json"], &words(options)[..]].concat()).output().unwrap();
        let found: Value = serde_json::from_slice(&ran.stdout).unwrap_or_default();
        let fit = found["ranking"].as_array().and_then(|all| all.iter().find(|fit| fit["system"] == "prutenic"));
        let is_right = fit.is_some_and(|fit| {
            fit["figures"] == figures
                && fit["rms"].as_f64().unwrap() < 0.007
                && fit["offset"].as_f64().unwrap().abs() < 0.1
        });
        let head: Vec<&str> = file.lines().take(4).collect();
        (!is_right).then(|| format!("{head:?}: {} {}", String::from_utf8_lossy(&ran.stderr), found["reading"]))
    };
    files.into_iter().filter_map(fault).collect()
}

#[track_caller]
fn all_read(files: Vec<(String, &str)>, figures: usize) {
    let faults = misread(files, figures);
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}

#[test]
fn the_check_of_these_tests_sees_a_wrong_hour_and_a_wrong_figure() {
    let own = |row: &str| (file("date,body,longitude", &horoscope(), row, ""), "");
    assert_eq!(misread(vec![own("{date} 16:00,{body},{decimal}"), own("{date} 16:30,{body},{whole}")], 7).len(), 2);
}

#[test]
fn a_figure_is_read_however_it_is_written() {
    let positions = horoscope();
    let figures = "{d} {iau} {m}|{d}{symbol}{mm}|{symbol} {d} {m}|{d}°{m}′ {Sign}|{Sign} {d};[{m}]|{d} {iau} {m}?|{Sign} {d};{m} Rx|\
        {whole};{m} [22]|{d} {iau} {m} (3)|℞{d}{symbol}{m}|{d} {Sign} {m} (R)|{Sign} {d}.{mm}|{Sign} {d}.{m}|{Sign} {d},{mm}|{whole}.{mm}|{s} {d} {m}|{s+1} {d} {m}|\
        {s}.{d}.{m}|{s}s {d}°{m}'|{s} {d}.{mm}|{sexagenes} {m}|{whole}:{mm}|{whole} {m}|{decimal}";
    let own = |figure: &str| {
        (file("date\tbody\tlongitude", &positions, &format!("{{date}} 16:30\t{{body}}\t{figure}"), ""), "")
    };
    all_read(figures.split('|').map(own).collect(), 7);
}

#[test]
fn a_horoscope_is_read_in_every_layout() {
    let positions = horoscope();
    let own = |head: &str, first: &str, rest: &str| (file(head, &positions, first, rest), "");
    let asked = |options, head: &str, row: &str| (file(head, &positions, row, ""), options);
    let when =
        |head: &str, cells: &str| own(&format!("{head},body,longitude"), &format!("{cells},{{body}},{{decimal}}"), "");
    let figure =
        |head: &str, cells: &str| own(&format!("date,body,{head}"), &format!("{{date}} 16:30,{{body}},{cells}"), "");
    let across = |cells: &str| positions.iter().map(|own| own.written(cells)).collect::<Vec<_>>().join(",");
    let files = vec![
        when("year,month,day,hour,minute", "1590,3,1,16,30"),
        when("Y,M,D,h,m,s", "1590,3,1,16,30,0"),
        when("annus,mensis,dies,hora,min.", "1590,Martii,1.,16,30"),
        when("date,,,time,", "1,3,1590,16,30"),
        when("date,time", "1.3.1590,16.30"),
        when("date,hour", "{date},16.5"),
        when("date,time", "{date},1630"),
        when("date,time", "{date},0.6875"),
        when("date,time,", "{date},4:30,p.m."),
        when("date,hour,minute,am/pm", "{date},4,30,PM"),
        when("date,hours from noon", "{date},4;30"),
        when("date,hora p.m.,min", "{date},4,30"),
        when("day,date,time", "Sunday,{date},4:30 pm"),
        when("date,Stunde nachmittags", "{date},4 30"),
        when("date,hour (from noon)", "{date},4h 30min"),
        when("date (hours from noon)", "{date} 4:30"),
        when("date,mean solar time,time zone", "{date},16:30,1"),
        when("data source,date", "x,{date} 16:30"),
        when("# Tycho's astronomical observations, typed by N. S. on 12 May 2024\ndate", "{date} 16:30"),
        when("year,month,day,hour,minute", "1590.0,3.0,1.0,16.0,30.0"),
        figure("geo longitude", "{decimal}"),
        figure("heliocentric longitude,geocentric longitude", "5,{decimal}"),
        when("JD", "2301865.1875"),
        when("date (N.S.)", "11 March 1590 16:30"),
        when("date,style", "1590-03-11 16:30,new style"),
        when("date (Julian),date (Gregorian),time", "{date},1590-03-11,16:30"),
        when("date", "1590-03-11 16:30"),
        when("Dates are Gregorian\ndate", "1590-03-11 16:30"),
        when("no.,date", "7,Kalendis Martiis MDXC hora 4 min. 30 p.m."),
        figure("sign,degrees,mins", "{s},{d},{m}"),
        figure("S,G,M", "{s},{d},{m}"),
        figure("deg,sign,min,retrograde", "{d},{iau},{m},R"),
        figure("min,deg,sign", "{m},{d},{Sign}"),
        figure("longitude,,,", "{d},{symbol},{m},R"),
        figure("longitude,,", "{s},{d},{m}"),
        figure("longitude,,,latitude,\n,,s,°,′,°,′", "{s},{d},{m},1,15"),
        figure("sign,longitude", "{Sign},{d};{m}"),
        figure("sign,longitude", "{Sign},{whole};{m}"),
        figure("longitude,computed longitude,difference", "{decimal},12.5,3"),
        figure("locus", "{Sign} {d};{m}"),
        figure("Stand", "{Sign} {d};{m}"),
        own(",,latitude,,longitude,\ndate,body,deg,min,deg,min", "{date} 16:30,{body},1,15,{whole},{m}", ""),
        own("Datum;Uhrzeit;Ort;Gestirn;Länge", "1. März 1590;16:30;Lipsia;{body};{whole},{mm}", ""),
        own("date,time,place,body,longitude", "{date},16:30,Leipzig,{body},{decimal}", "\",\",\",{body},{decimal}"),
        own("date,time,place,body,longitude", "{date},16:30,Leipzig,{body},{decimal}", "do.,〃,,{body},{decimal}"),
        own("Date:,1 March 1590 16:30\nPlace:,Leipzig\n\nbody,longitude", "{body},{decimal}", ""),
        own("body,longitude\n1 March 1590 16:30", "{body},{decimal}", ""),
        own("", "{date} 16:30,Leipzig,{body},{Sign},{d},{m}", ""),
        asked("--date \"1590-03-01 16:30\" --place Leipzig", "planet,position", "{body},{decimal}"),
        asked(
            "--role a=date --role 3=longitude --role Wer=body --place Leipzig",
            "x,Wer,y,longitude",
            "{date} 16:30,{body},{decimal},5",
        ),
        asked(
            "--method printed",
            "date,place,latitude,longitude,body,position",
            "{date} 16:30,Leipzig,51.34,12.37,{body},{decimal}",
        ),
        asked(
            "--method printed",
            "date,place,lon,lat,body,longitude",
            "{date} 16:30,Leipzig,12e22,51n20,{body},{decimal}",
        ),
        (
            format!(
                "date,longitude,latitude,place,{}\n1590-03-01 16:30,12.37,51.34,Leipzig,{}",
                across("{body}"),
                across("{decimal}")
            ),
            "",
        ),
        (format!("date,{}\n1590-03-01 16:30,{}", across("body,longitude"), across("{body},{decimal}")), ""),
    ];
    all_read(files, 7);
}

/// Rows in which the sign is written only where it changes; or, if not `at_changes`, only in the first.
fn sign_once(
    head: &str,
    positions: &[Position],
    (with, without): (&str, &str),
    at_changes: bool,
) -> (String, &'static str) {
    let is_new = |at: usize| at == 0 || at_changes && positions[at - 1].minutes / 1800 != positions[at].minutes / 1800;
    let rows = (0..positions.len()).map(|at| positions[at].written(if is_new(at) { with } else { without }));
    (rows.fold(format!("{head}\n"), |all, row| all + &row + "\n"), "")
}

#[test]
fn a_page_of_one_body_is_read_in_every_layout() {
    let moon = reckoned("moon --from 1590-03-01 --to 1590-04-09");
    let own = |head: &str, first: &str, rest: &str| (file(head, &moon, first, rest), "");
    let (march, april) = moon.split_at(31);
    let beside = |at: usize| {
        march[at].written("{day},{decimal},") + &april.get(at).map_or(",".into(), |own| own.written("{day},{decimal}"))
    };
    let of_april = |at: usize, cells: &str, none: &str| april.get(at).map_or(none.into(), |own| own.written(cells));
    let by_months = |at: usize| march[at].written("{day},{decimal},") + &of_april(at, "{decimal}", "");
    let shorter_first = |at: usize| of_april(at, "{date},{decimal}", ",") + &march[at].written(",{date},{decimal}");
    let mut files = vec![
        own("Moon, March 1590\nday,longitude", "{day},{decimal}", ""),
        own("March 1590,☽", "{day},{decimal}", ""),
        own("date,Luna", "1 March 1590,{decimal}", "{day},{decimal}"),
        own("date,longitude", "{date},{decimal}", ""),
        own("date,Moon", "{day}/{month}/1590,{decimal}", ""),
        own("date,Moon", "{month}/{day}/1590,{decimal}", ""),
        own("March 1590\nOld style,New style,Moon", "{day},1,{decimal}", ""),
        own("date,longitude\nLuna", "{date},{decimal}", ""),
        own(&moon[0].written("March 1590\nDies,☽,\n,{symbol},\n,G,M"), "{day},{d},{m}", ""),
        (
            (0..31)
                .map(beside)
                .fold("March 1590,,April 1590,\nday,Moon,day,Moon\n".into(), |all: String, row| all + &row + "\n"),
            "",
        ),
        (
            (0..31)
                .map(by_months)
                .fold("Luna 1590\nDies,Martius,Aprilis\n".into(), |all: String, row| all + &row + "\n"),
            "",
        ),
        (
            (0..31)
                .map(shorter_first)
                .fold("Moon\ndate,longitude,date,longitude\n".into(), |all: String, row| all + &row + "\n"),
            "",
        ),
        own("date,Luna", "1 March 1590,{decimal}", "{day} {Month},{decimal}"),
        own("Ephemeris for 1590\nmonth,day,Moon", "{Month},{day},{decimal}", ""),
        own("year,month,day,Moon", "1590,3,1,{decimal}", ",{month},{day},{decimal}"),
        own("date,time,body,longitude", "{date},12:00,Moon,{decimal}", "{date},,,{decimal}"),
        (file("day,longitude", &moon, "{day},{decimal}", ""), "--body moon --date \"March 1590\" --place Leipzig"),
        (
            file("day,Moon\nMarch 1590", march, "{day},{decimal}", "")
                + &file("April,\nday,Moon", april, "{day},{decimal}", ""),
            "",
        ),
        (
            (0..31)
                .map(beside)
                .fold("day,Moon,day,Moon\nMarch 1590,,April 1590,\n".into(), |all: String, row| all + &row + "\n"),
            "",
        ),
    ];
    for at_changes in [true, false] {
        files.extend([
            sign_once("date,Moon", &moon, ("{date},{Sign} {d};{m}", "{date},{d};{m}"), at_changes),
            sign_once("date,Moon", &moon, ("{date},{d}{symbol}{m}", "{date},{d} {m}"), at_changes),
            sign_once("date\tMoon", &moon, ("{date}\t{Sign} {d};{m}", "{date}\t\" {d};{m}"), at_changes),
            sign_once("date,Moon", &moon, ("{date},{s} {d} {m}", "{date},{d} {m}"), at_changes),
            sign_once("date,Moon,,\n,sign,deg,min", &moon, ("{date},{Sign},{d},{m}", "{date},,{d},{m}"), at_changes),
            sign_once("date,Moon,,", &moon, ("{date},{s},{d},{m}", "{date},\",{d},{m}"), at_changes),
        ]);
    }
    all_read(files, 40);
}

#[test]
fn a_page_with_a_body_a_column_is_read_in_every_layout() {
    let all = reckoned("all --from 1590-03-01 --to 1590-03-10");
    let page = |head: &[(&str, &str)], lead: &str, cells: &str| {
        let across = |day: &[Position], lead: &str, cells: &str| {
            day.iter().fold(day[0].written(lead), |row, own| row + "," + &own.written(cells)) + "\n"
        };
        let head: String = head.iter().map(|(lead, cells)| across(&all[..7], lead, cells)).collect();
        (head + &all.chunks(7).map(|day| across(day, lead, cells)).collect::<String>(), "")
    };
    let files = vec![
        page(&[("date", "{body}")], "{date}", "{Sign} {d};{m}"),
        page(&[("date", "{body},{body} lat")], "{date}", "{decimal},1.5"),
        page(&[("date", "{body},,")], "{date}", "{symbol},{d},{m}"),
        page(&[("date", "{body},"), ("", "°,′")], "{date}", "{whole},{m}"),
        page(&[("", "{body},,"), ("date", "S,Gr.,Scr.")], "{date}", "{s},{d},{m}"),
        page(&[("", "{body},"), ("date", "long.,lat.")], "{date}", "{decimal},0;30"),
        page(&[("date", "{body} sign,{body} deg,{body} min")], "{date}", "{iau},{d},{m}"),
        page(&[("date", "{body},,"), ("", "s,°,′")], "{date}", "{s},{d},{m}"),
        page(&[("March 1590", "{body}")], "{day}", "{d}{symbol}{mm}"),
    ];
    all_read(files, 70);
}

#[test]
fn one_slip_does_not_move_the_rows_below_it() {
    let sun = reckoned("sun --from 1590-03-01 --to 1590-03-30");
    let (page, _) = sign_once("March 1590,Sun", &sun, ("{day},{Sign} {d};{m}", "{day},{d};{m}"), false);
    for (right, slip) in [("\n7,", "\n1,"), ("\n4,23;", "\n4,3;"), ("\n19,8;", "\n19,28;")] {
        assert!(page.contains(right));
        let found = on_file(json, "identify FILE --place Leipzig", page.replace(right, slip));
        let best = found["ranking"].as_array().unwrap().iter().find(|fit| fit["system"] == "prutenic").unwrap();
        assert_eq!(best["slips"].as_array().unwrap().len(), 1, "{slip}");
    }
}

#[test]
fn what_a_file_says_of_its_year_its_clock_and_its_town_is_heeded() {
    let first = |file: &str| on_file(json, "identify FILE", file);
    let turning = first("year,month,day,Sun\n1589,Dec,31,289;40\n,Jan,1,290;41\n");
    assert!(turning["ranking"][0]["rms"].as_f64().unwrap() < 1.0, "{turning}");
    assert_eq!(
        first("date,time (UT),place,Sun\n1590-03-01,15:40,Leipzig,350;21\n")["reading"]["place"],
        "0.000000E, as the file says"
    );
    shows(
        first("Places at midnight\ndate,Sun\n1590-03-01,349;40\n")["reading"]["first_row"].as_str().unwrap(),
        "00:00:00",
    );
    let town = first("date,place,longitude,body,position\n1590-03-01,Leipzig,12.37,Sun,350;10\n");
    assert_eq!(town["reading"]["columns"][2]["role"], "meridian");
}

#[test]
fn our_own_output_is_read_back() {
    let span = "--from 1590-03-11 --to 1590-03-11 --calendar gregorian --place Leipzig";
    let files =
        ["--format csv", "--format csv --notation zodiac", "--format csv --notation sexagenes", "--format json"];
    let mut files: Vec<_> =
        files.iter().map(|format| (output(&format!("ephemeris all {span} {format}")), "")).collect();
    files.push((output(&format!("ephemeris all {span} --format csv --cite")), "--method printed"));
    all_read(files, 7);
    let positions = |format| output(&format!("calc positions --date 1590-03-01 --place Leipzig --format {format}"));
    all_read(vec![(positions("csv"), "--method printed"), (positions("json"), "--method printed")], 8);
    let moon = [
        format!("ephemeris moon {span} --cite --format csv"),
        "calc moon --date 1590-03-01 --place Leipzig --format csv".into(),
    ];
    all_read(moon.iter().map(|line| (output(line), "--method printed")).collect(), 1);
}

#[test]
fn a_report_gives_its_answer_and_then_how_the_file_was_read() {
    let mut page = file(
        "Datum,Ort,body,longitude,folio",
        &horoscope(),
        "1590-03-11 16:30,Lipsia,{body},{Sign} {d}.{mm},3r",
        ",,{body},{Sign} {d}.{mm},\"",
    );
    page += ",,Pars Mortis,Virgo 3.30\n,,Comet,tail to the north\n";
    let report = on_file(output, "identify FILE", &page);
    assert!(report.starts_with("The figures are from prutenic."), "{report}");
    insta::assert_snapshot!(report.split("\n\n").find(|part| part.starts_with("How the file was read")).unwrap());
    let reading = on_file(json, "identify FILE", &page)["reading"].take();
    assert_eq!(reading["columns"][1], serde_json::json!({"column": "B", "heading": "Ort", "role": "place"}));
    assert_eq!((&reading["columns_aside"][0], &reading["rows_aside"][1]["row"]), (&"E".into(), &10.into()));
    shows(reading["calendar"].as_str().unwrap(), "Gregorian, for the figures fit it far better");
    for format in ["csv", "markdown", "latex"] {
        shows(
            &on_file(output, &format!("identify FILE --format {format}"), &page),
            "First row: row 2: Sun at Pisces 20",
        );
    }
}

#[test]
fn what_is_said_is_not_overruled_by_the_figures() {
    let gregorian = |head: &str| file(head, &horoscope(), "1590-03-11 16:30,{body},{decimal}", "");
    for (head, options) in [("date,body,longitude", "--calendar julian"), ("date (Julian),body,longitude", "")] {
        let found = on_file(json, &format!("identify FILE {options}"), gregorian(head));
        assert!(found["verdict"].is_null() && found["reading"]["calendar"].as_str().unwrap().starts_with("Julian"));
    }
}

#[test]
fn an_error_names_the_cell_and_its_true_cause() {
    for (file, options, cause) in [
        ("date,body,longitude\n1590-02-30,Sun,5", "", "row 2, column 1 (\"date\"): \"1590-02-30\""),
        ("date,time,body,longitude\n1590-03-01,25:70,Sun,5", "", "column 2 (\"time\"): there is no time \"25:70\""),
        ("date,body,sign,deg,min\n1590-03-01,Sun,Pisces,2O,21", "", "\"Pisces 2O 21\" is not a number"),
        ("date,body,longitude\n1590-03-01,Sun,Pisces 35;2", "", "\"Pisces 35;2\" goes beyond its sign"),
        ("date,body,longitude\n,Sun,5", "", "it has no date, and none stands above it"),
        ("day,Sun\n1,5\n2,6", "", "\"1\" is only a day"),
        ("weekday,date,Sun\nMon,1590-03-01,5", "", "1 March 1590 Julian is a Sunday, not a Monday"),
        ("date,Sun\nMarch 1590,5", "", "a year or a month alone serves only a search"),
        ("date,longitude\n1590-03-01,5", "", "no column of bodies"),
        ("body,longitude\nSun,5", "", "no column of dates"),
        (
            "date,body,note\n1590-03-01,Sun,5",
            "",
            "no column of longitudes (its headings are \"date\", \"body\" and \"note\")",
        ),
        ("date,place,body,longitude\n1590-03-01,Xanadu,Sun,5", "", "column 2 (\"place\"): \"Xanadu\""),
        (
            "date,calendar,body,longitude\n1590-03-01,Julian,Sun,5\n1590-03-02,Mayan,Sun,6\n1590-03-03,Mayan,Sun,7",
            "",
            "\"Mayan\" is no calendar",
        ),
        ("date,body,longitude\n1590-03-01,Comet,5", "", "in row 2, \"Comet\" is no body"),
        ("date,body,longitude\n1590-03-01,Sun,5,21", "", "has 4 cells for 3 headings, and ends with \"21\""),
        ("date,body,longitude\n1590-03-01,Sun,5", "--role Z=date", "no column \"Z\""),
        ("date,body,longitude\n1590-03-01,Sun,5", "--role A=when", "\"when\" is no role"),
    ] {
        shows(&on_file(refusal, &format!("identify FILE {options}"), file), cause);
    }
}
