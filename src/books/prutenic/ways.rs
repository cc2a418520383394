//! The choices that his precepts leave to the logista.

use crate::system::{Field, Question, Setting};

/// The three ways of collecting mean motions (precept 8).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MotionsWay {
    Julian,
    Sexagenary,
    Egyptian,
}

impl MotionsWay {
    pub const SETTING: Setting = Setting {
        field: Field::Motions,
        ways: &[("julian", "by Julian years"), ("sexagenary", "by sexagenes"), ("egyptian", "by Egyptian years")],
    };

    pub fn of(question: &Question) -> Self {
        question.options.ways.chosen(&Self::SETTING, &[Self::Julian, Self::Sexagenary, Self::Egyptian])
    }
}

/// The three ways of equating the days (precept 1).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DaysWay {
    First,
    Second,
    Third,
}

impl DaysWay {
    pub const SETTING: Setting = Setting {
        field: Field::Days,
        ways: &[("first", "by right ascension"), ("second", "by the first canon"), ("third", "by the second canon")],
    };

    pub fn of(question: &Question) -> Self {
        question.options.ways.chosen(&Self::SETTING, &[Self::First, Self::Second, Self::Third])
    }
}
