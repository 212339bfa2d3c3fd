//! The compiler's `proc_macro` crate. Macros run in the toolchain's server and never in the machine,
//! so this has what a crate needs to be checked. As in any program that is no macro, what would
//! ask the compiler panics.

use crate::error::Error;
use crate::ffi::CStr;
use crate::fmt;
use crate::num::NonZeroU32;
use crate::path::PathBuf;
use crate::str::FromStr;

pub fn is_available() -> bool { false }

fn ask_compiler() -> ! {
    panic!("procedural macro API is used outside of a procedural macro")
}

/// Stands for tokens that the compiler keeps, or is 0 for none.
#[derive(Clone, Default)]
struct Handle(u32);

impl Drop for Handle {
    fn drop(&mut self) {}
}

#[derive(Clone, Default)]
pub struct TokenStream(Handle);

#[derive(Debug)]
pub struct LexError(String);

#[derive(Clone, Copy)]
pub struct Span(NonZeroU32);

#[derive(Clone)]
pub enum TokenTree {
    Group(Group),
    Ident(Ident),
    Punct(Punct),
    Literal(Literal),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Delimiter {
    Parenthesis,
    Brace,
    Bracket,
    None,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spacing {
    Joint,
    Alone,
}

#[derive(Clone)]
pub struct Group {
    delimiter: Delimiter,
    stream: TokenStream,
    ends: [Span; 2],
    span: Span,
}

#[derive(Clone)]
pub struct Ident {
    name: NonZeroU32,
    raw: bool,
    span: Span,
}

#[derive(Clone)]
pub struct Punct {
    character: u8,
    spacing: Spacing,
    span: Span,
}

#[derive(Clone)]
pub struct Literal {
    form: LiteralForm,
    text: NonZeroU32,
    suffix: Option<NonZeroU32>,
    span: Span,
}

#[derive(Clone)]
enum LiteralForm {
    Byte,
    Char,
    Integer,
    Float,
    Str,
    RawStr(u8),
    ByteStr,
    RawByteStr(u8),
    CStr,
    RawCStr(u8),
    Faulty,
}

pub mod token_stream {
    use super::{TokenStream, TokenTree};

    #[derive(Clone)]
    pub struct IntoIter(crate::vec::IntoIter<TokenTree>);

    impl Iterator for IntoIter {
        type Item = TokenTree;
        fn next(&mut self) -> Option<TokenTree> { self.0.next() }
    }

    impl IntoIterator for TokenStream {
        type Item = TokenTree;
        type IntoIter = IntoIter;
        fn into_iter(self) -> IntoIter { IntoIter(Vec::new().into_iter()) }
    }
}

impl !Send for TokenStream {}
impl !Sync for TokenStream {}
impl !Send for LexError {}
impl !Sync for LexError {}
impl !Send for Span {}
impl !Sync for Span {}

impl TokenStream {
    pub fn new() -> TokenStream { TokenStream(Handle(0)) }
    pub fn is_empty(&self) -> bool { self.0.0 == 0 }
}

impl FromStr for TokenStream {
    type Err = LexError;
    fn from_str(_: &str) -> Result<TokenStream, LexError> { ask_compiler() }
}

impl From<TokenTree> for TokenStream {
    fn from(_: TokenTree) -> TokenStream { ask_compiler() }
}

impl FromIterator<TokenTree> for TokenStream {
    fn from_iter<I: IntoIterator<Item = TokenTree>>(trees: I) -> Self {
        trees.into_iter().map(TokenStream::from).collect()
    }
}

impl FromIterator<TokenStream> for TokenStream {
    fn from_iter<I: IntoIterator<Item = TokenStream>>(streams: I) -> Self {
        let mut all = TokenStream::new();
        all.extend(streams);
        all
    }
}

// Only empty streams can exist here, and no token can.
impl Extend<TokenStream> for TokenStream {
    fn extend<I: IntoIterator<Item = TokenStream>>(&mut self, streams: I) {
        streams.into_iter().for_each(drop)
    }
}

impl Extend<TokenTree> for TokenStream {
    fn extend<I: IntoIterator<Item = TokenTree>>(&mut self, trees: I) {
        trees.into_iter().for_each(drop)
    }
}

impl fmt::Display for TokenStream {
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result { Ok(()) }
}

impl fmt::Debug for TokenStream {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.write_str("TokenStream []") }
}

impl fmt::Display for LexError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.write_str(&self.0) }
}

impl Error for LexError {}

impl Span {
    pub fn call_site() -> Span { ask_compiler() }
    pub fn mixed_site() -> Span { ask_compiler() }
    pub fn start(&self) -> Span { ask_compiler() }
    pub fn end(&self) -> Span { ask_compiler() }
    pub fn line(&self) -> usize { ask_compiler() }
    pub fn column(&self) -> usize { ask_compiler() }
    pub fn file(&self) -> String { ask_compiler() }
    pub fn local_file(&self) -> Option<PathBuf> { ask_compiler() }
    pub fn resolved_at(&self, _other: Span) -> Span { ask_compiler() }
    pub fn located_at(&self, _other: Span) -> Span { ask_compiler() }
    pub fn source_text(&self) -> Option<String> { ask_compiler() }
}

impl fmt::Debug for Span {
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result { ask_compiler() }
}

macro_rules! tokens {
    ($($token:ident)*) => {
        impl TokenTree {
            pub fn span(&self) -> Span {
                match self { $(TokenTree::$token(token) => token.span,)* }
            }
            pub fn set_span(&mut self, span: Span) {
                match self { $(TokenTree::$token(token) => token.span = span,)* }
            }
        }

        $(
            impl $token {
                pub fn span(&self) -> Span { self.span }
                pub fn set_span(&mut self, span: Span) { self.span = span }
            }

            impl From<$token> for TokenTree {
                fn from(token: $token) -> TokenTree { TokenTree::$token(token) }
            }

            impl Extend<$token> for TokenStream {
                fn extend<I: IntoIterator<Item = $token>>(&mut self, tokens: I) {
                    tokens.into_iter().for_each(drop)
                }
            }
        )*
    };
}

tokens!(Group Ident Punct Literal);

macro_rules! printed_by_compiler {
    ($($token:ident)*) => {$(
        impl fmt::Display for $token {
            fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result { ask_compiler() }
        }

        impl fmt::Debug for $token {
            fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result { ask_compiler() }
        }
    )*};
}

printed_by_compiler!(TokenTree Group Ident Punct Literal);

impl Group {
    pub fn new(_delimiter: Delimiter, _stream: TokenStream) -> Group { ask_compiler() }
    pub fn delimiter(&self) -> Delimiter { self.delimiter }
    pub fn stream(&self) -> TokenStream { self.stream.clone() }
    pub fn span_open(&self) -> Span { self.ends[0] }
    pub fn span_close(&self) -> Span { self.ends[1] }
}

impl Ident {
    pub fn new(_string: &str, _span: Span) -> Ident { ask_compiler() }
    pub fn new_raw(_string: &str, _span: Span) -> Ident { ask_compiler() }
}

impl Punct {
    pub fn new(_ch: char, _spacing: Spacing) -> Punct { ask_compiler() }
    pub fn as_char(&self) -> char { self.character as char }
    pub fn spacing(&self) -> Spacing { self.spacing }
}

impl PartialEq<char> for Punct {
    fn eq(&self, other: &char) -> bool { self.as_char() == *other }
}

impl PartialEq<Punct> for char {
    fn eq(&self, other: &Punct) -> bool { *self == other.as_char() }
}

macro_rules! literals {
    ($($from:ty: $($name:ident)+;)*) => {
        impl Literal {
            $($(pub fn $name(_value: $from) -> Literal { ask_compiler() })+)*
        }
    };
}

literals! {
    u8: u8_suffixed u8_unsuffixed byte_character;
    u16: u16_suffixed u16_unsuffixed;
    u32: u32_suffixed u32_unsuffixed;
    u64: u64_suffixed u64_unsuffixed;
    u128: u128_suffixed u128_unsuffixed;
    usize: usize_suffixed usize_unsuffixed;
    i8: i8_suffixed i8_unsuffixed;
    i16: i16_suffixed i16_unsuffixed;
    i32: i32_suffixed i32_unsuffixed;
    i64: i64_suffixed i64_unsuffixed;
    i128: i128_suffixed i128_unsuffixed;
    isize: isize_suffixed isize_unsuffixed;
    f32: f32_suffixed f32_unsuffixed;
    f64: f64_suffixed f64_unsuffixed;
    char: character;
    &str: string;
    &[u8]: byte_string;
    &CStr: c_string;
}

impl FromStr for Literal {
    type Err = LexError;
    fn from_str(_: &str) -> Result<Literal, LexError> { ask_compiler() }
}
