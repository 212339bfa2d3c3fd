//! A path that can be changed.

use super::Path;
use crate::convert::Infallible;
use crate::ffi::{OsStr, OsString};
use crate::ops::{Deref, DerefMut};
use crate::str::FromStr;

#[derive(Clone, Default)]
pub struct PathBuf {
    inner: OsString,
}

impl PathBuf {
    pub const fn new() -> PathBuf {
        PathBuf { inner: OsString::new() }
    }

    pub fn with_capacity(capacity: usize) -> PathBuf {
        PathBuf { inner: OsString::with_capacity(capacity) }
    }

    pub fn as_path(&self) -> &Path {
        Path::new(&self.inner)
    }

    pub fn as_mut_os_string(&mut self) -> &mut OsString {
        &mut self.inner
    }

    pub fn into_os_string(self) -> OsString {
        self.inner
    }

    pub fn into_boxed_path(self) -> Box<Path> {
        Box::<Path>::from(self)
    }

    buffer_methods!(inner);

    pub fn leak<'a>(self) -> &'a mut Path {
        Box::leak(self.into_boxed_path())
    }

    pub fn push<P: AsRef<Path>>(&mut self, path: P) {
        let path: &Path = path.as_ref();
        if path.is_absolute() {
            self.clear();
        } else if !matches!(self.inner.as_encoded_bytes(), [] | [.., b'/']) {
            self.inner.push("/");
        }
        self.inner.push(path);
    }

    pub fn pop(&mut self) -> bool {
        let Some(length) = self.parent().map(|parent| parent.as_os_str().len()) else {
            return false;
        };
        self.inner.inner.truncate(length);
        true
    }

    pub fn set_file_name<S: AsRef<OsStr>>(&mut self, file_name: S) {
        if self.file_name().is_some() {
            self.pop();
        }
        self.push(Path::new(&file_name));
    }

    pub fn set_extension<S: AsRef<OsStr>>(&mut self, extension: S) -> bool {
        let old_length = self.extension().map_or(0, |old| old.len() + 1);
        self.replace_ending(old_length, OsStr::new(&extension))
    }

    pub fn add_extension<S: AsRef<OsStr>>(&mut self, extension: S) -> bool {
        self.replace_ending(0, OsStr::new(&extension))
    }

    /// Puts an extension in place of the last `dropped` bytes of the file name.
    fn replace_ending(&mut self, dropped: usize, extension: &OsStr) -> bool {
        if self.file_name().is_none() {
            return false;
        }
        let name_end = self.components().as_path().as_os_str().len();
        self.inner.inner.truncate(name_end - dropped);
        if !extension.is_empty() {
            self.inner.reserve_exact(extension.len() + 1);
            self.inner.push(".");
            self.inner.push(extension);
        }
        true
    }
}

impl Deref for PathBuf {
    type Target = Path;

    fn deref(&self) -> &Path {
        self.as_path()
    }
}

impl<T: ?Sized + AsRef<OsStr>> From<&T> for PathBuf {
    fn from(text: &T) -> PathBuf {
        PathBuf { inner: OsStr::new(text).to_os_string() }
    }
}

impl From<String> for PathBuf {
    fn from(text: String) -> PathBuf {
        PathBuf { inner: OsString::from(text) }
    }
}

impl From<OsString> for PathBuf {
    fn from(inner: OsString) -> PathBuf {
        PathBuf { inner }
    }
}

impl From<PathBuf> for OsString {
    fn from(path: PathBuf) -> OsString {
        path.inner
    }
}

impl FromStr for PathBuf {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<PathBuf, Infallible> {
        Ok(PathBuf::from(text))
    }
}

impl<P: AsRef<Path>> Extend<P> for PathBuf {
    fn extend<I: IntoIterator<Item = P>>(&mut self, parts: I) {
        parts.into_iter().for_each(|part| self.push(part));
    }
}

impl<P: AsRef<Path>> FromIterator<P> for PathBuf {
    fn from_iter<I: IntoIterator<Item = P>>(parts: I) -> PathBuf {
        let mut path = PathBuf::new();
        path.extend(parts);
        path
    }
}

impl DerefMut for PathBuf {
    fn deref_mut(&mut self) -> &mut Path {
        unsafe { &mut *(&mut *self.inner as *mut OsStr as *mut Path) }
    }
}
