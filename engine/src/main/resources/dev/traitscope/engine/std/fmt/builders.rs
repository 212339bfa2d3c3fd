//! Helpers for `Debug` impls, which write on one line or, with `{:#?}`, one entry a line.

use super::{Debug, Formatter, Result, Write};

/// Passes text on with each line indented.
struct Indented<'a> {
    output: &'a mut (dyn Write + 'a),
    at_line_start: bool,
}

impl Write for Indented<'_> {
    fn write_str(&mut self, s: &str) -> Result {
        let mut rest = s;
        while !rest.is_empty() {
            if self.at_line_start {
                self.output.write_str("    ")?;
            }
            let line_break = rest.bytes().position(|byte| byte == b'\n');
            let (line, later) = rest.split_at(line_break.map_or(rest.len(), |index| index + 1));
            self.at_line_start = line_break.is_some();
            self.output.write_str(line)?;
            rest = later;
        }
        Ok(())
    }
}

/// The part that all builders share: entries between brackets.
struct Entries<'a, 'b: 'a> {
    f: &'a mut Formatter<'b>,
    result: Result,
    count: usize,
}

impl<'a, 'b: 'a> Entries<'a, 'b> {
    fn new(f: &'a mut Formatter<'b>, start: &str) -> Self {
        let result = f.write_str(start);
        Entries { f, result, count: 0 }
    }

    fn text(&mut self, text: &str) {
        if self.result.is_ok() && !text.is_empty() {
            self.result = self.f.write_str(text);
        }
    }

    /// Starts an entry. `opening` comes before the first.
    fn begin(&mut self, opening: &str) {
        let first = self.count == 0;
        self.count += 1;
        if self.f.alternate() {
            if first {
                self.text(opening);
                self.text("\n");
            }
            self.text("    ");
        } else {
            self.text(if first { opening } else { ", " });
        }
    }

    fn value(&mut self, value: &dyn Debug) {
        if self.result.is_err() {
            return;
        }
        self.result = if self.f.alternate() {
            let options = self.f.options;
            let mut indented = Indented { output: &mut *self.f.output, at_line_start: false };
            value.fmt(&mut Formatter { options, output: &mut indented })
        } else {
            value.fmt(self.f)
        };
    }

    fn end(&mut self) {
        if self.f.alternate() {
            self.text(",\n");
        }
    }

    fn entry(&mut self, opening: &str, value: &dyn Debug) {
        self.begin(opening);
        self.value(value);
        self.end();
    }

    fn close(&mut self, closing: &str) -> Result {
        self.text(closing);
        self.result
    }

    /// Ends with `..`, for entries that are left out.
    fn close_with_rest(&mut self, opening: &str, closing: &str) -> Result {
        if self.count == 0 {
            self.text(opening);
            self.text("..");
        } else {
            self.text(if self.f.alternate() { "    ..\n" } else { ", .." });
        }
        self.close(closing)
    }
}

impl<'a> Formatter<'a> {
    pub fn debug_struct<'b>(&'b mut self, name: &str) -> DebugStruct<'b, 'a> {
        DebugStruct { entries: Entries::new(self, name) }
    }

    pub fn debug_tuple<'b>(&'b mut self, name: &str) -> DebugTuple<'b, 'a> {
        DebugTuple { entries: Entries::new(self, name), unnamed: name.is_empty() }
    }

    pub fn debug_list<'b>(&'b mut self) -> DebugList<'b, 'a> {
        DebugList { entries: Entries::new(self, "[") }
    }

    pub fn debug_set<'b>(&'b mut self) -> DebugSet<'b, 'a> {
        DebugSet { entries: Entries::new(self, "{") }
    }

    pub fn debug_map<'b>(&'b mut self) -> DebugMap<'b, 'a> {
        DebugMap { entries: Entries::new(self, "{"), has_key: false }
    }
}

pub struct DebugStruct<'a, 'b: 'a> {
    entries: Entries<'a, 'b>,
}

impl<'a, 'b: 'a> DebugStruct<'a, 'b> {
    pub fn field(&mut self, name: &str, value: &dyn Debug) -> &mut Self {
        let opening = if self.entries.f.alternate() { " {" } else { " { " };
        self.entries.begin(opening);
        self.entries.text(name);
        self.entries.text(": ");
        self.entries.value(value);
        self.entries.end();
        self
    }

    pub fn finish(&mut self) -> Result {
        if self.entries.count == 0 {
            return self.entries.result;
        }
        let closing = self.closing();
        self.entries.close(closing)
    }

    pub fn finish_non_exhaustive(&mut self) -> Result {
        let closing = self.closing();
        self.entries.close_with_rest(" { ", closing)
    }

    fn closing(&self) -> &'static str {
        if self.entries.f.alternate() && self.entries.count > 0 { "}" } else { " }" }
    }
}

pub struct DebugTuple<'a, 'b: 'a> {
    entries: Entries<'a, 'b>,
    unnamed: bool,
}

impl<'a, 'b: 'a> DebugTuple<'a, 'b> {
    pub fn field(&mut self, value: &dyn Debug) -> &mut Self {
        self.entries.entry("(", value);
        self
    }

    pub fn finish(&mut self) -> Result {
        match self.entries.count {
            0 => self.entries.result,
            1 if self.unnamed && !self.entries.f.alternate() => self.entries.close(",)"),
            _ => self.entries.close(")"),
        }
    }

    pub fn finish_non_exhaustive(&mut self) -> Result {
        self.entries.close_with_rest("(", ")")
    }
}

macro_rules! sequence_builder {
    ($name:ident, $closing:literal) => {
        pub struct $name<'a, 'b: 'a> {
            entries: Entries<'a, 'b>,
        }

        impl<'a, 'b: 'a> $name<'a, 'b> {
            pub fn entry(&mut self, entry: &dyn Debug) -> &mut Self {
                self.entries.entry("", entry);
                self
            }

            pub fn entries<D: Debug, I: IntoIterator<Item = D>>(
                &mut self,
                entries: I,
            ) -> &mut Self {
                for entry in entries {
                    self.entry(&entry);
                }
                self
            }

            pub fn finish(&mut self) -> Result {
                self.entries.close($closing)
            }

            pub fn finish_non_exhaustive(&mut self) -> Result {
                self.entries.close_with_rest("", $closing)
            }
        }
    };
}

sequence_builder!(DebugList, "]");
sequence_builder!(DebugSet, "}");

pub struct DebugMap<'a, 'b: 'a> {
    entries: Entries<'a, 'b>,
    has_key: bool,
}

impl<'a, 'b: 'a> DebugMap<'a, 'b> {
    pub fn key(&mut self, key: &dyn Debug) -> &mut Self {
        assert!(
            !self.has_key,
            "attempted to begin a new map entry without completing the previous one"
        );
        self.has_key = true;
        self.entries.begin("");
        self.entries.value(key);
        self.entries.text(": ");
        self
    }

    pub fn value(&mut self, value: &dyn Debug) -> &mut Self {
        assert!(self.has_key, "attempted to format a map value before its key");
        self.has_key = false;
        self.entries.value(value);
        self.entries.end();
        self
    }

    pub fn entry(&mut self, key: &dyn Debug, value: &dyn Debug) -> &mut Self {
        self.key(key).value(value)
    }

    pub fn entries<K: Debug, V: Debug, I: IntoIterator<Item = (K, V)>>(
        &mut self,
        entries: I,
    ) -> &mut Self {
        for (key, value) in entries {
            self.entry(&key, &value);
        }
        self
    }

    pub fn finish(&mut self) -> Result {
        assert!(!self.has_key, "attempted to finish a map with a partial entry");
        self.entries.close("}")
    }

    pub fn finish_non_exhaustive(&mut self) -> Result {
        assert!(!self.has_key, "attempted to finish a map with a partial entry");
        self.entries.close_with_rest("", "}")
    }
}
