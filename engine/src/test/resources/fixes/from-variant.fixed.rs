use std::num::ParseIntError;

pub enum Fault {
    Empty,
    Parse(ParseIntError),
}

impl From<std::num::ParseIntError> for Fault {
    fn from(value: std::num::ParseIntError) -> Self {
        Self::Parse(value)
    }
}

pub fn read(text: &str) -> Result<u8, Fault> {
    Ok(text.parse::<u8>()?)
}
