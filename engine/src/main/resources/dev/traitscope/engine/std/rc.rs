//! Shared ownership within one thread.

use crate::any::Any;

counted_pointer!(Rc, RcInner, seen);

fn seen<R>(make: impl FnOnce() -> R) -> R {
    make()
}

impl<T: ?Sized> !Send for Rc<T> {}
impl<T: ?Sized> !Sync for Rc<T> {}
impl<T: ?Sized> !Send for Weak<T> {}
impl<T: ?Sized> !Sync for Weak<T> {}
impl Rc<dyn Any> {
    pub fn downcast<T: Any>(self) -> Result<Rc<T>, Self> {
        if self.is::<T>() { Ok(Rc::at(Rc::into_block(self).cast())) } else { Err(self) }
    }
}
