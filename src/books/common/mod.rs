//! Work that several books share. A book gives its constants and tables as data.

pub mod conjunction;
pub mod copernican;
pub mod eclipses;
pub mod elements;
pub mod houses;
pub mod models;
pub mod parallax;
pub mod planets;
pub mod positions;
pub mod proportion;
pub mod ptolemaic;
pub mod search;
pub mod seasons;
pub mod semidiameters;
pub mod site;
pub mod time;

/// The subjects that need only a book's places, each reading these settings.
macro_rules! searches {
    ([$($setting:ident),*]) => {{
        use $crate::{books::common::{conjunction, houses, seasons}, system::offer};
        [
            offer!(HOUSES, "our procedure", houses::work, [Houses $(, $setting)*]),
            offer!(NODE_PASSAGE, "by trial", conjunction::node_passage, [$($setting),*]),
            offer!(CONJUNCTION, "by trial", conjunction::work, [Body, With, Aspect, Star $(, $setting)*]),
            offer!(EQUINOX, "after Reinhold", seasons::equinox, [$($setting),*]),
            offer!(SOLSTICE, "after Reinhold", seasons::solstice, [$($setting),*]),
            offer!(RETURN, "after Reinhold", seasons::revolution, [Body, Target $(, $setting)*]),
        ]
    }};
}
pub(crate) use searches;

/// The eclipses and the syzygy of a book's `Luminaries`, with the place in the book of each.
macro_rules! syzygies {
    ($luminaries:ty, [$lunar:literal, $solar:literal, $syzygy:literal], [$($setting:ident),*]) => {{
        use $crate::{books::common::eclipses, system::offer};
        [
            offer!(LUNAR_ECLIPSE, $lunar, eclipses::lunar::<$luminaries, _>, [$($setting),*]),
            offer!(SOLAR_ECLIPSE, $solar, eclipses::solar::<$luminaries, _>, [$($setting),*]),
            offer!(SYZYGY, $syzygy, eclipses::syzygy::<$luminaries, _>, [Phase $(, $setting)*]),
        ]
    }};
}
pub(crate) use syzygies;
