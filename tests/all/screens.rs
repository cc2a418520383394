//! The Reckon screen, whole.

use insta::assert_snapshot;

use crate::support::*;

#[test]
fn a_first_start_opens_on_reinholds_own_example() {
    assert_snapshot!(Home::new().start().screen());
}

#[test]
fn choosing_the_lunar_eclipse_and_typing_its_date_shows_it() {
    assert_snapshot!(Home::new().start().press("w lunar Enter d").write("5 June 1555").press("Enter").screen());
}

#[test]
fn a_wide_screen_has_the_latin_the_precept_and_the_provenance() {
    assert_snapshot!(Home::new().start().resize(180, 44).press("k k k k k k").screen());
}

#[test]
fn a_mean_motion_shows_the_rows_of_precept_8() {
    let screen = Home::new().start().press("k k k k k k k").screen();
    for cell in
        ["272;29,52", "350;45,11", "359;28,18", "359;41,39", "118;16,23", "15;46,11", "0;24,38", "0;01,14", "0;01,04"]
    {
        shows(&screen, cell);
    }
}

#[test]
fn each_keystroke_recomputes_and_a_bad_one_keeps_the_last_result() {
    let home = Home::new();
    let mut workbench = home.start();
    shows(&workbench.press("s mine Enter d").write("1490-05-18 10:56").screen(), "= Taurus 24;0,20");
    let screen = workbench.write("0").screen();
    shows(&screen, "There is no time \"10:560\"");
    shows(&screen, "Taurus 24;0,20");
    assert!(workbench.draw()[(50, 5)].modifier.contains(ratatui::style::Modifier::DIM));
}

#[test]
fn a_place_is_completed_from_any_of_its_names() {
    let home = Home::new();
    let mut workbench = home.start();
    shows(&workbench.press("p crac").screen(), "> Cracovia Kraków");
    shows(&workbench.press("Enter").screen(), "Meridian 0h5m W, printed");
    shows(&workbench.press("p Wittenburg").screen(), "did you mean Wittenberg");
}

#[test]
fn the_date_steps_by_every_unit_and_undo_takes_it_back() {
    let home = Home::new();
    let mut workbench = home.start();
    shows(&workbench.press("< < < + > + > + > + > + > + > + > + > +").screen(), "1601-06-25 11:57:01");
    shows(&workbench.press("u").screen(), "1501-06-25 11:57:01");
}

#[test]
fn one_key_goes_through_the_notations() {
    let home = Home::new();
    let mut workbench = home.start();
    for anomaly in ["5,42;17,51", "11s 12°17′51″", "342;17,51", "342.29750", "342;17,51"] {
        shows(&workbench.press("f").screen(), anomaly);
    }
}

#[test]
fn the_table_interpolates_at_any_argument() {
    let screen = Home::new().start().press("Enter / 342;17,52").screen();
    shows(&screen, "342;17,52: 1;24,31 - 0;17,52 × 0;4,35 = 1;23,9, add");
    assert_snapshot!(screen);
    shows(&Home::new().start().press("Enter / 400").screen(), "the table runs from 0 to 360");
}

#[test]
fn an_emended_cell_says_so_and_gives_the_texts_reading() {
    let home = Home::new();
    let screen = home.start().press("w sun Enter G k k k k k k k Enter h / 31 Enter").screen();
    shows(&screen, "28;51,43, emended: the text has \"28 5 43\"");
}

#[test]
fn row_15_headings_and_arguments_stay_in_view() {
    let screen = Home::new().start().press("k k k k k k k Tab G l l l l l l l").screen();
    for wanted in ["time", "latitude", "30 minutes", "0;16,32"] {
        shows(&screen, wanted);
    }
}

#[test]
fn row_9_any_size_is_drawn_and_loses_nothing() {
    let home = Home::new();
    let mut workbench = home.start();
    let before = workbench.press("w lunar Enter + d 1555").screen();
    for columns in [0, 1, 2, 10, 79, 80, 81, 133, 400] {
        for rows in [0, 1, 3, 23, 24, 25, 120] {
            let screen = workbench.resize(columns, rows).screen();
            assert_eq!(
                screen.contains("Too small"),
                (10..80).contains(&columns) && rows > 0 || columns >= 80 && (1..24).contains(&rows)
            );
        }
    }
    assert_eq!(workbench.resize(80, 24).screen(), before);
    assert!(workbench.resize(5, 2).press("Esc q").has_quit);
}

#[test]
fn row_17_a_year_before_christ_is_shown_both_ways() {
    shows(&Home::new().start().press("d -2-03-01 Enter").screen(), "3 BC is year -2");
    shows(&Home::new().start().press("d").write("1 Jan 0 BC").screen(), "year 0 is 1 BC");
}

#[test]
fn row_18_the_day_after_julian_4_october_1582_is_the_5th() {
    let screen = Home::new().start().press("d 1582-10-04 Enter +").screen();
    shows(&screen, "1582-10-05 12:00");
    shows(&screen, "15 Oct 1582 Greg.");
}

#[test]
fn the_help_begins_with_the_keys_at_hand() {
    assert_snapshot!(Home::new().start().press("?").screen());
}
