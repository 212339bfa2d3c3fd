//! Feeding values to hash functions.

mod default_hasher;

pub use self::default_hasher::{DefaultHasher, RandomState, SipHasher};
use crate::marker::PhantomData;

pub trait Hash {
    fn hash<H: Hasher>(&self, state: &mut H);

    fn hash_slice<H: Hasher>(data: &[Self], state: &mut H)
    where
        Self: Sized,
    {
        for element in data {
            Self::hash(element, state);
        }
    }
}

/// An unsigned integer is written as its bytes, and a signed one as the unsigned one with the same
/// bits.
macro_rules! integer_writers {
    ($($name:ident $unsigned:ident),*) => {$(
        fn $name(&mut self, value: $unsigned) {
            self.write(&value.to_le_bytes())
        }
    )*};
    ($($name:ident $signed:ident => $write_unsigned:ident),*) => {$(
        fn $name(&mut self, value: $signed) {
            self.$write_unsigned(value.cast_unsigned())
        }
    )*};
}

pub trait Hasher {
    fn finish(&self) -> u64;
    fn write(&mut self, bytes: &[u8]);

    integer_writers! {
        write_u8 u8, write_u16 u16, write_u32 u32, write_u64 u64, write_u128 u128, write_usize usize
    }

    integer_writers! {
        write_i8 i8 => write_u8, write_i16 i16 => write_u16, write_i32 i32 => write_u32,
        write_i64 i64 => write_u64, write_i128 i128 => write_u128, write_isize isize => write_usize
    }

    #[doc(hidden)]
    #[unstable]
    fn write_length_prefix(&mut self, len: usize) {
        self.write_usize(len)
    }

    /// Ends with a byte that no text holds, so that no text's input is the start of another's.
    #[doc(hidden)]
    #[unstable]
    fn write_str(&mut self, s: &str) {
        self.write(s.as_bytes());
        self.write_u8(0xFF);
    }
}

impl<H: Hasher + ?Sized> Hasher for &mut H {
    fn finish(&self) -> u64 {
        H::finish(&**self)
    }

    fn write(&mut self, bytes: &[u8]) {
        H::write(&mut **self, bytes)
    }
}

pub trait BuildHasher {
    type Hasher: Hasher;

    fn build_hasher(&self) -> Self::Hasher;

    fn hash_one<T: Hash>(&self, x: T) -> u64
    where
        Self: Sized,
    {
        let mut hasher = self.build_hasher();
        T::hash(&x, &mut hasher);
        hasher.finish()
    }
}

pub struct BuildHasherDefault<H> {
    marker: PhantomData<fn() -> H>,
}

impl<H> BuildHasherDefault<H> {
    pub const fn new() -> Self {
        BuildHasherDefault { marker: PhantomData }
    }
}

impl<H: Default + Hasher> BuildHasher for BuildHasherDefault<H> {
    type Hasher = H;

    fn build_hasher(&self) -> H {
        H::default()
    }
}

impl<H> Default for BuildHasherDefault<H> {
    fn default() -> Self {
        Self::new()
    }
}

impl<H> PartialEq for BuildHasherDefault<H> {
    fn eq(&self, _other: &Self) -> bool {
        true
    }
}

impl<H> Eq for BuildHasherDefault<H> {}
clone_fields!([H] BuildHasherDefault<H>, marker);
debug_fields!([H] BuildHasherDefault<H>, "BuildHasherDefault");
macro_rules! hashed_by {
    ($($t:ident $write:ident)*) => {$(
        impl Hash for $t {
            fn hash<H: Hasher>(&self, state: &mut H) {
                state.$write(*self)
            }

            fn hash_slice<H: Hasher>(data: &[$t], state: &mut H) {
                let start = data.as_ptr() as *const u8;
                state.write(unsafe { crate::slice::from_raw_parts(start, size_of_val(data)) })
            }
        }
    )*};
}

hashed_by! {
    u8 write_u8 u16 write_u16 u32 write_u32 u64 write_u64 u128 write_u128 usize write_usize
    i8 write_i8 i16 write_i16 i32 write_i32 i64 write_i64 i128 write_i128 isize write_isize
}

impl Hash for bool {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u8(*self as u8)
    }
}

impl Hash for char {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u32(*self as u32)
    }
}

impl Hash for str {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_str(self)
    }
}

impl<T: Hash> Hash for [T] {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_length_prefix(self.len());
        T::hash_slice(self, state);
    }
}

impl<T: ?Sized + Hash> Hash for &T {
    fn hash<H: Hasher>(&self, state: &mut H) {
        T::hash(*self, state)
    }
}

impl<T: ?Sized + Hash> Hash for &mut T {
    fn hash<H: Hasher>(&self, state: &mut H) {
        T::hash(&**self, state)
    }
}

impl Hash for ! {
    fn hash<H: Hasher>(&self, _state: &mut H) {
        *self
    }
}
