use std::num::ParseIntError;

#[derive(Debug)]
enum BookingError {
    NotANumber(String),
    TooMany(u32),
}

impl From<ParseIntError> for BookingError {
    fn from(error: ParseIntError) -> Self {
        BookingError::NotANumber(error.to_string())
    }
}

fn seats(text: &str) -> Result<u32, BookingError> {
    let count = text.parse::<u32>()?;
    if count > 8 {
        return Err(BookingError::TooMany(count));
    }
    Ok(count)
}

fn main() {
    for text in ["four", "4", "40"] {
        match seats(text) {
            Ok(count) => println!("table for {count}"),
            Err(BookingError::NotANumber(why)) => println!("{why}"),
            Err(BookingError::TooMany(n)) => println!("{n} is a party"),
        }
    }
}
