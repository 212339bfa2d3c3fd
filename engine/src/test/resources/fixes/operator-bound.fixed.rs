pub fn sum<T: std::ops::Add<Output = T>>(a: T, b: T) -> T {
    a + b
}
