//! Figures that remember what they were made from.
//!
//! A precept's arithmetic is done on these, and the [`Logista`](super::Logista) takes no others. So the expression that
//! makes a step is also the only statement of its sources, and the two cannot disagree.

use std::{
    cmp::Ordering,
    ops::{Add, Div, Mul, Neg, Sub},
};

use super::Origin;
use crate::{
    sexagesimal::{Angle, Days, Hours, Measure, kind::Kind},
    table::{Entry, Marks, Provenance},
    time::{Day, Moment},
};

#[derive(Clone, Copy, Debug, Default)]
pub struct Traced<T> {
    value: T,
    origin: Origin,
}

/// A figure that comes from no step and from no book: a pure number, or something typed.
pub const fn constant<T>(value: T) -> Traced<T> {
    Traced { value, origin: Origin::NONE }
}

/// A constant of a book that has no step of its own. Whatever is made from it rests on `from`.
pub const fn attested<T>(value: T, from: Provenance) -> Traced<T> {
    Traced { value, origin: Origin::of_marks(Marks::of(from)) }
}

impl<T> Traced<T> {
    pub const fn new(value: T, origin: Origin) -> Self {
        Self { value, origin }
    }

    /// The bare figure, to choose a branch or to show. Never make a step from it: its sources would be lost.
    #[inline]
    pub fn peek(self) -> T {
        self.value
    }

    #[inline]
    pub fn origin(&self) -> Origin {
        self.origin
    }

    /// Something made from this alone.
    #[inline]
    pub fn map<U>(self, make: impl FnOnce(T) -> U) -> Traced<U> {
        Traced { value: make(self.value), origin: self.origin }
    }

    /// Something that a side calculation makes from this.
    #[inline]
    pub fn then<U>(self, make: impl FnOnce(T) -> Traced<U>) -> Traced<U> {
        make(self.value).decided_by(&self.origin)
    }

    /// The same figure, where a branch on something with this origin chose it.
    #[inline]
    pub fn decided_by(self, origin: &Origin) -> Self {
        Self { origin: self.origin | *origin, ..self }
    }

    #[inline]
    pub(super) fn with_marks(self, marks: Marks) -> Self {
        self.decided_by(&Origin::of_marks(marks))
    }

    /// The same figure, where a rule with this provenance is to be worked on it.
    pub fn resting_on(self, from: Provenance) -> Self {
        self.with_marks(Marks::of(from))
    }

    /// The same figure, where the model behind a column is to be worked on it with no table between.
    pub fn for_model_of<K>(self, entry: &Entry<K>) -> Self {
        self.with_marks(Marks::computed_from(entry.canon.basis(entry.column)))
    }
}

/// A traced figure, or a bare constant beside one.
pub trait Operand<T> {
    fn traced(self) -> Traced<T>;
}

impl<T> Operand<T> for Traced<T> {
    #[inline]
    fn traced(self) -> Self {
        self
    }
}

macro_rules! operands {
    ($([$($generics:tt)*] $bare:ty),*) => {$(
        impl<$($generics)*> Operand<Self> for $bare {
            #[inline]
            fn traced(self) -> Traced<Self> {
                constant(self)
            }
        }
    )*};
}
operands!([K: Kind] Measure<K>, [] Moment, [] bool);

/// Several figures that make one thing: `(sun, moon).together().map(|(sun, moon)| ..)`.
pub trait Together {
    type Bare;

    fn together(self) -> Traced<Self::Bare>;
}

/// Figures as trigonometry takes them: one, or a tuple.
pub trait Floats {
    type Bare;

    fn floats(self) -> Traced<Self::Bare>;
}

impl<K: Kind> Floats for Traced<Measure<K>> {
    type Bare = f64;

    #[inline]
    fn floats(self) -> Traced<f64> {
        self.map(Measure::to_f64)
    }
}

impl Floats for Traced<f64> {
    type Bare = f64;

    #[inline]
    fn floats(self) -> Self {
        self
    }
}

macro_rules! tuples {
    ($(($($type:ident $index:tt),*))*) => {$(
        impl<$($type),*> Together for ($(Traced<$type>),*) {
            type Bare = ($($type),*);

            #[inline]
            fn together(self) -> Traced<Self::Bare> {
                Traced { origin: Origin::NONE $(| self.$index.origin)*, value: ($(self.$index.value),*) }
            }
        }

        impl<$($type: Floats),*> Floats for ($($type),*) {
            type Bare = ($($type::Bare),*);

            #[inline]
            fn floats(self) -> Traced<Self::Bare> {
                ($(self.$index.floats()),*).together()
            }
        }
    )*};
}
tuples!((A 0, B 1) (A 0, B 1, C 2) (A 0, B 1, C 2, D 3) (A 0, B 1, C 2, D 3, E 4) (A 0, B 1, C 2, D 3, E 4, F 5));

/// An operator between two traced figures, and between one and a constant on either side.
macro_rules! operators {
    ($($trait:ident $method:ident),*) => {$(
        impl<A: $trait<B>, B> $trait<Traced<B>> for Traced<A> {
            type Output = Traced<A::Output>;

            #[inline]
            fn $method(self, other: Traced<B>) -> Self::Output {
                (self, other).together().map(|(own, other)| own.$method(other))
            }
        }
        operators!($trait $method: [K: Kind] Measure<K>, [] Moment, [] i64);
    )*};
    ($trait:ident $method:ident: $([$($generics:tt)*] $bare:ty),*) => {$(
        impl<A: $trait<$bare>, $($generics)*> $trait<$bare> for Traced<A> {
            type Output = Traced<A::Output>;

            #[inline]
            fn $method(self, other: $bare) -> Self::Output {
                self.map(|value| value.$method(other))
            }
        }
    )*};
}
operators!(Add add, Sub sub, Mul mul, Div div);

macro_rules! constant_first {
    ($($trait:ident $method:ident [$($generics:tt)*] $first:ty, $second:ty => $output:ty;)*) => {$(
        impl<$($generics)*> $trait<Traced<$second>> for $first {
            type Output = Traced<$output>;

            #[inline]
            fn $method(self, other: Traced<$second>) -> Self::Output {
                other.map(|other| self.$method(other))
            }
        }
    )*};
}
constant_first! {
    Add add [K: Kind] Measure<K>, Measure<K> => Measure<K>;
    Sub sub [K: Kind] Measure<K>, Measure<K> => Measure<K>;
    Mul mul [K: Kind] Measure<K>, crate::sexagesimal::Ratio => Measure<K>;
    Add add [] Moment, Hours => Moment;
    Sub sub [] Moment, Moment => Hours;
}

impl<T: Neg> Neg for Traced<T> {
    type Output = Traced<T::Output>;

    #[inline]
    fn neg(self) -> Self::Output {
        self.map(T::neg)
    }
}

impl<K: Kind, Other: Operand<Measure<K>> + Copy> PartialEq<Other> for Traced<Measure<K>> {
    fn eq(&self, other: &Other) -> bool {
        self.value == other.traced().value
    }
}

impl<K: Kind, Other: Operand<Measure<K>> + Copy> PartialOrd<Other> for Traced<Measure<K>> {
    fn partial_cmp(&self, other: &Other) -> Option<Ordering> {
        self.value.partial_cmp(&other.traced().value)
    }
}

/// Each does what [`Measure`]'s own does.
impl<K: Kind> Traced<Measure<K>> {
    pub fn cast<L: Kind>(self) -> Traced<Measure<L>> {
        self.map(Measure::cast)
    }

    pub fn abs(self) -> Self {
        self.map(Measure::abs)
    }

    pub fn is_negative(self) -> bool {
        self.value.is_negative()
    }

    /// A comparison that is itself traced, to decide a sign.
    pub fn is_below(self, other: impl Operand<Measure<K>>) -> Traced<bool> {
        (self, other.traced()).together().map(|(own, other)| own < other)
    }

    pub fn negated_if(self, negate: impl Operand<bool>) -> Self {
        (self, negate.traced()).together().map(|(own, negate)| own.negated_if(negate))
    }

    pub fn modulo(self, modulus: Measure<K>) -> Self {
        self.map(|own| own.modulo(modulus))
    }

    pub fn min(self, other: impl Operand<Measure<K>>) -> Self {
        (self, other.traced()).together().map(|(own, other)| own.min(other))
    }

    /// The whole units in it, less any fraction.
    pub fn wholes(self) -> Self {
        self.map(|own| Measure::whole(own.floor()))
    }

    pub fn share<L: Kind>(self, part: impl Operand<Measure<L>>, whole: impl Operand<Measure<L>>) -> Self {
        (self, part.traced(), whole.traced()).together().map(|(own, part, whole)| own.share(part, whole))
    }
}

impl Traced<f64> {
    pub fn measure<K: Kind>(self) -> Traced<Measure<K>> {
        self.map(Measure::from_f64)
    }
}

impl Traced<Angle> {
    pub fn reduced(self) -> Self {
        self.map(Angle::reduced)
    }

    pub fn centred(self) -> Self {
        self.map(Angle::centred)
    }

    pub fn in_time(self) -> Traced<Hours> {
        self.map(Angle::in_time)
    }
}

impl Traced<Hours> {
    pub fn in_days(self) -> Traced<Days> {
        self.map(Hours::in_days)
    }
}

impl Traced<Days> {
    pub fn in_hours(self) -> Traced<Hours> {
        self.map(Days::in_hours)
    }
}

impl Traced<Moment> {
    pub fn day(self) -> Traced<Day> {
        self.map(Moment::day)
    }

    pub fn hour(self) -> Traced<Hours> {
        self.map(Moment::hour)
    }

    pub fn round(self, places: u8) -> Self {
        self.map(|moment| moment.round(places))
    }
}
