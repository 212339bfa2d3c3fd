trait Logger {
    fn log(&self, line: &str);
}

struct Console;

impl Logger for Console {
    fn log(&self, line: &str) {
        println!("> {line}");
    }
}

fn start<L: Logger + ?Sized>(logger: &L) {
    logger.log("started");
}

fn main() {
    let boxed: Box<dyn Logger> = Box::new(Console);

    // A method call looks through the Box...
    boxed.log("ready");

    // ...but a bound does not. This line is an error.
    start(&boxed);
}
