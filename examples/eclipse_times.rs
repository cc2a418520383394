//! How well did each book time the eclipses of the Moon that Tycho could have seen?
//!
//!     cargo run --release --example eclipse_times

use logista::{Eclipse, EclipseKind, Error, Moment, Place, Provenance, System, Visibility};

fn main() -> Result<(), Error> {
    let place = Place::named("Uraniborg")?;
    let years = Moment::julian(1573, 1, 1, 0, 0)?..Moment::julian(1601, 1, 1, 0, 0)?;
    let canon = |system: System| -> Result<Vec<Eclipse>, Error> {
        Ok(system.at(&place)?.eclipses(years.clone())?.filter(|own| own.kind() == EclipseKind::Lunar).collect())
    };
    let mut seen = canon(System::Modern)?;
    seen.retain(|eclipse| eclipse.visibility() != Visibility::Unseen);

    println!("{:21} {:>8} {:>12}  the weakest thing relied on", "system", "foretold", "rms, minutes");
    for &book in System::ALL.iter().filter(|&&system| system != System::Modern) {
        let foretold = canon(book)?;
        let error = |real: &Eclipse| {
            foretold.iter().map(|own| 60.0 * own.middle().hours_since(real.middle())).find(|late| late.abs() < 1440.0)
        };
        let errors: Vec<f64> = seen.iter().filter_map(error).collect();
        let rms = (errors.iter().map(|late| late * late).sum::<f64>() / errors.len() as f64).sqrt();
        let weakest = foretold.iter().flat_map(Eclipse::rests_on).max().unwrap_or(Provenance::Printed);
        println!("{book:21} {:>2} of {} {rms:>12.1}  {weakest}", errors.len(), seen.len());
    }
    Ok(())
}
