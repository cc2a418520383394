//! Lists the cells behind one position that we did not read in the book, to be checked against a copy of it.
//!
//!     cargo run --release --example cells_to_check -- longomontanus moon "17 Aug 1587 19:25 from noon" Uraniborg

use std::process::ExitCode;

use logista::{Error, Place, Provenance, System};

fn list(system: &str, body: &str, date: &str, place: &str) -> Result<(), Error> {
    let reckoner = system.parse::<System>()?.at(&Place::named(place)?)?;
    let (body, moment) = (body.parse()?, date.parse()?);
    println!("{reckoner}\n{body} on {moment}: {}", reckoner.position(body, moment)?);

    let worksheet = reckoner.worksheet(body, moment)?;
    let (mut read, mut unread) = (0, 0);
    for step in worksheet.steps() {
        for cell in step.cells() {
            if cell.provenance() == Provenance::Printed {
                read += 1;
            } else {
                unread += 1;
                println!("  for {}: {cell}", step.id());
            }
        }
    }
    println!("{unread} cells to check; {read} more are as the book's text has them.");
    worksheet.caveats().iter().for_each(|caveat| println!("{caveat}"));
    Ok(())
}

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let listed = match &arguments[..] {
        [system, body, date, place] => list(system, body, date, place).map_err(|error| error.to_string()),
        _ => Err("give a system, a body, a date and a place".into()),
    };
    listed.map_or_else(
        |cause| {
            eprintln!("{cause}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
