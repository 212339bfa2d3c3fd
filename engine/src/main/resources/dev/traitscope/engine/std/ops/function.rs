//! The call operator. `Args` is the tuple of the arguments; closures and functions are built into
//! the solver.

use crate::future::Future;

#[fundamental]
pub trait FnOnce<Args> {
    type Output;

    #[unstable]
    fn call_once(self, args: Args) -> Self::Output;
}

#[fundamental]
pub trait FnMut<Args>: FnOnce<Args> {
    #[unstable]
    fn call_mut(&mut self, args: Args) -> Self::Output;
}

#[fundamental]
pub trait Fn<Args>: FnMut<Args> {
    #[unstable]
    fn call(&self, args: Args) -> Self::Output;
}

impl<A, F: ?Sized + Fn<A>> FnOnce<A> for &F {
    type Output = F::Output;

    fn call_once(self, args: A) -> F::Output {
        F::call(self, args)
    }
}

impl<A, F: ?Sized + Fn<A>> FnMut<A> for &F {
    fn call_mut(&mut self, args: A) -> F::Output {
        F::call(*self, args)
    }
}

impl<A, F: ?Sized + Fn<A>> Fn<A> for &F {
    fn call(&self, args: A) -> F::Output {
        F::call(*self, args)
    }
}

impl<A, F: ?Sized + FnMut<A>> FnOnce<A> for &mut F {
    type Output = F::Output;

    fn call_once(self, args: A) -> F::Output {
        F::call_mut(self, args)
    }
}

impl<A, F: ?Sized + FnMut<A>> FnMut<A> for &mut F {
    fn call_mut(&mut self, args: A) -> F::Output {
        F::call_mut(&mut **self, args)
    }
}

/// Something to call once that gives a future.
pub trait AsyncFnOnce<Args> {
    type Output;
    #[unstable]
    type CallOnceFuture: Future<Output = Self::Output>;

    #[unstable]
    fn async_call_once(self, args: Args) -> Self::CallOnceFuture;
}

pub trait AsyncFnMut<Args>: AsyncFnOnce<Args> {
    #[unstable]
    type CallRefFuture<'a>: Future<Output = Self::Output>
    where
        Self: 'a;

    #[unstable]
    fn async_call_mut(&mut self, args: Args) -> Self::CallRefFuture<'_>;
}

pub trait AsyncFn<Args>: AsyncFnMut<Args> {
    #[unstable]
    fn async_call(&self, args: Args) -> Self::CallRefFuture<'_>;
}

impl<A, F: FnOnce<A, Output = R>, R: Future> AsyncFnOnce<A> for F {
    type Output = R::Output;
    type CallOnceFuture = R;

    fn async_call_once(self, args: A) -> R {
        F::call_once(self, args)
    }
}

impl<A, F: FnMut<A, Output = R>, R: Future> AsyncFnMut<A> for F {
    type CallRefFuture<'a> = R where Self: 'a;

    fn async_call_mut(&mut self, args: A) -> R {
        F::call_mut(self, args)
    }
}

impl<A, F: Fn<A, Output = R>, R: Future> AsyncFn<A> for F {
    fn async_call(&self, args: A) -> R {
        F::call(self, args)
    }
}
