//! What a figure was made from.

use std::ops::BitOr;

use crate::table::Marks;

const WORDS: usize = 4;
/// The last word lends its highest bits to two sets of marks.
const ALL_MARKS: u32 = 64 - Marks::BITS;
const UNSHOWN_MARKS: u32 = ALL_MARKS - Marks::BITS;

/// The steps that went into a figure, and the provenance of everything behind it.
///
/// It is a set of bits, so that joining two costs bulk work next to nothing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Origin([u64; WORDS]);

impl Origin {
    pub const NONE: Self = Self([0; WORDS]);
    /// No worksheet has more steps than this. A test holds every subject to it.
    pub const MOST_STEPS: usize = 64 * (WORDS - 1) + UNSHOWN_MARKS as usize;

    /// Of cells or constants that no step has yet shown.
    #[inline]
    pub const fn of_marks(marks: Marks) -> Self {
        let mut origin = Self::NONE;
        origin.0[WORDS - 1] = (marks.bits() as u64) << ALL_MARKS | (marks.bits() as u64) << UNSHOWN_MARKS;
        origin
    }

    /// Of the step at `index`, which rests on `marks`.
    pub(super) fn of_step(index: usize, marks: Marks) -> Self {
        let mut origin = Self::NONE;
        origin.0[WORDS - 1] = u64::from(marks.bits()) << ALL_MARKS;
        // No input changes how many steps a precept has by more than a few.
        assert!(index < Self::MOST_STEPS, "a worksheet has more steps than an origin can name");
        origin.0[index / 64] |= 1 << (index % 64);
        origin
    }

    /// Everything that it rests on, however far back.
    pub fn marks(self) -> Marks {
        Marks::from_bits((self.0[WORDS - 1] >> ALL_MARKS) as u16)
    }

    /// What came into it by constants and side calculations, and not by way of a step.
    pub(super) fn unshown_marks(self) -> Marks {
        Marks::from_bits((self.0[WORDS - 1] >> UNSHOWN_MARKS) as u16 & ((1 << Marks::BITS) - 1))
    }

    pub fn has_step(self, index: usize) -> bool {
        index < Self::MOST_STEPS && self.0[index / 64] >> (index % 64) & 1 == 1
    }

    /// The places in the worksheet of the steps that it comes straight from.
    pub fn steps(self) -> impl Iterator<Item = usize> {
        let of_word = move |word: usize| {
            let rests = std::iter::successors(Some(self.0[word]), |rest| Some(rest & rest.wrapping_sub(1)));
            rests.take_while(|&rest| rest != 0).map(move |rest| 64 * word + rest.trailing_zeros() as usize)
        };
        (0..WORDS).flat_map(of_word).take_while(|&index| index < Self::MOST_STEPS)
    }
}

impl BitOr for Origin {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        let (own, other) = (self.0, other.0);
        Self([own[0] | other[0], own[1] | other[1], own[2] | other[2], own[3] | other[3]])
    }
}

impl FromIterator<Self> for Origin {
    fn from_iter<I: IntoIterator<Item = Self>>(origins: I) -> Self {
        origins.into_iter().fold(Self::NONE, Self::bitor)
    }
}
