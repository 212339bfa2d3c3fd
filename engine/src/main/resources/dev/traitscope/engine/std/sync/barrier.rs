//! A meeting point for a fixed number of threads.

use super::{Condvar, Mutex};

struct Round {
    arrived: usize,
    number: usize,
}

pub struct Barrier {
    round: Mutex<Round>,
    all_arrived: Condvar,
    size: usize,
}

#[derive(Debug)]
pub struct BarrierWaitResult {
    is_leader: bool,
}

impl Barrier {
    pub const fn new(n: usize) -> Barrier {
        Barrier {
            round: Mutex::new(Round { arrived: 0, number: 0 }),
            all_arrived: Condvar::new(),
            size: n,
        }
    }

    pub fn wait(&self) -> BarrierWaitResult {
        let mut round = self.round.lock().unwrap();
        let number = round.number;
        round.arrived += 1;
        let is_leader = round.arrived >= self.size;
        if is_leader {
            *round = Round { arrived: 0, number: number + 1 };
            self.all_arrived.notify_all();
        } else {
            drop(self.all_arrived.wait_while(round, |round| round.number == number));
        }
        BarrierWaitResult { is_leader }
    }
}

impl BarrierWaitResult {
    pub fn is_leader(&self) -> bool {
        self.is_leader
    }
}

debug_opaque!([] Barrier, "Barrier");
