//! Files of every format, and the preview of their reading.

use std::io::{Cursor, Write};

use zip::{ZipWriter, write::SimpleFileOptions};

use crate::support::*;

const HOROSCOPE: &str = include_str!("../../examples/horoscope-1577.csv");
/// Each has a sheet of notes, then the horoscope with cells of a date and a time, then a copy of a table.
const WORKBOOKS: [&[u8]; 3] = [
    include_bytes!("fixtures/workbook.xlsx"),
    include_bytes!("fixtures/workbook.xls"),
    include_bytes!("fixtures/workbook.ods"),
];

#[test]
fn a_workbook_reads_like_the_text_and_its_sheet_is_found_or_chosen() {
    let offset = |found: &serde_json::Value| found["ranking"][0]["offset"].as_f64().unwrap();
    let clean = on_file(json, "identify FILE", HOROSCOPE);
    for workbook in WORKBOOKS {
        let found = on_file(json, "identify FILE", workbook);
        assert!(found["reading"]["sheet"] == "Genitura" && (offset(&found) - offset(&clean)).abs() < 1e-6, "{found}");
        assert_eq!(found["reading"]["first_row"], clean["reading"]["first_row"]);
        assert_eq!(on_file(json, "identify FILE --sheet 2", workbook)["ranking"], found["ranking"]);
        assert_eq!(on_file(json, "audit FILE --table longomontanus.sun", workbook)["outliers"][0]["row"], 35);
        shows(
            &on_file(refusal, "identify FILE --sheet notes", workbook),
            "sheet \"Notes\": it has no column of longitudes",
        );
        shows(&on_file(refusal, "identify FILE --sheet 4", workbook), "choose \"Notes\", \"Genitura\" or \"Tabula\"");
    }
}

#[test]
fn a_damaged_workbook_is_refused_or_read_and_never_panics() {
    for workbook in WORKBOOKS {
        shows(&on_file(refusal, "identify FILE", &workbook[..workbook.len() / 2]), "it is damaged");
        let home = Home::new();
        for at in (8..workbook.len()).step_by(workbook.len() / 25) {
            let mut bytes = workbook.to_vec();
            bytes[at] ^= 0xff;
            home.write("file", bytes);
            let ran = logista(&["audit", &home.path("file").display().to_string(), "--table=longomontanus.sun"])
                .output()
                .unwrap();
            assert!(matches!(ran.status.code(), Some(0..=2)), "{at}: {}", String::from_utf8_lossy(&ran.stderr));
        }
    }
}

#[test]
fn the_limit_holds_for_the_unpacked_size() {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    zip.start_file("xl/worksheets/sheet1.xml", SimpleFileOptions::default().compression_level(Some(1))).unwrap();
    zip.write_all(&vec![b' '; (64 << 20) + 1]).unwrap();
    shows(
        &on_file(refusal, "identify FILE", zip.finish().unwrap().into_inner()),
        "unpacked, it is larger than the limit of 64 MB",
    );
}

#[test]
fn a_file_of_another_kind_is_called_what_it_is() {
    for (bytes, cause) in [
        (&b""[..], "it is empty"),
        (b"%PDF-1.4", "it is a PDF"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "neither text nor a workbook"),
        (b"[{\"date\": \"1590", "its JSON is cut short"),
        (b"{\"a\": 1}", "this JSON is no table of DISHAS"),
    ] {
        shows(&on_file(refusal, "identify FILE", bytes), cause);
    }
    shows(&on_file(refusal, "identify FILE --sheet 1", HOROSCOPE), "it is no workbook");
}

#[test]
fn the_preview_gives_a_column_its_role() {
    let home = Home::new();
    home.write("h.csv", HOROSCOPE.replace("longitude", "note").replace("place", "wo"));
    let mut workbench = home.start();
    workbench.press(": identify Enter").paste(&home.path("h.csv").display().to_string()).press("Enter").settle();
    insta::assert_snapshot!("preview_of_a_file_that_needs_roles", workbench.screen());
    workbench.press("l o place Enter l l o longitude Enter").settle();
    insta::assert_snapshot!("preview_of_a_file_that_has_its_roles", workbench.screen());
    shows(&workbench.press("Enter").screen(), "D \"note\" as longitude");
    shows(&workbench.press("o l l l o found Enter").settle().screen(), "It has no column of longitudes");
}

#[test]
fn the_preview_turns_to_another_sheet() {
    let home = Home::new();
    home.write("book.xlsx", WORKBOOKS[0]);
    let mut workbench = home.start();
    workbench
        .press(": longomontanus.sun Enter o audit Enter")
        .paste(&home.path("book.xlsx").display().to_string())
        .press("Enter")
        .settle();
    shows(&workbench.screen(), "Columns shows how it was read");
    shows(&workbench.press(": columns Enter").screen(), "sheet 3 of 3: Tabula");
    shows(&workbench.press("Tab").settle().screen(), "sheet 1 of 3: Notes");
    shows(&workbench.press("Tab Tab").settle().press("Enter").screen(), "1 outlier");
}
