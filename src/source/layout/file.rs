//! A layout as TOML that a person can correct.

use std::{
    collections::{BTreeMap, HashSet},
    path::Path,
};

use serde::{Deserialize, Serialize};
use toml::Value;

use super::{Block, Figure, Holds, HourPoint, Hours, Key, Layout, MOST_PLACES, Manner, Order, Plan};
use crate::{
    error::Error,
    source::{
        ditto::Carry,
        figure::{Lead, Point, Style},
        file::encoding::text_of,
        names::{Quantity, bodies::body_named, marks::Compass, words::Part},
        page::{MOST_COLUMNS, letter},
    },
    text::{FileError, clip, line_at, list, quoted, read_limited},
    time::Calendar,
};

const FORMAT: i64 = 1;
const LARGEST: u64 = 1 << 20;
const HEAD: &str = r#"# How a source is read, for logista's --layout. Dates, places and figures are taken from each page.
# A [[table]] serves the tables whose headings are most like its own. A column that is not named is left aside.
# Columns are lettered as in a spreadsheet; a sign, R or D that makes a row longer is not counted.
#
# A figure's columns go from the greatest place to the least, or say their parts: "C=sign B=degrees D=minutes".
#   point = "decimal" (20.21), "minutes" (20;21) or "apart" (20.3 is 20;3)
#   lead = "degrees", "signs", "signs-from-one", "sexagenes" or "minutes": what its first place counts
#   carry = "sign", "places" or "nothing": what it may leave to the figure above
"#;
const OF_DATES: &str = r#"#   body = "mars"; quantity = "longitude", "latitude" or "declination"; side = the column of north and south
# A block's keys: date, year, month, day, weekday, calendar, time, time-minutes, time-seconds, am-pm, place,
#   meridian, body, quantity. Its hours = "from-noon" or "from-midnight".
# A table may have a calendar, a body and a quantity; a foot, the bodies whose latitudes stand under it; and a
#   compass, "english" (N and S), "latin" (S and M) or "boreal" (B and A).
"#;

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct WrittenLayout {
    #[serde(rename = "format")]
    _format: i64,
    copy_of: Option<String>,
    #[serde(default)]
    table: Vec<WrittenPlan>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
struct WrittenPlan {
    headings: Vec<String>,
    cut: String,
    foot: Vec<String>,
    body: Option<String>,
    quantity: Option<Quantity>,
    calendar: Option<String>,
    order: Option<Order>,
    keeps_the_hour: bool,
    compass: Compass,
    block: Vec<WrittenBlock>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
struct WrittenBlock {
    keys: BTreeMap<Key, String>,
    hours: Option<Hours>,
    hour_point: Option<HourPoint>,
    figures: Vec<WrittenFigure>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct WrittenFigure {
    columns: String,
    side: Option<String>,
    body: Option<String>,
    quantity: Option<Quantity>,
    /// In a copy: `argument`, or the id of the table's column.
    holds: Option<String>,
    signs: i32,
    point: Point,
    lead: Lead,
    carry: Carry,
}

fn column(typed: &str) -> Result<usize, Error> {
    let digit = |count: usize, c: char| c.is_ascii_alphabetic().then(|| 26 * count + (c as usize & 31));
    let count = if typed.len() <= 3 { typed.chars().try_fold(0, digit) } else { None };
    count.filter(|count| (1..=MOST_COLUMNS).contains(count)).map(|count| count - 1).ok_or_else(|| {
        invalid!("{} is no column; write its letter, from A to {}", quoted(typed), letter(MOST_COLUMNS - 1))
    })
}

fn apart(typed: &str) -> impl Iterator<Item = &str> {
    typed.split([' ', ',']).filter(|own| !own.is_empty())
}

impl WrittenFigure {
    fn read(self, is_copy: bool) -> Result<Figure, Error> {
        let place = |typed: &str| {
            let Some((own, part)) = typed.split_once('=') else { return Ok((column(typed)?, None)) };
            let parts = || list(Part::ALL.map(Part::id), "or");
            let named = Part::ALL.into_iter().find(|own| own.id() == part);
            Ok((column(own)?, Some(named.ok_or_else(|| invalid!("{} is no part; write {}", quoted(part), parts()))?)))
        };
        let columns = apart(&self.columns).map(place).collect::<Result<Vec<_>, Error>>()?;
        let holds = match (is_copy, self.holds) {
            (true, _) if self.body.is_some() || self.quantity.is_some() || self.side.is_some() => {
                return Err("a copy's figure has no body, quantity or side; say what it holds".into());
            }
            (true, Some(own)) if own == "argument" => Holds::Argument,
            (true, Some(column)) => Holds::Cell { column, signs: self.signs.clamp(0, 11) },
            (true, None) => return Err("a copy's figure needs holds = \"argument\", or its column's id".into()),
            (false, Some(_)) => return Err("holds is for a copy of a table; give a dated figure its body".into()),
            (false, None) => {
                Holds::Arc { body: self.body.as_deref().map(body_named).transpose()?, quantity: self.quantity }
            }
        };
        let manner = Manner { style: Style { point: self.point, lead: self.lead }, carry: self.carry };
        let figure = Figure { columns, side: self.side.as_deref().map(column).transpose()?, holds, manner };
        match figure.places().count() {
            0 if !figure.is_argument() || figure.columns.is_empty() => {
                Err("a figure has no column of degrees; write columns = \"B C\"".into())
            }
            _ if figure.columns.len() > MOST_PLACES => {
                Err(invalid!("a figure has more than {MOST_PLACES} columns; part it"))
            }
            _ => Ok(figure),
        }
    }
}

impl WrittenBlock {
    fn read(self, is_copy: bool) -> Result<Block, Error> {
        let keys = self.keys.iter().map(|(&key, own)| Ok((key, column(own)?))).collect::<Result<_, Error>>()?;
        let figures = self.figures.into_iter().map(|own| own.read(is_copy)).collect::<Result<Vec<_>, _>>()?;
        let arguments: Vec<bool> = figures.iter().map(Figure::is_argument).collect();
        if figures.len() <= usize::from(is_copy) {
            return Err("a block has no figures; give it some, or take it out".into());
        } else if is_copy && (!arguments[0] || arguments[1..].contains(&true)) {
            return Err("a block of a copy has one argument, which is its first figure; mend that".into());
        }
        Ok(Block { keys, figures, hours: self.hours, hour_point: self.hour_point })
    }
}

impl WrittenPlan {
    fn read(self, is_copy: bool) -> Result<Plan, Error> {
        let calendar = |id: &str| {
            let named = Calendar::ALL.into_iter().find(|own| own.id().eq_ignore_ascii_case(id));
            named.ok_or_else(|| invalid!("{} is no calendar; write julian, gregorian or egyptian", quoted(id)))
        };
        let plan = Plan {
            blocks: self.block.into_iter().map(|own| own.read(is_copy)).collect::<Result<_, _>>()?,
            cut: apart(&self.cut).map(column).collect::<Result<_, _>>()?,
            foot: self.foot.iter().map(|own| body_named(own)).collect::<Result<_, _>>()?,
            body: self.body.as_deref().map(body_named).transpose()?,
            calendar: self.calendar.as_deref().map(calendar).transpose()?,
            headings: self.headings.into_iter().take(MOST_COLUMNS).collect(),
            quantity: self.quantity,
            order: self.order,
            keeps_the_hour: self.keeps_the_hour,
            compass: self.compass,
        };
        // Blocks may share their keys and their argument.
        let mut seen: HashSet<usize> = plan.blocks.iter().flat_map(|block| &block.keys).map(|own| own.1).collect();
        let figures = plan.figures().filter(|figure| !figure.is_argument());
        match figures.flat_map(|figure| &figure.columns).find(|own| !seen.insert(own.0)) {
            _ if plan.blocks.is_empty() => Err("it has no [[table.block]]; give it one".into()),
            Some(&(twice, _)) => Err(invalid!("column {} is named twice; give it one use", letter(twice))),
            None => Ok(plan.clone()),
        }
    }
}

/// Each field that is given, as `key = value`.
fn fields<const COUNT: usize>(fields: [(&str, Option<Value>); COUNT]) -> Vec<String> {
    fields.into_iter().filter_map(|(key, value)| Some(format!("{key} = {}", value?))).collect()
}

fn given(value: Option<impl Serialize>) -> Option<Value> {
    Value::try_from(value?).ok()
}

fn unless_usual<T: Serialize + Default + PartialEq>(value: T) -> Option<Value> {
    given(Some(value).filter(|own| *own != T::default()))
}

impl Figure {
    fn write(&self) -> String {
        let place = |&(at, part): &(usize, Option<Part>)| {
            letter(at) + &part.map(|own| format!("={}", own.id())).unwrap_or_default()
        };
        let (holds, signs) = match &self.holds {
            Holds::Arc { .. } => (None, 0),
            Holds::Argument => (Some("argument"), 0),
            Holds::Cell { column, signs } => (Some(column.as_str()), *signs),
        };
        let fields = fields([
            ("columns", given(Some(self.columns.iter().map(place).collect::<Vec<_>>().join(" ")))),
            ("side", given(self.side.map(letter))),
            ("body", given(self.body().map(|body| body.id))),
            ("quantity", given(self.quantity())),
            ("holds", given(holds)),
            ("signs", unless_usual(signs)),
            ("point", unless_usual(self.manner.style.point)),
            ("lead", unless_usual(self.manner.style.lead)),
            ("carry", unless_usual(self.manner.carry)),
        ]);
        format!("  {{ {} }},", fields.join(", "))
    }
}

impl Plan {
    fn write(&self) -> Vec<String> {
        let mut lines = vec!["\n[[table]]".to_owned()];
        lines.extend(fields([
            ("headings", given(Some(&self.headings))),
            ("cut", unless_usual(self.cut.iter().map(|&at| letter(at)).collect::<Vec<_>>().join(" "))),
            ("foot", unless_usual(self.foot.iter().map(|body| body.id).collect::<Vec<_>>())),
            ("body", given(self.body.map(|body| body.id))),
            ("quantity", given(self.quantity)),
            ("calendar", given(self.calendar.map(Calendar::id))),
            ("order", given(self.order)),
            ("keeps-the-hour", unless_usual(self.keeps_the_hour)),
            ("compass", unless_usual(self.compass)),
        ]));
        for block in &self.blocks {
            let keys: Vec<String> =
                block.keys.iter().map(|&(key, at)| format!("{} = \"{}\"", key.id(), letter(at))).collect();
            lines.push("\n[[table.block]]".into());
            lines.extend((!keys.is_empty()).then(|| format!("keys = {{ {} }}", keys.join(", "))));
            lines.extend(fields([("hours", given(block.hours)), ("hour-point", given(block.hour_point))]));
            lines.push("figures = [".into());
            lines.extend(block.figures.iter().map(Figure::write).chain(["]".into()]));
        }
        lines
    }
}

impl Layout {
    pub fn write(&self) -> String {
        let mut lines =
            vec![format!("{HEAD}{}\nformat = {FORMAT}", if self.copy_of.is_none() { OF_DATES } else { "" })];
        lines.extend(fields([("copy-of", given(self.copy_of.as_ref()))]));
        lines.extend(self.plans.iter().flat_map(Plan::write));
        lines.join("\n") + "\n"
    }

    pub fn parse(path: &Path, text: &str) -> Result<Self, FileError> {
        let refuse = |cause: String| FileError::new(path, None, cause);
        let damaged = |error: toml::de::Error| {
            let cause = format!("{}; mend it, or save the layout again", clip(error.message().trim(), 300));
            FileError::new(path, error.span().map(|span| line_at(text, span.start)), cause)
        };
        match text.parse::<toml::Table>().map_err(damaged)?.get("format").and_then(Value::as_integer) {
            Some(FORMAT) => {}
            Some(format) if format > FORMAT => {
                return Err(refuse(format!("it is a layout of format {format}; read it with a later logista")));
            }
            _ => {
                return Err(refuse(format!(
                    "it is no layout, for it lacks format = {FORMAT}; make one with --save-layout"
                )));
            }
        }
        let WrittenLayout { copy_of, table, .. } = toml::from_str(text).map_err(damaged)?;
        let read = |(plan, number): (WrittenPlan, usize)| {
            plan.read(copy_of.is_some()).map_err(|cause| refuse(format!("table {number}: {cause}")))
        };
        let plans = table.into_iter().zip(1..).map(read).collect::<Result<Vec<_>, _>>()?;
        if plans.is_empty() {
            return Err(refuse("it has no [[table]]; make a layout with --save-layout".into()));
        }
        Ok(Self { copy_of, plans })
    }

    pub fn load(path: &Path) -> Result<Self, FileError> {
        Self::parse(path, text_of(&read_limited(path, LARGEST)?, None).0.trim_start_matches('\u{feff}'))
    }
}
