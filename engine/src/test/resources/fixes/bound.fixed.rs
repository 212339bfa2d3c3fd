pub fn show<T: std::fmt::Display + Clone>(value: T) -> String {
    format!("{value}")
}
