//! Tables as a reader of the book uses them: forwards, backwards, side by side, and as printed.

use serde_json::Value;

use crate::support::{Home, json, output, refusal, sexagesimal, shows, stride};

fn numbers(list: &Value) -> Vec<f64> {
    list.as_array().unwrap().iter().map(|own| own.as_f64().unwrap()).collect()
}

#[test]
fn a_reverse_look_up_gives_every_argument_and_its_working() {
    // The printed cells are 1;29,4 at 48, 1;30,29 at 49, 1;30,34 at 134 and 1;29,3 at 135.
    for (figure, wanted) in
        [("-1;30", [48.0 + 56.0 / 85.0, 134.0 + 34.0 / 91.0]), ("1;30", [226.0 - 34.0 / 91.0, 312.0 - 56.0 / 85.0])]
    {
        let found = numbers(&json(&format!("table longomontanus.sun --value {figure}"))["arguments"]);
        assert!(
            found.len() == 2 && found.iter().zip(wanted).all(|(own, wanted)| (own - wanted).abs() < 1.0 / 3600.0),
            "{found:?}"
        );
    }
    let text = output("table longomontanus.sun --value -1;30");
    shows(&text, "48 + 0;0,56 / 0;1,25 = 48;39,32");
    shows(&text, "[-1;30,29]");
    shows(&output("table longomontanus.sun --value 3"), "nowhere");
    for figure in ["100", "359;30"] {
        assert_eq!(numbers(&json(&format!("table prutenic.right-ascensions --value {figure}"))["arguments"]).len(), 1);
    }
    shows(&output("table prutenic.digits --value 9"), "another");
    assert_eq!(numbers(&json("table prutenic.digits --value 12/0;30")["arguments"]), [0.5]);
}

#[test]
fn the_figure_at_an_argument_leads_back_to_it() {
    for id in ["prutenic.moon", "longomontanus.latitude", "almagest.sun", "alfonsine.mars", "prutenic.right-ascensions"]
    {
        for argument in (7..360).step_by(41 * stride()).map(|degrees| f64::from(degrees) + 0.25) {
            let figure = json(&format!("table {id} --at {argument}"))["text"].take();
            let back = numbers(&json(&format!("table {id} --value {}", figure.as_str().unwrap()))["arguments"]);
            assert!(back.iter().any(|own| (own - argument).abs() < 0.25), "{id} at {argument}: {back:?}");
        }
    }
}

#[test]
fn an_argument_is_read_in_any_notation_and_a_mirror_that_differs_says_why() {
    let at = |argument: &str| json(&format!("table longomontanus.sun --at \"{argument}\""))["value"].take();
    for argument in ["1s 17 30", "47.5", "47°30′", "Taurus 17;30"] {
        assert_eq!(at(argument), at("47;30"));
    }
    let home = Home::new();
    let mut workbench = home.start();
    workbench.resize(120, 36).press(": longomontanus.sun Enter /").write("312;30").press("Enter");
    shows(&workbench.screen(), "Its mirror, 47;30,0, gives 1;28,21: the part ends in a half");
}

#[test]
fn years_mark_the_rows_that_sum_to_them() {
    let found = json("table longomontanus.sun-motions --at 1587");
    let sum = ["11;22,44", "0;36,25", "359;18,50"].map(sexagesimal).iter().sum::<f64>() - 360.0;
    assert!((found["value"].as_f64().unwrap() - sum).abs() < 1e-9);
    shows(&output("table prutenic.mean-motions-sexagenary --at 1587"), "at 1587 Egyptian years");
    shows(&refusal("table longomontanus.sun-motions --at Smarch"), "is no row");
    let home = Home::new();
    insta::assert_snapshot!(home.start().press(": longomontanus.sun-motions Enter / 1587 Enter").screen());
}

#[test]
fn two_tables_stand_side_by_side_with_their_difference() {
    let rows = json("table tycho.sun --beside longomontanus.sun")["rows"].take();
    for at in [10, 95, 170] {
        let [first, second] = ["tycho", "longomontanus"]
            .map(|book| json(&format!("table {book}.sun --at {at}"))["value"].as_f64().unwrap());
        assert!((rows[at]["difference"].as_f64().unwrap() - (first - second)).abs() < 1e-9);
    }
    let home = Home::new();
    let mut workbench = home.start();
    shows(&workbench.press(": longomontanus.sun Enter b alfonsine Enter").screen(), "[alfonsine.sun]");
    insta::assert_snapshot!(workbench.press("o beside Enter almagest.sun Enter").screen());
}

#[test]
fn unlike_columns_are_not_subtracted_in_silence() {
    shows(&output("table prutenic.latitude --beside longomontanus.latitude"), "entered 90° further on");
    assert!(!output("table prutenic.right-ascensions --beside almagest.right-ascensions").contains("+360"));
    shows(&output("table prutenic.sun --beside alfonsine.sun"), "prutenic.sun orb less");
    shows(&output("table prutenic.sun --column centre --beside alfonsine.sun"), "hardly the same function");
}

#[test]
fn a_page_is_set_as_the_book_sets_it_and_says_what_is_guessed() {
    insta::assert_snapshot!(output("table longomontanus.sun --as-printed"));
    shows(&output("table prutenic.sun --as-printed"), "guess");
    let home = Home::new();
    insta::assert_snapshot!(home.start().press(": longomontanus.sun Enter o printed: Enter").screen());
}
