//! Macros for the types whose one field, `fd`, is an `OwnedFd`.

macro_rules! reads_descriptor {
    ($($reader:ty),*) => {$(
        impl $crate::io::Read for $reader {
            fn read(&mut self, buf: &mut [u8]) -> $crate::io::Result<usize> {
                $crate::sys::descriptors::read(self.fd.raw(), buf)
            }

            fn read_vectored(&mut self, bufs: &mut [$crate::io::IoSliceMut<'_>]) -> $crate::io::Result<usize> {
                $crate::sys::descriptors::read_vectored(self.fd.raw(), bufs)
            }
        }
    )*};
}

macro_rules! writes_descriptor {
    ($($writer:ty),*) => {$(
        impl $crate::io::Write for $writer {
            fn write(&mut self, buf: &[u8]) -> $crate::io::Result<usize> {
                $crate::sys::descriptors::write(self.fd.raw(), buf)
            }

            fn write_vectored(&mut self, bufs: &[$crate::io::IoSlice<'_>]) -> $crate::io::Result<usize> {
                $crate::sys::descriptors::write_vectored(self.fd.raw(), bufs)
            }

            fn flush(&mut self) -> $crate::io::Result<()> {
                Ok(())
            }
        }
    )*};
}

/// The conversions of `os::fd`. A child's streams cannot be made from a raw descriptor.
macro_rules! owns_descriptor {
    ($($owner:ident),*) => {$(
        owns_descriptor!(@child $owner);

        impl $crate::os::fd::FromRawFd for $owner {
            unsafe fn from_raw_fd(fd: $crate::os::fd::RawFd) -> $owner {
                $owner { fd: $crate::os::fd::OwnedFd::of(fd) }
            }
        }
    )*};
    (@child $($owner:ident),*) => {$(
        impl $crate::os::fd::AsFd for $owner {
            fn as_fd(&self) -> $crate::os::fd::BorrowedFd<'_> {
                $crate::os::fd::AsFd::as_fd(&self.fd)
            }
        }

        impl $crate::os::fd::AsRawFd for $owner {
            fn as_raw_fd(&self) -> $crate::os::fd::RawFd {
                self.fd.raw()
            }
        }

        impl $crate::os::fd::IntoRawFd for $owner {
            fn into_raw_fd(self) -> $crate::os::fd::RawFd {
                $crate::os::fd::IntoRawFd::into_raw_fd(self.fd)
            }
        }

        impl From<$crate::os::fd::OwnedFd> for $owner {
            fn from(fd: $crate::os::fd::OwnedFd) -> $owner {
                $owner { fd }
            }
        }

        impl From<$owner> for $crate::os::fd::OwnedFd {
            fn from(owner: $owner) -> $crate::os::fd::OwnedFd {
                owner.fd
            }
        }
    )*};
}

/// Functions that would reach the host. A run that calls one stops there.
macro_rules! needs_host {
    ($owner:ident: $(fn $name:ident $(<$parameter:ident: $bound:path>)? ($($inputs:tt)*) -> $output:ty;)*) => {
        impl $owner {$(
            pub fn $name$(<$parameter: $bound>)?($($inputs)*) -> $output {
                $crate::intrinsics::unsupported(concat!(
                    "`", stringify!($owner), "::", stringify!($name), "`, which would reach the host,"
                ))
            }
        )*}
    };
}

/// What every socket can do, whatever is at its other end.
macro_rules! socket {
    ($($socket:ident $($extra:ident)*),*) => {$(
        pub struct $socket {
            pub(crate) fd: $crate::os::fd::OwnedFd,
        }

        owns_descriptor!($socket);
        $(socket!(@$extra $socket);)*

        impl $socket {
            pub fn try_clone(&self) -> $crate::io::Result<$socket> {
                Ok($socket { fd: self.fd.try_clone()? })
            }

            pub fn set_nonblocking(&self, nonblocking: bool) -> $crate::io::Result<()> {
                Ok($crate::sys::descriptors::get(self.fd.raw())?.set_nonblocking(nonblocking))
            }

            pub fn take_error(&self) -> $crate::io::Result<Option<$crate::io::Error>> {
                $crate::sys::channel::socket(self.fd.raw()).map(|_| None)
            }
        }

        impl $crate::fmt::Debug for $socket {
            fn fmt(&self, f: &mut $crate::fmt::Formatter<'_>) -> $crate::fmt::Result {
                f.debug_struct(stringify!($socket)).field("fd", &self.fd.raw()).finish()
            }
        }
    )*};
    (@timeouts $socket:ident) => {
        socket!(@timeout $socket read_timeout set_read_timeout);
        socket!(@timeout $socket write_timeout set_write_timeout);
    };
    (@timeout $socket:ident $get:ident $set:ident) => {
        impl $socket {
            pub fn $get(&self) -> $crate::io::Result<Option<$crate::time::Duration>> {
                Ok($crate::sys::descriptors::get(self.fd.raw())?.$get)
            }

            pub fn $set(&self, timeout: Option<$crate::time::Duration>) -> $crate::io::Result<()> {
                if timeout.is_some_and(|span| span.is_zero()) {
                    let kind = $crate::io::ErrorKind::InvalidInput;
                    return Err($crate::io::Error::message(kind, "cannot set a 0 duration timeout"));
                }
                Ok($crate::sys::descriptors::get(self.fd.raw())?.$get = timeout)
            }
        }
    };
    (@shutdown $socket:ident) => {
        impl $socket {
            pub fn shutdown(&self, how: $crate::net::Shutdown) -> $crate::io::Result<()> {
                let end = $crate::sys::channel::socket(self.fd.raw())?;
                Ok(end.shut_down(how != $crate::net::Shutdown::Write, how != $crate::net::Shutdown::Read))
            }
        }
    };
    (@stream $socket:ident) => {
        reads_descriptor!($socket, &$socket);
        writes_descriptor!($socket, &$socket);
    };
    (@datagrams $socket:ident) => {
        impl $socket {
            pub fn send(&self, buf: &[u8]) -> $crate::io::Result<usize> {
                $crate::sys::descriptors::write(self.fd.raw(), buf)
            }

            pub fn recv(&self, buf: &mut [u8]) -> $crate::io::Result<usize> {
                $crate::sys::descriptors::read(self.fd.raw(), buf)
            }
        }
    };
}
