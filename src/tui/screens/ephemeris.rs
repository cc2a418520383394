//! The Ephemeris screen: an almanac to scroll through. Only the rows in view are worked.

use std::{cell::RefCell, collections::BTreeMap};

use ratatui::layout::Rect;

use super::Survey;
use crate::{
    export::{
        Format,
        ephemeris::{almanac_cells, almanac_grid, cautions},
    },
    research::ephemeris::Ephemeris,
    sexagesimal::Notation,
    system::subject,
    time::Stride,
    tui::{
        keys::Action,
        model::Workbench,
        outgoing::Contents,
        pen::{Pen, inset, run, split_bottom, split_top, wrapped},
        scroll::Scroll,
        theme::Role,
    },
};

const MOST_KEPT: usize = 1000;

#[derive(Default)]
pub struct Pages {
    pub survey: Survey,
    stride: Stride,
    ephemeris: Option<Result<Ephemeris, String>>,
    cautions: String,
    at: usize,
    scroll: Scroll,
    worked: RefCell<BTreeMap<usize, Vec<String>>>,
    notation: Notation,
}

impl Workbench {
    pub fn refresh_ephemeris(&mut self) {
        let (pages, input, view) = (&mut self.ephemeris, &self.session.current().input, &self.session.view);
        if std::mem::replace(&mut pages.notation, view.notation) != view.notation {
            pages.worked.take();
        }
        if !pages.survey.follow(input, (0, 10)) && pages.stride == view.stride {
            return;
        }
        let step = match view.stride {
            Stride::Decade => "10y",
            Stride::Century => "100y",
            stride => stride.id(),
        };
        let span = pages.survey.question().and_then(|_| pages.survey.span.ok_or("Give a span of dates.".into()));
        let ephemeris = span.and_then(|span| Ephemeris::new(input, "all", span, step));
        *pages = Pages {
            survey: pages.survey.clone(),
            stride: view.stride,
            notation: view.notation,
            cautions: ephemeris.as_ref().map(|own| cautions(own).join(" ")).unwrap_or_default(),
            ephemeris: Some(ephemeris),
            ..Pages::default()
        };
    }

    fn paged(&self) -> Result<(&Ephemeris, Option<Notation>), String> {
        let ephemeris =
            self.ephemeris.ephemeris.as_ref().ok_or("There is no ephemeris yet.")?.as_ref().map_err(String::clone)?;
        Ok((ephemeris, Some(self.session.view.notation).filter(|&notation| notation != Notation::default())))
    }

    pub fn ephemeris_contents(&self, format: Format) -> Result<Contents, String> {
        let (ephemeris, notation) = self.paged()?;
        if format == Format::Svg {
            return Err(Format::NO_FIGURE.into());
        }
        Ok(Contents::Ephemeris(Box::new(ephemeris.clone()), (format, notation)))
    }

    pub fn act_in_ephemeris(&mut self, action: Action) {
        let (rows, moment) =
            self.paged().map_or((0, None), |(own, _)| (own.rows() as usize, own.moment(self.ephemeris.at as i64)));
        match (action, moment) {
            (Action::Move(movement), _) => {
                self.ephemeris.at = self.ephemeris.scroll.moved(self.ephemeris.at, movement, rows)
            }
            (Action::Line(at), _) => self.ephemeris.at = at,
            (Action::Stride(by), _) => self.change_stride(by),
            (Action::Enter, Some(moment)) => self.open_at(subject::POSITIONS.id, moment, None),
            _ => self.act_on_survey(action),
        }
    }

    pub fn draw_ephemeris(&self, pen: &mut Pen, area: Rect) {
        let (pages, (ephemeris, notation)) = match self.paged() {
            Ok(paged) => (&self.ephemeris, paged),
            Err(cause) => return super::draw_refusal(pen, area, "Ephemeris", &cause),
        };
        let (question, calendar, grid) =
            (&ephemeris.bodies[0], ephemeris.span.calendar, almanac_grid(ephemeris, notation));
        let moment = |row: usize| ephemeris.moment(row as i64).unwrap_or(ephemeris.span.from);
        let (place, chosen) = (question.site.name.unwrap_or("by meridian"), moment(pages.at).write_briefly(calendar));
        let about = format!(
            "{}, {place}, {chosen}{} {}, by the {}",
            question.system.name,
            calendar.style(),
            question.clock.id(),
            pages.stride.id()
        );
        let (head, body) = split_top(pen.pane(area, "Ephemeris", &about, true), 1);
        let cautions: Vec<_> = wrapped(Role::Caution, &pages.cautions, area.width - 2).collect();
        let (body, foot) = split_bottom(body, cautions.len() as u16);
        pen.lines(inset(foot), cautions);
        let (is_wide, by_hours) =
            (area.width >= 110, matches!(pages.stride, Stride::Second | Stride::Minute | Stride::Hour));
        let text = |lead: &str, cells: &[String]| {
            let places = grid.ranged(cells)[2..].join(if is_wide { "   " } else { " " });
            // A narrow screen has no room for the space after a sign's name.
            let close = |text: String, sign: &&str| text.replace(&format!("{} ", &sign[..3]), &sign[..3]);
            match is_wide || notation.is_some() {
                true => format!("{lead:<22}{places}"),
                false if lead.is_empty() => format!(
                    "{:12} {}",
                    "",
                    cells[2..].iter().map(|name| format!("{name:>8}")).collect::<Vec<_>>().join(" ")
                ),
                false => format!("{lead:<12} {}", crate::sexagesimal::SIGNS.iter().fold(places, close)),
            }
        };
        let headings: Vec<String> = grid.columns.iter().map(|column| column.heading.clone()).collect();
        pen.text(inset(head), 0, Role::Heading, &text("", &headings));
        let mut worked = pages.worked.borrow_mut();
        if worked.len() > MOST_KEPT {
            worked.clear();
        }
        pen.list(body, &pages.scroll, (pages.at, ephemeris.rows() as usize), |row| {
            let moment = moment(row);
            let lead = if is_wide {
                moment.write_briefly(calendar)
            } else if by_hours {
                moment.time()
            } else {
                moment.day().date(calendar).iso()
            };
            vec![run(
                Role::Text,
                text(&lead, worked.entry(row).or_insert_with(|| almanac_cells(ephemeris, moment, notation))),
            )]
        });
    }
}
