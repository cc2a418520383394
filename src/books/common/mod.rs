//! Work that several books share. A book gives its constants and tables as data.

pub mod conjunction;
pub mod copernican;
pub mod covering;
pub mod eclipses;
pub mod elements;
pub mod horizon;
pub mod houses;
pub mod meridian;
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
pub mod stars;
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

/// The subjects that set a system against what is seen from a place, likewise. A book with planets has `TRANSIT` too.
macro_rules! sights {
    ($settings:tt) => {
        [$crate::books::common::sights!(HORIZON, $settings), $crate::books::common::sights!(OCCULTATION, $settings)]
    };
    (HORIZON, [$($setting:ident),*]) => {
        $crate::system::offer!(HORIZON, "by geometry", $crate::books::common::horizon::work, [Body, Star, Allow, Altitude $(, $setting)*])
    };
    (OCCULTATION, [$($setting:ident),*]) => {
        $crate::system::offer!(OCCULTATION, "by geometry", $crate::books::common::covering::work, [With, Star, Within $(, $setting)*])
    };
    (TRANSIT, [$($setting:ident),*]) => {
        [$crate::system::offer!(TRANSIT, "by geometry", $crate::books::common::covering::work, [Body, Within $(, $setting)*])]
    };
}
pub(crate) use sights;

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
