//! The Source screen, and the sources that a session keeps.

use std::fs;

use logista::harness::Harness;

use crate::support::*;

const PAGE: &str = include_str!("../../examples/ephemeris-1590.csv");

fn ask(workbench: &mut Harness, keys: &str, text: &str) -> String {
    workbench.press(keys).write(text).press("Enter").settle().screen()
}

/// On the page, with the report closed.
fn open(home: &Home, page: &str) -> Harness {
    home.write("page.csv", page);
    let mut workbench = home.start();
    ask(&mut workbench, "Enter Esc : new Enter 8 Enter", home.path("page.csv").to_str().unwrap());
    workbench.press("Esc");
    workbench
}

#[test]
fn a_page_leads_to_a_cited_slip_and_its_worksheet() {
    let home = Home::new();
    let mut workbench = open(&home, PAGE);
    shows(&workbench.press("Tab").screen(), "gives no figure: it is illegible");
    insta::assert_snapshot!(workbench.press("Tab").screen());
    let cited = workbench.press("c").screen();
    ["page.csv, row 22", "One digit is wrong", "Prutenicae Tabulae"].into_iter().for_each(|own| shows(&cited, own));
    let worksheet = workbench.press("Esc Enter").screen();
    ["= Taurus 3;39,50", "His longitude: Taurus 13;40"].into_iter().for_each(|own| shows(&worksheet, own));
}

#[test]
fn an_emendation_is_read_kept_and_undone_and_the_file_is_as_it_was() {
    let home = Home::new();
    let mut workbench = open(&home, PAGE);
    let emended = ask(&mut workbench, "Tab Tab o emend Enter", "3 | a stray 1");
    ["=3*", "The page has \"13\""].into_iter().for_each(|own| shows(&emended, own));
    shows(&workbench.press("o apparatus Enter").screen(), "a stray 1");
    shows(&workbench.press("Esc u").settle().screen(), "!13");
    ask(workbench.press("Ctrl-R").settle(), "s", "kept");
    assert_eq!(home.read("page.csv"), PAGE);
    let report = home.json("report kept")["sources"][0].take();
    assert_eq!((&report["emendations"][0]["reading"], &report["bodies"]["mars"]["slips"]), (&"3".into(), &0.into()));
}

#[test]
fn a_session_whose_file_has_moved_or_changed_says_so_and_loses_nothing() {
    let home = Home::new();
    let mut workbench = open(&home, PAGE);
    ask(&mut workbench, "Tab Tab o emend Enter", "3");
    ask(&mut workbench, "s", "kept");
    let bodies = || home.json("report kept")["sources"][0]["bodies"].take();
    let before = bodies();
    home.write("page.csv", PAGE.replace(",13,40,", ",14,40,"));
    shows(&home.open("kept").unwrap().screen(), "page.csv has changed");
    assert_eq!(bodies(), before);
    fs::rename(home.path("page.csv"), home.path("moved.csv")).unwrap();
    assert_eq!(bodies(), before);
    let mut workbench = home.open("kept").unwrap();
    shows(&workbench.press("8").settle().screen(), "page.csv has moved");
    ask(&mut workbench, "o take Enter", home.path("moved.csv").to_str().unwrap());
    shows(&workbench.press("Esc o apparatus Enter").screen(), "Not used: the page has changed");
    assert_eq!(workbench.session().matches("[[source]]").count(), 1);
}

#[test]
fn an_emendation_does_not_pass_to_the_next_day_when_a_line_is_added() {
    let (home, page) = (Home::new(), "date,Mars\n1590-03-01,21\n1590-03-02,21\n1590-03-03,21\n");
    let mut workbench = open(&home, page);
    ask(&mut workbench, "j o emend Enter", "7");
    home.write("page.csv", format!("# A title\n{page}"));
    workbench.press("o take Enter Enter").settle();
    shows(&workbench.press("Esc o apparatus Enter").screen(), "Not used");
}

#[test]
fn no_way_of_reading_a_file_again_loses_its_emendations_or_roles() {
    let home = Home::new();
    let mut workbench = open(&home, PAGE);
    ask(&mut workbench, "Tab Tab o emend Enter", "3");
    ask(&mut workbench, "o role Enter", "mars");
    let is_whole = |workbench: &mut Harness| {
        let session = workbench.press("Esc").session();
        assert_eq!(["[[source]]", "[[source.emendation]]"].map(|own| session.matches(own).count()), [1, 1]);
        session
    };
    ask(&mut workbench, ":", "columns of the last");
    workbench.press("Enter").settle();
    is_whole(&mut workbench);
    fs::create_dir(home.path("aside")).unwrap();
    for name in ["pa*.csv", "aside/../page.csv"] {
        ask(&mut workbench, ": identify Enter", home.path(name).to_str().unwrap());
        shows(&is_whole(&mut workbench), "J=mars");
    }
    home.write("other.csv", PAGE);
    ask(&mut workbench, ": identify Enter", home.path("other.csv").to_str().unwrap());
    ask(&mut workbench, "Esc o take Enter", home.path("page.csv").to_str().unwrap());
    is_whole(&mut workbench);
}

#[test]
fn a_session_of_format_3_opens_with_its_source_and_its_exercise() {
    let home = Home::new();
    home.write("sessions/his.toml", include_str!("fixtures/session-format-3-source.toml"));
    let emendation = home.json("report his")["sources"][0]["emendations"][0].take();
    assert_eq!((emendation["reading"].as_str(), emendation["used"].as_bool()), (Some("21;51"), Some(true)));
    shows(&home.open("his").unwrap().screen(), "2 shown");
}

#[test]
fn a_column_is_given_another_role() {
    let home = Home::new();
    let mut workbench = open(&home, "date,Mars,folio\n1590-03-01,21;15,3\n1590-04-01,43;50,4\n1590-05-01,64;50,5\n");
    shows(&ask(&mut workbench, "o role Enter", "venus"), ">Venus");
    shows(&workbench.session(), "B=venus");
    shows(&ask(&mut workbench, "o role Enter", "aside"), "u takes that back");
    shows(&workbench.press("u u").settle().screen(), ">Mars");
}

#[test]
fn from_it_one_fits_and_dates() {
    let home = Home::new();
    let mut workbench = open(&home, include_str!("../../examples/almanac-1660.csv"));
    shows(&workbench.press("o fit Enter").settle().screen(), "s keep");
    shows(&ask(&mut workbench, "s", "mine"), "from mine");
    let home = Home::new();
    let mut workbench = open(&home, include_str!("../../examples/horoscope-1577.csv"));
    shows(&ask(&mut workbench, "o date Enter", "1570 to 1580"), "The best is 1577-04-12");
}

#[test]
fn a_corpus_is_a_list_of_its_charts() {
    let chart = |(name, system, date): (&str, &str, &str)| {
        let own = json(&format!("calc positions --system {system} --date {date}"))["result"].take();
        ["sun", "moon", "mars", "venus", "saturn"]
            .map(|body| format!("{name},{date},{body},{}\n", to_minutes(&own[body])))
            .concat()
    };
    let charts = [("Anna", "alfonsine", "1501-03-04"), ("Peter", "prutenic", "1588-10-10")].map(chart).concat();
    let home = Home::new();
    let mut workbench = open(&home, &format!("name,date,body,longitude\n{charts}"));
    let list = workbench.press("h h h o corpus Enter").settle().screen();
    assert!(
        list.lines().any(|own| own.contains("Anna") && own.contains("1501-03-04") && !own.contains("sun")),
        "{list}"
    );
    shows(&workbench.press("j Enter").screen(), "Sun, 1588-10-10");
    shows(&workbench.press("Esc").screen(), "verdict");
}

#[test]
fn audits_and_collations_are_kept_too() {
    let home = Home::new();
    let copy = output("table longomontanus.sun --format csv");
    home.write("first.csv", &copy);
    home.write("second.csv", copy.replace("\n1,\"-0;2,5\"", "\n1,\"-0;7,5\""));
    let [first, second] = ["first.csv", "second.csv"].map(|own| home.path(own).display().to_string());
    let mut workbench = home.start();
    ask(&mut workbench, "Enter Esc : longomontanus.sun Enter o collate Enter", &format!("{first} | {second}"));
    ask(&mut workbench, "Esc o audit Enter", &second);
    ask(&mut workbench, "s", "kept");
    [first, second].iter().for_each(|own| fs::remove_file(own).unwrap());
    let report = home.json("report kept")["sources"].take();
    assert_eq!(
        (report[0]["variants"].as_array().unwrap().len(), report[1]["outliers"].as_array().unwrap().len()),
        (1, 1)
    );
    shows(&home.open("kept").unwrap().press("a collation Enter Enter").settle().screen(), "0;7,5");
}
