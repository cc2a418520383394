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

/// LibreOffice saved each. Its sheets are a hidden draft, dates about 1582, and cells that it made into dates and times.
const SHOWN: [&[u8]; 3] =
    [include_bytes!("fixtures/shown.xlsx"), include_bytes!("fixtures/shown.xls"), include_bytes!("fixtures/shown.ods")];

fn each(read: &serde_json::Value, list: &str, field: &str) -> Vec<String> {
    read[list].as_array().unwrap().iter().map(|own| own[field].to_string().replace('"', "")).collect()
}

#[test]
fn a_date_is_read_as_libreoffice_shows_it_and_a_hidden_sheet_only_on_request() {
    for workbook in SHOWN {
        let read = on_file(json, "read FILE --calendar julian", workbook);
        assert_eq!(each(&read, "figures", "date"), ["1577-04-12", "1582-10-04", "1590-03-01"]);
        shows(&read["reading"]["remarks"].to_string(), "as LibreOffice shows them");
        shows(&read["reading"]["remarks"].to_string(), "hidden: \\\"Draft");
        assert_eq!(each(&on_file(json, "read FILE --sheet draft", workbook), "figures", "date"), ["1590-01-01"]);
    }
}

#[test]
fn what_a_spreadsheet_made_of_a_cell_is_undone_or_named() {
    for workbook in SHOWN {
        let read = on_file(json, "read FILE --sheet 3", workbook);
        assert_eq!(each(&read, "figures", "date"), ["1590-03-01", "1590-03-05", "1590-03-06"]);
        assert_eq!(read["figures"][1]["value"], 354.15);
        assert_eq!(each(&read, "unreadable", "row"), ["5", "6"]);
        shows(&each(&read, "unreadable", "cause")[1], "a spreadsheet has made the date");
    }
}

/// An xlsx file of some sheets, each given by its rows.
fn xlsx(sheets: &[(&str, String)]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let mut part = |name: &str, xml: String| {
        zip.start_file(name, SimpleFileOptions::default()).unwrap();
        zip.write_all(xml.as_bytes()).unwrap();
    };
    let kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let link =
        |id: usize, what: &str, to: String| format!("<Relationship Id='r{id}' Type='{kind}/{what}' Target='{to}'/>");
    let (mut names, mut links) = (String::new(), String::new());
    for (at, (name, rows)) in sheets.iter().enumerate() {
        names += &format!("<sheet name='{name}' sheetId='{at}' r:id='r{at}'/>");
        links += &link(at, "worksheet", format!("worksheets/{at}.xml"));
        part(&format!("xl/worksheets/{at}.xml"), format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"));
    }
    part(
        "_rels/.rels",
        format!("<Relationships>{}</Relationships>", link(0, "officeDocument", "xl/workbook.xml".into())),
    );
    part("xl/workbook.xml", format!("<workbook xmlns:r='{kind}'><sheets>{names}</sheets></workbook>"));
    part("xl/_rels/workbook.xml.rels", format!("<Relationships>{links}</Relationships>"));
    zip.finish().unwrap().into_inner()
}

fn rows(rows: &[[&str; 2]]) -> String {
    let cell = |cell: &str| match cell.strip_prefix('=') {
        Some(formula) => format!("<c><f>{formula}</f><v/></c>"),
        None => format!("<c t='inlineStr'><is><t>{cell}</t></is></c>"),
    };
    rows.iter().map(|row| format!("<row>{}</row>", row.map(cell).concat())).collect()
}

#[test]
fn a_short_decimal_among_long_ones_is_a_decimal_and_a_marked_date_is_no_date_in_words() {
    let rows = json("ephemeris mars --from 1590 --to 1591 --step 10d");
    let row = |own: &serde_json::Value| format!("{} OS,mars,{}\n", own["date"].as_str().unwrap(), own["longitude"]);
    let page = String::from_iter(rows.as_array().unwrap().iter().map(row));
    let read = on_file(json, "read FILE", format!("date,body,longitude\n{page}"));
    assert_eq!(read["figures"].as_array().unwrap().len(), 73);
    for (read, own) in read["figures"].as_array().unwrap().iter().zip(rows.as_array().unwrap()) {
        near(&read["value"], own["longitude"].as_f64().unwrap(), 1e-9);
    }
    let days =
        (0..60_000).map(|day| format!("{}-{:02}-{:02} NS,sun,1\n", 1600 + day / 336, 1 + day / 28 % 12, 1 + day % 28));
    shows(&on_file(output, "read FILE", format!("date,body,longitude\n{}", String::from_iter(days))), "60000 figures");
}

#[test]
fn a_formula_with_no_value_is_no_ditto() {
    let sheet = rows(&[["date", "Sun"], ["1590-01-01", "290"], ["=A2+1", "291"], ["=A3+1", "292"]]);
    shows(&on_file(refusal, "read FILE", xlsx(&[("Sun", sheet)])), "the workbook must be recalculated");
}

#[test]
fn the_search_goes_past_a_sheet_that_is_too_wide_and_takes_the_months_together() {
    let (wide, month) = ("<row><c r='CAA1'><v>1</v></c></row>".to_owned(), |sun| rows(&[["day", "Sun"], ["1", sun]]));
    let book =
        xlsx(&[("Wide", wide), ("January 1590", month("291")), ("Other", month("5")), ("February", month("322"))]);
    assert_eq!(each(&on_file(json, "read FILE", book), "figures", "date"), ["1590-01-01", "1590-02-01"]);
}

#[test]
fn an_encoding_is_named_or_given_and_a_long_cell_is_only_unreadable() {
    let mac = b"date,place,Sun\n1590-03-01,K\x9anigsberg,350\xa110'\n";
    let read = on_file(json, "read FILE", mac);
    assert_eq!(read["figures"][0]["place"], "Königsberg");
    shows(&read["reading"]["remarks"].to_string(), "guessed to be Mac Roman");
    shows(&on_file(refusal, "read FILE --encoding windows-1252", mac), "350¡10");
    let long = format!("date,Sun\n1590-03-01,350\n{},351\n", "Monday after ".repeat(200_000));
    shows(&on_file(json, "read FILE", long)["unreadable"][0]["cause"].to_string(), "limit of 1000 characters");
}
