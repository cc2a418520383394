//! Places: the gazetteer, each book's catalogue, and the site of a calculation.

mod catalogue;
mod frame;
mod gazetteer;
mod site;

pub use catalogue::Catalogue;
pub use frame::Framed;
pub use gazetteer::{Place, places_like};
pub use site::{Authority, Framing, Meridian, Site, parse_pole};

/// The lines of a bundled TSV file that hold data, split into fields: no comments and no heading.
fn records(tsv: &'static str) -> impl Iterator<Item = [&'static str; 5]> {
    tsv.lines().filter(|line| !line.starts_with('#')).skip(1).map(|line| {
        let mut fields = line.split('\t');
        std::array::from_fn(|_| fields.next().unwrap_or_default())
    })
}
