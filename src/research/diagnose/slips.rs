//! The slips that computers made, and what each does to a step.

use crate::{
    reckon::Worksheet,
    research::fitting::pen::{Pen, miscopied},
    sexagesimal::{Hours, Ratio, Unit},
    table::{Reading, Sum, Summand},
    time::{Calendar, Date, Stride},
    worksheet::{Role, Step, Work},
};

macro_rules! slips {
    ($($slip:ident: $id:literal, $weight:literal, $words:literal;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub enum Slip {
            $($slip),*
        }

        impl Slip {
            pub fn id(self) -> &'static str {
                match self { $(Self::$slip => $id),* }
            }

            /// How common one instance of it is, against the others. These are our judgement, and no count from sources.
            pub fn weight(self) -> f64 {
                match self { $(Self::$slip => $weight),* }
            }

            pub fn words(self) -> &'static str {
                match self { $(Self::$slip => $words),* }
            }
        }
    };
}

slips! {
    WrongSign: "wrong-sign", 10.0, "the wrong sign";
    LeftOut: "left-out", 7.0, "left out";
    Meridian: "meridian", 10.0, "the meridian the wrong way";
    PartReversed: "proportional-part", 5.0, "the proportional part the wrong way";
    PartLeftOut: "no-proportional-part", 2.0, "no proportional part";
    NextRow: "next-row", 3.0, "the next row";
    WrongColumn: "wrong-column", 1.5, "the wrong column";
    MotionRow: "motion-row", 0.4, "the next row of mean motion";
    Carry: "carry", 0.8, "a carry lost";
    Sign: "sign", 1.5, "a sign off";
    Sexagene: "sexagene", 1.5, "a sexagene off";
    Swapped: "swapped-digits", 0.3, "two digits swapped";
    Digit: "digit", 0.08, "one digit miscopied";
    CurrentYear: "current-year", 8.0, "the current year for the completed";
    CurrentMonth: "current-month", 4.0, "the current month for the completed";
    CurrentDay: "current-day", 10.0, "the current day for the completed";
    LeapDay: "leap-day", 8.0, "a leap day missed";
    Noon: "noon", 10.0, "noon for midnight";
    OtherCalendar: "calendar", 8.0, "the other calendar";
}

#[derive(Clone, Copy, Debug)]
pub enum Change {
    /// What he wrote in place of the step's figure.
    Figure(Ratio),
    /// How much later the moment is that he worked for.
    Date(Hours),
}

#[derive(Clone, Copy, Debug)]
pub struct Candidate {
    /// By its place in the worksheet.
    pub step: usize,
    pub slip: Slip,
    pub change: Change,
}

fn of_reading(reading: &Reading) -> Vec<(Slip, Ratio)> {
    let (table, signed) = (&reading.table, |part: Ratio| part.negated_if(reading.reversed));
    let mut slips = Vec::new();
    if reading.across.is_none() {
        slips.push((Slip::PartReversed, reading.value - signed(reading.down.part) * 2));
        slips.push((Slip::PartLeftOut, reading.value - signed(reading.down.part)));
    }
    let Some(scale) = table.scale().filter(|_| reading.key.is_none()) else { return slips };
    let (columns, across) =
        (table.across().map_or(1, |own| own.count), reading.across.map_or(Ratio::ZERO, |own| own.0));
    let (column, step) = (reading.columns[0] / columns, (scale.at(reading.rows[1]) - scale.at(reading.rows[0])).abs());
    for argument in [reading.argument - step, reading.argument + step] {
        slips.extend(table.read(column, argument, across).map(|own| (Slip::NextRow, own.value)));
    }
    for other in [column.wrapping_sub(1), column + 1].into_iter().filter(|&other| other < table.columns() / columns) {
        // He reads the bare figure, and takes the sign from his rule.
        let bare = table.read(other, reading.argument, across).map(|own| own.value.abs());
        slips.extend(bare.map(|bare| (Slip::WrongColumn, bare.negated_if(reading.value.is_negative()))));
    }
    slips
}

/// What the sum comes to with the row before or after each that it should take.
pub fn rows_beside(sum: &Sum, column: usize) -> impl Iterator<Item = (Summand, Ratio)> {
    sum.summands().iter().skip(1).flat_map(move |&summand| {
        let rows = [summand.row - 1, summand.row + 1].into_iter().filter(|&row| usize::from(row) < sum.table.rows());
        rows.map(move |row| {
            let moved = sum.term(Summand { row, ..summand }, column) - sum.term(summand, column);
            (summand, (sum.total(column) + moved).cast())
        })
    })
}

fn of_sum(sum: &Sum, column: usize) -> Vec<(Slip, Ratio)> {
    rows_beside(sum, column).map(|own| (Slip::MotionRow, own.1)).collect()
}

fn of_digits(step: &Step) -> Vec<(Slip, Ratio)> {
    let limit = if step.value.unit.is_circular() { 360 } else { i64::MAX };
    let slip = |(pen, figure)| (if pen == Pen::Digit { Slip::Digit } else { Slip::Swapped }, figure);
    miscopied(step.value.amount, step.value.places, limit).into_iter().map(slip).collect()
}

/// Every slip that could be made in one step.
pub fn in_step(step: &Step) -> Vec<(Slip, Ratio)> {
    let (figure, unit) = (step.value.amount, step.value.unit);
    let either_way = |slip, by: Ratio| [(slip, figure + by), (slip, figure - by)];
    let mut slips = of_digits(step);
    if matches!(unit, Unit::Equation | Unit::HoursAdded) {
        let is_meridian = step.term.role == Role::Meridian;
        slips.extend([
            (if is_meridian { Slip::Meridian } else { Slip::WrongSign }, -figure),
            (Slip::LeftOut, Ratio::ZERO),
        ]);
    }
    match &step.work {
        Work::LookedUp(reading) => slips.extend(of_reading(reading)),
        Work::Summed(sum, column) => slips.extend(of_sum(sum, *column)),
        _ => {}
    }
    if matches!(step.work, Work::Reckoned | Work::Summed(..))
        && step.origin.steps().next().is_some()
        && step.value.places > 0
    {
        slips.extend([Ratio::whole(1), Ratio::minutes(1)].into_iter().flat_map(|by| either_way(Slip::Carry, by)));
    }
    if unit.is_circular() {
        slips.extend([either_way(Slip::Sign, Ratio::whole(30)), either_way(Slip::Sexagene, Ratio::whole(60))].concat());
    }
    slips.retain(|&(_, own)| own != figure);
    slips
}

/// Slips in the date itself. They are set at the first step that is a moment; and for a search, at the last.
pub fn in_date(worksheet: &Worksheet) -> Vec<Candidate> {
    let (steps, moment) = (worksheet.steps.all(), worksheet.question.moment);
    let mut moments = (0..steps.len()).filter(|&at| steps[at].day.is_some());
    if let Some(found) = worksheet.outcome.moment() {
        let Some(step) = moments.rfind(|&at| (steps[at].value.to_f64() - found.hour().to_f64()).abs() < 1.0 / 3600.0)
        else {
            return Vec::new();
        };
        return vec![Candidate {
            step,
            slip: Slip::Noon,
            change: Change::Figure(steps[step].value.amount + Ratio::whole(12)),
        }];
    }
    let later = |stride: Stride| stride.advance(moment, 1, Calendar::Julian).map(|later| later - moment);
    let Date { year, month, day, .. } = moment.day().julian();
    let reform = Date::new(Calendar::Gregorian, year.0.into(), month.into(), day.into())
        .ok()
        .map(|own| Hours::DAY * (own.day().0 - moment.day().0));
    let shifts = [
        (Slip::CurrentYear, later(Stride::Year)),
        (Slip::CurrentMonth, later(Stride::Month)),
        (Slip::CurrentDay, Some(Hours::DAY)),
        (Slip::LeapDay, Some(-Hours::DAY)),
        (Slip::Noon, Some(Hours::whole(12))),
        (Slip::Noon, Some(Hours::whole(-12))),
        // Nobody could take the one for the other before there were two.
        (Slip::OtherCalendar, reform.filter(|_| year.0 >= 1582)),
        (Slip::OtherCalendar, reform.filter(|_| year.0 >= 1582).map(|days| -days)),
    ];
    let Some(step) = moments.next() else { return Vec::new() };
    shifts.into_iter().filter_map(|(slip, by)| Some(Candidate { step, slip, change: Change::Date(by?) })).collect()
}
