//! A figure from the user's source, set beside the systems'. It is shown only where the same thing is compared.

use super::Compared;
use crate::{
    error::Error,
    export::compare::place,
    research::compare::Quantity,
    session::Observed,
    sexagesimal::{Hours, Unit, read_with_colons},
    system::Field,
    text::quoted,
    time::{Calendar, parse_hour},
    tui::{desk::Desk, dialog::Prompt},
};

/// What a figure for this quantity would be kept as, `days` from the date compared.
fn blank(compared: &Compared, quantity: Quantity, days: i64) -> Observed {
    let (rivals, comparison) = (&compared.errors.rivals, &compared.in_hand.comparison);
    let date = match comparison.quantities[0].unit {
        Unit::Hours => (comparison.moment + Hours::DAY * days).day().julian().iso(),
        _ => comparison.moment.write(Calendar::Julian),
    };
    let (sky, (body, other)) = (&rivals.sky, rivals.sky.bodies());
    let subject = match (sky.offer.reads(Field::With), sky.options.opposed) {
        (true, false) => format!("conjunction of {} and {}", body.id, other.id),
        (true, true) => format!("opposition of {} and {}", body.id, other.id),
        (false, _) => sky.offer.subject.id.into(),
    };
    Observed { subject, quantity: quantity.key.into(), place: place(rivals), date, figure: String::new() }
}

/// Books may put one event on different days.
fn kept<'a>(compared: &Compared, quantity: Quantity, desk: &'a Desk) -> Option<&'a Observed> {
    let is_for =
        |own: &Observed, days| Observed { figure: String::new(), ..own.clone() } == blank(compared, quantity, days);
    desk.session().current().observed.iter().find(|own| [0, -1, 1].into_iter().any(|days| is_for(own, days)))
}

fn read(text: &str, quantity: Quantity) -> Result<f64, Error> {
    if quantity.is_hour {
        let no_hour = || invalid!("{} is no hour; write it as 13:30, 1:30 pm or 1;30 from noon.", quoted(text));
        return parse_hour(text).map(Hours::to_f64).ok_or_else(no_hour);
    }
    let figure = read_with_colons(text)?.to_f64();
    let (range, form) = match quantity.unit {
        Unit::Hours => (0.0..=24.0, "a duration is from 00:00 to 24:00"),
        Unit::Digits => (0.0..=24.0, "digits are from 0 to 24"),
        Unit::Longitude => (0.0..=360.0, "a longitude is from 0 to 360, or as Taurus 12;20"),
        _ => (-90.0..=90.0, "a latitude is from -90 to 90"),
    };
    if range.contains(&figure) { Ok(figure) } else { Err(invalid!("That is out of range: {form}.")) }
}

/// For each quantity; or nothing, if none is observed.
pub(super) fn figures(compared: &Compared, desk: &Desk) -> Vec<Option<f64>> {
    let comparison = &compared.in_hand.comparison;
    let figure = |(index, &quantity): (usize, &Quantity)| {
        let figure = read(&kept(compared, quantity, desk)?.figure, quantity).ok()?;
        // An hour is of the day that brings it nearest the sky's.
        let sky = comparison.sky[index].filter(|_| quantity.is_hour).unwrap_or(figure);
        Some(figure + 24.0 * ((sky - figure) / 24.0).round())
    };
    let figures: Vec<Option<f64>> = comparison.quantities.iter().enumerate().map(figure).collect();
    if figures.iter().any(Option::is_some) { figures } else { Vec::new() }
}

/// For the quantity that is plotted.
pub(super) fn ask(compared: &Compared, desk: &Desk) -> Prompt {
    let index = compared.quantity(desk);
    let quantity = compared.in_hand.comparison.quantities[index];
    let own = kept(compared, quantity, desk).cloned().unwrap_or_else(|| blank(compared, quantity, 0));
    let clock = if quantity.is_hour { ", in local apparent time" } else { "" };
    let offered = own.figure.clone();
    Prompt::new(format!("Observed {}{clock}; empty for none", quantity.key), &offered, move |text, desk, _| {
        if !text.is_empty() {
            read(text, quantity)?;
        }
        desk.observe(Observed { figure: text.into(), ..own.clone() });
        Ok(())
    })
}
