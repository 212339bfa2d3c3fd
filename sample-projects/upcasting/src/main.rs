use std::any::Any;

trait Part: Any {
    fn label(&self) -> &'static str;
}
trait Powered {
    fn watts(&self) -> u32;
}
trait Appliance: Part + Powered {
    fn start(&self) -> String;
}

struct Kettle { litres: u8 }

impl Part for Kettle {
    fn label(&self) -> &'static str { "kettle" }
}
impl Powered for Kettle {
    fn watts(&self) -> u32 { 2000 }
}
impl Appliance for Kettle {
    fn start(&self) -> String { format!("{} on", self.label()) }
}

fn main() {
    let appliance: &dyn Appliance = &Kettle { litres: 2 };
    let part: &dyn Part = appliance;
    let powered: &dyn Powered = appliance;
    println!("{}", appliance.start());
    println!("{} {}", part.label(), powered.watts());

    let any: &dyn Any = appliance;
    if let Some(kettle) = any.downcast_ref::<Kettle>() {
        println!("{} litres", kettle.litres);
    }
}
