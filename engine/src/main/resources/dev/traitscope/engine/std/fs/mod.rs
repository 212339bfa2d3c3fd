//! A file system in the machine's memory. It starts as an empty root, which is the working
//! directory.

mod file;
mod metadata;
mod tree;

pub use self::file::{File, OpenOptions};
pub use self::metadata::{FileTimes, FileType, Metadata, Permissions};
pub(crate) use self::tree::{change_directory, working_directory};

use self::tree::Node;
use crate::ffi::OsString;
use crate::fmt::{self, Debug, Formatter};
use crate::io::{self, Read, Write, codes};
use crate::path::{Path, PathBuf};
use crate::vec;

pub fn read<P: AsRef<Path>>(path: P) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)?.read_to_end(&mut bytes)?;
    Ok(bytes)
}

pub fn read_to_string<P: AsRef<Path>>(path: P) -> io::Result<String> {
    io::read_to_string(File::open(path)?)
}

pub fn write<P: AsRef<Path>, C: AsRef<[u8]>>(path: P, contents: C) -> io::Result<()> {
    File::create(path)?.write_all(contents.as_ref())
}

pub fn copy<P: AsRef<Path>, Q: AsRef<Path>>(from: P, to: Q) -> io::Result<u64> {
    let bytes = read(from)?;
    write(to, &bytes)?;
    Ok(bytes.len() as u64)
}

pub fn exists<P: AsRef<Path>>(path: P) -> io::Result<bool> {
    Ok(tree::find(path.as_ref()).is_ok())
}

pub fn metadata<P: AsRef<Path>>(path: P) -> io::Result<Metadata> {
    Ok(Metadata::of(&tree::find(path.as_ref())?))
}

pub fn symlink_metadata<P: AsRef<Path>>(path: P) -> io::Result<Metadata> {
    metadata(path)
}

pub fn set_permissions<P: AsRef<Path>>(path: P, perm: Permissions) -> io::Result<()> {
    tree::find(path.as_ref())?.attributes().readonly = perm.readonly();
    Ok(())
}

/// Always fails, since nothing is a symbolic link.
pub fn read_link<P: AsRef<Path>>(path: P) -> io::Result<PathBuf> {
    tree::find(path.as_ref())?;
    tree::fail(codes::INVALID)
}

pub fn canonicalize<P: AsRef<Path>>(path: P) -> io::Result<PathBuf> {
    tree::find(path.as_ref())?;
    Ok(tree::resolve(path.as_ref()))
}

pub fn hard_link<P: AsRef<Path>, Q: AsRef<Path>>(original: P, link: Q) -> io::Result<()> {
    match tree::find(original.as_ref())? {
        Node::Directory => tree::fail(codes::IS_DIRECTORY),
        file => tree::add(link.as_ref(), file),
    }
}

pub fn rename<P: AsRef<Path>, Q: AsRef<Path>>(from: P, to: Q) -> io::Result<()> {
    tree::rename(from.as_ref(), to.as_ref())
}

pub fn remove_file<P: AsRef<Path>>(path: P) -> io::Result<()> {
    match tree::find(path.as_ref())? {
        Node::Directory => tree::fail(codes::IS_DIRECTORY),
        Node::File(_) => Ok(tree::remove(path.as_ref())),
    }
}

pub fn create_dir<P: AsRef<Path>>(path: P) -> io::Result<()> {
    tree::add(path.as_ref(), Node::Directory)
}

pub fn create_dir_all<P: AsRef<Path>>(path: P) -> io::Result<()> {
    let whole = tree::resolve(path.as_ref());
    let missing: Vec<&Path> = whole.ancestors().take_while(|ancestor| !ancestor.is_dir()).collect();
    missing.into_iter().rev().try_for_each(|directory| create_dir(directory))
}

pub fn remove_dir<P: AsRef<Path>>(path: P) -> io::Result<()> {
    if tree::children(path.as_ref())?.is_empty() {
        remove_dir_all(path)
    } else {
        tree::fail(codes::NOT_EMPTY)
    }
}

pub fn remove_dir_all<P: AsRef<Path>>(path: P) -> io::Result<()> {
    tree::children(path.as_ref())?;
    Ok(tree::remove(path.as_ref()))
}

pub fn read_dir<P: AsRef<Path>>(path: P) -> io::Result<ReadDir> {
    let names = tree::children(path.as_ref())?;
    Ok(ReadDir { directory: path.as_ref().to_path_buf(), names: names.into_iter() })
}

pub struct ReadDir {
    directory: PathBuf,
    names: vec::IntoIter<OsString>,
}

impl Iterator for ReadDir {
    type Item = io::Result<DirEntry>;

    fn next(&mut self) -> Option<io::Result<DirEntry>> {
        let name = self.names.next()?;
        Some(Ok(DirEntry { path: self.directory.join(&name), name }))
    }
}

impl Debug for ReadDir {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("ReadDir").field(&self.directory).finish()
    }
}

pub struct DirEntry {
    path: PathBuf,
    name: OsString,
}

impl DirEntry {
    pub fn path(&self) -> PathBuf {
        self.path.clone()
    }

    pub fn file_name(&self) -> OsString {
        self.name.clone()
    }

    pub fn metadata(&self) -> io::Result<Metadata> {
        metadata(&self.path)
    }

    pub fn file_type(&self) -> io::Result<FileType> {
        Ok(self.metadata()?.file_type())
    }
}

impl Debug for DirEntry {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("DirEntry").field(&self.path).finish()
    }
}

#[derive(Debug)]
pub struct DirBuilder {
    recursive: bool,
}

impl DirBuilder {
    pub fn new() -> DirBuilder {
        DirBuilder { recursive: false }
    }

    pub fn recursive(&mut self, recursive: bool) -> &mut DirBuilder {
        self.recursive = recursive;
        self
    }

    pub fn create<P: AsRef<Path>>(&self, path: P) -> io::Result<()> {
        if self.recursive { create_dir_all(path) } else { create_dir(path) }
    }
}
