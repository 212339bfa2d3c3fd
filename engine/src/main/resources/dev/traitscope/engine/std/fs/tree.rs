//! Everything in the file system, listed by absolute path.

use super::metadata::Attributes;
use crate::ffi::OsString;
use crate::intrinsics;
use crate::io::{self, Error, codes};
use crate::path::{Component, Path, PathBuf};
use crate::time::SystemTime;

#[derive(Clone, Copy)]
pub(super) enum Node {
    Directory,
    /// An index into `contents`. A file's bytes outlive its name, as they do while it is open.
    File(usize),
}

struct Tree {
    nodes: Vec<(PathBuf, Node)>,
    contents: Vec<(Vec<u8>, Attributes)>,
    working_directory: PathBuf,
}

static mut TREE: Option<Tree> = None;

fn tree() -> &'static mut Tree {
    let slot = unsafe { &mut *(&raw mut TREE) };
    slot.get_or_insert_with(|| Tree {
        nodes: vec![
            (PathBuf::from("/"), Node::Directory),
            (PathBuf::from("/tmp"), Node::Directory),
        ],
        contents: Vec::new(),
        working_directory: PathBuf::from("/"),
    })
}

impl Node {
    pub(super) fn new_file() -> Node {
        tree().contents.push((Vec::new(), Attributes::made_at(SystemTime::now())));
        Node::File(tree().contents.len() - 1)
    }

    pub(super) fn attributes(&self) -> &'static mut Attributes {
        match *self {
            Node::Directory => {
                intrinsics::unsupported("changing a directory's permissions or times")
            }
            Node::File(index) => &mut tree().contents[index].1,
        }
    }

    /// The bytes, for a caller that is about to change them.
    pub(super) fn bytes_to_change(&self) -> io::Result<&'static mut Vec<u8>> {
        let bytes = self.bytes()?;
        self.attributes().modified = SystemTime::now();
        Ok(bytes)
    }

    pub(super) fn bytes(&self) -> io::Result<&'static mut Vec<u8>> {
        match *self {
            Node::Directory => fail(codes::IS_DIRECTORY),
            Node::File(index) => Ok(&mut tree().contents[index].0),
        }
    }
}

pub(super) fn fail<T>(code: i32) -> io::Result<T> {
    Err(Error::from_raw_os_error(code))
}

pub(crate) fn working_directory() -> PathBuf {
    tree().working_directory.clone()
}

pub(crate) fn change_directory(path: &Path) -> io::Result<()> {
    require_directory(path)?;
    tree().working_directory = resolve(path);
    Ok(())
}

/// The absolute path, with no `.` or `..`.
pub(super) fn resolve(path: &Path) -> PathBuf {
    let mut whole = working_directory();
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir => drop(whole.pop()),
            other => whole.push(other),
        }
    }
    whole
}

pub(super) fn find(path: &Path) -> io::Result<Node> {
    let whole = resolve(path);
    match tree().nodes.iter().find(|entry| entry.0 == whole) {
        Some(entry) if !path.as_os_str().is_empty() => Ok(entry.1),
        _ => fail(codes::NOT_FOUND),
    }
}

fn require_directory(path: &Path) -> io::Result<()> {
    match find(path)? {
        Node::Directory => Ok(()),
        Node::File(_) => fail(codes::NOT_DIRECTORY),
    }
}

fn require_parent(whole: &Path) -> io::Result<()> {
    whole.parent().map_or(Ok(()), require_directory)
}

pub(super) fn add(path: &Path, node: Node) -> io::Result<()> {
    let whole = resolve(path);
    if find(&whole).is_ok() {
        return fail(codes::EXISTS);
    }
    require_parent(&whole)?;
    tree().nodes.push((whole, node));
    Ok(())
}

/// Removes a node and all below it.
pub(super) fn remove(path: &Path) {
    let whole = resolve(path);
    tree().nodes.retain(|entry| !entry.0.starts_with(&whole));
}

pub(super) fn rename(from: &Path, to: &Path) -> io::Result<()> {
    let (old, new) = (resolve(from), resolve(to));
    require_parent(&new)?;
    match (find(&old)?, find(&new)) {
        _ if old == new => return Ok(()),
        _ if new.starts_with(&old) => return fail(codes::INVALID),
        (Node::File(_), Ok(Node::Directory)) => return fail(codes::IS_DIRECTORY),
        (Node::Directory, Ok(_)) if !children(&new)?.is_empty() => return fail(codes::NOT_EMPTY),
        _ => remove(&new),
    }
    for entry in tree().nodes.iter_mut() {
        if let Ok(below) = entry.0.strip_prefix(&old) {
            entry.0 = new.components().chain(below.components()).collect();
        }
    }
    Ok(())
}

pub(super) fn children(path: &Path) -> io::Result<Vec<OsString>> {
    require_directory(path)?;
    let whole = resolve(path);
    let inside = tree().nodes.iter().filter(|entry| entry.0.parent() == Some(whole.as_path()));
    Ok(inside.filter_map(|entry| Some(entry.0.file_name()?.to_os_string())).collect())
}
