use std::pin::{Pin, pin};
use std::task::{Context, Poll, Waker};

/// Not ready the first time that it is asked.
struct Pause(bool);

impl Future for Pause {
    type Output = ();

    fn poll(mut self: Pin<&mut Self>, _: &mut Context) -> Poll<()> {
        if self.0 {
            return Poll::Ready(());
        }
        self.0 = true;
        Poll::Pending
    }
}

async fn brew(cups: u32) -> u32 {
    let water = cups * 250;
    Pause(false).await;
    let milk = cups * 20;
    Pause(false).await;
    water + milk
}

fn main() {
    let mut tea = pin!(brew(2));
    let mut context = Context::from_waker(Waker::noop());
    loop {
        match tea.as_mut().poll(&mut context) {
            Poll::Pending => println!("not yet"),
            Poll::Ready(ml) => break println!("{ml} ml"),
        }
    }
}
