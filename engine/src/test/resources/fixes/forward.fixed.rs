trait Named {
    fn name(&self, short: bool) -> u8;
}

impl<T: Named + ?Sized> Named for Box<T> {
    fn name(&self, short: bool) -> u8 {
        (**self).name(short)
    }
}
trait Shape: Named {
    type Unit;
    fn area(&self) -> Self::Unit;
}

impl<T: Shape + ?Sized> Shape for Box<T> {
    type Unit = T::Unit;

    fn area(&self) -> Self::Unit {
        (**self).area()
    }
}

fn report<S: Shape + ?Sized>(_: &S) {}

pub fn show(shape: Box<dyn Shape<Unit = u8>>) {
    report(&shape);
}
