//! Open files.

use super::{FileTimes, Metadata, Permissions};
use crate::error::Error;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::io::{self, Seek, SeekFrom};
use crate::path::Path;
use crate::sync::Arc;
use crate::time::SystemTime;
use crate::{os, sys};

pub struct File {
    pub(crate) fd: os::fd::OwnedFd,
}

impl File {
    pub fn open<P: AsRef<Path>>(path: P) -> io::Result<File> {
        OpenOptions::new().read(true).open(path)
    }

    pub fn create<P: AsRef<Path>>(path: P) -> io::Result<File> {
        OpenOptions::new().write(true).create(true).truncate(true).open(path)
    }

    pub fn create_new<P: AsRef<Path>>(path: P) -> io::Result<File> {
        OpenOptions::new().read(true).write(true).create_new(true).open(path)
    }

    pub fn options() -> OpenOptions {
        OpenOptions::new()
    }

    pub fn sync_all(&self) -> io::Result<()> {
        self.node().map(drop)
    }

    pub fn sync_data(&self) -> io::Result<()> {
        self.sync_all()
    }

    pub fn lock(&self) -> io::Result<()> {
        sys::files::lock(self.fd.raw(), sys::files::Lock::Exclusive, true)
    }

    pub fn lock_shared(&self) -> io::Result<()> {
        sys::files::lock(self.fd.raw(), sys::files::Lock::Shared, true)
    }

    pub fn try_lock(&self) -> Result<(), TryLockError> {
        sys::files::lock(self.fd.raw(), sys::files::Lock::Exclusive, false)
            .map_err(TryLockError::of)
    }

    pub fn try_lock_shared(&self) -> Result<(), TryLockError> {
        sys::files::lock(self.fd.raw(), sys::files::Lock::Shared, false).map_err(TryLockError::of)
    }

    pub fn unlock(&self) -> io::Result<()> {
        sys::files::lock(self.fd.raw(), sys::files::Lock::None, false)
    }

    pub fn set_len(&self, size: u64) -> io::Result<()> {
        sys::files::set_length(self.fd.raw(), size)
    }

    pub fn metadata(&self) -> io::Result<Metadata> {
        let status = sys::descriptors::status(self.fd.raw())?;
        Ok(self.node().map_or(Metadata { status, born: None }, Metadata::of))
    }

    pub fn set_permissions(&self, perm: Permissions) -> io::Result<()> {
        self.node()?.entry().permissions = perm.mode & 0o7777;
        Ok(())
    }

    pub fn set_times(&self, times: FileTimes) -> io::Result<()> {
        let entry = self.node()?.entry();
        entry.accessed = times.accessed.unwrap_or(entry.accessed);
        entry.modified = times.modified.unwrap_or(entry.modified);
        Ok(())
    }

    pub fn set_modified(&self, time: SystemTime) -> io::Result<()> {
        self.set_times(FileTimes::new().set_modified(time))
    }

    pub fn try_clone(&self) -> io::Result<File> {
        Ok(File { fd: self.fd.try_clone()? })
    }

    fn node(&self) -> io::Result<sys::tree::Node> {
        Ok(sys::files::behind(self.fd.raw(), sys::errors::INVALID)?.node)
    }
}

reads_descriptor!(File, &File, Arc<File>);
writes_descriptor!(File, &File, Arc<File>);

macro_rules! seeks {
    ($($file:ty),*) => {$(
        impl Seek for $file {
            fn seek(&mut self, pos: SeekFrom) -> io::Result<u64> {
                sys::files::seek(self.fd.raw(), pos)
            }
        }
    )*};
}

seeks!(File, &File, Arc<File>);

impl io::IsTerminal for File {
    fn is_terminal(&self) -> bool {
        false
    }
}

impl Debug for File {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("File");
        fields.field("fd", &self.fd.raw());
        if let Ok(file) = sys::files::behind(self.fd.raw(), sys::errors::INVALID) {
            fields.field("path", &file.path);
        }
        if let Ok(opening) = sys::descriptors::get(self.fd.raw()) {
            fields.field("read", &opening.reads()).field("write", &opening.writes());
        }
        fields.finish()
    }
}

pub enum TryLockError {
    Error(io::Error),
    WouldBlock,
}

impl TryLockError {
    fn of(error: io::Error) -> TryLockError {
        match error.kind() {
            io::ErrorKind::WouldBlock => TryLockError::WouldBlock,
            _ => TryLockError::Error(error),
        }
    }
}

impl Debug for TryLockError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            TryLockError::Error(error) => Debug::fmt(error, f),
            TryLockError::WouldBlock => Debug::fmt("WouldBlock", f),
        }
    }
}

impl Display for TryLockError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            TryLockError::Error(_) => "lock acquisition failed due to I/O error",
            TryLockError::WouldBlock => "lock acquisition failed because the operation would block",
        })
    }
}

impl Error for TryLockError {}

impl From<TryLockError> for io::Error {
    fn from(error: TryLockError) -> io::Error {
        match error {
            TryLockError::Error(error) => error,
            TryLockError::WouldBlock => io::Error::from(io::ErrorKind::WouldBlock),
        }
    }
}

macro_rules! open_options {
    ($($option:ident)*) => {
        #[derive(Debug, Clone)]
        pub struct OpenOptions {
            $($option: bool,)*
            pub(crate) custom_flags: i32,
            pub(crate) mode: u32,
        }

        impl OpenOptions {
            pub fn new() -> OpenOptions {
                OpenOptions { $($option: false,)* custom_flags: 0, mode: 0o666 }
            }

            $(pub fn $option(&mut self, $option: bool) -> &mut OpenOptions {
                self.$option = $option;
                self
            })*
        }
    };
}

open_options!(read write append truncate create create_new);

impl OpenOptions {
    pub fn open<P: AsRef<Path>>(&self, path: P) -> io::Result<File> {
        use crate::sys::descriptors::{
            ACCESS, APPEND, CLOSE_ON_EXEC, READ_ONLY, READ_WRITE, WRITE_ONLY,
        };
        use crate::sys::files::{CREATE, EXCLUSIVE, TRUNCATE};
        let access = match (self.read, self.write || self.append) {
            (true, true) => READ_WRITE,
            (false, true) => WRITE_ONLY,
            (true, false) if !(self.truncate || self.create || self.create_new) => READ_ONLY,
            _ => return sys::errors::fail(sys::errors::INVALID),
        };
        let when = |option: bool, flag: i32| if option { flag } else { 0 };
        let flags = access
            | when(self.append, APPEND)
            | when(self.truncate, TRUNCATE)
            | when(self.create, CREATE)
            | when(self.create_new, CREATE | EXCLUSIVE)
            | self.custom_flags & !ACCESS;
        let fd = sys::files::open(path.as_ref(), flags | CLOSE_ON_EXEC, self.mode)?;
        Ok(File { fd: os::fd::OwnedFd::of(fd) })
    }
}
