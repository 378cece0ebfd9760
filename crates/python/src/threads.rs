//! Deals a call's items to threads, block by block. They start and end within the call, so a fork has no pool to miss.

use crate::Number;
use crate::block::{Block, Outcome, Setting};
use crate::interrupt::{INTERVAL, Interrupt};
use crate::stack::Stack;
use std::mem::MaybeUninit;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::sync::{Mutex, PoisonError};
use std::thread;

/// Enough for a batch's full speed, and few enough that a block's copies stay in the cache.
const BLOCK_ITEMS: usize = 1024;

/// Where items are large, as point sets are, a block has about this many input numbers, so that it ends soon.
const BLOCK_NUMBERS: usize = 1 << 20;

pub type Spare<'a, T> = &'a mut [MaybeUninit<T>];

pub struct Task<'a, T> {
    pub function: fn(&mut Block<'_, T>) -> Outcome,
    pub inputs: &'a [Option<Stack<'a, T>>],
    pub scalar_first: bool,
    pub setting: Option<&'a Setting>,
    pub interrupt: &'a Interrupt,
}

impl<T: Number> Task<'_, T> {
    pub fn run(&self, count: usize, mut outputs: Vec<Spare<'_, T>>, threads: usize) -> Outcome {
        let numbers_each: usize = self.inputs.iter().flatten().map(|stack| stack.shape().0 * stack.shape().1).sum();
        let length = count.div_ceil(threads.max(1)).min(BLOCK_NUMBERS / numbers_each.max(1)).clamp(1, BLOCK_ITEMS);
        let blocks = Mutex::new((0..count).step_by(length).map(move |start| {
            let items = start..count.min(start + length);
            let shares =
                outputs.iter_mut().filter_map(|rest| rest.split_off_mut(..rest.len() / (count - start) * items.len()));
            (shares.collect::<Vec<_>>(), items)
        }));
        let work = || {
            let (&Self { function, inputs, scalar_first, setting, interrupt }, mut outcome) = (self, Ok(()));
            let next = || blocks.lock().unwrap_or_else(PoisonError::into_inner).next();
            while let Some((shares, items)) = next().filter(|(_, items)| items.start == 0 || !interrupt.has_come()) {
                let outputs = shares.into_iter().map(zeroed).collect();
                outcome =
                    outcome.and(function(&mut Block { inputs, items, outputs, scalar_first, setting, interrupt }));
            }
            outcome
        };
        if threads.min(count) <= 1 {
            return work();
        }
        thread::scope(|scope| {
            let (working, all_done) = channel::<()>();
            // Where one cannot start, the others take its blocks.
            let start = move |_| {
                let working = working.clone();
                thread::Builder::new().spawn_scoped(scope, move || (work(), drop(working)).0).ok()
            };
            let helpers: Vec<_> = (1..threads.min(count)).map_while(start).collect();
            let own = work();
            while all_done.recv_timeout(INTERVAL) == Err(RecvTimeoutError::Timeout) && !self.interrupt.has_come() {}
            let theirs = helpers
                .into_iter()
                .map(|helper| helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
            theirs.chain([own]).filter_map(Result::err).min_by_key(|&(index, _)| index).map_or(Ok(()), Err)
        })
    }
}

/// Block by block, this stays in the cache, where zeroing a whole output would not.
fn zeroed<T: Number>(numbers: Spare<'_, T>) -> &mut [T] {
    numbers.fill(MaybeUninit::new(T::default()));
    // SAFETY: they have just been set.
    unsafe { std::slice::from_raw_parts_mut(numbers.as_mut_ptr().cast(), numbers.len()) }
}
