//! The description of a process to start.

use super::child::{Child, Stdio};
use super::status::{ExitStatus, Output};
use crate::collections::{BTreeMap, btree_map};
use crate::ffi::{OsStr, OsString};
use crate::fmt::{self, Debug, Formatter};
use crate::io::Result;
use crate::path::{Path, PathBuf};
use crate::slice;

pub struct Command {
    program: OsString,
    /// The name that the program is told it has.
    pub(crate) name: OsString,
    args: Vec<OsString>,
    pub(crate) user: Option<u32>,
    pub(crate) group: Option<u32>,
    pub(crate) process_group: Option<i32>,
    /// `None` takes a variable away.
    variables: BTreeMap<OsString, Option<OsString>>,
    inherits_variables: bool,
    directory: Option<PathBuf>,
    streams: [Option<Stdio>; 3],
    pub(crate) preparations: Vec<Box<dyn FnMut() -> Result<()> + Send + Sync>>,
}

impl Command {
    pub fn new<S: AsRef<OsStr>>(program: S) -> Command {
        Command {
            program: OsString::from(&program),
            name: OsString::from(&program),
            args: Vec::new(),
            user: None,
            group: None,
            process_group: None,
            variables: BTreeMap::new(),
            inherits_variables: true,
            directory: None,
            streams: [None, None, None],
            preparations: Vec::new(),
        }
    }

    pub fn arg<S: AsRef<OsStr>>(&mut self, arg: S) -> &mut Command {
        self.args.push(OsString::from(&arg));
        self
    }

    pub fn args<I: IntoIterator<Item = S>, S: AsRef<OsStr>>(&mut self, args: I) -> &mut Command {
        args.into_iter().fold(self, Command::arg)
    }

    pub fn env<K: AsRef<OsStr>, V: AsRef<OsStr>>(&mut self, key: K, val: V) -> &mut Command {
        self.variables.insert(OsString::from(&key), Some(OsString::from(&val)));
        self
    }

    pub fn envs<I, K, V>(&mut self, vars: I) -> &mut Command
    where
        I: IntoIterator<Item = (K, V)>,
        K: AsRef<OsStr>,
        V: AsRef<OsStr>,
    {
        vars.into_iter().fold(self, |command, (key, value)| command.env(key, value))
    }

    pub fn env_remove<K: AsRef<OsStr>>(&mut self, key: K) -> &mut Command {
        if self.inherits_variables {
            self.variables.insert(OsString::from(&key), None);
        } else {
            self.variables.remove(OsStr::new(&key));
        }
        self
    }

    pub fn env_clear(&mut self) -> &mut Command {
        self.inherits_variables = false;
        self.variables.clear();
        self
    }

    pub fn current_dir<P: AsRef<Path>>(&mut self, dir: P) -> &mut Command {
        self.directory = Some(dir.as_ref().to_path_buf());
        self
    }

    pub fn stdin<T: Into<Stdio>>(&mut self, cfg: T) -> &mut Command {
        self.streams[0] = Some(cfg.into());
        self
    }

    pub fn stdout<T: Into<Stdio>>(&mut self, cfg: T) -> &mut Command {
        self.streams[1] = Some(cfg.into());
        self
    }

    pub fn stderr<T: Into<Stdio>>(&mut self, cfg: T) -> &mut Command {
        self.streams[2] = Some(cfg.into());
        self
    }

    pub fn get_program(&self) -> &OsStr {
        &self.program
    }

    pub fn get_args(&self) -> CommandArgs<'_> {
        CommandArgs { inner: self.args.iter() }
    }

    pub fn get_envs(&self) -> CommandEnvs<'_> {
        CommandEnvs { inner: self.variables.iter() }
    }

    pub fn get_current_dir(&self) -> Option<&Path> {
        self.directory.as_deref()
    }
}

needs_host! { Command:
    fn spawn(&mut self) -> Result<Child>;
    fn output(&mut self) -> Result<Output>;
    fn status(&mut self) -> Result<ExitStatus>;
}

/// Reads as a line for a shell.
impl Debug for Command {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if f.alternate() {
            crate::intrinsics::unsupported("printing a `Command` with `{:#?}`");
        }
        if let Some(directory) = &self.directory {
            write!(f, "cd {directory:?} && ")?;
        }
        if !self.inherits_variables {
            f.write_str("env -i ")?;
        }
        for (index, (key, _)) in self.get_envs().filter(|(_, value)| value.is_none()).enumerate() {
            write!(f, "{}-u {} ", if index == 0 { "env " } else { "" }, key.display())?;
        }
        for (key, value) in self.get_envs() {
            if let Some(value) = value {
                write!(f, "{}={value:?} ", key.display())?;
            }
        }
        if self.name != self.program {
            write!(f, "[{:?}] ", self.program)?;
        }
        write!(f, "{:?}", self.name)?;
        self.get_args().try_for_each(|arg| write!(f, " {arg:?}"))
    }
}

#[derive(Debug)]
pub struct CommandArgs<'a> {
    inner: slice::Iter<'a, OsString>,
}

impl !Send for CommandArgs<'_> {}
impl !Sync for CommandArgs<'_> {}

wrapped_iterator!(['a] CommandArgs<'a> => &'a OsStr, |arg| arg.as_os_str(); exact_size);

#[derive(Debug)]
pub struct CommandEnvs<'a> {
    inner: btree_map::Iter<'a, OsString, Option<OsString>>,
}

wrapped_iterator!(
    ['a] CommandEnvs<'a> => (&'a OsStr, Option<&'a OsStr>),
    |(key, value)| (key.as_os_str(), value.as_deref());
    exact_size
);
