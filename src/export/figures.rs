//! A source's dated figures as tidy rows: alone, or each beside the nearest system's.

use std::sync::Arc;

use serde::Serialize;
use serde_json::json;

use super::{Document, Format, Listing, Report, citing::in_rows, reading};
use crate::{
    PROGRAM,
    research::identify::Computed,
    sexagesimal::Notation,
    source::{Quantity, almanac::Almanac, letter, reading::PageName},
    text::counted,
    time::{Calendar, Moment},
};

#[derive(Debug)]
pub struct Figures {
    almanac: Almanac,
    /// Of an identification: one for each figure.
    computed: Option<Vec<Option<Computed>>>,
    notation: Notation,
    /// Which of the columns that only some sources need are written.
    has_hours: bool,
    has_quantities: bool,
    has_names: bool,
    /// What tells each page from the others in little room.
    labels: Vec<String>,
}

#[derive(Serialize)]
struct Record<'a> {
    /// Julian, as in a worksheet.
    date: String,
    time: f64,
    calendar: &'static str,
    gregorian: String,
    #[serde(skip_serializing_if = "str::is_empty")]
    place: &'a str,
    #[serde(skip_serializing_if = "str::is_empty")]
    meridian: &'a str,
    body: String,
    quantity: Quantity,
    #[serde(skip_serializing_if = "str::is_empty")]
    name: &'a str,
    #[serde(flatten)]
    figures: Values<'a>,
    /// What the page does not have, or has otherwise.
    #[serde(skip_serializing_if = "Option::is_none")]
    supplied: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    file: Option<std::borrow::Cow<'a, str>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    sheet: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    table: Option<usize>,
    row: usize,
    column: String,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Values<'a> {
    Read {
        value: f64,
        precision: f64,
    },
    Compared {
        given: f64,
        computed: Option<f64>,
        residual: Option<f64>,
        system: Option<&'a str>,
        slip: bool,
        #[serde(skip_serializing_if = "Option::is_none")]
        slip_kind: Option<&'static str>,
        /// The figure that was meant, if the slip is of a known kind.
        #[serde(skip_serializing_if = "Option::is_none")]
        meant: Option<f64>,
    },
}

/// In minutes of arc, to a tenth.
pub fn minutes(degrees: f64, is_signed: bool) -> String {
    let minutes = (600.0 * degrees).round() / 10.0 + 0.0;
    if is_signed { format!("{minutes:+.1}′") } else { format!("{minutes:.1}′") }
}

/// Without the dust that sixtieths leave in binary.
fn clean(degrees: f64) -> f64 {
    (degrees * 1e10).round() / 1e10 + 0.0
}

impl Figures {
    pub fn new(almanac: Almanac, computed: Option<Vec<Option<Computed>>>, notation: Notation) -> Self {
        let Almanac { positions, reading, .. } = &almanac;
        let label = |(at, page): (usize, &PageName)| match page.table.filter(|_| !reading.has_files()) {
            _ if reading.pages.len() == 1 => String::new(),
            number => format!("{}:", number.unwrap_or(at + 1)),
        };
        Self {
            has_hours: positions.iter().any(|own| own.moment != Moment::noon(own.moment.day())),
            has_quantities: positions.iter().any(|own| own.quantity != Quantity::Longitude),
            has_names: positions.iter().any(|own| own.name > 0),
            labels: reading.pages.iter().enumerate().map(label).collect(),
            almanac,
            computed,
            notation,
        }
    }

    /// A report that these rows follow, with the key to their marks.
    pub fn under(self, mut report: Report, json: serde_json::Value) -> Document {
        report.notes.extend(self.legend());
        Document { listing: Some(Arc::new(self)), ..Document::new(report, json) }
    }

    /// What must be said of the listing's columns.
    fn legend(&self) -> Vec<String> {
        let Almanac { positions, reading, .. } = &self.almanac;
        let pages =
            reading.pages.iter().zip(&self.labels).filter(|(page, _)| page.table.is_none() || reading.has_files());
        let pages: Vec<String> = pages
            .filter(|(_, label)| !label.is_empty())
            .map(|(page, label)| format!("{} is {}", label.trim_end_matches(':'), page.in_words))
            .collect();
        let cells = match () {
            _ if !pages.is_empty() => Some(format!("Before a cell stands its page: {}.", pages.join("; "))),
            _ => (reading.pages.len() > 1).then(|| "Before a cell stands the number of its table.".into()),
        };
        let is_supplied = positions.iter().any(|own| own.supplied.is_some());
        cells
            .into_iter()
            .chain(is_supplied.then(|| "A * marks a figure whose sign, side or day is not the page's own.".into()))
            .collect()
    }

    fn computed(&self, row: usize) -> Option<Option<&Computed>> {
        self.computed.as_ref().map(|all| all[row].as_ref())
    }

    fn record(&self, row: usize) -> Record<'_> {
        let own = &self.almanac.positions[row];
        let (page, site) = (&self.almanac.reading.pages[usize::from(own.page)], &self.almanac.sites[own.site]);
        let slip = self.computed(row).flatten().and_then(|ours| ours.slip);
        let figures = match self.computed(row) {
            None => Values::Read { value: clean(own.value), precision: clean(own.precision) },
            Some(ours) => Values::Compared {
                given: clean(own.value),
                computed: ours.map(|ours| clean(ours.figure)),
                residual: ours.map(|ours| clean(ours.residual)),
                system: ours.map(|ours| &*ours.system.id),
                slip: slip.is_some(),
                slip_kind: slip.and_then(|own| own.0.id()),
                meant: slip.and_then(|own| own.0.id().map(|_| clean(own.1))),
            },
        };
        Record {
            date: in_rows(own.moment.day().julian()),
            time: clean(own.moment.hour().to_f64()),
            calendar: Calendar::Julian.id(),
            gregorian: in_rows(own.moment.day().date(Calendar::Gregorian)),
            place: &site.place,
            meridian: &site.written,
            body: own.body.id.to_lowercase(),
            quantity: own.quantity,
            name: self.almanac.name(own.name),
            figures,
            supplied: own.supplied.map(|own| own.id()),
            file: self.almanac.reading.has_files().then(|| page.path.to_string_lossy()),
            sheet: page.sheet.as_deref(),
            table: page.table,
            row: own.line,
            column: letter(own.column.into()),
        }
    }

    fn for_scripts(&self, row: usize) -> Vec<String> {
        let (own, record) = (&self.almanac.positions[row], self.record(row));
        let number = |number: Option<f64>| number.map(|own| own.to_string()).unwrap_or_default();
        let date = format!("{} {}", in_rows(own.moment.day().date(own.calendar)), own.moment.time());
        let mut cells = vec![
            date,
            own.calendar.id().into(),
            record.place.into(),
            record.meridian.into(),
            record.body,
            own.quantity.id().into(),
        ];
        match record.figures {
            Values::Read { value, .. } => cells.push(value.to_string()),
            Values::Compared { given, computed, residual, system, slip, .. } => {
                cells.extend([
                    given.to_string(),
                    number(computed),
                    number(residual),
                    system.unwrap_or("").into(),
                    slip.to_string(),
                ]);
            }
        }
        let page = self.almanac.reading.pages[usize::from(own.page)].in_words.clone();
        cells.extend([
            record.name.into(),
            record.supplied.unwrap_or("").into(),
            page,
            own.line.to_string(),
            record.column,
        ]);
        cells
    }
}

impl Listing for Figures {
    fn names(&self) -> (&'static str, &'static str) {
        match self.computed {
            Some(_) => ("residuals", "Each figure follows, with the nearest system's and the first less the second."),
            None => ("figures", ""),
        }
    }

    fn rows(&self) -> usize {
        self.almanac.positions.len()
    }

    fn headings(&self, format: Format) -> String {
        let (quantity, name) =
            (if self.has_quantities { "|of" } else { "" }, if self.has_names { "|name" } else { "" });
        match (format, &self.computed) {
            (Format::Csv, None) => "date|calendar|place|meridian|body|quantity|value|name|supplied|page|row|column".into(),
            (Format::Csv, Some(_)) => {
                "date|calendar|place|meridian|body|quantity|given|computed|residual|nearest|slip|name|supplied|page|row|column".into()
            }
            (_, None) => format!("date|body{quantity}|>figure|cell{name}"),
            (_, Some(_)) => format!("date|body{quantity}|>given|>computed|>residual|cell{name}"),
        }
    }

    fn cells(&self, row: usize, format: Format) -> Vec<String> {
        if format == Format::Csv {
            return self.for_scripts(row);
        }
        let own = &self.almanac.positions[row];
        let hour = if self.has_hours { format!(" {}", own.moment.hour_and_minute()) } else { String::new() };
        let mut cells = vec![in_rows(own.moment.day().date(own.calendar)) + &hour, own.body.name.into()];
        cells.extend(self.has_quantities.then(|| ["long.", "lat.", "decl.", "alt."][own.quantity as usize].into()));
        cells.push(own.write(own.value, self.notation));
        let ours = self.computed(row);
        if let Some(ours) = ours {
            let (figure, residual) =
                ours.map(|ours| (own.write(ours.figure, self.notation), minutes(ours.residual, true))).unzip();
            cells.extend([figure.unwrap_or_default(), residual.unwrap_or_default()]);
        }
        let slip = ours.flatten().and_then(|ours| ours.slip).map_or("", |_| " slip");
        let marks = format!("{}{slip}", if own.supplied.is_some() { "*" } else { "" });
        cells.push(format!("{}{}{}{marks}", self.labels[usize::from(own.page)], letter(own.column.into()), own.line));
        cells.extend(self.has_names.then(|| self.almanac.name(own.name).into()));
        cells
    }

    fn json(&self, row: usize) -> String {
        serde_json::to_string(&self.record(row)).unwrap_or_default()
    }
}

/// What `read` prints.
pub fn document(almanac: Almanac, notation: Notation) -> Document {
    let how = &almanac.reading;
    let lost =
        (how.all_unreadable > 0).then(|| format!(", and {} unreadable", counted(how.all_unreadable as i64, "cell")));
    let title = format!("{}{}", counted(almanac.positions.len() as i64, "figure"), lost.unwrap_or_default());
    let json = json!({
        "program": PROGRAM, "reading": reading::json(how), "unreadable": reading::unreadable_json(how),
        "unreadable_count": how.all_unreadable, "passed_over": reading::passed_over_json(how),
    });
    let (citation, reading) = (vec![format!("Read from {}; {PROGRAM}", reading::files(how))], reading::paragraphs(how));
    let unreadable = reading::unreadable_in_full(how);
    let figures = Figures::new(almanac, None, notation);
    let report = Report { reading, title, citation, notes: unreadable, ..Report::default() };
    figures.under(report, json)
}
