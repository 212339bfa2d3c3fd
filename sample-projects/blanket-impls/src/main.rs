use std::fmt::{self, Display};

trait Shout {
    fn shout(&self) -> String;
}

// One impl, for every type that can be displayed.
impl<T: Display> Shout for T {
    fn shout(&self) -> String {
        format!("{self}!").to_uppercase()
    }
}

struct Station(&'static str);
struct Platform(u8);
struct Timetable;

impl Display for Station {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "next stop {}", self.0)
    }
}

impl Display for Platform {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "platform {}", self.0)
    }
}

fn main() {
    let _silent = Timetable;
    println!("{}", Station("Leeds").shout());
    println!("{}", Platform(9).shout());
    println!("{}", 42.shout());
}
