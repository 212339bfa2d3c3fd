//! Everything in the file system, listed by absolute path.

use super::errors::{self, fail};
use crate::ffi::{OsStr, OsString};
use crate::io;
use crate::os::linux::raw::stat;
use crate::path::{Component, Path, PathBuf};
use crate::time::{SystemTime, UNIX_EPOCH};

/// The permissions that a new file or directory never gets.
const WITHHELD: u32 = 0o022;
const MOST_LINKS_IN_A_PATH: u32 = 40;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    File,
    Directory,
    /// Its bytes are the path that it leads to.
    Link,
    Null,
    Zeros,
    Random,
}

pub(crate) struct Entry {
    pub(crate) kind: Kind,
    pub(crate) bytes: Vec<u8>,
    pub(crate) permissions: u32,
    pub(crate) created: SystemTime,
    /// Reading does not change it.
    pub(crate) accessed: SystemTime,
    pub(crate) modified: SystemTime,
}

/// An index into `entries`. A file outlives its name, as it does while it is open.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Node(usize);

struct Tree {
    names: Vec<(PathBuf, Node)>,
    entries: Vec<Entry>,
    working_directory: PathBuf,
}

static mut TREE: Option<Tree> = None;

fn tree() -> &'static mut Tree {
    let slot = unsafe { &mut *(&raw mut TREE) };
    slot.get_or_insert_with(|| {
        let mut tree =
            Tree { names: Vec::new(), entries: Vec::new(), working_directory: PathBuf::from("/") };
        for (path, kind, permissions) in [
            ("/", Kind::Directory, 0o755),
            ("/tmp", Kind::Directory, 0o1777),
            ("/dev", Kind::Directory, 0o755),
            ("/dev/null", Kind::Null, 0o666),
            ("/dev/zero", Kind::Zeros, 0o666),
            ("/dev/random", Kind::Random, 0o666),
            ("/dev/urandom", Kind::Random, 0o666),
        ] {
            tree.names.push((PathBuf::from(path), Node(tree.entries.len())));
            tree.entries.push(Entry::new(kind, permissions, UNIX_EPOCH));
        }
        tree
    })
}

impl Entry {
    fn new(kind: Kind, permissions: u32, time: SystemTime) -> Entry {
        let bytes = Vec::new();
        Entry { kind, bytes, permissions, created: time, accessed: time, modified: time }
    }
}

impl Node {
    pub(crate) fn new(kind: Kind, permissions: u32) -> Node {
        let withheld = if kind == Kind::Link { 0 } else { WITHHELD };
        tree().entries.push(Entry::new(kind, permissions & 0o7777 & !withheld, SystemTime::now()));
        Node(tree().entries.len() - 1)
    }

    pub(crate) fn entry(self) -> &'static mut Entry {
        &mut tree().entries[self.0]
    }

    pub(crate) fn is_dir(self) -> bool {
        self.entry().kind == Kind::Directory
    }

    /// The bytes, for a caller that is about to change them.
    pub(crate) fn bytes_to_change(self) -> &'static mut Vec<u8> {
        self.entry().modified = SystemTime::now();
        &mut self.entry().bytes
    }

    pub(crate) fn target(self) -> PathBuf {
        PathBuf::from(OsStr::of(&self.entry().bytes))
    }

    pub(crate) fn status(self) -> stat {
        let entry = self.entry();
        let file_type = match entry.kind {
            Kind::File => crate::fs::REGULAR,
            Kind::Directory => crate::fs::DIRECTORY,
            Kind::Link => crate::fs::LINK,
            Kind::Null | Kind::Zeros | Kind::Random => crate::fs::CHARACTER_DEVICE,
        };
        let (accessed, modified) = (entry.accessed.to_unix(), entry.modified.to_unix());
        stat {
            st_ino: self.0 as u64 + 1,
            st_nlink: tree().names.iter().filter(|name| name.1 == self).count() as u64,
            st_size: entry.bytes.len() as i64,
            st_blocks: entry.bytes.len().div_ceil(4096) as i64 * 8,
            st_atime: accessed.0,
            st_atime_nsec: accessed.1,
            st_mtime: modified.0,
            st_mtime_nsec: modified.1,
            st_ctime: modified.0,
            st_ctime_nsec: modified.1,
            ..blank_status(file_type | entry.permissions)
        }
    }
}

/// The status of something that has no content and no history.
pub(crate) fn blank_status(mode: u32) -> stat {
    stat {
        st_dev: 1,
        st_nlink: 1,
        st_mode: mode,
        st_uid: super::USER,
        st_gid: super::USER,
        st_blksize: 4096,
        ..crate::intrinsics::zeroed()
    }
}

pub(crate) fn working_directory() -> PathBuf {
    tree().working_directory.clone()
}

pub(crate) fn change_directory(path: &Path) -> io::Result<()> {
    require_directory(path)?;
    tree().working_directory = resolve(path, true)?;
    Ok(())
}

fn named(whole: &Path) -> Option<Node> {
    tree().names.iter().find(|name| name.0.as_os_str() == whole.as_os_str()).map(|name| name.1)
}

/// The absolute path, with no `.` or `..`, and no link but perhaps its last part.
pub(crate) fn resolve(path: &Path, follow_last: bool) -> io::Result<PathBuf> {
    if path.as_os_str().is_empty() {
        return fail(errors::NOT_FOUND);
    }
    walk(working_directory(), path, follow_last, &mut 0)
}

fn walk(
    mut whole: PathBuf,
    path: &Path,
    follow_last: bool,
    links: &mut u32,
) -> io::Result<PathBuf> {
    let mut components = path.components().peekable();
    while let Some(component) = components.next() {
        match named(&whole) {
            None => return fail(errors::NOT_FOUND),
            Some(node) if !node.is_dir() => return fail(errors::NOT_DIRECTORY),
            Some(_) => {}
        }
        match component {
            Component::CurDir => {}
            Component::ParentDir => drop(whole.pop()),
            other => whole.push(other),
        }
        if let Some(node) = named(&whole)
            && node.entry().kind == Kind::Link
            && (follow_last || components.peek().is_some())
        {
            *links += 1;
            if *links > MOST_LINKS_IN_A_PATH {
                return fail(errors::LINK_LOOP);
            }
            whole.pop();
            whole = walk(whole, &node.target(), true, links)?;
        }
    }
    Ok(whole)
}

pub(crate) fn find(path: &Path, follow_last: bool) -> io::Result<Node> {
    named(&resolve(path, follow_last)?).map_or_else(|| fail(errors::NOT_FOUND), Ok)
}

fn require_directory(path: &Path) -> io::Result<()> {
    if find(path, true)?.is_dir() { Ok(()) } else { fail(errors::NOT_DIRECTORY) }
}

pub(crate) fn add(path: &Path, node: Node) -> io::Result<()> {
    let whole = resolve(path, false)?;
    if named(&whole).is_some() {
        return fail(errors::EXISTS);
    }
    tree().names.push((whole, node));
    Ok(())
}

/// Removes a name and all below it.
pub(crate) fn remove(path: &Path) -> io::Result<()> {
    let whole = resolve(path, false)?;
    tree().names.retain(|name| !name.0.starts_with(&whole));
    Ok(())
}

pub(crate) fn rename(from: &Path, to: &Path) -> io::Result<()> {
    let (old, new) = (resolve(from, false)?, resolve(to, false)?);
    match (find(&old, false)?.is_dir(), named(&new).map(Node::is_dir)) {
        _ if old == new => return Ok(()),
        _ if new.starts_with(&old) => return fail(errors::INVALID),
        (false, Some(true)) => return fail(errors::IS_DIRECTORY),
        (true, Some(_)) if !children(&new)?.is_empty() => return fail(errors::NOT_EMPTY),
        _ => remove(&new)?,
    }
    for name in tree().names.iter_mut() {
        if let Ok(below) = name.0.strip_prefix(&old) {
            name.0 = new.components().chain(below.components()).collect();
        }
    }
    Ok(())
}

pub(crate) fn children(path: &Path) -> io::Result<Vec<OsString>> {
    require_directory(path)?;
    let whole = resolve(path, true)?;
    let inside = tree().names.iter().filter(|name| name.0.parent() == Some(whole.as_path()));
    Ok(inside.filter_map(|name| Some(name.0.file_name()?.to_os_string())).collect())
}
