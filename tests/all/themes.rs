use ratatui::style::Color;

use crate::support::*;

#[test]
fn the_menu_has_the_themes_and_the_choice_lasts() {
    let home = Home::new();
    let mut workbench = home.start();
    assert_eq!(workbench.draw()[(40, 4)].bg, Color::Reset);
    shows(&workbench.press(": light Enter").screen(), "Theme: light");
    assert_eq!(home.start().draw()[(40, 4)].bg, Color::Indexed(231));
    assert!(
        workbench
            .press(": plain Enter")
            .draw()
            .content
            .iter()
            .all(|cell| (cell.fg, cell.bg) == (Color::Reset, Color::Reset))
    );
}

#[test]
fn a_users_theme_of_format_1_loads() {
    let home = Home::new();
    home.write("themes/mine.toml", include_str!("fixtures/theme-format-1.toml"));
    home.write("settings.toml", "format = 1\ntheme = \"mine\"\n");
    assert_eq!(home.start().draw()[(40, 4)].bg, Color::Indexed(234));
}

#[test]
fn a_bad_theme_is_named_and_the_default_is_used() {
    let home = Home::new();
    home.write("themes/mine.toml", "format = 1\n[roles]\ntext = \"white on mauve\"\n");
    home.write("settings.toml", "format = 1\ntheme = \"mine\"\n");
    let mut workbench = home.start();
    shows(&workbench.screen(), "mine.toml, line 3: \"mauve\" is no colour");
    assert_eq!(workbench.draw()[(40, 4)].bg, Color::Reset);
}

#[test]
fn row_13_the_cell_ratio_is_a_setting() {
    let rows_of_braille = |ratio: &str| {
        let home = Home::new();
        home.write("settings.toml", format!("format = 1\ncell-ratio = {ratio}\n"));
        let screen = home.open("eclipse-1555").unwrap().resize(80, 60).press("Shift-Tab Shift-Tab z").screen();
        screen.lines().filter(|line| line.contains(|c| ('\u{2801}'..='\u{28ff}').contains(&c))).count() as f64
    };
    assert!((rows_of_braille("1.5") / rows_of_braille("3") - 2.0).abs() < 0.2);
}
