//! Open files.

use super::tree::{self, Node};
use super::{FileTimes, Metadata, Permissions};
use crate::fmt::{self, Debug, Formatter};
use crate::io::{self, Read, Seek, SeekFrom, Write, codes};
use crate::path::{Path, PathBuf};
use crate::sync::Arc;
use crate::time::SystemTime;

/// The three before it are the standard streams.
const FIRST_DESCRIPTOR: u32 = 3;

/// What the copies of one opened file share.
struct Opening {
    path: PathBuf,
    node: Node,
    position: u64,
    options: OpenOptions,
}

static mut OPENINGS: Vec<Opening> = Vec::new();

fn openings() -> &'static mut Vec<Opening> {
    unsafe { &mut *(&raw mut OPENINGS) }
}

#[derive(Clone, Copy)]
#[valid_range(0, 0xFFFF_FFFE)]
struct Descriptor(u32);

pub struct File {
    descriptor: Descriptor,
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
        Ok(())
    }

    pub fn sync_data(&self) -> io::Result<()> {
        Ok(())
    }

    pub fn set_len(&self, size: u64) -> io::Result<()> {
        if !self.opening().options.writes() {
            return tree::fail(codes::INVALID);
        }
        self.opening().node.bytes_to_change()?.resize(size as usize, 0);
        Ok(())
    }

    pub fn metadata(&self) -> io::Result<Metadata> {
        Ok(Metadata::of(&self.opening().node))
    }

    pub fn set_permissions(&self, perm: Permissions) -> io::Result<()> {
        self.opening().node.attributes().readonly = perm.readonly();
        Ok(())
    }

    pub fn set_times(&self, times: FileTimes) -> io::Result<()> {
        let attributes = self.opening().node.attributes();
        attributes.accessed = times.accessed.unwrap_or(attributes.accessed);
        attributes.modified = times.modified.unwrap_or(attributes.modified);
        Ok(())
    }

    pub fn set_modified(&self, time: SystemTime) -> io::Result<()> {
        self.set_times(FileTimes::new().set_modified(time))
    }

    pub fn try_clone(&self) -> io::Result<File> {
        Ok(File { descriptor: self.descriptor })
    }

    fn opening(&self) -> &'static mut Opening {
        &mut openings()[(self.descriptor.0 - FIRST_DESCRIPTOR) as usize]
    }
}

impl Opening {
    fn read(&mut self, buf: &mut [u8]) -> io::Result<usize> {
        if !self.options.read {
            return tree::fail(codes::BAD_FILE);
        }
        let bytes = self.node.bytes()?;
        let mut rest: &[u8] = &bytes[bytes.len().min(self.position as usize)..];
        let count = rest.read(buf)?;
        self.position += count as u64;
        Ok(count)
    }

    fn write(&mut self, buf: &[u8]) -> io::Result<usize> {
        if !self.options.writes() {
            return tree::fail(codes::BAD_FILE);
        }
        let bytes = self.node.bytes_to_change()?;
        let start = if self.options.append { bytes.len() } else { self.position as usize };
        self.position = (start + io::write_at(bytes, start, buf)) as u64;
        Ok(buf.len())
    }

    fn seek(&mut self, from: SeekFrom) -> io::Result<u64> {
        let Some(target) = io::seek_target(from, self.position, self.node.bytes()?.len()) else {
            return tree::fail(codes::INVALID);
        };
        self.position = target;
        Ok(target)
    }
}

macro_rules! file_traits {
    ($($file:ty),*) => {$(
        impl Read for $file {
            fn read(&mut self, buf: &mut [u8]) -> io::Result<usize> {
                self.opening().read(buf)
            }
        }

        impl Write for $file {
            fn write(&mut self, buf: &[u8]) -> io::Result<usize> {
                self.opening().write(buf)
            }

            fn flush(&mut self) -> io::Result<()> {
                Ok(())
            }
        }

        impl Seek for $file {
            fn seek(&mut self, pos: SeekFrom) -> io::Result<u64> {
                self.opening().seek(pos)
            }
        }
    )*};
}

file_traits!(File, &File, Arc<File>);

impl io::IsTerminal for File {
    fn is_terminal(&self) -> bool {
        false
    }
}

impl Debug for File {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let opening = self.opening();
        f.debug_struct("File")
            .field("fd", &self.descriptor.0)
            .field("path", &opening.path)
            .field("read", &opening.options.read)
            .field("write", &opening.options.writes())
            .finish()
    }
}

macro_rules! open_options {
    ($($option:ident)*) => {
        #[derive(Debug, Clone)]
        pub struct OpenOptions {
            $($option: bool,)*
        }

        impl OpenOptions {
            pub fn new() -> OpenOptions {
                OpenOptions { $($option: false,)* }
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
        let path: &Path = path.as_ref();
        if !self.writes() && (!self.read || self.truncate || self.create || self.create_new) {
            return tree::fail(codes::INVALID);
        }
        if self.create_new || (self.create && tree::find(path).is_err()) {
            tree::add(path, Node::new_file())?;
        }
        let node = tree::find(path)?;
        if self.writes() {
            node.bytes()?;
            if node.attributes().readonly {
                return tree::fail(codes::DENIED);
            }
            if self.truncate {
                node.bytes_to_change()?.clear();
            }
        }
        let descriptor = Descriptor(FIRST_DESCRIPTOR + openings().len() as u32);
        openings().push(Opening {
            path: tree::resolve(path),
            node,
            position: 0,
            options: self.clone(),
        });
        Ok(File { descriptor })
    }

    fn writes(&self) -> bool {
        self.write || self.append
    }
}
