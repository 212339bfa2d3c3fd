//! The trait of error values, and boxing any of them as `dyn Error`.

use crate::any::TypeId;
use crate::borrow::Cow;
use crate::fmt::{self, Debug, Display, Formatter};

pub trait Error: Debug + Display {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        None
    }

    /// Lets `dyn Error` find the type behind it.
    #[doc(hidden)]
    #[unstable]
    fn type_id(&self) -> TypeId
    where
        Self: 'static,
    {
        TypeId::of::<Self>()
    }

    fn description(&self) -> &str {
        "description() is deprecated; use Display"
    }

    fn cause(&self) -> Option<&dyn Error> {
        match self.source() {
            Some(source) => Some(source),
            None => None,
        }
    }

    /// Holds the slot of the real method, which hands out backtraces.
    #[doc(hidden)]
    #[unstable]
    fn provide(&self) {}
}

impl Error for ! {}
impl<T: Error + ?Sized> Error for &T {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        T::source(*self)
    }
}

impl<T: Error> Error for Box<T> {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        T::source(&**self)
    }
}

macro_rules! error_object {
    ($object:ty) => {
        impl $object {
            pub fn is<T: Error + 'static>(&self) -> bool {
                <Self as Error>::type_id(self) == TypeId::of::<T>()
            }

            pub fn downcast_ref<T: Error + 'static>(&self) -> Option<&T> {
                if self.is::<T>() {
                    Some(unsafe { &*(self as *const Self as *const T) })
                } else {
                    None
                }
            }

            pub fn downcast_mut<T: Error + 'static>(&mut self) -> Option<&mut T> {
                if self.is::<T>() {
                    Some(unsafe { &mut *(self as *mut Self as *mut T) })
                } else {
                    None
                }
            }

            pub fn downcast<T: Error + 'static>(self: Box<Self>) -> Result<Box<T>, Box<Self>> {
                if self.is::<T>() {
                    Ok(unsafe { Box::from_raw(Box::into_raw(self) as *mut T) })
                } else {
                    Err(self)
                }
            }
        }
    };
}

error_object!(dyn Error);
error_object!(dyn Error + Send);
error_object!(dyn Error + Send + Sync);

impl<'a, E: Error + 'a> From<E> for Box<dyn Error + 'a> {
    fn from(err: E) -> Box<dyn Error + 'a> {
        Box::new(err)
    }
}

impl<'a, E: Error + Send + Sync + 'a> From<E> for Box<dyn Error + Send + Sync + 'a> {
    fn from(err: E) -> Box<dyn Error + Send + Sync + 'a> {
        Box::new(err)
    }
}

/// An error that is only a message.
struct StringError(String);

impl Debug for StringError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.0, f)
    }
}

impl Display for StringError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}

impl Error for StringError {
    fn description(&self) -> &str {
        &self.0
    }
}

macro_rules! from_text {
    ($text:ty) => {
        impl<'a> From<$text> for Box<dyn Error + 'a> {
            fn from(text: $text) -> Box<dyn Error + 'a> {
                Box::new(StringError(String::from(text)))
            }
        }

        impl<'a> From<$text> for Box<dyn Error + Send + Sync + 'a> {
            fn from(text: $text) -> Box<dyn Error + Send + Sync + 'a> {
                Box::new(StringError(String::from(text)))
            }
        }
    };
}

from_text!(String);
from_text!(&str);
from_text!(Cow<'_, str>);
