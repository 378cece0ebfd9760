//! Runs passes under criterion, and remembers the best.

use criterion::{Criterion, SamplingMode, Throughput};
use std::collections::HashMap;
use std::hint::black_box;
use std::time::{Duration, Instant};

/// A pass that holds its own input and output.
pub type Pass = Box<dyn FnMut()>;

pub struct Timer {
    criterion: Criterion,
    nanoseconds: HashMap<String, Vec<f64>>,
}

impl Timer {
    pub fn new() -> Self {
        let criterion = Criterion::default().sample_size(10).nresamples(1001).warm_up_time(Duration::from_millis(5));
        let criterion = criterion.measurement_time(Duration::from_millis(60)).configure_from_args();
        Self { criterion, nanoseconds: HashMap::new() }
    }

    /// The least nanoseconds an item of `pass` in any round so far, unless the filter leaves this name out.
    pub fn time<I, O: Clone>(
        &mut self,
        name: &str,
        inputs: &[I],
        blank: O,
        pass: impl FnMut(&[I], &mut [O]),
    ) -> Option<f64> {
        self.time_prepared(name, inputs, |outputs| outputs.resize(inputs.len(), blank.clone()), pass)
    }

    /// The same, with the outputs set before each pass and off the clock.
    pub fn time_prepared<I, O>(
        &mut self,
        name: &str,
        inputs: &[I],
        prepare: impl Fn(&mut Vec<O>),
        mut pass: impl FnMut(&[I], &mut [O]),
    ) -> Option<f64> {
        let mut outputs = Vec::new();
        let timed = |_| {
            prepare(&mut outputs);
            let start = Instant::now();
            pass(black_box(inputs), black_box(&mut outputs));
            start.elapsed()
        };
        self.in_turns(name, inputs.len(), 1, timed).map(|times| times[0])
    }

    /// The same for passes whose times are to be compared closely. They take turns, and all the times come from the
    /// quickest turn, so that none profits alone from a quiet moment of the machine.
    pub fn race(&mut self, name: &str, items: usize, passes: &mut [Pass]) -> Option<Vec<f64>> {
        self.in_turns(name, items, passes.len(), |index| {
            // The first run fetches what the others pushed out of the cache.
            passes[index]();
            let start = Instant::now();
            passes[index]();
            start.elapsed()
        })
    }

    fn in_turns(
        &mut self,
        name: &str,
        items: usize,
        count: usize,
        mut timed: impl FnMut(usize) -> Duration,
    ) -> Option<Vec<f64>> {
        let (task, contestant) = name.split_once('/').expect("a name is task/contestant");
        let mut group = self.criterion.benchmark_group(task);
        group.sampling_mode(SamplingMode::Flat).throughput(Throughput::Elements((items * count) as u64));
        group.bench_function(contestant, |bencher| {
            let quickest = self.nanoseconds.entry(name.to_owned()).or_insert_with(|| vec![f64::INFINITY; count]);
            let mut turn = |_| {
                let times: Vec<Duration> = (0..count).map(&mut timed).collect();
                let per_item: Vec<f64> = times.iter().map(|time| time.as_secs_f64() * 1e9 / items as f64).collect();
                if per_item.iter().sum::<f64>() < quickest.iter().sum::<f64>() {
                    *quickest = per_item;
                }
                times.iter().sum::<Duration>()
            };
            bencher.iter_custom(|turns| (0..turns).map(&mut turn).sum());
        });
        group.finish();
        self.nanoseconds.get(name).cloned()
    }

    pub fn get(&self, name: &str) -> Option<f64> {
        self.nanoseconds.get(name).map(|times| times[0])
    }
}

/// A pass of single calls.
pub fn each<I, O>(one: impl Fn(&I, &mut O)) -> impl Fn(&[I], &mut [O]) {
    move |inputs, outputs| inputs.iter().zip(outputs).for_each(|(input, output)| one(input, output))
}

/// A Markdown table, or nothing if it has no rows.
pub fn table(header: &str, rows: &[String]) -> String {
    let rule = vec!["---"; header.split('|').count()].join(" | ");
    let lines = [header, &rule].into_iter().chain(rows.iter().map(String::as_str));
    if rows.is_empty() { String::new() } else { lines.map(|line| format!("| {line} |\n")).collect() }
}
