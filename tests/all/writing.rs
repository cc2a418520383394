//! Every file is written in one way, whether it is a session, the settings, `--output` or an export.

use std::{
    fs::{self, Permissions},
    os::unix::fs::{FileTypeExt, PermissionsExt, symlink},
    path::Path,
    process::Command,
    thread,
};

use logista::harness::Harness;

use crate::support::*;

const FORMAT_1: &str = include_str!("fixtures/session-format-1.toml");

fn table_to(path: &Path) -> String {
    format!("table tycho.sun --format csv --output \"{}\"", path.display())
}

fn export_to<'a>(workbench: &'a mut Harness, path: &Path) -> &'a mut Harness {
    workbench.resize(200, 24).press("e csv Enter").paste(path.to_str().unwrap()).press("Enter")
}

fn make_fifo(path: &Path) {
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    assert!(Command::new("mkfifo").arg(path).status().unwrap().success());
}

fn names(folder: &Path) -> Vec<String> {
    let mut names: Vec<_> =
        fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

#[test]
fn every_writer_follows_a_link_and_keeps_the_mode() {
    type Writer = fn(&Home);
    let writers: [(&str, &str, Writer, &str); 5] = [
        ("out", "old", |home| drop(output(&(table_to(&home.path("out")) + " --force"))), "Progymnasmata"),
        ("out", "old", |home| _ = export_to(&mut home.start(), &home.path("out")).press("y"), "Prutenic"),
        ("settings.toml", "format = 1", |home| _ = home.start().press(": dark Enter"), "dark"),
        (
            "sessions/a.toml",
            FORMAT_1,
            |home| _ = home.open("a").unwrap().press(": notes Enter added Tab s Enter"),
            "added",
        ),
        ("sessions/a.toml", FORMAT_1, |home| _ = home.start().press("6 o rename Enter renamed Enter"), "renamed"),
    ];
    for (link, old, write, wanted) in writers {
        let home = Home::new();
        let real = home.path("real/file");
        home.write("real/file", old);
        fs::set_permissions(&real, Permissions::from_mode(0o640)).unwrap();
        fs::create_dir_all(home.path("sessions")).unwrap();
        symlink(if link.contains('/') { "../real/file" } else { "real/file" }, home.path(link)).unwrap();
        write(&home);
        shows(&home.read("real/file"), wanted);
        assert!(home.path(if wanted == "renamed" { "sessions/renamed.toml" } else { link }).is_symlink(), "{wanted}");
        assert_eq!(real.metadata().unwrap().permissions().mode() & 0o777, 0o640, "{wanted}");
        assert_eq!(names(&home.path("real")), ["file"]);
    }
}

#[test]
fn a_new_file_has_the_usual_mode() {
    let home = Home::new();
    home.write("usual", "");
    output(&table_to(&home.path("new")));
    let [usual, new] = ["usual", "new"].map(|name| home.path(name).metadata().unwrap().permissions());
    assert_eq!(new, usual);
}

#[test]
fn a_link_to_nothing_is_followed_and_a_loop_is_refused() {
    let home = Home::new();
    fs::create_dir(home.path("")).unwrap();
    symlink("later", home.path("link")).unwrap();
    shows(&refusal(&table_to(&home.path("link"))), "add --force");
    output(&(table_to(&home.path("link")) + " --force"));
    shows(&home.read("later"), "Progymnasmata");
    symlink("loop", home.path("loop")).unwrap();
    shows(&refusal(&(table_to(&home.path("loop")) + " --force")), "symbolic links");
    assert!(home.path("link").is_symlink() && home.path("loop").is_symlink());
}

#[test]
fn a_pipe_is_written_into_and_not_replaced() {
    let home = Home::new();
    let fifo = home.path("pipe");
    make_fifo(&fifo);
    let writers: [(&dyn Fn(), &str); 2] = [
        (&|| drop(output(&table_to(&fifo))), "Progymnasmata"),
        (&|| shows(&export_to(&mut home.start(), &fifo).settle().screen(), "Exported"), "Prutenic"),
    ];
    for (write, wanted) in writers {
        let path = fifo.clone();
        let reader = thread::spawn(move || fs::read_to_string(path).unwrap());
        write();
        assert!(fifo.metadata().unwrap().file_type().is_fifo());
        shows(&reader.join().unwrap(), wanted);
    }
}

#[test]
fn a_pipe_that_nobody_reads_blocks_no_key() {
    let home = Home::new();
    make_fifo(&home.path("pipe"));
    let mut workbench = home.start();
    let screen = export_to(&mut workbench, &home.path("pipe")).press("+").screen();
    assert!(screen.contains("Exporting") && screen.contains("1490-05-18"), "{screen}");
    shows(&workbench.press("Esc").screen(), "The export is stopped");
    assert_eq!(home.read("pipe"), "");
}

#[test]
fn a_mistyped_folder_is_not_made() {
    let home = Home::new();
    let path = home.path("tabels/sun.csv");
    shows(&refusal(&table_to(&path)), "there is no folder");
    shows(&export_to(&mut home.start(), &path).screen(), "there is no folder");
    shows(&refusal(&table_to(&home.path("tabels/"))), "it is a folder");
    assert!(!home.path("tabels").exists());
}

#[test]
fn an_ephemeris_is_exported_as_the_command_writes_it() {
    let home = Home::new();
    let mut workbench = home.start();
    workbench.press("7 d").write("1580 to 1581").press("Enter");
    let path = home.0.path().join("out.csv");
    shows(&export_to(&mut workbench, &path).settle().screen(), "Exported");
    let session: toml::Table = workbench.session().parse().unwrap();
    let input = session["view"]["browsing"].as_table().unwrap().iter();
    let options = input.filter(|(key, _)| *key != "subject").map(|(key, value)| format!("--{key}={value}"));
    let options: Vec<String> = options.map(|option| option.replace('"', "")).collect();
    let mut command = logista(&words("ephemeris all --from 1580 --to 1581 --format csv --cite"));
    command.args(options).assert().success().stdout(fs::read(path).unwrap());
}

#[test]
fn saving_and_renaming_keep_a_users_comments() {
    let home = Home::new();
    let commented = format!("# For chapter 3\n{FORMAT_1}# The end\n")
        .replace("[[calculation]]\nname = \"eclipse\"", "# See folio 12\n[[calculation]]\nname = \"eclipse\"")
        .replace("place = \"Cracovia\"", "place = \"Cracovia\" # or Vienna?")
        .replace("pole = \"55;41\"", "pole = \"55;41\" # Tycho's");
    home.write("sessions/a.toml", commented);
    // The first calculation is removed, and the second changed. The work is saved only after it has been restored.
    home.open("a").unwrap().press("Esc p Roma Enter a leap Enter a remove Enter");
    let mut workbench = home.start();
    workbench.press("s Enter 6 o rename Enter Ctrl-U b Enter 1 s copy Enter");
    for name in ["b", "copy"] {
        let text = home.read(&format!("sessions/{name}.toml"));
        assert!(text.starts_with("# For chapter 3\nformat = 3\n") && !text.contains("leap day"), "{text}");
        for kept in ["# See folio 12\n[[calculation]]\nname = \"eclipse\"", "\" # or Vienna?", "# The end", "# Tycho's"]
        {
            assert_eq!(text.matches(kept).count(), 1, "{kept} in\n{text}");
        }
        assert!(!text.contains("Cracovia"));
    }
    assert_eq!(home.open("copy").unwrap().session(), workbench.session());
}

#[test]
fn choosing_a_theme_changes_nothing_else_in_the_settings() {
    let home = Home::new();
    let settings = "# Mine\nformat = 1\ntheme = \"terminal\" # by day\n\n# Measured\ncell-ratio = 2.10\n";
    home.write("settings.toml", settings);
    home.start().press(": dark Enter");
    assert_eq!(home.read("settings.toml"), settings.replace("terminal", "dark"));
}
