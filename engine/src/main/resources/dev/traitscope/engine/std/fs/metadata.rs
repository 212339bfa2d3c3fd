//! What is known about a file or directory besides its content.

use crate::time::SystemTime;
use crate::{io, os, sys};

/// The kinds of file, as the top bits of a mode.
pub(crate) const PIPE: u32 = 0o010000;
pub(crate) const CHARACTER_DEVICE: u32 = 0o020000;
pub(crate) const DIRECTORY: u32 = 0o040000;
pub(crate) const BLOCK_DEVICE: u32 = 0o060000;
pub(crate) const REGULAR: u32 = 0o100000;
pub(crate) const LINK: u32 = 0o120000;
pub(crate) const SOCKET: u32 = 0o140000;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct FileType {
    pub(crate) kind: u32,
}

impl FileType {
    pub fn is_dir(&self) -> bool {
        self.kind == DIRECTORY
    }

    pub fn is_file(&self) -> bool {
        self.kind == REGULAR
    }

    pub fn is_symlink(&self) -> bool {
        self.kind == LINK
    }
}

#[derive(Clone)]
pub struct Metadata {
    pub(crate) status: os::linux::raw::stat,
    /// Seconds and nanoseconds, and a word that makes this as large as the real type.
    pub(super) born: Option<(i64, i64, u64)>,
}

impl Metadata {
    pub(super) fn of(node: sys::tree::Node) -> Metadata {
        let (seconds, nanos) = node.entry().created.to_unix();
        Metadata { status: node.status(), born: Some((seconds, nanos, 0)) }
    }

    pub fn file_type(&self) -> FileType {
        FileType { kind: self.status.st_mode & !0o7777 }
    }

    pub fn is_dir(&self) -> bool {
        self.file_type().is_dir()
    }

    pub fn is_file(&self) -> bool {
        self.file_type().is_file()
    }

    pub fn is_symlink(&self) -> bool {
        self.file_type().is_symlink()
    }

    pub fn len(&self) -> u64 {
        self.status.st_size as u64
    }

    pub fn permissions(&self) -> Permissions {
        Permissions { mode: self.status.st_mode }
    }

    pub fn created(&self) -> io::Result<SystemTime> {
        let (seconds, nanos, _) = self.born.ok_or(io::ErrorKind::Unsupported)?;
        Ok(SystemTime::from_unix(seconds, nanos))
    }

    pub fn accessed(&self) -> io::Result<SystemTime> {
        Ok(SystemTime::from_unix(self.status.st_atime, self.status.st_atime_nsec))
    }

    pub fn modified(&self) -> io::Result<SystemTime> {
        Ok(SystemTime::from_unix(self.status.st_mtime, self.status.st_mtime_nsec))
    }
}

impl crate::fmt::Debug for Metadata {
    fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
        f.debug_struct("Metadata")
            .field("file_type", &self.file_type())
            .field("permissions", &self.permissions())
            .field("len", &self.len())
            .finish_non_exhaustive()
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Permissions {
    pub(crate) mode: u32,
}

impl Permissions {
    pub fn readonly(&self) -> bool {
        self.mode & 0o222 == 0
    }

    pub fn set_readonly(&mut self, readonly: bool) {
        self.mode = if readonly { self.mode & !0o222 } else { self.mode | 0o222 };
    }
}

#[derive(Debug, Clone, Copy, Default)]
pub struct FileTimes {
    pub(super) accessed: Option<SystemTime>,
    pub(super) modified: Option<SystemTime>,
}

impl FileTimes {
    pub fn new() -> FileTimes {
        FileTimes::default()
    }

    pub fn set_accessed(self, t: SystemTime) -> FileTimes {
        FileTimes { accessed: Some(t), ..self }
    }

    pub fn set_modified(self, t: SystemTime) -> FileTimes {
        FileTimes { modified: Some(t), ..self }
    }
}
