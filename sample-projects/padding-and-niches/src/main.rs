struct Reading {
    valid: bool,
    micros: u64,
    channel: u16,
}

#[repr(C)]
struct ReadingInOrder {
    valid: bool,
    micros: u64,
    channel: u16,
}

enum Light { Red, Amber, Green }

enum Message {
    Ping,
    Move { x: i16, y: i16 },
    Wait(u64),
}

fn main() {
    println!("{}", size_of::<Reading>());
    println!("{}", size_of::<ReadingInOrder>());
    println!("{}", size_of::<Message>());
    println!("{}", size_of::<Option<u32>>());
    println!("{}", size_of::<Option<Light>>());
    println!("{}", size_of::<Option<Box<Message>>>());
}
