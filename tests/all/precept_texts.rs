//! The precept's own words, from a text that the user has. The Latin here is ours.

use serde_json::json;

use crate::support::{Home, shows};

const TEXT: &str = "\
Ad lectorem.

XXII. P R Æ C E P T V M. De loco Solis qualibet hora.
Solem pone vbi numeri iubent, vt docet
10. præceptum supra.

XXXIII. Præceptum. De anno et eius partibus omnibus.
Annus redit, et nos cum illo.

24. Præceptum. De Lunæ curſu per tabulas inueniendo.
Cape medium motum. Mox ſume proſthaphære-
ſin primi epicycli, et cæteris adde.

25. PRAECEPTVM. De motu diurno Lunae capiendo.
Heri ab hodie aufer.
";

fn with_text() -> Home {
    let home = Home::new();
    home.write("texts/prutenic.txt", TEXT);
    home
}

fn words(home: &Home, line: &str) -> String {
    home.json(&format!("precepts {line}"))[0]["words"].as_str().unwrap_or("not found").into()
}

#[test]
fn a_precept_is_found_though_its_heading_is_spaced_or_misnumbered() {
    let home = with_text();
    assert!(words(&home, "22").ends_with("vt docet 10. præceptum supra."));
    shows(&words(&home, "23"), "Annus redit");
    shows(&home.output("precepts 23"), "Its heading has the number 33");
    shows(&words(&home, "24"), "proſthaphæreſin primi");
    shows(&home.output("precepts 10"), "Precept 10 is not found");
}

#[test]
fn a_search_forgives_the_spelling() {
    let home = with_text();
    for (sought, number) in [("ubi numeri", "22"), ("prosthaphaeresin primi", "24"), ("LVNAE CVRSV", "24")] {
        let found = home.json(&format!("precepts --find \"{sought}\""));
        assert_eq!((found.as_array().unwrap().len(), &found[0]["number"]), (1, &json!(number)));
    }
}

#[test]
fn a_beginning_that_is_set_is_kept_and_outlasts_an_edit() {
    let home = with_text();
    home.output("precepts 26 --begins \"heri ab hodie\"");
    home.write("texts/prutenic.txt", format!("Nova linea.\n{TEXT}"));
    assert_eq!(words(&home, "26"), "Heri ab hodie aufer.");
    home.output("precepts 26 --begins \"\"");
    assert_eq!(words(&home, "26"), "not found");
}

#[test]
fn tei_is_read_without_its_notes_and_with_its_words_whole() {
    let home = Home::new();
    let body = "<div><head>24. Praeceptum. De Lunae cursu inveniendo.</head><p>Cape me<lb break='no'/>dium<note>in margine</note> \
        mot<choice><abbr>ũ</abbr><expan>um</expan></choice>.</p></div>";
    home.write(
        "book.xml",
        format!("<TEI><teiHeader>25. Praeceptum. Nihil hic est omnino.</teiHeader><text>{body}</text></TEI>"),
    );
    assert!(words(&home, "24 --text book.xml").ends_with("\nCape medium motum."));
    assert_eq!(words(&home, "25 --text book.xml"), "not found");
}

#[test]
fn the_menu_searches_the_text_and_the_steps_term_is_marked_beside_the_example() {
    let home = with_text();
    let mut workbench = home.start();
    workbench.settle().resize(120, 36).press(":").write("caeteris adde").press("Enter");
    let screen = workbench.settle().screen();
    shows(&screen, "«proſthaphæreſin primi epicycli,»");
    insta::assert_snapshot!(screen);
}

#[test]
fn figures_carry_the_books_letters_and_its_construction() {
    let home = Home::new();
    let mut workbench = home.start();
    workbench.resize(100, 36).press("b tycho Enter w moon Enter d 1587-08-17 Enter / eccentricity Enter Tab Tab z");
    insta::assert_snapshot!(workbench.screen());
    insta::assert_snapshot!(
        workbench.press("Esc b prutenic Enter :").write("precept 65").press("Enter Tab Tab z").screen()
    );
}
