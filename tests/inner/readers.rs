//! No text makes a reader of ours panic.

use std::{fs, path::Path};

use proptest::{prelude::*, strategy::ValueTree, test_runner::TestRunner};

use super::{audit::audit, ephemeris::Ephemeris};
use crate::{
    error::Error,
    reckon::{Input, Request, canon_named},
    sexagesimal::{Notation, evaluate, no_steps},
    source::{
        Directions, Layout, Quantity,
        almanac::{self, Almanac, Asked, Position, SiteNamed, Sky, Source},
        copy::Original,
    },
    system::{Field, subject},
    table::Edition,
    testing::{cases, seeded},
    time::{Moment, When},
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
        Sign 1|°|♄|lat|S|A|D|Ianuarie.|March 1590|hours from noon|╲|A|id|label|value";
    let cells = "1590-03-01|1|2|3|12|31|59|400|1590|0.5|16.30|2301865|March|Sun|Moon|Comet|Leipzig|Pisces|20 Pis 21|1;2,3|-0|\"|||**|\
        [3]|½|pm|NS|1 2 3|\" 5|99999999999999|1e300|é|30″|2s|# a|•|♑|5 ♒|R|1 M|Latitude|IV Non.|23 - 7|Sol in Canc.|=?";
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
            prop_assert!(input.worksheet(&Default::default()).err().is_none_or(is_message));
        }
        let span = Input::default().span("1500", "1600", &Default::default()).unwrap();
        prop_assert!(Input::default().span(&text, "1600", &Default::default()).err().is_none_or(is_message));
        prop_assert!(text.parse().map_or_else(is_message, |step| Ephemeris::new(&Request::default(), None, span, step, &Default::default()).unwrap().rows() > 0));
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
    fn a_file_is_read_or_refused(text in text(), head in 0..6_usize) {
        let heads = ["", "<?xml?>", "<TEI><table><row><cell>", "date,body,longitude\n1555-06-05,Sol,", "body;sign;deg;min;date\nSol;", "anomaly,equation\n1,0\n2,0\n3,0\n4,0\n5,"];
        let file = format!("{}{text}", heads[head]);
        prop_assert!(times_read(&file, &Directions::default()).is_some());
    }
}

/// Any reading is as good as another under it, but for its sum.
struct AnySky;

impl Sky for AnySky {
    fn likelihood(&self, positions: &[Position], _: &[SiteNamed]) -> f64 {
        positions.iter().map(|position| position.value).sum()
    }

    fn figure(&self, position: &Position) -> Option<f64> {
        Some(-position.value)
    }

    fn by_the_sun(&self, _: When, _: &SiteNamed) -> Option<Result<Moment, Error>> {
        None
    }
}

fn dated(path: &Path, directions: &Directions) -> Result<Almanac, crate::text::FileError> {
    let asked = Asked { body: Some(&subject::SUN), date: "1590-03-01".into(), ..Asked::default() };
    Source { pages: &almanac::open(&[path.into()], directions)?, directions, asked: &asked, sky: &AnySky }.read()
}

/// How many of the two kinds of source a file is read as. None if one gives nothing, or is refused with no message, or
/// is read otherwise by its own layout.
fn times_read(text: &str, directions: &Directions) -> Option<usize> {
    let canon = canon_named("longomontanus.sun").unwrap();
    let original = Original::of(canon.table(Edition::Recomputed));
    let read = in_file(text, |path| {
        let by =
            |layout: &Layout| Directions { layout: Layout::parse(path, &layout.write()).ok(), ..Directions::default() };
        let is_sound = |own: Almanac| {
            let is_arc = |own: &Position| {
                if own.quantity == Quantity::Longitude { 0.0..=360.0 } else { -90.0..=90.0 }.contains(&own.value)
            };
            let figures = |own: &Almanac| format!("{:?}", own.positions);
            let again =
                Some(by(&own.reading.layout)).filter(|own| own.layout.is_some()).and_then(|own| dated(path, &own).ok());
            own.positions.iter().all(is_arc)
                && !own.reading.first_row.is_empty()
                && again.is_some_and(|again| figures(&again) == figures(&own) || !own.reading.passed_over.is_empty())
        };
        let copy = original.copy_in(path, directions);
        [dated(path, directions).map(is_sound), copy.map(|copy| !audit(canon, copy).copy.reading.first_row.is_empty())]
    });
    read.into_iter()
        .map(|own| own.map_or_else(|cause| is_message(cause).then_some(0), |is_sound| is_sound.then_some(1)))
        .sum()
}

/// A grid in TEI, with any text or tag put into it.
fn tei() -> impl Strategy<Value = String> {
    let tags = "<gap/>|<milestone n='♒'/>|</cell><cell rows='9' cols='3'>|</cell><cell cols='99999999999999999999'>|<note>|\
        <table><row><cell>1</cell></row></table>|</row><row>|<head>March 1590</head>|&x;|&#0;|<![CDATA[1]]>|<cell>2</cell>|";
    let piece =
        prop_oneof![1 => text(), 4 => prop::sample::select(tags.split('|').collect::<Vec<_>>()).prop_map(String::from)];
    (grid(), piece, 0..12_usize).prop_map(|(grid, piece, at)| {
        let rows = grid.replace('\t', "</cell><cell>").replace('\n', "</cell></row><row><cell>");
        let at = rows.match_indices("</cell>").nth(at).map_or(0, |(at, _)| at);
        format!("<TEI><table><row><cell>{}{piece}{}</cell></row></table></TEI>", &rows[..at], &rows[at..])
    })
}

/// A layout with any text or column in its fields.
fn layout() -> impl Strategy<Value = String> {
    let patterns = [
        "format = 1\n[[table]]\nfoot = ['mars', 'venus']\n[[table.block]]\nkeys = { day = @ }\nfigures = [{ columns = @, body = 'mars' }]",
        "format = 1\n[[table]]\ncut = @\n[[table.block]]\nfigures = [{ columns = @, side = @, quantity = 'latitude' }]",
        "format = 1\ncopy-of = 'longomontanus.sun'\n[[table]]\n[[table.block]]\n\
         figures = [{ columns = @, holds = 'argument' }, { columns = @, holds = 'equation' }]",
        "format = @\n@",
    ];
    let columns = "'[A-E]( [A-G](=sign|=minutes)?){0,2}'|'[A-C]'|'BXX'";
    let field = || prop_oneof![1 => text(), 9 => columns];
    (prop::sample::select(patterns.to_vec()), [field(), field(), field()]).prop_map(|(pattern, fields)| {
        fields.iter().fold(pattern.into(), |text: String, field| text.replacen('@', field, 1))
    })
}

#[test]
fn any_layout_is_followed_or_refused() {
    let (mut runner, mut read) = (TestRunner::new(seeded(1)), 0);
    for _ in 0..2000 {
        let (text, grid) = (layout(), grid()).new_tree(&mut runner).unwrap().current();
        match Layout::parse(Path::new("layout.toml"), &text) {
            Ok(layout) => {
                let directions = Directions { layout: Some(layout), ..Directions::default() };
                read += times_read(&grid, &directions).unwrap_or_else(|| panic!("{text}\n{grid}"));
            }
            Err(fault) => assert!(is_message(fault)),
        }
    }
    assert!(read > 20, "{read}");
}

#[test]
fn any_grid_json_or_tei_is_read_or_refused() {
    let mut runner = TestRunner::new(seeded(1));
    for (strategy, count) in [(grid().boxed(), 3000), (json().boxed(), 1000), (tei().boxed(), 2000)] {
        let count = cases(count) as usize;
        let files = (0..count).map(|_| strategy.new_tree(&mut runner).unwrap().current());
        let read: usize =
            files.map(|file| times_read(&file, &Directions::default()).unwrap_or_else(|| panic!("{file}"))).sum();
        assert!(read > count / 100, "{read} of {count}");
    }
}
