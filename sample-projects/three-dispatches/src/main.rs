trait Fare {
    fn pence(&self, km: u32) -> u32;
}

struct Bus;
struct Taxi { per_km: u32 }

impl Fare for Bus {
    fn pence(&self, _km: u32) -> u32 { 200 }
}
impl Fare for Taxi {
    fn pence(&self, km: u32) -> u32 { 300 + self.per_km * km }
}

enum Ride { Bus(Bus), Taxi(Taxi) }

impl Fare for Ride {
    fn pence(&self, km: u32) -> u32 {
        match self {
            Ride::Bus(bus) => bus.pence(km),
            Ride::Taxi(taxi) => taxi.pence(km),
        }
    }
}

fn by_generic<F: Fare>(fare: &F) -> u32 { fare.pence(5) }
fn by_object(object: &dyn Fare) -> u32 { object.pence(5) }
fn by_enum(ride: &Ride) -> u32 { ride.pence(5) }

fn main() {
    let taxi = Taxi { per_km: 90 };
    println!("{} {}", by_generic(&Bus), by_generic(&taxi));
    println!("{} {}", by_object(&Bus), by_object(&taxi));
    let rides = [Ride::Bus(Bus), Ride::Taxi(taxi)];
    println!("{} {}", by_enum(&rides[0]), by_enum(&rides[1]));
}
