//! What is known about a file or directory besides its content.

use super::tree::Node;
use crate::io;
use crate::time::SystemTime;

/// What each file records. Reading a file does not change its access time.
#[derive(Debug, Clone, Copy)]
pub(super) struct Attributes {
    pub(super) readonly: bool,
    pub(super) created: SystemTime,
    pub(super) accessed: SystemTime,
    pub(super) modified: SystemTime,
}

impl Attributes {
    pub(super) fn made_at(time: SystemTime) -> Attributes {
        Attributes { readonly: false, created: time, accessed: time, modified: time }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct FileType {
    is_dir: bool,
}

impl FileType {
    pub fn is_dir(&self) -> bool {
        self.is_dir
    }

    pub fn is_file(&self) -> bool {
        !self.is_dir
    }

    pub fn is_symlink(&self) -> bool {
        false
    }
}

#[derive(Debug, Clone)]
pub struct Metadata {
    file_type: FileType,
    len: u64,
    attributes: Attributes,
}

impl Metadata {
    pub(super) fn of(node: &Node) -> Metadata {
        match node {
            Node::File(_) => Metadata {
                file_type: FileType { is_dir: false },
                len: node.bytes().map_or(0, |bytes| bytes.len() as u64),
                attributes: *node.attributes(),
            },
            Node::Directory => Metadata {
                file_type: FileType { is_dir: true },
                len: 0,
                attributes: Attributes::made_at(SystemTime::UNIX_EPOCH),
            },
        }
    }

    pub fn file_type(&self) -> FileType {
        self.file_type
    }

    pub fn is_dir(&self) -> bool {
        self.file_type.is_dir()
    }

    pub fn is_file(&self) -> bool {
        self.file_type.is_file()
    }

    pub fn is_symlink(&self) -> bool {
        false
    }

    pub fn len(&self) -> u64 {
        self.len
    }

    pub fn permissions(&self) -> Permissions {
        Permissions { readonly: self.attributes.readonly }
    }

    pub fn created(&self) -> io::Result<SystemTime> {
        Ok(self.attributes.created)
    }

    pub fn accessed(&self) -> io::Result<SystemTime> {
        Ok(self.attributes.accessed)
    }

    pub fn modified(&self) -> io::Result<SystemTime> {
        Ok(self.attributes.modified)
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Permissions {
    readonly: bool,
}

impl Permissions {
    pub fn readonly(&self) -> bool {
        self.readonly
    }

    pub fn set_readonly(&mut self, readonly: bool) {
        self.readonly = readonly;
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
