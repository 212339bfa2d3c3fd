struct Countdown(u32);

impl Iterator for Countdown {
    type Item = u32;

    fn next(&mut self) -> Option<u32> {
        if self.0 == 0 {
            return None;
        }
        self.0 -= 1;
        Some(self.0 + 1)
    }
}

trait Sensor {
    type Reading;
    fn read(&self) -> Self::Reading;
}

struct Thermometer;
struct DoorSwitch;

impl Sensor for Thermometer {
    type Reading = f32;
    fn read(&self) -> f32 { 19.5 }
}

impl Sensor for DoorSwitch {
    type Reading = bool;
    fn read(&self) -> bool { true }
}

fn sample<S: Sensor>(sensor: &S, times: u32) -> Vec<S::Reading> {
    Countdown(times).map(|_| sensor.read()).collect()
}

fn main() {
    println!("{:?}", sample(&Thermometer, 2));
    println!("{:?}", sample(&DoorSwitch, 3));
}
