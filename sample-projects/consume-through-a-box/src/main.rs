trait Stage {
    // Plain `self` would move a value of unknown size.
    fn advance(self: Box<Self>) -> Box<dyn Stage>;
    fn describe(&self) -> String;
}

struct Egg { name: String }
struct Tadpole { name: String, tail_mm: u32 }

impl Stage for Egg {
    fn advance(self: Box<Self>) -> Box<dyn Stage> {
        Box::new(Tadpole { name: self.name, tail_mm: 12 })
    }
    fn describe(&self) -> String {
        format!("{} is an egg", self.name)
    }
}

impl Stage for Tadpole {
    fn advance(self: Box<Self>) -> Box<dyn Stage> {
        self
    }
    fn describe(&self) -> String {
        format!("{} has a {} mm tail", self.name, self.tail_mm)
    }
}

fn main() {
    let name = String::from("Pip");
    let mut stage: Box<dyn Stage> = Box::new(Egg { name });
    println!("{}", stage.describe());
    stage = stage.advance();
    println!("{}", stage.describe());
}
