//! Several traced figures at once, and the formulas that are worked on them.

use super::{Traced, operators::Figure};
use crate::{
    sexagesimal::{Measure, kind::Kind},
    worksheet::{
        Origin,
        expression::{Expression, Slot},
    },
};

/// Several figures that make one thing: `(sun, moon).together().map(|(sun, moon)| ..)`.
pub trait Together {
    type Bare;

    fn together(self) -> Traced<Self::Bare>;
}

/// Figures as trigonometry takes them: one, or a tuple.
pub trait Floats: Copy {
    type Bare;

    fn floats(self) -> Traced<Self::Bare>;

    /// Adds the expression of each, or its bare figure.
    fn list(self, slots: &mut Vec<Option<Slot>>);

    fn has_expression(self) -> bool;

    /// What `rule` makes of them. `formula` is the rule in writing, with A, B, C for the figures in turn, and no other capital.
    #[inline]
    fn by(self, formula: &'static str, rule: impl FnOnce(Self::Bare) -> f64) -> Traced<f64> {
        let written = || {
            let mut slots = Vec::new();
            self.list(&mut slots);
            Expression::Written(formula, slots.into_iter().collect::<Option<_>>()?).write()
        };
        Traced { expression: self.has_expression().then(written).flatten(), ..self.floats().map(rule) }
    }
}

macro_rules! floats {
    ($([$($generics:tt)*] $type:ty: $to_f64:expr;)*) => {$(
        impl<$($generics)*> Floats for Traced<$type> {
            type Bare = f64;

            #[inline]
            fn floats(self) -> Traced<f64> {
                self.restated($to_f64)
            }

            fn list(self, slots: &mut Vec<Option<Slot>>) {
                slots.push(self.expression.or_else(|| Expression::Number(self.floats().value.number()?).write()));
            }

            #[inline]
            fn has_expression(self) -> bool {
                self.expression.is_some()
            }
        }
    )*};
}
floats! {
    [K: Kind] Measure<K>: Measure::to_f64;
    [] f64: std::convert::identity;
}

macro_rules! tuples {
    ($(($($type:ident $index:tt),*))*) => {$(
        impl<$($type),*> Together for ($(Traced<$type>),*) {
            type Bare = ($($type),*);

            #[inline]
            fn together(self) -> Traced<Self::Bare> {
                Traced::new(($(self.$index.value),*), Origin::NONE $(| self.$index.origin)*)
            }
        }

        impl<$($type: Floats),*> Floats for ($($type),*) {
            type Bare = ($($type::Bare),*);

            #[inline]
            fn floats(self) -> Traced<Self::Bare> {
                ($(self.$index.floats()),*).together()
            }

            fn list(self, slots: &mut Vec<Option<Slot>>) {
                $(self.$index.list(slots);)*
            }

            #[inline]
            fn has_expression(self) -> bool {
                $(self.$index.has_expression())||*
            }
        }
    )*};
}
tuples!((A 0, B 1) (A 0, B 1, C 2) (A 0, B 1, C 2, D 3) (A 0, B 1, C 2, D 3, E 4) (A 0, B 1, C 2, D 3, E 4, F 5));
