//! Arithmetic and bit operators. On primitives they are built in, so each impl only applies the
//! operator.

macro_rules! operator_traits {
    ($binary:ident, $method:ident, $assign:ident, $assign_method:ident) => {
        pub trait $binary<Rhs = Self> {
            type Output;

            fn $method(self, rhs: Rhs) -> Self::Output;
        }

        pub trait $assign<Rhs = Self> {
            fn $assign_method(&mut self, rhs: Rhs);
        }
    };
}

operator_traits!(Add, add, AddAssign, add_assign);
operator_traits!(Sub, sub, SubAssign, sub_assign);
operator_traits!(Mul, mul, MulAssign, mul_assign);
operator_traits!(Div, div, DivAssign, div_assign);
operator_traits!(Rem, rem, RemAssign, rem_assign);
operator_traits!(BitAnd, bitand, BitAndAssign, bitand_assign);
operator_traits!(BitOr, bitor, BitOrAssign, bitor_assign);
operator_traits!(BitXor, bitxor, BitXorAssign, bitxor_assign);
operator_traits!(Shl, shl, ShlAssign, shl_assign);
operator_traits!(Shr, shr, ShrAssign, shr_assign);

pub trait Neg {
    type Output;

    fn neg(self) -> Self::Output;
}

pub trait Not {
    type Output;

    fn not(self) -> Self::Output;
}

/// An operator and its assigning form, for values and references on either side.
macro_rules! binary {
    ($binary:ident $method:ident $assign:ident $assign_method:ident $op:tt $($t:ty)*) => {$(
        impl $binary<$t> for $t {
            type Output = $t;

            #[track_caller]
            fn $method(self, other: $t) -> $t {
                self $op other
            }
        }

        impl $binary<&$t> for $t {
            type Output = $t;

            #[track_caller]
            fn $method(self, other: &$t) -> $t {
                self $op *other
            }
        }

        impl $binary<$t> for &$t {
            type Output = $t;

            #[track_caller]
            fn $method(self, other: $t) -> $t {
                *self $op other
            }
        }

        impl $binary<&$t> for &$t {
            type Output = $t;

            #[track_caller]
            fn $method(self, other: &$t) -> $t {
                *self $op *other
            }
        }

        impl $assign<$t> for $t {
            #[track_caller]
            fn $assign_method(&mut self, other: $t) {
                *self = *self $op other;
            }
        }

        impl $assign<&$t> for $t {
            #[track_caller]
            fn $assign_method(&mut self, other: &$t) {
                *self = *self $op *other;
            }
        }
    )*};
}

macro_rules! arithmetic {
    ($($t:ty)*) => {
        binary! { Add add AddAssign add_assign + $($t)* }
        binary! { Sub sub SubAssign sub_assign - $($t)* }
        binary! { Mul mul MulAssign mul_assign * $($t)* }
        binary! { Div div DivAssign div_assign / $($t)* }
        binary! { Rem rem RemAssign rem_assign % $($t)* }
    };
}

arithmetic! { u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64 }
macro_rules! bitwise {
    ($($t:ty)*) => {
        binary! { BitAnd bitand BitAndAssign bitand_assign & $($t)* }
        binary! { BitOr bitor BitOrAssign bitor_assign | $($t)* }
        binary! { BitXor bitxor BitXorAssign bitxor_assign ^ $($t)* }
    };
}

bitwise! { bool u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize }
macro_rules! unary {
    ($unary:ident $method:ident $op:tt $($t:ty)*) => {$(
        impl $unary for $t {
            type Output = $t;

            #[track_caller]
            fn $method(self) -> $t {
                $op self
            }
        }

        impl $unary for &$t {
            type Output = $t;

            #[track_caller]
            fn $method(self) -> $t {
                $op *self
            }
        }
    )*};
}

unary! { Neg neg - i8 i16 i32 i64 i128 isize f32 f64 }
unary! { Not not ! bool u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize }
/// What an integer can be shifted by: any integer, or a reference to one.
#[doc(hidden)]
pub trait ShiftAmount {
    fn amount(self) -> i128;
}

macro_rules! shift {
    ($binary:ident $method:ident $assign:ident $assign_method:ident $op:tt $($t:ty)*) => {$(
        impl<A: ShiftAmount> $binary<A> for $t {
            type Output = $t;

            #[track_caller]
            fn $method(self, other: A) -> $t {
                self $op other.amount()
            }
        }

        impl<A: ShiftAmount> $binary<A> for &$t {
            type Output = $t;

            #[track_caller]
            fn $method(self, other: A) -> $t {
                *self $op other.amount()
            }
        }

        impl<A: ShiftAmount> $assign<A> for $t {
            #[track_caller]
            fn $assign_method(&mut self, other: A) {
                *self = *self $op other.amount();
            }
        }
    )*};
}

macro_rules! shifts {
    ($($t:ty)*) => {
        shift! { Shl shl ShlAssign shl_assign << $($t)* }
        shift! { Shr shr ShrAssign shr_assign >> $($t)* }
        $(
            impl ShiftAmount for $t {
                fn amount(self) -> i128 {
                    self as i128
                }
            }

            impl ShiftAmount for &$t {
                fn amount(self) -> i128 {
                    *self as i128
                }
            }
        )*
    };
}

shifts! { u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize }

impl Not for ! {
    type Output = !;

    fn not(self) -> ! {
        self
    }
}
