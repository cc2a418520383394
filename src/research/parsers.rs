//! No text makes a reader of ours panic.

use std::{fs, path::Path};

use proptest::{prelude::*, strategy::ValueTree, test_runner::TestRunner};

use super::{Span, audit::audit, ephemeris::Ephemeris};
use crate::{
    almanac::{self, Almanac},
    reckon::{Input, canon_named},
    sexagesimal::{Notation, evaluate, no_steps},
    source::copy::{Original, Transcription},
    system::Field,
    table::Edition,
    testing::seeded,
};

/// Any text at all, or words that our readers know, in any order.
fn text() -> impl Strategy<Value = String> {
    let words = "0|1|7|59|60|1555|99999999999999999999|0.5|-|+|;|,|.|:|::| |/|*|(|)|°|′|″|s|h|m|d|E|S|BC|JD|NS|pm|from noon|Aug|Thoth|\
        Nabonassar|Gemini|♍|sqrt|mod|in|to|hours|places|@|=|moon.anomaly|mo|y|\"|\t|\n|**|Sol|1555-06-05|é|İ";
    let pieces = prop::collection::vec(prop::sample::select(words.split('|').collect::<Vec<_>>()), 0..12);
    prop_oneof![1 => any::<String>(), 5 => pieces.prop_map(|pieces| pieces.concat())]
}

/// Rows of the cells that files have, under any headings.
fn grid() -> impl Strategy<Value = String> {
    let headings = "date|day|month|year|time|h|m|s|am/pm|calendar|place|body|longitude|sign|deg|min|Sun|☽|||anomaly|equation|entry|\
        Sign 1|°|March 1590|hours from noon|╲|A|id|label|value";
    let cells = "1590-03-01|1|2|3|12|31|59|400|1590|0.5|16.30|2301865|March|Sun|Moon|Comet|Leipzig|Pisces|20 Pis 21|1;2,3|-0|\"|||**|\
        [3]|½|pm|NS|1 2 3|\" 5|99999999999999|1e300|é|30″|2s|# a";
    let row =
        |words: &'static str| prop::collection::vec(prop::sample::select(words.split('|').collect::<Vec<_>>()), 1..7);
    let rows = (prop::collection::vec(row(headings), 0..3), prop::collection::vec(row(cells), 0..5));
    rows.prop_map(|(head, rows)| head.iter().chain(&rows).map(|row| row.join("\t") + "\n").collect())
}

/// What DISHAS or this program might write, with any text in one field.
fn json() -> impl Strategy<Value = String> {
    let patterns = [
        r#"{"args":{"argument1":[{"value":["1",@]}],"argument2":[@]},"entry":[{"value":[@]}]}"#,
        r#"{"original":{"args":{"argument1":[{"value":[@,"3"]}]},"entry":[{"value":[@,"1",@]}]},"template":{"entries":[{"type":"historical","ncells":@,"decpos":1}]}}"#,
        r#"{"argument":@,"columns":[{"id":"equation"}],"rows":[{"argument":"1","cells":[{"text":@}]},@]}"#,
        r#"[{"date":@,"body":"sun","longitude":@},@]"#,
    ];
    let field =
        prop_oneof![text().prop_map(|text| serde_json::json!(text).to_string()), "null|[1-9][0-9]{0,21}|\\[\\]|\\{\\}"];
    (prop::sample::select(patterns.to_vec()), field).prop_map(|(pattern, field)| pattern.replace('@', &field))
}

fn in_file<T>(text: &str, read: impl FnOnce(&Path) -> T) -> T {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, text).unwrap();
    read(file.path())
}

fn is_message(cause: impl ToString) -> bool {
    cause.to_string().len() > 8 && !cause.to_string().contains('\x1b')
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn a_field_is_read_or_refused(text in text()) {
        for (subject, field) in [("moon", Field::Date), ("moon", Field::Place), ("moon", Field::Meridian), ("parallax", Field::Pole),
            ("parallax", Field::Zenith), ("star", Field::Star), ("return", Field::Target), ("node", Field::Until), ("moon", Field::Given)] {
            let input = Input::default().with(Field::Subject, subject).with(Field::Date, "1555-06-05").with(field, &text);
            prop_assert!(input.worksheet().err().is_none_or(is_message));
        }
        let span = Span::read(&Input::default(), "1500", "1600").unwrap();
        prop_assert!(Span::read(&Input::default(), &text, "1600").err().is_none_or(is_message));
        prop_assert!(Ephemeris::new(&Input::default(), "sun", span, &text).map_or_else(is_message, |own| own.rows() > 0));
    }

    #[test]
    fn an_expression_is_worked_or_refused(text in text()) {
        match evaluate(&text, &no_steps) {
            Ok(found) => {
                prop_assert!(Notation::ALL.iter().all(|&notation| !found.write(notation).is_empty()));
                prop_assert!(found.workings.iter().all(|working| !working.in_columns(10).is_empty()));
            }
            Err(fault) => prop_assert!(fault.pointing(&text)[1].ends_with('^') && is_message(fault)),
        }
    }

    #[test]
    fn a_file_is_read_or_refused(text in text(), head in 0..4_usize) {
        let heads = ["", "date,body,longitude\n1555-06-05,Sol,", "body;sign;deg;min;date\nSol;", "anomaly,equation\n1,0\n2,0\n3,0\n4,0\n5,"];
        let file = format!("{}{text}", heads[head]);
        prop_assert!(times_read(&file).is_some());
    }
}

/// How many of the two readers take a file. None if one gives nothing, or refuses with no message.
fn times_read(text: &str) -> Option<usize> {
    let canon = canon_named("longomontanus.sun").unwrap();
    let original = Original::of(canon.table(Edition::Recomputed));
    let input = Input::default().with(Field::Body, "sun").with(Field::Date, "1590-03-01");
    let fit = |own: &Almanac| own.positions.iter().map(|position| position.longitude).sum();
    let read = in_file(text, |path| {
        let almanac = almanac::open(path, None).and_then(|page| Almanac::read(&page, &[], &input, &fit));
        let copy = original.open(path, None).and_then(|page| Transcription::read(&page, &[], original));
        let is_sound = |own: Almanac| {
            own.positions.iter().all(|own| (0.0..=360.0).contains(&own.longitude)) && !own.reading.first_row.is_empty()
        };
        [almanac.map(is_sound), copy.map(|copy| !audit(canon, copy).copy.reading.first_row.is_empty())]
    });
    read.into_iter()
        .map(|own| own.map_or_else(|cause| is_message(cause).then_some(0), |is_sound| is_sound.then_some(1)))
        .sum()
}

#[test]
fn any_grid_or_json_is_read_or_refused() {
    let mut runner = TestRunner::new(seeded(1));
    for (strategy, count) in [(grid().boxed(), 3000), (json().boxed(), 1000)] {
        let files = (0..count).map(|_| strategy.new_tree(&mut runner).unwrap().current());
        let read: usize = files.map(|file| times_read(&file).unwrap_or_else(|| panic!("{file}"))).sum();
        assert!(read > count / 100, "{read} of {count}");
    }
}
