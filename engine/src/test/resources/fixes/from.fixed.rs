use std::num::ParseIntError;

pub struct Fault;

impl From<std::num::ParseIntError> for Fault {
    fn from(value: std::num::ParseIntError) -> Self {
        todo!()
    }
}

pub fn read(text: &str) -> Result<u8, Fault> {
    Ok(text.parse::<u8>()?)
}
