//! What only `core::panic` has: the input of a `#[panic_handler]`.

use super::Location;
use crate::any::Any;
use crate::fmt::{self, Arguments, Debug, Display, Formatter};

#[derive(Debug)]
pub struct PanicInfo<'a> {
    message: &'a Arguments<'a>,
    location: &'a Location<'a>,
}

impl PanicInfo<'_> {
    pub fn message(&self) -> PanicMessage<'_> {
        PanicMessage { message: self.message }
    }

    pub fn location(&self) -> Option<&Location<'_>> {
        Some(self.location)
    }

    pub fn payload(&self) -> &(dyn Any + Send) {
        &()
    }
}

impl Display for PanicInfo<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "panicked at {}:\n{}", self.location, self.message)
    }
}

pub struct PanicMessage<'a> {
    message: &'a Arguments<'a>,
}

impl PanicMessage<'_> {
    pub const fn as_str(&self) -> Option<&'static str> {
        self.message.as_str()
    }
}

impl Display for PanicMessage<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_fmt(*self.message)
    }
}

impl Debug for PanicMessage<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_fmt(*self.message)
    }
}
