mod books;
mod eclipse;
mod export;
mod figure;
mod place;
mod reckon;
mod sexagesimal;
mod system;
mod table;
#[cfg(test)]
mod testing;
mod text;
mod time;
mod worksheet;
pub use sexagesimal::{ArithmeticError, NumberError, Sexagesimal};
pub fn tmp() {
    let mut i = reckon::Input::default();
    for a in std::env::args().skip(1) {
        let (k, v) = a.split_once('=').unwrap();
        i.set(*system::Field::ALL.iter().find(|f| f.id() == k).unwrap(), v);
    }
    println!("{}", export::worksheet_text(&i.worksheet().unwrap(), Default::default()));
}
