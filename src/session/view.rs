//! How the workbench stood when a session was saved.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use crate::{
    eclipse::{Extent, Luminary},
    error::Error,
    figure::Magnify,
    reckon::{Input, Span},
    research::{chronicle::Told, eclipses::Filter, errors::Argument},
    sexagesimal::Notation,
    system::Field,
    time::Stride,
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Pane {
    Input,
    #[default]
    Worksheet,
    Table,
    Figure,
    Precept,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct View {
    /// Counted from 0.
    pub calculation: usize,
    /// That of the Source screen, counted from 0.
    #[serde(skip_serializing_if = "is_default")]
    pub source: usize,
    pub pane: Pane,
    pub zoomed: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub field: Option<Field>,
    /// The id of the selected step.
    pub step: String,
    /// The row and column of the cursor, if the table is being browsed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cell: Option<[usize; 2]>,
    pub notation: Notation,
    pub stride: Stride,
    #[serde(skip_serializing_if = "is_default")]
    pub magnify: Magnify,
    /// Whether a planet's figure is its loop.
    #[serde(skip_serializing_if = "is_default")]
    pub looped: bool,
    #[serde(rename = "about-sun", skip_serializing_if = "is_default")]
    pub about_sun: bool,
    /// The id of the system whose eclipse is laid over the first.
    #[serde(skip_serializing_if = "is_default")]
    pub overlay: String,
    /// The id of the Tables screen's table.
    #[serde(skip_serializing_if = "is_default")]
    pub table: String,
    /// What Eclipses, Compare and Ephemeris show, once they have left the current calculation.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub browsing: Option<Input>,
    #[serde(skip_serializing_if = "is_default")]
    pub eclipses: EclipsesView,
    #[serde(skip_serializing_if = "is_default")]
    pub compare: CompareView,
    #[serde(skip_serializing_if = "is_default")]
    pub ephemeris: EphemerisView,
}

/// `1550-01-01 12:00 OS to 1600-12-31 12:00 OS`. If it is empty, the span follows the calculation's date.
pub type ChosenSpan = String;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct EclipsesView {
    #[serde(deserialize_with = "crate::text::loose")]
    pub span: ChosenSpan,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub kind: Option<Luminary>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub extent: Option<Extent>,
    pub least_digits: u8,
    pub visible: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub most_digits: Option<u8>,
    #[serde(skip_serializing_if = "is_default")]
    pub chronicle: Told,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct CompareView {
    #[serde(deserialize_with = "crate::text::loose")]
    pub span: ChosenSpan,
    /// The ids of the systems that are taken out of the plot.
    pub hidden: BTreeSet<String>,
    /// The key of the quantity plotted; the first, if the subject has none such.
    pub quantity: String,
    pub against: Argument,
    #[serde(rename = "modern-meridian", skip_serializing_if = "is_default")]
    pub modern_meridian: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct EphemerisView {
    #[serde(deserialize_with = "crate::text::loose")]
    pub span: ChosenSpan,
}

pub(super) fn is_default<T: Default + PartialEq>(setting: &T) -> bool {
    *setting == T::default()
}

impl EclipsesView {
    pub fn filter(&self, span: Span) -> Result<Filter, Error> {
        Ok(Filter {
            luminary: self.kind,
            extent: self.extent,
            least_digits: self.least_digits.into(),
            most_digits: self.most_digits.map(f64::from),
            has_penumbra: false,
            chronicle: self.chronicle.read(span)?,
            visible: self.visible,
        })
    }
}

impl View {
    pub fn take_surveys(&mut self, from: Self) {
        (self.eclipses, self.ephemeris, self.browsing) = (from.eclipses, from.ephemeris, from.browsing);
        self.compare.modern_meridian = from.compare.modern_meridian;
        (self.compare.span, self.compare.hidden) = (from.compare.span, from.compare.hidden);
    }

    /// Whether the two have the same spans and filters, which are work as a cursor's place is not.
    pub fn same_surveys(&self, other: &Self) -> bool {
        let [own, others] =
            [self, other].map(|view| (&view.eclipses, &view.compare.span, &view.compare.hidden, &view.ephemeris));
        own == others
            && (&self.browsing, self.compare.modern_meridian) == (&other.browsing, other.compare.modern_meridian)
    }
}
