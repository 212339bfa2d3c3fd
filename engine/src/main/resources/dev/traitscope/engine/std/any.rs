//! Asking a value for its type while the program runs.

use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics;

pub trait Any: 'static {
    fn type_id(&self) -> TypeId;
}

impl<T: 'static + ?Sized> Any for T {
    fn type_id(&self) -> TypeId {
        TypeId::of::<T>()
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TypeId {
    id: (u64, u64),
}

impl TypeId {
    pub const fn of<T: 'static + ?Sized>() -> TypeId {
        TypeId { id: (0, intrinsics::type_id::<T>()) }
    }
}

impl Debug for TypeId {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "TypeId({:#034x})", self.id.1)
    }
}

pub fn type_name<T: ?Sized>() -> &'static str {
    intrinsics::type_name::<T>()
}

pub fn type_name_of_val<T: ?Sized>(_val: &T) -> &'static str {
    intrinsics::type_name::<T>()
}

macro_rules! any_object {
    ($object:ty) => {
        impl $object {
            pub fn is<T: Any>(&self) -> bool {
                <Self as Any>::type_id(self) == TypeId::of::<T>()
            }

            pub fn downcast_ref<T: Any>(&self) -> Option<&T> {
                if self.is::<T>() {
                    Some(unsafe { &*(self as *const Self as *const T) })
                } else {
                    None
                }
            }

            pub fn downcast_mut<T: Any>(&mut self) -> Option<&mut T> {
                if self.is::<T>() {
                    Some(unsafe { &mut *(self as *mut Self as *mut T) })
                } else {
                    None
                }
            }
        }

        impl Debug for $object {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.debug_struct("Any").finish_non_exhaustive()
            }
        }
    };
}

any_object!(dyn Any);
any_object!(dyn Any + Send);
any_object!(dyn Any + Send + Sync);
