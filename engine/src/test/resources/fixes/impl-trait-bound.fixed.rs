pub fn show(value: &(impl Clone + std::fmt::Debug)) -> String {
    format!("{value:?}")
}
