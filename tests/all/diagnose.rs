//! Finding an author's slip.

use serde_json::Value;

use crate::support::{Home, json, output, refusal, shows};

const MOON: &str = "moon --date \"1490-05-17 10:56\" --clock mean";

fn verdict(calculation: &str, printed: &str) -> Value {
    json(&format!("diagnose {calculation} --printed \"{printed}\""))["verdict"].clone()
}

/// The text of a step, in a calculation that has a slip in it.
fn figure(calculation: &str, id: &str) -> String {
    json(&format!("calc {calculation} --step {id}"))["text"].as_str().unwrap().to_owned()
}

#[test]
fn a_wrong_sign_is_named_and_the_right_figure_needs_no_slip() {
    let found = verdict(MOON, "39;19,7");
    assert_eq!((found["step"].as_str(), found["slip"].as_str()), (Some("moon.equation"), Some("wrong-sign")));
    for right in ["42;20,29", "42;20", "Taurus 12;20,30"] {
        let told = json(&format!("diagnose {MOON} --printed \"{right}\""));
        assert!(told["needs_slip"] == false && told["verdict"].is_null(), "{right}");
    }
    shows(&refusal(&format!("diagnose {MOON}")), "give the figure that the author printed");
}

#[test]
fn slips_of_the_date_and_the_meridian_are_named() {
    let at = |date: &str, meridian: &str| format!("moon --date \"{date}\" --clock mean --meridian {meridian}");
    for (slip, his) in [
        ("current-day", at("1590-05-18 10:00", "-0:56")),
        ("current-year", at("1591-05-17 10:00", "-0:56")),
        ("noon", at("1590-05-17 22:00", "-0:56")),
        ("calendar", at("1590-05-07 10:00", "-0:56")),
        ("meridian", at("1590-05-17 10:00", "+0:56")),
    ] {
        assert_eq!(verdict(&at("1590-05-17 10:00", "-0:56"), &figure(&his, "moon.longitude"))["slip"], slip);
    }
}

#[test]
fn a_figure_that_many_slips_fit_gets_no_verdict_until_another_narrows_it() {
    let his = format!("{MOON} --given moon.elongation=336;35,49");
    let longitude = figure(&his, "moon.longitude");
    let alone = json(&format!("diagnose {MOON} --printed {}", longitude.rsplit_once(',').unwrap().0));
    assert!(alone["verdict"].is_null() && alone["fit_by_chance"].as_f64().unwrap() > 1.0, "{alone}");
    let both = json(&format!("diagnose {MOON} --printed {longitude} --printed moon.elongation=336;35,49"));
    assert_eq!(both["explanations"][0]["step"], "moon.elongation");
    assert!(both["fitting"].as_u64() < alone["fitting"].as_u64());
}

#[test]
fn his_worksheet_stands_beside_the_right_one_and_his_figure_is_kept() {
    shows(&output(&format!("diagnose {MOON} --printed 39;19,7 --show 1")), "+1;30,41 -1;30,41 < slip");
    let home = Home::new();
    let mut workbench = home.example();
    workbench.press(": diagnose Enter").write("39;19,7").press("Enter").settle();
    shows(&workbench.screen(), "His slip: Moon's absolute equation, the wrong sign.");
    let screen = workbench.press("Enter").screen();
    assert!(screen.lines().any(|line| line.contains("-1;30,41") && line.contains("< slip")), "{screen}");
    shows(&workbench.session(), "printed = \"39;19,7\"");
}

#[test]
fn no_slip_is_named_where_a_habit_or_another_book_gives_his_figure() {
    for (calculation, other) in
        [("saturn --date 1598-10-15", "--system copernicus"), ("mars --date 1569-01-01", "--entering nearest")]
    {
        let his = figure(&format!("{calculation} {other}"), "planet.longitude");
        assert!(verdict(calculation, &his).is_null(), "{other}");
        shows(
            &output(&format!("diagnose {calculation} --printed {his}")),
            &format!("With no slip, he would have it by {other}"),
        );
    }
}

#[test]
fn an_hour_is_read_as_people_write_it() {
    for hour in ["3:52", "3h52m", "3:52 am", "15h52m from noon"] {
        assert_eq!(
            json(&format!("diagnose lunar-eclipse --date 1555-06-05 --printed \"{hour}\""))["needs_slip"],
            false,
            "{hour}"
        );
    }
}
