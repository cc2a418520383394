//! The five planets (precepts 33 to 36 and 68 to 73).

pub mod arc_of_vision;
pub mod daily;
pub mod elements;
pub mod latitude;
pub mod longitude;
pub mod other_ways;
pub mod stations;
pub mod visibility;
