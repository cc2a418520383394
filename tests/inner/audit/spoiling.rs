//! The slips that are planted in a copy, and the ways of making it wrong throughout.

use super::copies::{Draft, Extent, Original, recomputed, units};
use crate::{
    research::audit::{Change, Match, Run, RunFault},
    testing::Dice,
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Slip {
    Digit,
    DigitsSwapped,
    PlacesSwapped,
    Sign,
    Neighbour,
    Over59,
    LeftOut,
    Repeated,
    Moved,
    PlaceMoved,
    Stuck,
}

/// The degrees and each place of a figure, without its sign.
fn places_of(figure: i64, places: u8) -> Vec<i64> {
    let place = |at: u8| figure.abs() / 60_i64.pow((places - at).into());
    (0..=places).map(|at| if at == 0 { place(0) } else { place(at) % 60 }).collect()
}

fn figure_of(places: &[i64], like: i64) -> i64 {
    places.iter().fold(0, |figure, place| figure * 60 + place) * if like < 0 { -1 } else { 1 }
}

impl Slip {
    pub const OF_CELLS: [(Self, &str); 6] = [
        (Self::Digit, "A digit miscopied"),
        (Self::DigitsSwapped, "Two digits swapped"),
        (Self::PlacesSwapped, "Two places swapped"),
        (Self::Sign, "The wrong sign"),
        (Self::Neighbour, "The next row's figure"),
        (Self::Over59, "A place over 59"),
    ];
    pub const OF_RUNS: [(Self, &str); 5] = [
        (Self::LeftOut, "A line left out"),
        (Self::Repeated, "A line repeated"),
        (Self::Moved, "A run moved by 2 to 5 rows"),
        (Self::PlaceMoved, "One place moved by a row"),
        (Self::Stuck, "One figure repeated"),
    ];

    /// Spoils `count` cells anywhere. One that the slip cannot change, such as a nought by its sign, stays sound.
    pub fn scatter(self, draft: &mut Draft, count: usize, dice: &mut Dice) {
        let mut left: Vec<usize> = (0..draft.rows.len()).collect();
        for _ in 0..count {
            let at = left.swap_remove(dice.below(left.len()));
            let (row, figure) = (draft.rows[at], draft.figures[at]);
            let mut places = places_of(figure, draft.places);
            let place = dice.below(places.len());
            let (tens, ones) = (places[place] / 10, places[place] % 10);
            match self {
                Self::Digit if place > 0 && dice.pick(&[false, true]) => {
                    places[place] = (tens + 1 + dice.below(5) as i64) % 6 * 10 + ones
                }
                Self::Digit => places[place] = tens * 10 + (ones + 1 + dice.below(9) as i64) % 10,
                Self::DigitsSwapped if (1..6).contains(&tens) && ones < 6 => places[place] = ones * 10 + tens,
                Self::PlacesSwapped if place > 0 && places[place - 1] < 60 => places.swap(place - 1, place),
                Self::Over59 if place > 0 => {
                    places[place] = (6 + dice.below(4) as i64) * 10 + ones;
                    draft.overruns.insert(at, format!("{places:?}"));
                }
                _ => {}
            }
            draft.figures[at] = match self {
                Self::Sign => -figure,
                Self::Neighbour => *draft.original.get(row.wrapping_add_signed(dice.pick(&[-1, 1]))).unwrap_or(&figure),
                _ => figure_of(&places, figure),
            };
        }
    }

    /// Spoils `count` rows together, and returns how many rows further on their figures belong.
    pub fn run(self, draft: &mut Draft, count: usize, dice: &mut Dice) -> isize {
        let way = dice.pick(&[-1, 1]);
        let by = match self {
            Self::LeftOut => 1,
            Self::Repeated | Self::Stuck => -1,
            Self::Moved => way * (2 + dice.below(4) as isize),
            _ => way,
        };
        let is_within = |at: usize| draft.rows[at].wrapping_add_signed(by) < draft.original.len();
        let starts = (1..=draft.rows.len() - count).filter(|&at| is_within(at) && is_within(at + count - 1));
        let (start, place) = (dice.pick(&starts.collect::<Vec<_>>()), dice.below(draft.places.max(1).into()));
        for at in start..start + count {
            let (own, other) = (draft.figures[at], draft.original[draft.rows[at].wrapping_add_signed(by)]);
            draft.figures[at] = match self {
                Self::Stuck => draft.figures[start - 1],
                Self::PlaceMoved => {
                    let (mut places, place) = (places_of(own, draft.places), usize::from(draft.places) - place);
                    places[place] = places_of(other, draft.places)[place];
                    figure_of(&places, own)
                }
                _ => other,
            };
        }
        by
    }

    /// Whether the runs name this one: its distance, and the line that was left out or repeated.
    pub fn is_named(self, planted: isize, runs: &[Run]) -> bool {
        let has = |fault| runs.iter().any(|run| run.fault == fault);
        let is_moved = runs.iter().any(|run| match run.fault {
            RunFault::Moved { by, place, .. } => by == planted && (place.is_none() || self == Self::PlaceMoved),
            _ => false,
        });
        match self {
            Self::LeftOut => is_moved && has(RunFault::LeftOut),
            Self::Repeated => is_moved && has(RunFault::Repeated),
            Self::Stuck => has(RunFault::Stuck),
            _ => is_moved,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wrong {
    Table,
    Column,
    Unit,
    Sign,
    Moved,
    Added,
    Noise,
}

/// Tables that are easily taken for one another.
const KIN: [[&str; 2]; 4] = [
    ["longomontanus.sun", "tycho.sun"],
    ["prutenic.jupiter", "prutenic.saturn"],
    ["prutenic.mars", "prutenic.venus"],
    ["prutenic.latitude", "longomontanus.latitude"],
];

impl Wrong {
    pub const ALL: [(Self, &str); 7] = [
        (Self::Table, "A kindred table"),
        (Self::Column, "Another column"),
        (Self::Unit, "Another unit"),
        (Self::Sign, "The opposite sign"),
        (Self::Moved, "Every row moved"),
        (Self::Added, "A constant added"),
        (Self::Noise, "Figures at random"),
    ];

    /// A copy in which most cells are more than two units from the table's.
    pub fn draft(self, extent: Extent, dice: &mut Dice) -> (Draft, impl Fn(&Match) -> bool + use<>) {
        loop {
            let (draft, is_right) = self.any_draft(extent, dice);
            let is_far = |&(&row, figure): &(&usize, &i64)| (draft.original[row] - figure).abs() > 2;
            if draft.rows.iter().zip(&draft.figures).filter(is_far).count() * 3 > draft.rows.len() * 2 {
                return (draft, is_right);
            }
        }
    }

    /// With the test of a match that names what was done.
    fn any_draft(self, extent: Extent, dice: &mut Dice) -> (Draft, impl Fn(&Match) -> bool + use<>) {
        let mut draft = Draft::new(Original::Recomputed, extent, dice);
        let (mut table, mut column) = (draft.table, draft.column);
        if self == Self::Table {
            let (pair, first) = (dice.pick(&KIN), dice.below(2));
            let ours = recomputed(pair[first]);
            table = recomputed(pair[1 - first]);
            column = dice.below(table.columns().min(ours.columns()));
            draft = Draft::of(ours, column, Original::Recomputed, extent, dice);
        } else if self == Self::Column {
            column = dice.below(table.columns());
        }
        let (factor, by) = (dice.pick(&[1.0 / 15.0, 60.0, 1.0 / 60.0]), 1 + dice.below(5));
        let added = dice.between(3.0, 3600.0).round();
        let greatest = draft.original.iter().map(|figure| figure.abs()).max().unwrap() as f64;
        draft.rows.retain(|&row| row + if self == Self::Moved { by } else { 0 } < table.rows());
        let figure = |&row: &usize| {
            let cell = |row| units(table.cell(row, column).to_f64(), draft.places);
            let figure = match self {
                Self::Table | Self::Column => cell(row),
                Self::Unit => cell(row) * factor,
                Self::Sign => -cell(row),
                Self::Moved => cell(row + by),
                Self::Added => cell(row) + added,
                Self::Noise => dice.between(0.0, greatest),
            };
            figure.round() as i64
        };
        draft.figures = draft.rows.iter().map(figure).collect();
        let is_right = move |found: &Match| {
            let is_so_changed = match (self, found.change) {
                (Self::Unit, Change::Unit { factor: own, .. }) => own == factor,
                (Self::Moved, Change::Moved(own)) => own == by as isize,
                (Self::Added, Change::Added(_)) | (Self::Table | Self::Column | Self::Sign, Change::None) => true,
                _ => false,
            };
            is_so_changed && found.table.id() == table.id() && found.column == column
        };
        (draft, is_right)
    }
}
