//! Work that needs only a system's places, and so serves every system. The procedures are Reinhold's.

pub mod conjunction;
pub mod parallax;
pub mod positions;
pub mod search;
pub mod seasons;
pub mod site;
