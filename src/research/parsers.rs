//! No text makes a reader of ours panic.

use std::{fs, path::Path};

use proptest::prelude::*;

use super::{Span, audit::audit, ephemeris::Ephemeris};
use crate::{
    reckon::{Input, canon_named},
    sexagesimal::{Notation, evaluate, no_steps},
    source::{
        almanac::{self, Almanac},
        copy::{Original, Transcription},
    },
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
        let canon = canon_named("longomontanus.sun").unwrap();
        let (almanac, copy) = in_file(&format!("{}{text}", heads[head]), |path| {
            let original = Original::of(canon.table(Edition::Recomputed));
            let almanac = almanac::open(path, None).and_then(|page| Almanac::read(&page, &[], &Input::default(), &|own| own.positions.len() as f64));
            (almanac, original.open(path, None).and_then(|page| Transcription::read(&page, &[], original)))
        });
        prop_assert!(almanac.map_or_else(is_message, |almanac| !almanac.positions.is_empty()));
        prop_assert!(copy.map_or_else(is_message, |copy| audit(canon, copy).outliers.len() < 20));
    }
}
