trait Job {
    fn run(&self) -> u32;

    fn boxed(self) -> Box<dyn Job>
    where
        Self: Sized + 'static,
    {
        Box::new(self)
    }
}

struct Count(u32);

impl Job for Count {
    fn run(&self) -> u32 { self.0 }
}

impl Job for Box<dyn Job> {
    fn run(&self) -> u32 { (**self).run() }

    // Already boxed: hand it over as it is.
    fn boxed(self) -> Box<dyn Job> { self }
}

fn wasteful(job: impl Job + 'static) -> Box<dyn Job> {
    Box::new(job)
}

fn thrifty(job: impl Job + 'static) -> Box<dyn Job> {
    job.boxed()
}

fn main() {
    let twice = wasteful(Count(1).boxed());
    let once = thrifty(Count(2).boxed());
    println!("{}", twice.run());
    println!("{}", once.run());
}
