//! The example sessions, built into the program.

use std::path::Path;

use super::Session;

const FILES: [&str; 2] =
    [include_str!("../../sessions/nativity.toml"), include_str!("../../sessions/eclipse-1555.toml")];

/// The first is the one that a first start opens.
pub fn examples() -> impl Iterator<Item = Session> {
    FILES.iter().filter_map(|text| Session::parse(Path::new("example"), text.as_bytes()).ok())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_example_opens_and_gives_the_result_saved_with_it() {
        assert_eq!(examples().count(), FILES.len());
        for calculation in examples().flat_map(|session| session.calculations) {
            assert!(!calculation.result.is_empty(), "{}", calculation.name);
            assert_eq!(calculation.differences(&Default::default()), [], "{}", calculation.name);
        }
    }
}
