//! An eclipse, a transit or an occultation as a line of the canon.

use crate::{
    eclipse::{Covering, Eclipse},
    reckon::Span,
    sexagesimal::{Notation, Unit, Value, in_full_places},
    system::Outcome,
    table::Provenance,
    text::pad,
};

/// The room that the canon's dates take.
pub fn date_width(span: Span) -> usize {
    span.from.day().date(span.calendar).to_string().len().max(10)
}

pub fn is_conjectural(own: &Outcome) -> bool {
    match own {
        Outcome::Eclipse(eclipse) => eclipse.conjectural,
        _ => own.origin().marks().of_tables().contains(Provenance::Conjectural),
    }
}

pub fn headings(of_eclipses: bool, is_wide: bool) -> &'static str {
    match (of_eclipses, is_wide) {
        (true, true) => "  kind           middle  digits  lasts  seen",
        (true, false) => " kind           time digits  seen",
        (false, true) => "  body             middle  lasts  miss  seen",
        (false, false) => " body        time  miss  seen",
    }
}

fn of_eclipse(eclipse: &Eclipse, mark: char, is_wide: bool) -> String {
    let kind = match eclipse.extent().id() {
        long if long.len() > 7 => format!("{long:<13}"),
        extent => format!("{extent:<7} {}", eclipse.luminary.kind()),
    };
    let digits = in_full_places(&Value::usual(eclipse.digits, Unit::Digits).figure(Notation::Sexagesimal));
    let lasts = Value::new(eclipse.duration(), Unit::Hours, 1).show(Notation::Sexagesimal);
    let (middle, seen) = (eclipse.middle().hour_and_minute(), eclipse.visibility());
    match is_wide {
        true => format!("  {kind}   {middle}   {digits:>5}{mark} {lasts}  {}", seen.id()),
        false => format!(" {kind} {middle}  {digits:>5}{mark} {}", ["yes", "part", "no"][seen as usize]),
    }
}

fn of_covering(own: &Covering, mark: char, is_wide: bool) -> String {
    let ([begins, ends], middle) = (own.course(), own.middle.hour_and_minute());
    let (lasts, miss) = match own.is_covered() {
        true => (Value::new(ends - begins, Unit::Hours, 1).show(Notation::Sexagesimal), String::new()),
        false => (String::new(), format!("{:.0}′", (60.0 * own.miss().to_f64()).ceil())),
    };
    let seen = match (own.visibility() as usize, own.light()) {
        (2, _) => "no",
        (1, _) => "part",
        (_, light) if own.passing.cover == crate::eclipse::Cover::Occultation => light,
        _ => "yes",
    };
    match is_wide {
        true => format!("  {}  {middle}{mark} {lasts:>5}  {miss:>4}  {seen}", pad(&own.name, 16)),
        false => format!(" {} {middle}{mark}{miss:>4}  {seen}", pad(&own.name, 11)),
    }
}

pub fn line(own: &Outcome, span: Span, is_wide: bool) -> String {
    let (date, mark) = (
        own.moment().unwrap_or_default().round(2).day().date(span.calendar),
        if is_conjectural(own) { 'c' } else { ' ' },
    );
    match own {
        Outcome::Eclipse(eclipse) => format!("{date}{}", of_eclipse(eclipse, mark, is_wide)),
        Outcome::Covering(covering) => format!("{date}{}", of_covering(covering, mark, is_wide)),
        _ => String::new(),
    }
}
