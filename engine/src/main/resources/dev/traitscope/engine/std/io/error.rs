//! What can go wrong with input and output.

use crate::error;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::heap;
use crate::{result, sys};

pub type Result<T> = result::Result<T, Error>;

type Cause = Box<dyn error::Error + Send + Sync>;

macro_rules! error_kinds {
    ($($kind:ident $text:literal,)*) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum ErrorKind {
            $($kind,)*
        }

        impl Display for ErrorKind {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.write_str(match self {
                    $(ErrorKind::$kind => $text,)*
                })
            }
        }
    };
}

error_kinds! {
    NotFound "entity not found",
    PermissionDenied "permission denied",
    ConnectionRefused "connection refused",
    ConnectionReset "connection reset",
    HostUnreachable "host unreachable",
    NetworkUnreachable "network unreachable",
    ConnectionAborted "connection aborted",
    NotConnected "not connected",
    AddrInUse "address in use",
    AddrNotAvailable "address not available",
    NetworkDown "network down",
    BrokenPipe "broken pipe",
    AlreadyExists "entity already exists",
    WouldBlock "operation would block",
    NotADirectory "not a directory",
    IsADirectory "is a directory",
    DirectoryNotEmpty "directory not empty",
    ReadOnlyFilesystem "read-only filesystem or storage medium",
    FilesystemLoop "filesystem loop or indirection limit (e.g. symlink loop)",
    StaleNetworkFileHandle "stale network file handle",
    InvalidInput "invalid input parameter",
    InvalidData "invalid data",
    TimedOut "timed out",
    WriteZero "write zero",
    StorageFull "no storage space",
    NotSeekable "seek on unseekable file",
    QuotaExceeded "quota exceeded",
    FileTooLarge "file too large",
    ResourceBusy "resource busy",
    ExecutableFileBusy "executable file busy",
    Deadlock "deadlock",
    CrossesDevices "cross-device link or rename",
    TooManyLinks "too many links",
    InvalidFilename "invalid filename",
    ArgumentListTooLong "argument list too long",
    Interrupted "operation interrupted",
    Unsupported "unsupported",
    UnexpectedEof "unexpected end of file",
    OutOfMemory "out of memory",
    InProgress "in progress",
    Other "other error",
    Uncategorized "uncategorized error",
}

enum Detail {
    Os(i32),
    Kind(ErrorKind),
    Message(ErrorKind, &'static str),
    Custom(ErrorKind, Cause),
}

pub struct Error {
    detail: Box<Detail>,
}

impl Error {
    fn of(detail: Detail) -> Error {
        match detail {
            Detail::Custom(..) => Error { detail: Box::new(detail) },
            // The real error packs the others into its pointer.
            _ => Error { detail: heap::unseen(|| Box::new(detail)) },
        }
    }

    pub(crate) fn message(kind: ErrorKind, message: &'static str) -> Error {
        Error::of(Detail::Message(kind, message))
    }

    pub fn new<E: Into<Box<dyn error::Error + Send + Sync>>>(kind: ErrorKind, error: E) -> Error {
        Error::of(Detail::Custom(kind, error.into()))
    }

    pub fn other<E: Into<Box<dyn error::Error + Send + Sync>>>(error: E) -> Error {
        Error::new(ErrorKind::Other, error)
    }

    pub fn last_os_error() -> Error {
        Error::from_raw_os_error(unsafe { *sys::errors::errno() })
    }

    pub fn from_raw_os_error(code: i32) -> Error {
        Error::of(Detail::Os(code))
    }

    pub fn raw_os_error(&self) -> Option<i32> {
        match *self.detail {
            Detail::Os(code) => Some(code),
            _ => None,
        }
    }

    pub fn kind(&self) -> ErrorKind {
        match *self.detail {
            Detail::Os(code) => sys::errors::kind(code),
            Detail::Kind(kind) | Detail::Message(kind, _) | Detail::Custom(kind, _) => kind,
        }
    }

    pub fn get_ref(&self) -> Option<&(dyn error::Error + Send + Sync + 'static)> {
        match &*self.detail {
            Detail::Custom(_, cause) => Some(&**cause),
            _ => None,
        }
    }

    pub fn get_mut(&mut self) -> Option<&mut (dyn error::Error + Send + Sync + 'static)> {
        match &mut *self.detail {
            Detail::Custom(_, cause) => Some(&mut **cause),
            _ => None,
        }
    }

    pub fn into_inner(self) -> Option<Box<dyn error::Error + Send + Sync>> {
        match *self.detail {
            Detail::Custom(_, cause) => Some(cause),
            _ => None,
        }
    }

    pub fn downcast<E: error::Error + Send + Sync + 'static>(self) -> result::Result<E, Error> {
        match *self.detail {
            Detail::Custom(kind, cause) => match cause.downcast::<E>() {
                Ok(error) => Ok(*error),
                Err(cause) => Err(Error::of(Detail::Custom(kind, cause))),
            },
            other => Err(Error::of(other)),
        }
    }
}

impl From<ErrorKind> for Error {
    fn from(kind: ErrorKind) -> Error {
        Error::of(Detail::Kind(kind))
    }
}

impl From<crate::collections::TryReserveError> for Error {
    fn from(_error: crate::collections::TryReserveError) -> Error {
        Error::from(ErrorKind::OutOfMemory)
    }
}

impl From<crate::ffi::NulError> for Error {
    fn from(_error: crate::ffi::NulError) -> Error {
        Error::message(ErrorKind::InvalidInput, "data provided contains a nul byte")
    }
}

impl Debug for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &*self.detail {
            Detail::Os(code) => {
                f.debug_struct("Os")
                    .field("code", code)
                    .field("kind", &self.kind())
                    .field("message", &sys::errors::message(*code))
                    .finish()
            }
            Detail::Kind(kind) => f.debug_tuple("Kind").field(kind).finish(),
            Detail::Message(kind, message) => {
                f.debug_struct("Error").field("kind", kind).field("message", message).finish()
            }
            Detail::Custom(kind, cause) => {
                f.debug_struct("Custom").field("kind", kind).field("error", cause).finish()
            }
        }
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &*self.detail {
            Detail::Os(code) => write!(f, "{} (os error {})", sys::errors::message(*code), code),
            Detail::Kind(kind) => Display::fmt(kind, f),
            Detail::Message(_, message) => f.pad(message),
            Detail::Custom(_, cause) => Display::fmt(cause, f),
        }
    }
}

impl error::Error for Error {
    fn source(&self) -> Option<&(dyn error::Error + 'static)> {
        self.get_ref()?.source()
    }
}
