pub trait Gauge {}

fn read<G: ?Sized + Gauge>(_: &G) {}

pub fn check(gauge: &dyn Gauge) {
    read(gauge);
}
