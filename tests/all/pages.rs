//! Pages as printers set them, made from our own figures, and read as they stand.

use std::collections::BTreeMap;

use serde_json::Value;

use crate::support::*;

const BODIES: [(&str, &str); 7] =
    [("sun", "☉"), ("moon", "☽"), ("saturn", "♄"), ("jupiter", "♃"), ("mars", "♂"), ("venus", "♀"), ("mercury", "☿")];
const EXAMPLE: &str = include_str!("../../examples/ephemeris-1590.csv");

/// In minutes, by date, body and quantity.
type Figures = BTreeMap<(String, String, String), i64>;

fn key(date: &str, body: &str, quantity: &str) -> (String, String, String) {
    (date[..10].into(), body.into(), quantity.into())
}

fn minutes(degrees: &Value) -> i64 {
    (degrees.as_f64().unwrap() * 60.0).round() as i64 % 21600
}

fn reckoned(system: &str, from: &str, to: &str) -> Figures {
    let rows = json(&format!("ephemeris all --system {system} --from {from} --to {to} --place Leipzig"));
    let both = |row: &Value| {
        let (date, body) = (row["date"].as_str().unwrap(), row["body"].as_str().unwrap());
        ["longitude", "latitude"].map(|own| (key(date, body, own), minutes(&row[own])))
    };
    rows.as_array().unwrap().iter().flat_map(both).collect()
}

fn figures(read: &Value) -> Figures {
    let one = |own: &Value| {
        let [date, body, quantity] = ["date", "body", "quantity"].map(|field| own[field].as_str().unwrap());
        (key(date, body, quantity), minutes(&own["value"]))
    };
    read["figures"].as_array().unwrap().iter().map(one).collect()
}

/// How many figures are read, and those that are not the `right` ones.
fn judged(read: &Value, right: &Figures) -> (usize, Vec<String>) {
    let own = figures(read);
    let wrong = own.iter().filter(|(key, minutes)| right.get(key) != Some(minutes));
    (own.len(), wrong.map(|((date, body, _), minutes)| format!("{date} {body} {minutes}")).collect())
}

fn remarks(read: &Value) -> String {
    read["reading"]["remarks"].to_string()
}

fn sign(minutes: i64) -> char {
    char::from_u32('♈' as u32 + (minutes / 1800) as u32).unwrap()
}

/// Where a change of sign is marked.
#[derive(Clone, Copy, PartialEq)]
enum Marked {
    WithDegrees,
    Early,
    /// In a cell of its own, which makes the row longer.
    Between,
    /// In a column that is kept for it.
    InColumn,
    Never,
}

/// March or April 1590, with the latitudes at the foot.
fn month(right: &Figures, month: usize, marked: Marked) -> Vec<Vec<String>> {
    let at =
        |day: usize, body: &str, of: &str| right.get(&key(&format!("1590-{month:02}-{day:02}"), body, of)).copied();
    let gap = if marked == Marked::InColumn { ",," } else { "," };
    let across = |cells: &dyn Fn(&str, &str) -> String| BODIES.map(|(body, symbol)| cells(body, symbol)).join(",");
    let side = |day: usize, body: &str| if at(day, body, "latitude").unwrap() < 0 { "M" } else { "S" };
    let is_planet = |body: &str| !["sun", "moon"].contains(&body);
    let mut lines = vec![
        format!("{} 1590. The places of the Planets at Noon.", ["Marche", "Aprill"][month - 3]),
        format!(",{}", across(&|_, symbol| format!("{symbol}{gap}"))),
        format!(
            ",{}",
            across(&|body, _| if is_planet(body) { format!("{}.{gap}A", side(1, body)) } else { gap.into() })
        ),
        format!(",{}", across(&|body, _| format!("{}{gap}", sign(at(1, body, "longitude").unwrap())))),
    ];
    for day in 1..=[31, 30][month - 3] {
        let cells = |body: &str, _: &str| {
            let own = at(day, body, "longitude").unwrap();
            let other = at(if marked == Marked::Early { day + 1 } else { day - 1 }, body, "longitude").unwrap_or(own);
            let (degrees, minutes) = (own / 60 % 30, own % 60);
            match marked {
                Marked::InColumn if sign(other) == sign(own) => format!("{degrees},,{minutes}"),
                _ if sign(other) == sign(own) || marked == Marked::Never => format!("{degrees},{minutes}"),
                Marked::Early => format!("{degrees} {},{minutes}", sign(other)),
                Marked::WithDegrees => format!("{degrees} {},{minutes}", sign(own)),
                _ => format!("{degrees},{},{minutes}", sign(own)),
            }
        };
        lines.push(format!("{day},{}", across(&cells)));
    }
    for day in [1, 11, 21] {
        let cells = BODIES[2..].iter().map(|(body, _)| {
            let own = at(day, body, "latitude").unwrap().abs();
            let is_new = day > 1 && side(day, body) != side(day - 10, body);
            format!("{} {}{gap}{}", own / 60, if is_new { side(day, body) } else { "" }, own % 60)
        });
        lines.push(format!(",,{gap}{gap}{day},{}", cells.collect::<Vec<_>>().join(",")));
    }
    lines.iter().map(|line| line.split(',').map(String::from).collect()).collect()
}

fn csv(page: &[Vec<String>]) -> String {
    page.iter().map(|row| row.join(",") + "\n").collect()
}

fn spring() -> Figures {
    reckoned("prutenic", "1590-03-01", "1590-04-30")
}

#[test]
fn a_change_of_sign_is_read_wherever_it_is_marked() {
    let right = spring();
    for marked in [Marked::WithDegrees, Marked::Early, Marked::Between, Marked::InColumn, Marked::Never] {
        let page = csv(&month(&right, 3, marked));
        assert_eq!(judged(&on_file(json, "read FILE", &page), &right), (7 * 31 + 15, vec![]), "{page}");
    }
}

#[test]
fn a_heading_need_not_be_as_long_as_its_rows() {
    let right = spring();
    for (marked, gap) in [(Marked::Between, ",,,"), (Marked::WithDegrees, ",")] {
        let mut page = month(&right, 3, marked);
        for row in [1, 3] {
            let cells: Vec<_> = page[row].iter().filter(|cell| !cell.is_empty()).cloned().collect();
            page[row] = vec![format!(",{}", cells.join(gap))];
        }
        page[2].retain(|cell| !cell.is_empty());
        assert_eq!(judged(&on_file(json, "read FILE", csv(&page)), &right), (7 * 31 + 15, vec![]), "{gap}");
    }
}

#[test]
fn no_misprint_moves_another_figure() {
    let right = spring();
    let clean = month(&right, 3, Marked::Early);
    for (row, column) in [4, 5, 12, 19, 34]
        .into_iter()
        .flat_map(|row| [0, 1, 3, 13].map(|column| (row, column)))
        .step_by(crate::support::stride())
    {
        let degrees: i64 = clean[row][column].split(' ').next().unwrap().parse().unwrap();
        for misprint in
            [format!("{}", (degrees + 14) % 30 + 1), "52".into(), "•".into(), format!("{degrees} ♏"), "x".into()]
        {
            let mut page = clean.clone();
            page[row][column] = misprint.clone();
            let read = on_file(json, "read FILE", csv(&page));
            let is_own = |own: &&Value| own["row"] == row + 1 && (column == 0 || own["body"] == BODIES[column / 2].0);
            let others: Vec<_> = read["figures"].as_array().unwrap().iter().filter(|own| !is_own(own)).collect();
            let (count, wrong) = judged(&serde_json::json!({"figures": others}), &right);
            assert_eq!(
                (count, wrong),
                (7 * 31 + 15 - if column == 0 { 7 } else { 1 }, vec![]),
                "{row} {column} {misprint}"
            );
        }
    }
}

#[test]
fn what_is_supplied_says_so() {
    let right = spring();
    let mut page = month(&right, 3, Marked::WithDegrees);
    // Jupiter's sign, Saturn's side and the tenth day.
    (page[3][7], page[2][5], page[13][0]) = ("♋".into(), "•".into(), "•".into());
    let read = on_file(json, "read FILE", csv(&page));
    assert_eq!(judged(&read, &right), (7 * 31 + 15, vec![]));
    let supplied =
        |what: &str| read["figures"].as_array().unwrap().iter().filter(|own| own["supplied"] == what).count();
    assert_eq!(["sign", "side", "day"].map(supplied), [31, 3, 6]);
    shows(&remarks(&read), "from the sky for Jupiter (Libra) from row 5");
    // Under a wrong year the sky is no guide.
    assert!(!remarks(&on_file(json, "read FILE", csv(&page).replace("1590", "1591"))).contains("sign is supplied"));
}

#[test]
fn a_bad_cell_is_listed_and_a_lost_one_puts_no_figure_under_another_body() {
    let right = spring();
    let mut page = month(&right, 3, Marked::WithDegrees);
    (page[5][2], page[6][4]) = ("6O".into(), "67".into());
    let next = page[7].remove(7);
    page[7][6] = format!("1{:0>2}{next}", page[7][6]);
    page[8].remove(2);
    let read = on_file(json, "read FILE", csv(&page));
    assert_eq!(judged(&read, &right), (7 * 31 + 15 - 4 - 7, vec![]));
    let cell = |own: &Value| format!("{}{}", own["column"].as_str().unwrap(), own["row"]);
    assert_eq!(
        read["unreadable"].as_array().unwrap().iter().map(cell).collect::<Vec<_>>(),
        ["C6", "E7", "G8", "G8", "B9", "D9", "F9", "H9", "J9", "L9", "N9"]
    );
    shows(
        &on_file(refusal, "read FILE", "date,Sun\n1590-03-01,5\n1590-03-02,six\n1590-03-03,7x"),
        "2 of its 3 figures cannot be read",
    );
}

fn tei(pages: &[Vec<Vec<String>>]) -> String {
    let cell = |cell: &String| match cell.split_once(' ') {
        Some((degrees, mark)) => format!("<cell>{degrees}\n<milestone n=\"{mark}\"/></cell>"),
        None => format!("<cell>{cell}</cell>"),
    };
    let table = |page: &Vec<Vec<String>>| {
        let rows = page[1..].iter().map(|row| format!("<row>{}</row>", row.iter().map(cell).collect::<String>()));
        format!("<table><head><hi>{}</hi></head>{}</table>", page[0][0], rows.collect::<String>())
    };
    let aspects = "<table><head>Aspects</head><row><cell/><cell>☉</cell><cell>♄</cell></row>\
        <row><cell>1</cell><cell>□ 11. 42</cell><cell><gap/> 3. 5</cell></row></table>";
    format!("<TEI><text>{}</text></TEI>", pages.iter().map(table).collect::<Vec<_>>().join(aspects))
}

#[test]
fn several_files_and_several_tables_are_one_source() {
    let (right, home) = (spring(), Home::new());
    let pages = [month(&right, 3, Marked::Early), month(&right, 4, Marked::Early)];
    let other = month(&right, 4, Marked::InColumn);
    home.write("3.csv", csv(&pages[0]));
    home.write("4.csv", csv(&pages[1]).replace(" 1590", ""));
    home.write("both.csv", csv(&pages.concat()));
    home.write(
        "unlike.csv",
        csv(&pages[0])
            + &csv(&other).replace("☉", "Sol").replace("☽", "Luna").replace("♄", "Sat.").replace("♃", "Iup."),
    );
    home.write("both.xml", tei(&pages));
    for files in ["3.csv 4.csv", "both.csv", "unlike.csv", "both.xml"] {
        let paths: Vec<String> = files.split(' ').map(|name| format!("\"{}\"", home.path(name).display())).collect();
        let read = json(&format!("read {}", paths.join(" ")));
        assert_eq!(judged(&read, &right), (7 * 61 + 30, vec![]), "{files}");
        assert_eq!(read["passed_over"].as_array().unwrap().len(), usize::from(files == "both.xml"));
        assert_eq!(json(&format!("identify {} --place Leipzig", paths.join(" ")))["verdict"], "prutenic");
    }
}

#[test]
fn a_layout_is_saved_corrected_and_used_for_another_month() {
    let (right, home) = (spring(), Home::new());
    let (layout, april) = (home.path("book.toml").display().to_string(), csv(&month(&right, 4, Marked::Between)));
    home.write("folder", "");
    let save = format!("read FILE --save-layout \"{layout}\"");
    on_file(output, &save, csv(&month(&right, 3, Marked::Early)));
    shows(&on_file(refusal, &save, EXAMPLE), "add --force");
    let (saved, by_it) = (std::fs::read_to_string(&layout).unwrap(), format!("read FILE --layout \"{layout}\""));
    assert_eq!(judged(&on_file(json, &by_it, &april), &right), (7 * 30 + 15, vec![]));
    shows(&on_file(refusal, &by_it, april.replace("♂", "☊")), "column J is headed \"☊\", where the layout has \"♂\"");

    home.write("book.toml", saved.replace("{ columns = \"D E\", body = \"moon\" },", ""));
    assert_eq!(judged(&on_file(json, &by_it, &april), &right), (6 * 30 + 15, vec![]));
    for (right, wrong, cause) in [
        ("\"D E\"", "\"C E\"", "column C is named twice"),
        ("\"D E\"", "\"D 5\"", "\"5\" is no column"),
        ("body = \"moon\"", "bodie = \"moon\"", "unknown field `bodie`"),
        ("format = 1", "format = 2", "a later logista"),
    ] {
        home.write("book.toml", saved.replace(right, wrong));
        shows(&on_file(refusal, &by_it, &april), cause);
    }
}

#[test]
fn layouts_of_format_1_are_followed() {
    let by = |name: &str| format!("--layout tests/all/fixtures/{name}-format-1.toml");
    assert_eq!(
        figures(&on_file(json, &format!("read FILE {}", by("layout")), EXAMPLE)),
        figures(&on_file(json, "read FILE", EXAMPLE))
    );
    let copy = output("table longomontanus.sun --format csv");
    let audit = on_file(json, &format!("audit FILE {}", by("copy-layout")), &copy);
    assert_eq!((&audit["table"], &audit["fits"]), (&"longomontanus.sun".into(), &true.into()));
    shows(&on_file(refusal, &format!("read FILE {}", by("copy-layout")), EXAMPLE), "give it to audit");
}

#[test]
fn a_chart_is_read_with_its_latitudes() {
    let read = |page: &str| {
        let own = figures(&on_file(json, "read FILE --date 1590-03-01", page));
        own.into_iter()
            .map(|((_, body, of), minutes)| format!("{body} {} {minutes}", &of[..3]))
            .collect::<Vec<_>>()
            .join(", ")
    };
    let right = "jupiter lat 116, jupiter lon 11753, moon lat -300, moon lon 3711, node lon 7440, saturn lat -120, saturn lon 4080";
    let latin = ",,deg.,min.\nLong.,Lun. in Gem.,01.,51.\n,Sat.,in Gem. 8.,0.\n,Mar.\n,Iup. in Libr.,15.,53.\n,Drag. in Leo.,04.,0.\n\n\
        ,,deg.,min.,\nLat.,Lun.,5.,0.,MD.\n,Sat.,2.,0.,M. A.\n,Iup.,1.,56.,S. A.\n";
    let english = "Longitude\n,d.,m.\n☽,1,51,♊\n☊,4.,0.,♌\n♄,8.,0.,♊\n♃,15.,53.,♎ R.\n\nLatitude\n,d.,m.\n☽,5.,0.,South.\n♄,2.,0.\n♃,1.,56.,North.\n";
    let tidy = "body,longitude,latitude\nMoon,61;51,5;0 S\nSaturn,68;0,2;0 S\nJupiter,195;53,1;56 N\nNode,124,\n";
    let padded: String =
        english.lines().map(|line| format!("{line}{}\n", ",".repeat(3 - line.matches(',').count()))).collect();
    assert_eq!([latin, english, &padded, tidy].map(read), [right; 4]);
}

/// Tycho's Sun, by an obliquity of 23;28, on each day of 1612: the month, the day, and the minutes with no side.
fn declinations() -> Vec<(usize, usize, i64)> {
    let rows = json("ephemeris sun --system tycho --from 1612-01-01 --to 1612-12-31 --place Amsterdam");
    let own = |row: &Value| {
        let (date, longitude) = (row["date"].as_str().unwrap(), row["longitude"].as_f64().unwrap().to_radians());
        let declination = ((23.0 + 28.0 / 60.0_f64).to_radians().sin() * longitude.sin()).asin().to_degrees();
        (date[5..7].parse().unwrap(), date[8..10].parse().unwrap(), (60.0 * declination.abs()).round() as i64)
    };
    rows.as_array().unwrap().iter().map(own).collect()
}

#[test]
fn a_year_of_declinations_gives_its_sun_and_its_obliquity() {
    let (all, months) =
        (declinations(), "Ianuarie Februarie Marche Aprill Maie Iune Iulie August September October Nouember December");
    let of = |month: usize, day: usize| all.iter().find(|own| (own.0, own.1) == (month, day)).map(|own| own.2);
    let row = |day: usize| {
        (1..=12).map(move |month| of(month, day).map_or(",,".into(), |own| format!("{day},{},{}", own / 60, own % 60)))
    };
    let rows = (1..=31).map(|day| row(day).collect::<Vec<String>>().join(",") + "\n").collect::<String>();
    let beside = format!(
        "The declination of the Sunne, 1612\n{}.\n{}\n{rows}",
        months.replace(' ', ".,,,"),
        ["D.,G.,M."; 12].join(",")
    );
    let table = |(name, month): (&str, usize)| {
        let rows = (1..=31).filter_map(|day| of(month, day).map(|own| format!("{day},{} — {}\n", own / 60, own % 60)));
        format!("{name}.\n{},deg. mi.\n{}\n", if month == 5 { "de" } else { "da" }, rows.collect::<String>())
    };
    let stacked: String = months.split(' ').zip(1..).map(table).collect();
    shows(&on_file(refusal, "read FILE --quantity declination", &stacked), "give one with --year");
    for (page, options) in [(beside, ""), (stacked, "--year 1612 --quantity declination")] {
        let found = on_file(json, &format!("identify FILE --place Amsterdam {options}"), &page);
        let (sun, residuals) = (&found["bodies"]["sun"], found["residuals"].as_array().unwrap());
        assert_eq!((&sun["nearest"], &sun["figures"]), (&"tycho".into(), &366.into()));
        assert!((found["obliquity"].as_f64().unwrap() * 60.0 - 1408.0).abs() < 0.2, "{}", found["obliquity"]);
        assert!(residuals.iter().all(|own| own["residual"].as_f64().unwrap().abs() < 1.0 / 60.0));
        assert!(residuals[0]["given"].as_f64() < Some(-21.0));
    }
}

#[test]
fn each_body_has_its_nearest_system_and_each_figure_its_residual() {
    let (mut mixed, kepler) = (spring(), reckoned("rudolphine", "1590-03-01", "1590-04-30"));
    mixed.extend(kepler.into_iter().filter(|((_, body, _), _)| ["moon", "mars"].contains(&body.as_str())));
    let mut page = month(&mixed, 3, Marked::Early);
    (page[9][5], page[20][5]) = ("18".into(), "3".into());
    let found = on_file(json, "identify FILE --place Leipzig", csv(&page));
    for (body, _) in BODIES {
        let (own, system) =
            (&found["bodies"][body], if ["moon", "mars"].contains(&body) { "rudolphine" } else { "prutenic" });
        assert_eq!((&own["nearest"], &own["figures"]), (&system.into(), &31.into()), "{body}");
        assert!(own["median"].as_f64().unwrap().abs() < 0.005 && own["scatter"].as_f64().unwrap() < 0.01, "{own}");
    }
    assert_eq!((&found["verdict"], &found["latitudes"]["venus"]["nearest"]), (&Value::Null, &"prutenic".into()));
    let residuals = found["residuals"].as_array().unwrap();
    let slips: Vec<_> = residuals.iter().filter(|own| own["slip"] == true).collect();
    assert_eq!((residuals.len(), slips.len(), &slips[0]["row"]), (7 * 31 + 15, 2, &10.into()));
    let [given, computed, residual] = ["given", "computed", "residual"].map(|own| slips[0][own].as_f64().unwrap());
    assert!((given - computed - residual).abs() < 1e-9 && (residual - 10.0).abs() < 0.02);
    for format in ["text", "csv", "markdown", "latex"] {
        let report = on_file(output, &format!("identify FILE --place Leipzig --format {format}"), csv(&page));
        let listed = report
            .lines()
            .filter(|line| line.contains("1590-03-") && BODIES.iter().any(|own| line.to_lowercase().contains(own.0)));
        let listed = listed.filter(|line| !line.contains("looks like a slip"));
        assert_eq!(listed.count(), residuals.len(), "{format}");
    }
}

#[test]
fn several_longitudes_in_a_row_are_each_read_under_its_name() {
    let page = "Temp. Eclipsis,☉ obs. s d ′ ″,☽ s d ′ ″,Dif. ′ ″,☉ Wing s d ′ ″,\nd h ′\n\
        1573 Decem. 8. 8. 3,♐ 26. 50. 3,♊ 26. 50: 9,3 + 31,♐ 26. 51 0,1.\n\
        1577 Sept. 26. 13: 3.,♎ 13. 27. 18,♈ 13. 27. 3,6 − 48,♎ 13. 28. 0,0\n";
    let read = on_file(json, "read FILE", page);
    let last = &read["figures"][5];
    assert_eq!(
        (&last["name"], &last["date"], &last["time"]),
        (&"☉ Wing s d ′ ″".into(), &"1577-09-27".into(), &1.05.into())
    );
    assert!((last["value"].as_f64().unwrap() - sexagesimal("193;28")).abs() < 1e-9);
    let found = on_file(json, "identify FILE --place Uraniborg", page);
    assert_eq!((&found["figures"], &found["bodies"]["sun"]["others"][0]["figures"]), (&4.into(), &2.into()));
}

#[test]
fn roman_days_go_on_from_the_month_that_is_written_once() {
    let days = |page: &str| {
        figures(&on_file(json, "read FILE", page)).into_keys().map(|own| own.0[5..].to_owned()).collect::<Vec<_>>()
    };
    let rows = ["Kal.", "VI Non.", "V", "Prid. Non.", "Idibus", "XVII Kal.", "XVI", "Prid. Kal.", "Kal."];
    let page = |head: &str, first: &str, lead: &str| {
        format!("{head}\n{first},350\n{}", rows[1..].iter().map(|day| format!("{lead}{day},350\n")).collect::<String>())
    };
    for page in [
        page("Martius 1590\ndies,Sol", "Kal.", ""),
        page("date,Sol", "Kal. Mart. 1590", ""),
        page("1590\nmensis,dies,Sol", "Martius,Kal.", ","),
    ] {
        assert_eq!(
            days(&page),
            ["03-01", "03-02", "03-03", "03-06", "03-15", "03-16", "03-17", "03-31", "04-01"],
            "{page}"
        );
    }
}

#[test]
fn signs_are_found_in_any_column_and_a_column_that_would_fit_is_named() {
    let right = spring();
    let page = |head: &str, body: &str, row: &dyn Fn(&str, i64) -> String| {
        let rows = right.iter().filter(|((_, own, of), _)| own == body && of == "longitude");
        rows.fold(format!("{head}\n"), |all, ((date, ..), &minutes)| all + &row(date, minutes) + "\n")
    };
    let within = |minutes: i64| format!("{};{}", minutes / 60 % 30, minutes % 60);
    for page in [
        page("date,sign,Sun", "sun", &|date, own| format!("{date},{},{}", sign(own), within(own))),
        page("date,ZodiacIndex,Mars", "mars", &|date, own| format!("{date},{},{}", own / 1800, within(own))),
        page("date,Mars,z", "mars", &|date, own| format!("{date},{},{}", within(own), own / 1800 + 1)),
    ] {
        assert_eq!(judged(&on_file(json, "read FILE", &page), &right), (61, vec![]), "{page}");
    }
    let page = page("date,Mars,verus", "mars", &|date, own| format!("{date},100;0,{};{}", own / 60, own % 60));
    let found = on_file(json, "identify FILE", page);
    shows(
        found["reason"].as_str().unwrap(),
        "Column C (\"verus\") is left aside, and would fit far better as the longitude",
    );
}

#[test]
fn what_read_writes_is_read_back() {
    let right = figures(&on_file(json, "read FILE", EXAMPLE));
    for format in ["csv", "json"] {
        assert_eq!(
            figures(&on_file(json, "read FILE", on_file(output, &format!("read FILE --format {format}"), EXAMPLE))),
            right
        );
    }
}

#[test]
fn the_workbench_reads_several_files_and_saves_their_layout() {
    let (right, home) = (spring(), Home::new());
    for at in [3, 4] {
        home.write(&format!("page-{at}.csv"), csv(&month(&right, at, Marked::Early)).replace(" 1590", ""));
    }
    let path = |name: &str| home.path(name).display().to_string();
    let mut workbench = home.start();
    workbench.press(": identify Enter").paste(&path("page-*.csv")).press("Enter").settle();
    shows(&workbench.screen(), "has no year");
    shows(&workbench.press("s year Enter 1590 Enter").settle().screen(), "The figures are from prutenic.");
    workbench.press("s save Enter").paste(&path("book.toml")).press("Enter").settle();
    shows(&std::fs::read_to_string(path("book.toml")).unwrap(), "{ columns = \"D E\", body = \"moon\" }");
    home.write(
        "book.toml",
        std::fs::read_to_string(path("book.toml")).unwrap().replace("{ columns = \"D E\", body = \"moon\" },", ""),
    );
    workbench.press("s use Enter").paste(&path("book.toml")).press("Enter").settle();
    shows(&workbench.press("s tidy Enter").screen(), &format!("{} figures", 6 * 61 + 30));
}

/// The page of March, with other cells before its figures: in the header, in the rows of marks, and for each day.
fn with_lead(right: &Figures, head: &str, lead: &dyn Fn(usize) -> String) -> String {
    let mut page = month(right, 3, Marked::WithDegrees);
    let blank = ",".repeat(head.matches(',').count());
    for (at, row) in page.iter_mut().enumerate().skip(1) {
        row[0] = match at {
            1 => head.into(),
            4..35 => lead(at - 3),
            _ => blank.clone(),
        };
    }
    csv(&page)
}

#[test]
fn the_days_are_found_among_the_other_columns_of_a_calendar() {
    let right = spring();
    let (gregorian, letter) = (|day: usize| (day + 9) % 31 + 1, |day: usize| &"Abcdefg"[day % 7..][..1]);
    for page in [
        with_lead(&right, "Greg.,Iul.", &|day| format!("{},{day}", gregorian(day))),
        with_lead(&right, "St. vet.,St. nov.", &|day| format!("{day},{}", gregorian(day))),
        with_lead(&right, ",,", &|day| format!("{},{day},{}", day * 8 % 19, letter(day))),
        with_lead(&right, "W.D.,M.D.", &|day| format!("{},{day}", day % 7 + 1)),
        with_lead(&right, "", &|day| format!("{day} {}", letter(day))),
        with_lead(&right, "", &|day| match day {
            1 | 17 => String::new(),
            11 => "1I".into(),
            _ => day.to_string(),
        }),
    ] {
        assert_eq!(judged(&on_file(json, "read FILE", &page), &right), (7 * 31 + 15, vec![]), "{page}");
    }
}

#[test]
fn a_fault_in_the_head_of_a_page_costs_no_more_than_its_own_column() {
    let right = spring();
    // The row, the column, what stands there, and the figures that are lost by it.
    for (row, column, cell, lost) in
        [(2, 6, "x", 0), (3, 5, "•", 0), (3, 3, "", 0), (3, 2, "7", 0), (1, 6, "•", 0), (1, 3, "", 31), (9, 3, "", 1)]
    {
        let mut page = month(&right, 3, Marked::Never);
        page[row][column] = cell.into();
        assert_eq!(
            judged(&on_file(json, "read FILE", csv(&page)), &right),
            (7 * 31 + 15 - lost, vec![]),
            "{row} {column}"
        );
    }
}

#[test]
fn months_side_by_side_may_share_their_days() {
    let right = spring();
    let sun = |month: usize, day: usize| right.get(&key(&format!("1590-{month:02}-{day:02}"), "sun", "longitude"));
    let row = |day: usize| {
        [3, 4].map(|month| sun(month, day).map_or(",".into(), |own| format!("{},{}", own / 60 % 30, own % 60)))
    };
    let rows: String = (1..=31).map(|day| format!("{day},{}\n", row(day).join(","))).collect();
    let twice: String = (1..=31).map(|day| format!("{day},{}\n", row(day).join(&format!(",{day},")))).collect();
    for page in [
        format!("Days,March,,April,\n,♓,,♈,\n{rows}"),
        format!("Days,March,,April,\n,D.,M.,D.,M.\n,♓,,♈,\n{rows}"),
        format!("Days,March,,April,\n,☉,,☉,\n,♓,,♈,\n{rows}"),
        format!(",March,,,April,\n,♓,,,♈,\n{twice}"),
    ] {
        let page = format!("The place of the Sun, 1590\n{page}");
        assert_eq!(judged(&on_file(json, "read FILE", &page), &right), (61, vec![]), "{page}");
    }
}

#[test]
fn nothing_is_carried_to_a_row_or_a_file_that_it_is_not_of() {
    let read = |page: &str| figures(&on_file(json, "read FILE", page));
    let lost_row = read("date,body,longitude\n1590-03-01,Sun,350\n1590-03-02,Sun,351,10,5\n,Moon,75\n");
    assert!(lost_row.contains_key(&key("1590-03-02", "moon", "longitude")));
    let sides = read("date,body,latitude\n1590-03-01,Saturn,2;0 S\n,Venus,2;8\n,Jupiter,1;56 N\n");
    assert_eq!(sides[&key("1590-03-01", "venus", "latitude")], 128);
    assert_eq!(read("March 1590\nday,☽,,☉ rises,\n1,61,51,6,20\n").len(), 1);

    let (right, home) = (spring(), Home::new());
    for body in ["sun", "moon"] {
        let rows = right.iter().filter(|((_, own, of), _)| own == body && of == "longitude");
        home.write(
            body,
            rows.fold("date,longitude\n".to_owned(), |all, ((date, ..), own)| {
                all + &format!("{date},{};{}\n", own / 60, own % 60)
            }),
        );
    }
    let both = json(&format!("read \"{}\" \"{}\"", home.path("sun").display(), home.path("moon").display()));
    assert_eq!(judged(&both, &right), (122, vec![]));
}
