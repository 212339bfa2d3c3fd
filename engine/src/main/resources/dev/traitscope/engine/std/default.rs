//! A type's natural starting value.

pub trait Default: Sized {
    fn default() -> Self;
}

macro_rules! defaults {
    ($value:expr => $($t:ty)*) => {$(
        impl Default for $t {
            fn default() -> $t {
                $value
            }
        }
    )*};
}

defaults! { 0 => u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize }
defaults! { 0.0 => f32 f64 }
defaults! { false => bool }
defaults! { '\0' => char }
