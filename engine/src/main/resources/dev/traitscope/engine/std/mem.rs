//! Sizes of types, and moving values about without running their code.

use crate::fmt::{self, Debug, Formatter};
use crate::hash::{Hash, Hasher};
use crate::intrinsics;
use crate::marker::PhantomData;
use crate::ops::{Deref, DerefMut};

pub use crate::__offset_of as offset_of;

pub const fn size_of<T>() -> usize {
    intrinsics::size_of::<T>()
}

pub const fn align_of<T>() -> usize {
    intrinsics::align_of::<T>()
}

pub const fn size_of_val<T: ?Sized>(val: &T) -> usize {
    intrinsics::size_of_val::<T>(val)
}

pub const fn align_of_val<T: ?Sized>(val: &T) -> usize {
    intrinsics::align_of_val::<T>(val)
}

pub fn min_align_of<T>() -> usize {
    align_of::<T>()
}

pub fn min_align_of_val<T: ?Sized>(val: &T) -> usize {
    align_of_val(val)
}

pub const fn needs_drop<T: ?Sized>() -> bool {
    intrinsics::needs_drop::<T>()
}

pub fn drop<T>(_x: T) {}
pub const fn forget<T>(t: T) {
    intrinsics::forget(t)
}

pub const fn swap<T>(x: &mut T, y: &mut T) {
    intrinsics::swap::<T>(x, y, 1)
}

pub const fn replace<T>(dest: &mut T, src: T) -> T {
    let old = intrinsics::read::<T>(dest);
    intrinsics::write::<T>(dest, src);
    old
}

pub fn take<T: Default>(dest: &mut T) -> T {
    replace(dest, T::default())
}

pub const unsafe fn zeroed<T>() -> T {
    intrinsics::zeroed()
}

pub unsafe fn uninitialized<T>() -> T {
    intrinsics::uninit()
}

pub const unsafe fn transmute<Src, Dst>(src: Src) -> Dst {
    intrinsics::transmute(src)
}

#[track_caller]
pub const unsafe fn transmute_copy<Src, Dst>(src: &Src) -> Dst {
    assert!(
        size_of::<Src>() >= size_of::<Dst>(),
        "cannot transmute_copy if Dst is larger than Src"
    );
    intrinsics::read(src as *const Src as *const Dst)
}

/// Tells apart the variants of the enum `T`.
pub struct Discriminant<T>(isize, PhantomData<fn() -> T>);

pub const fn discriminant<T>(v: &T) -> Discriminant<T> {
    Discriminant(intrinsics::discriminant::<T>(v), PhantomData)
}

impl<T> Copy for Discriminant<T> {}
impl<T> Clone for Discriminant<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> PartialEq for Discriminant<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<T> Eq for Discriminant<T> {}
impl<T> Hash for Discriminant<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_isize(self.0)
    }
}

impl<T> Debug for Discriminant<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Discriminant").field(&self.0).finish()
    }
}

/// Holds a value whose destructor does not run by itself. The engine gives it no drop glue.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct ManuallyDrop<T: ?Sized> {
    value: T,
}

impl<T> ManuallyDrop<T> {
    pub const fn new(value: T) -> ManuallyDrop<T> {
        ManuallyDrop { value }
    }

    pub const fn into_inner(slot: ManuallyDrop<T>) -> T {
        slot.value
    }

    pub unsafe fn take(slot: &mut ManuallyDrop<T>) -> T {
        intrinsics::read::<T>(&slot.value)
    }
}

impl<T: ?Sized> ManuallyDrop<T> {
    pub unsafe fn drop(slot: &mut ManuallyDrop<T>) {
        intrinsics::drop_in_place::<T>(&mut slot.value)
    }
}

impl<T: ?Sized + Debug> Debug for ManuallyDrop<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let value = fmt::from_fn(|f| f.debug_tuple("MaybeDangling").field(&&self.value).finish());
        f.debug_struct("ManuallyDrop").field("value", &value).finish()
    }
}

impl<T: ?Sized> Deref for ManuallyDrop<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T: ?Sized> DerefMut for ManuallyDrop<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.value
    }
}

/// Room for a `T` that may not hold one yet.
#[repr(transparent)]
pub union MaybeUninit<T> {
    uninit: (),
    value: ManuallyDrop<T>,
}

impl<T> MaybeUninit<T> {
    pub const fn new(val: T) -> MaybeUninit<T> {
        MaybeUninit { value: ManuallyDrop::new(val) }
    }

    pub const fn uninit() -> MaybeUninit<T> {
        MaybeUninit { uninit: () }
    }

    pub const fn zeroed() -> MaybeUninit<T> {
        intrinsics::zeroed()
    }

    pub const fn write(&mut self, val: T) -> &mut T {
        *self = MaybeUninit::new(val);
        unsafe { self.assume_init_mut() }
    }

    pub const fn as_ptr(&self) -> *const T {
        self as *const Self as *const T
    }

    pub const fn as_mut_ptr(&mut self) -> *mut T {
        self as *mut Self as *mut T
    }

    pub const unsafe fn assume_init(self) -> T {
        intrinsics::read(self.as_ptr())
    }

    pub const unsafe fn assume_init_read(&self) -> T {
        intrinsics::read(self.as_ptr())
    }

    pub unsafe fn assume_init_drop(&mut self) {
        intrinsics::drop_in_place(self.as_mut_ptr())
    }

    pub const unsafe fn assume_init_ref(&self) -> &T {
        unsafe { &*self.as_ptr() }
    }

    pub const unsafe fn assume_init_mut(&mut self) -> &mut T {
        unsafe { &mut *self.as_mut_ptr() }
    }
}

impl<T> [MaybeUninit<T>] {
    pub const unsafe fn assume_init_ref(&self) -> &[T] {
        unsafe { &*(self as *const Self as *const [T]) }
    }

    pub const unsafe fn assume_init_mut(&mut self) -> &mut [T] {
        unsafe { &mut *(self as *mut Self as *mut [T]) }
    }

    pub unsafe fn assume_init_drop(&mut self) {
        intrinsics::drop_in_place(self as *mut Self as *mut [T])
    }

    #[track_caller]
    pub const fn write_copy_of_slice(&mut self, src: &[T]) -> &mut [T]
    where
        T: Copy,
    {
        let written = unsafe { self.assume_init_mut() };
        written.copy_from_slice(src);
        written
    }

    #[track_caller]
    pub fn write_clone_of_slice(&mut self, src: &[T]) -> &mut [T]
    where
        T: Clone,
    {
        assert!(self.len() == src.len(), "destination and source slices have different lengths");
        for (slot, value) in self.iter_mut().zip(src) {
            slot.write(T::clone(value));
        }
        unsafe { self.assume_init_mut() }
    }
}

impl<T: Copy> Copy for MaybeUninit<T> {}
impl<T: Copy> Clone for MaybeUninit<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Debug for MaybeUninit<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "MaybeUninit<{}>", intrinsics::type_name::<T>())
    }
}

impl<T, const N: usize> From<[MaybeUninit<T>; N]> for MaybeUninit<[T; N]> {
    fn from(slots: [MaybeUninit<T>; N]) -> Self {
        intrinsics::transmute(slots)
    }
}

impl<T, const N: usize> From<MaybeUninit<[T; N]>> for [MaybeUninit<T>; N] {
    fn from(array: MaybeUninit<[T; N]>) -> Self {
        intrinsics::transmute(array)
    }
}

macro_rules! viewed_as_slots {
    ($slots:ty) => {
        impl<T, const N: usize> AsRef<$slots> for MaybeUninit<[T; N]> {
            fn as_ref(&self) -> &$slots {
                unsafe { &*(self.as_ptr() as *const [MaybeUninit<T>; N]) }
            }
        }

        impl<T, const N: usize> AsMut<$slots> for MaybeUninit<[T; N]> {
            fn as_mut(&mut self) -> &mut $slots {
                unsafe { &mut *(self.as_mut_ptr() as *mut [MaybeUninit<T>; N]) }
            }
        }
    };
}

viewed_as_slots!([MaybeUninit<T>; N]);
viewed_as_slots!([MaybeUninit<T>]);
