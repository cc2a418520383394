//! Arithmetic on traced figures. While steps are recorded, each operator writes down what it does.

use std::{
    cmp::Ordering,
    ops::{Add, Div, Mul, Neg, Sub},
};

use super::{Together, Traced, constant};
use crate::{
    sexagesimal::{Angle, Days, Hours, Measure, Point, Ratio, SECONDS, kind::Kind},
    time::{Day, Moment},
    worksheet::{
        Origin,
        expression::{Expression, Operator, Slot},
    },
};

/// What an operator takes.
pub trait Figure: Copy {
    /// As it would stand in a rule. A moment or a point cannot.
    fn number(self) -> Option<Ratio>;
}

macro_rules! figures {
    ($([$($generics:tt)*] $type:ty: $number:expr;)*) => {$(
        impl<$($generics)*> Figure for $type {
            #[inline]
            fn number(self) -> Option<Ratio> {
                ($number)(self)
            }
        }
    )*};
}
figures! {
    [K: Kind] Measure<K>: |own: Self| Some(own.cast());
    [] i64: |own| Some(Ratio::whole(own));
    [] f64: |own| Some(Ratio::from_f64(own).round(SECONDS));
    [] Moment: |_| None;
    [] Point: |_| None;
}

/// An operand's own expression; or its number, if no step is hidden behind that.
fn operand(expression: Option<Slot>, origin: Origin, number: Option<Ratio>) -> Option<Slot> {
    expression.or_else(|| Expression::Number(number.filter(|_| origin.steps().next().is_none())?).write())
}

impl<A: Figure> Traced<A> {
    #[inline]
    fn with<B: Figure, C>(self, operator: Operator, other: Traced<B>, work: impl FnOnce(A, B) -> C) -> Traced<C> {
        let expression =
            if self.expression.is_some() || other.expression.is_some() { self.written(operator, other) } else { None };
        Traced { value: work(self.value, other.value), origin: self.origin | other.origin, expression }
    }

    #[cold]
    fn written<B: Figure>(self, operator: Operator, other: Traced<B>) -> Option<Slot> {
        let one = operand(self.expression, self.origin, self.value.number())?;
        Expression::Binary(one, operator, operand(other.expression, other.origin, other.value.number())?).write()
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

/// An operator between two traced figures, and between one and a constant on either side.
macro_rules! operators {
    ($($trait:ident $method:ident),*) => {$(
        impl<A: $trait<B> + Figure, B: Figure> $trait<Traced<B>> for Traced<A> {
            type Output = Traced<A::Output>;

            #[inline]
            fn $method(self, other: Traced<B>) -> Self::Output {
                self.with(Operator::$trait, other, A::$method)
            }
        }
        operators!($trait $method: [K: Kind] Measure<K>, [] Moment, [] i64);
    )*};
    ($trait:ident $method:ident: $([$($generics:tt)*] $bare:ty),*) => {$(
        impl<A: $trait<$bare> + Figure, $($generics)*> $trait<$bare> for Traced<A> {
            type Output = Traced<A::Output>;

            #[inline]
            fn $method(self, other: $bare) -> Self::Output {
                self.$method(constant(other))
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
                constant(self).$method(other)
            }
        }
    )*};
}
constant_first! {
    Add add [K: Kind] Measure<K>, Measure<K> => Measure<K>;
    Sub sub [K: Kind] Measure<K>, Measure<K> => Measure<K>;
    Mul mul [K: Kind] Measure<K>, Ratio => Measure<K>;
    Add add [] Moment, Hours => Moment;
    Sub sub [] Moment, Moment => Hours;
}

impl<T: Neg> Neg for Traced<T> {
    type Output = Traced<T::Output>;

    #[inline]
    fn neg(self) -> Self::Output {
        Traced { expression: self.expression.and_then(|own| Expression::Negated(own).write()), ..self.map(T::neg) }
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
    /// With the whole circles, or the like, that `shift` adds or takes away.
    #[inline]
    pub fn shifted(self, shift: impl FnOnce(Measure<K>) -> Measure<K>) -> Self {
        let (shifted, by) = (shift(self.value), |shifted: Measure<K>| constant((shifted - self.value).abs()));
        match self.expression {
            Some(_) if shifted > self.value => self + by(shifted),
            Some(_) if shifted < self.value => self - by(shifted),
            _ => self.restated(|_| shifted),
        }
    }

    pub fn cast<L: Kind>(self) -> Traced<Measure<L>> {
        self.restated(Measure::cast)
    }

    pub fn abs(self) -> Self {
        self.negated_if(self.is_negative())
    }

    pub fn is_negative(self) -> bool {
        self.value.is_negative()
    }

    /// A comparison that is itself traced, to decide a sign.
    pub fn is_below(self, other: impl Operand<Measure<K>>) -> Traced<bool> {
        (self, other.traced()).together().map(|(own, other)| own < other)
    }

    pub fn negated_if(self, negate: impl Operand<bool>) -> Self {
        let negate = negate.traced();
        (if negate.value { -self } else { self }).decided_by(&negate.origin)
    }

    pub fn modulo(self, modulus: Measure<K>) -> Self {
        let left = self.value.modulo(modulus);
        if self.expression.is_none() || self.value < modulus * 2 {
            return self.shifted(|_| left);
        }
        let times = constant(Ratio::whole(1).share(self.value - left, modulus));
        let expression = times.written(Operator::Mul, constant(modulus));
        self - Traced { expression, ..constant(self.value - left) }
    }

    pub fn min(self, other: impl Operand<Measure<K>>) -> Self {
        let other = other.traced();
        (if other < self { other } else { self }).decided_by(&(self.origin | other.origin))
    }

    /// The whole units in it, less any fraction.
    pub fn wholes(self) -> Self {
        let whole = Measure::whole(self.value.floor());
        if whole == self.value { self } else { self.map(|_| whole) }
    }

    pub fn share<L: Kind>(self, part: impl Operand<Measure<L>>, whole: impl Operand<Measure<L>>) -> Self {
        let (part, whole) = (part.traced(), whole.traced());
        let mut product = self.with(Operator::Mul, part, |own, _| own);
        if product.expression.is_none() && whole.expression.is_some() {
            product.expression = self.written(Operator::Mul, part);
        }
        // It is worked in one go, for the product alone would be rounded.
        product.with(Operator::Div, whole, |own, whole| own.share(part.value, whole))
    }
}

impl Traced<f64> {
    pub fn measure<K: Kind>(self) -> Traced<Measure<K>> {
        self.restated(Measure::from_f64)
    }
}

impl Traced<Angle> {
    pub fn reduced(self) -> Self {
        self.shifted(Angle::reduced)
    }

    pub fn centred(self) -> Self {
        self.shifted(Angle::centred)
    }

    pub fn in_time(self) -> Traced<Hours> {
        self.with(Operator::Div, constant(15), |own, _| own.in_time())
    }
}

impl Traced<Hours> {
    pub fn in_days(self) -> Traced<Days> {
        self.with(Operator::Div, constant(24), |own, _| own.in_days())
    }
}

impl Traced<Days> {
    pub fn in_hours(self) -> Traced<Hours> {
        self.with(Operator::Mul, constant(24), |own, _| own.in_hours())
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
        self.restated(|moment| moment.round(places))
    }
}
