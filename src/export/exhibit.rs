//! What is kept in a session, worked again.

use super::{
    Document, almanac, beside, compare, page, step,
    table::{self, Showing},
    worksheet::{self, Detail},
};
use crate::{
    error::Error,
    held::Held,
    reckon::{Context, Drawing, Input, Overlay, canon_in},
    research::{
        almanac::Almanac,
        beside::Beside,
        compare::{MeanTime, Rivals},
        look_up::{LookUp, column_named},
    },
    session::{Exhibit, Kind},
    sexagesimal::Notation,
    system::Field,
    table::Table,
};

/// The user's witness of a table, if `input` has one; else the edition of its method.
pub fn table_in(id: &str, input: &Input, context: &Context) -> Result<Held<Table>, Error> {
    let request = input.request(context)?;
    let canon = canon_in(id, &request.system)?;
    Ok(input
        .witness_of(canon, context)
        .map_err(|cause| cause.of("witness"))?
        .unwrap_or_else(|| request.system.table(canon, Showing::by(request.method).edition())))
}

fn of_table(exhibit: &Exhibit, context: &Context, notation: Notation) -> Result<Document, Error> {
    let table = table_in(&exhibit.table, &exhibit.input, context)?;
    let column = column_named(&table, Some(&exhibit.column))?;
    Ok(match exhibit.kind {
        Kind::Page => page::document(&table, notation),
        Kind::Beside => {
            let (id, other) =
                exhibit.beside.split_once(':').map_or((&*exhibit.beside, None), |(id, column)| (id, Some(column)));
            let second = table_in(id, &exhibit.input, context)?;
            let other = other.map(|own| column_named(&second, Some(own))).transpose()?;
            let column = Some(column).filter(|_| !exhibit.column.is_empty());
            beside::document(&Beside::of([table, second], column, other)?, notation)
        }
        _ => {
            let showing = if exhibit.difference { Showing::Difference } else { Showing::of(&table) };
            table::look_up(&LookUp::of(&table, column, &exhibit.at)?, showing, notation)
        }
    })
}

fn of_figure(exhibit: &Exhibit, context: &Context, notation: Notation) -> Result<Document, Error> {
    let (Exhibit { input, step, magnify, looped, beside, .. }, sheet) = (exhibit, exhibit.input.worksheet(context)?);
    let laid_over = |eclipse| {
        Ok::<_, Error>(Overlay::of(&input.request(context)?.in_system(context.system(beside)?), eclipse, context)?)
    };
    let overlay = sheet
        .outcome
        .eclipse()
        .filter(|_| !beside.is_empty() && beside != input.get(Field::System))
        .map(laid_over)
        .transpose()?;
    let (calendar, overlay) = (sheet.question.shown_in, overlay.as_ref());
    let drawing = Drawing {
        step,
        notation,
        calendar,
        magnify: *magnify,
        looped: *looped,
        about_sun: exhibit.about_sun,
        overlay,
        ..Drawing::default()
    };
    let mut document =
        Document { picture: Some(Document::PICTURE), ..worksheet::document(&sheet, &drawing, Detail::Result) };
    document
        .report
        .citation
        .extend(overlay.and(context.system(beside).ok()).map(|own| format!("Laid over it: {}.", own.source)));
    Ok(document)
}

pub fn document(exhibit: &Exhibit, context: &Context, notation: Notation) -> Result<Document, Error> {
    let input = &exhibit.input;
    match exhibit.kind {
        Kind::Cells | Kind::Beside | Kind::Page => of_table(exhibit, context, notation),
        Kind::Figure => of_figure(exhibit, context, notation),
        Kind::Step => {
            let sheet = input.worksheet(context)?;
            Ok(step::document(&sheet, sheet.position(&exhibit.step)?, notation))
        }
        Kind::Comparison => {
            let rivals = Rivals::of(&input.request(context)?, MeanTime::OfBook, context)?;
            let rivals = if exhibit.modern_meridian { rivals.on_modern_meridian() } else { rivals };
            let mut comparison = rivals.compare(rivals.sky.moment)?;
            comparison.observe(&rivals, &exhibit.observed);
            Ok(compare::at_moment(&rivals, &comparison, 2, notation))
        }
        Kind::Almanac => {
            let (from, to) = exhibit.at.split_once(" to ").unwrap_or((&exhibit.at, &exhibit.at));
            let almanac = Almanac::of(&input.request_for_any(context)?, input.span(from, to, context)?, context)?;
            Ok(almanac::document(&almanac, Some(notation).filter(|&own| own != Notation::default())))
        }
    }
}
