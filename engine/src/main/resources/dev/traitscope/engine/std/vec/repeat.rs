//! `vec![element; count]`, which asks for zeroed memory when the element's bytes are all zero.

use super::Buffer;
use crate::{heap, intrinsics};

#[doc(hidden)]
pub fn from_elem<T: Clone>(element: T, count: usize) -> Vec<T> {
    if intrinsics::specialized(<u8 as Zero>::is_zero, &element, false) {
        return zeroed(count);
    }
    let mut vec = Vec::with_capacity(count);
    vec.resize(count, element);
    vec
}

#[track_caller]
pub(crate) fn zeroed<T>(count: usize) -> Vec<T> {
    let size = size_of::<T>().saturating_mul(count);
    assert!(size <= isize::MAX as usize, "capacity overflow");
    let block = heap::allocate_zeroed(size, align_of::<T>());
    Vec { buf: Buffer::from_raw_parts(block as *mut T, count), len: count }
}

trait Zero {
    fn is_zero(&self) -> bool;
}

macro_rules! zero {
    ($generics:tt |$value:ident| $test:expr => $($t:ty),*) => {
        $(zero!(@one $generics $t, $value, $test);)*
    };
    (@one [$($generics:tt)*] $t:ty, $value:ident, $test:expr) => {
        impl<$($generics)*> Zero for $t {
            fn is_zero(&self) -> bool {
                let $value = self;
                $test
            }
        }
    };
}

zero!([] |n| *n == 0 => u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
zero!([] |x| x.to_bits() == 0 => f32, f64);
zero!([] |value| *value as u32 == 0 => bool, char);
zero!([] |n| n.is_none() => Option<u8>, Option<u16>, Option<u32>, Option<u64>, Option<u128>, Option<usize>);
zero!([] |n| n.is_none() => Option<i8>, Option<i16>, Option<i32>, Option<i64>, Option<i128>, Option<isize>);
zero!([T: ?Sized] |pointer| pointer.is_none() => Option<&T>, Option<Box<T>>);
zero!([T: Zero, const N: usize] |array| N <= 16 && array.iter().all(T::is_zero) => [T; N]);
zero!([A: Zero, B: Zero] |t| t.0.is_zero() && t.1.is_zero() => (A, B));
zero!([A: Zero, B: Zero, C: Zero] |t| t.0.is_zero() && t.1.is_zero() && t.2.is_zero() => (A, B, C));
