mod sexagesimal;
#[cfg(test)]
mod testing;
mod text;
mod time;
pub use sexagesimal::{ArithmeticError, NumberError, Sexagesimal};
