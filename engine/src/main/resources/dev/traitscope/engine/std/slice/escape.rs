//! Bytes as printable text.

use super::Iter;
use crate::ascii::{EscapeDefault, escape_default};
use crate::fmt::{self, Display, Formatter, Write};
use crate::iter::FlatMap;

impl [u8] {
    pub fn escape_ascii(&self) -> EscapeAscii<'_> {
        let escape: fn(&u8) -> EscapeDefault = |byte| escape_default(*byte);
        EscapeAscii { inner: self.iter().flat_map(escape) }
    }
}

#[derive(Clone, Debug)]
pub struct EscapeAscii<'a> {
    inner: FlatMap<Iter<'a, u8>, EscapeDefault, fn(&u8) -> EscapeDefault>,
}

wrapped_iterator!(['a] EscapeAscii<'a> => u8, |byte| byte; double_ended fused);

impl Display for EscapeAscii<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.clone().try_for_each(|byte| f.write_char(byte as char))
    }
}
