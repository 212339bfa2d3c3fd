trait Route {
    fn minutes(&self) -> u32;
}

struct Walk { km: u32 }
struct Ferry { wait: u32, crossing: u32 }

impl Route for Walk {
    fn minutes(&self) -> u32 { self.km * 12 }
}
impl Route for Ferry {
    fn minutes(&self) -> u32 { self.wait + self.crossing }
}

// One type, hidden from the caller.
fn usual() -> impl Route {
    Walk { km: 2 }
}

// Either type, decided when the program runs.
fn today(bridge_open: bool) -> Box<dyn Route> {
    if bridge_open {
        Box::new(Walk { km: 2 })
    } else {
        Box::new(Ferry { wait: 10, crossing: 25 })
    }
}

fn main() {
    println!("{}", usual().minutes());
    println!("{}", today(false).minutes());
}
