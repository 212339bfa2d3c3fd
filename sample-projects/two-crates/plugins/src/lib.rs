pub trait Plugin {
    fn apply(&self, text: &str) -> String;
}

pub struct Trim;

impl Plugin for Trim {
    fn apply(&self, text: &str) -> String {
        text.trim().to_string()
    }
}

pub fn run_all(plugins: &[&dyn Plugin], input: &str) -> String {
    let mut text = input.to_string();
    for plugin in plugins {
        text = plugin.apply(&text);
    }
    text
}
