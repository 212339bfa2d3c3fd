trait Alarm {
    fn ring(&self) -> String;
    fn snooze(&mut self, minutes: u16);
}

struct Clock {
    minute: u16,
}

struct Rooster {
    name: String,
}

impl Alarm for Clock {
    fn ring(&self) -> String { format!("beep at {}", self.minute) }
    fn snooze(&mut self, minutes: u16) { self.minute += minutes }
}

impl Alarm for Rooster {
    fn ring(&self) -> String { format!("{} crows", self.name) }
    fn snooze(&mut self, _minutes: u16) {}
}

fn main() {
    let mut clock = Clock { minute: 420 };
    let mut rooster = Rooster { name: "Kevin".to_string() };
    let alarms: [&mut dyn Alarm; 2] = [&mut clock, &mut rooster];
    for alarm in alarms {
        alarm.snooze(9);
        println!("{}", alarm.ring());
    }
    println!("{} {}", size_of::<&Clock>(), size_of::<&dyn Alarm>());
}
