//! Exercises.

use logista::harness::Harness;

use crate::support::*;

const MOON: &str = "moon --date \"1490-05-17 10:56\" --clock mean";
const SESSION: &str =
    "format = 3\n[[calculation]]\ninput = { date = \"1490-05-17 10:56\", clock = \"mean\" }\npractice = {}\n";

fn begin(home: &Home) -> Harness {
    home.write("sessions/lesson.toml", SESSION);
    home.open("lesson").unwrap()
}

/// The id and the figure of each step that is asked.
fn key(asked: &str) -> Vec<(String, String)> {
    let lines = json(&format!("practise {asked} --key"))["lines"].take();
    let asked = lines.as_array().unwrap().iter().filter(|own| {
        !own["task"].as_str().unwrap().is_empty() && !own["task"].as_str().unwrap().starts_with("The same")
    });
    asked.map(|own| [&own["id"], &own["text"]].map(|own| own.as_str().unwrap().to_owned()).into()).collect()
}

fn up_to<'a>(workbench: &'a mut Harness, id: &str) -> &'a mut Harness {
    for (_, figure) in key(MOON).iter().take_while(|own| own.0 != id) {
        shows(&workbench.write(figure).press("Enter").screen(), "Right");
    }
    workbench
}

#[test]
fn an_exercise_is_worked_from_start_to_end() {
    let home = Home::new();
    let mut workbench = begin(&home);
    insta::assert_snapshot!(up_to(&mut workbench, "moon.first-epicycle").press("Enter Enter").screen());
    key(MOON)
        .iter()
        .skip_while(|own| own.0 != "moon.first-epicycle")
        .for_each(|own| _ = workbench.write(&own.1).press("Enter"));
    shows(&workbench.screen(), "; 0 wrong");
    shows(&workbench.press("Enter").screen(), "= Taurus 12;20,29");
}

// The rows of 18 and 17 have 1;24,31 and 1;19,56, and the part is 0;1,22.
#[test]
fn a_wrong_figure_gets_the_slip_that_explains_it() {
    let home = Home::new();
    let mut workbench = begin(&home);
    up_to(&mut workbench, "moon.first-epicycle");
    for (figure, said) in [
        ("1;25,53", "the proportional part the wrong way"),
        ("1;24,31", "no proportional part"),
        ("1;23,9 subtract", "the wrong sign"),
        ("1;18,34", "the next row"),
        ("1;23", "carry it to 2 places"),
        ("7;7,7", "The argument is 342;17,51"),
        ("one", "is not"),
        ("1;23,10", "Near enough"),
    ] {
        shows(&workbench.write(figure).press("Enter").screen(), said);
        if ["1;23", "one"].contains(&figure) {
            figure.chars().for_each(|_| _ = workbench.press("Backspace"));
        }
    }
}

#[test]
fn no_pane_and_no_file_gives_the_answer_away() {
    let home = Home::new();
    let mut workbench = begin(&home);
    workbench.resize(160, 60).press("Esc");
    for keys in [
        "2",
        "3",
        "4",
        "7",
        "8",
        "6",
        "i",
        "c",
        "/",
        "z",
        ")",
        "Space",
        "a",
        ": report Enter",
        "= @moon.longitude",
        ": diagnose Enter 3 Enter",
    ] {
        let screen = workbench.press(keys).settle().screen();
        assert!(!["12;20", "42;20", "352;39"].iter().any(|own| screen.contains(own)), "{keys}\n{screen}");
        workbench.press("Esc Esc 1");
    }
    workbench.press("Enter ? Enter Esc s Enter");
    assert!(!home.read("sessions/lesson.toml").contains("result") && !home.output("report lesson").contains("42;20"));
    shows(&home.open("lesson").unwrap().screen(), "1 shown");
}

#[test]
fn another_date_begins_it_again_and_the_menu_ends_it() {
    let home = Home::new();
    let mut workbench = begin(&home);
    shows(&workbench.press("? Enter Esc d 1600-01-01 Enter").screen(), "0 of");
    shows(&workbench.press("Esc u").screen(), "1 shown");
    shows(&workbench.press("o end Enter").screen(), "= Taurus 12;20,29");
    shows(&workbench.press(": random Enter").screen(), "Your figure");
}

#[test]
fn on_paper_it_has_every_cell_that_it_needs_and_no_answer() {
    for system in BOOKS {
        let asked = format!("moon --system {system} --seed 11");
        let (exercise, text) = (json(&format!("practise {asked}")), output(&format!("practise {asked} --format text")));
        let has = |id: &serde_json::Value| exercise["lines"].as_array().unwrap().iter().any(|own| own["id"] == *id);
        let date = exercise["lines"][0]["text"].as_str().unwrap();
        let worksheet = json(&format!("calc moon --system {system} --date \"{date}\""));
        let mut cells = 0;
        for step in
            worksheet["steps"].as_array().unwrap().iter().filter(|own| has(&own["id"]) && own["cells"].is_array())
        {
            let table = exercise["tables"].as_array().unwrap().iter().find(|own| own["id"] == step["table"]).unwrap();
            for cell in step["cells"].as_array().unwrap() {
                assert!(
                    table["rows"].as_array().unwrap().iter().any(|own| own["argument"] == cell["row"]),
                    "{system}: {cell}"
                );
                cells += 1;
            }
        }
        assert!(cells > 10 && !text.contains(&key(&asked).last().unwrap().1) && !text.contains("Result"), "{text}");
    }
    shows(&refusal("practise moon --system modern --format text"), "no steps to work by hand");
}

#[test]
fn a_date_that_is_typed_must_be_right_too() {
    let home = Home::new();
    let input = "date = \"1590-03-01 23:50\", place = \"Wittenberg\", clock = \"mean\"";
    home.write("sessions/late.toml", format!("format = 3\n[[calculation]]\ninput = {{ {input} }}\npractice = {{}}\n"));
    let mut workbench = home.open("late").unwrap();
    shows(&workbench.write("1590-03-01 00:37").press("Enter").screen(), "on the wrong day");
    shows(&workbench.write("1590-03-02 00:37").press("Enter").screen(), "Right");
}

#[test]
fn the_calculator_knows_the_finished_lines_by_their_numbers_and_no_others() {
    let home = Home::new();
    let mut workbench = begin(&home);
    (0..5).for_each(|_| _ = workbench.write("?").press("Enter"));
    shows(&workbench.press("=").write("(5) + (6)").screen(), "= 189;14,29");
    shows(&workbench.write(" + (18)").screen(), "give the answer away");
}

#[test]
fn a_file_whose_name_suggests_another_format_is_remarked_on() {
    let home = Home::new();
    let run = logista(&["practise", "sun", "--output", home.path("key.tex").to_str().unwrap()]).output().unwrap();
    shows(&String::from_utf8(run.stderr).unwrap(), "--format latex");
}
