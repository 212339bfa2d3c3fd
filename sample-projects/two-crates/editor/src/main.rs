use plugins::{Plugin, Trim, run_all};

struct Reverse;

impl Plugin for Reverse {
    fn apply(&self, text: &str) -> String {
        text.chars().rev().collect()
    }
}

fn main() {
    println!("{}", run_all(&[&Trim, &Reverse], "  stressed "));
}
