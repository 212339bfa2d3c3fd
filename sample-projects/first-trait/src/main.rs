trait Instrument {
    // Every impl must write this one.
    fn sound(&self) -> String;

    // An impl gets this one free, and may replace it.
    fn solo(&self) -> String {
        format!("{0} {0} {0}", self.sound())
    }
}

struct Drum;
struct Gong {
    seconds: u8,
}

impl Instrument for Drum {
    fn sound(&self) -> String {
        "tak".to_string()
    }
}

impl Instrument for Gong {
    fn sound(&self) -> String {
        format!("b{}ng", "o".repeat(self.seconds as usize))
    }

    fn solo(&self) -> String {
        format!("{} (once is enough)", self.sound())
    }
}

fn main() {
    let gong = Gong { seconds: 4 };
    println!("{}", Drum.solo());
    println!("{}", gong.solo());
}
