//! `ToString`, and the room that it starts with for the types whose length the real one foresees.

use crate::borrow::Cow;
use crate::fmt::{Arguments, Display, Formatter};
use crate::intrinsics::{self, int_digits};

pub trait ToString {
    fn to_string(&self) -> String;
}

impl<T: Display + ?Sized> ToString for T {
    fn to_string(&self) -> String {
        let mut text = String::with_capacity(intrinsics::specialized(<str as Room>::room, self, 0));
        if let Err(_) = T::fmt(self, &mut Formatter::over(&mut text)) {
            panic!("a Display implementation returned an error unexpectedly: Error");
        }
        text
    }
}

trait Room {
    fn room(&self) -> usize;
}

macro_rules! room {
    (|$value:ident| $room:expr => $($t:ty),*) => {$(
        impl Room for $t {
            fn room(&self) -> usize {
                let $value = self;
                $room
            }
        }
    )*};
}

room!(|text| text.len() => str, &str, &&str, &&&str, String, &String, &&String, Cow<'_, str>);
room!(|c| c.len_utf8() => char);
room!(|truth| if *truth { "true".len() } else { "false".len() } => bool);
room!(|arguments| arguments.likely_length() => Arguments<'_>);
room!(|n| int_digits(*n, 10, false).len() => u8, u16, u32, u64, u128, usize);
room!(|n| int_digits(Self::MAX, 10, false).len() + (*n < 0) as usize => i8, i16, i32, i64, i128, isize);
