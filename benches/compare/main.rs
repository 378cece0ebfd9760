//! Speed and worst error beside the peers: `cargo bench`, or `cargo bench -- <filter>` for some rows.
//!
//! Criterion drives the measurements. The tables use the least time of any pass, which is steadiest on a busy machine.

mod batches;
mod c_file;
mod chart;
mod cliffs;
mod contest;
mod inputs;
mod peers;
mod ratios;
mod solvers;
mod tasks;
mod timing;

/// A busy neighbour slows a machine for seconds at a time, so every row is measured at several moments.
const ROUNDS: usize = 10;

fn main() {
    let (mut timer, peers) = (timing::Timer::new(), peers::Peers::build());
    let (mut contest, mut tasks, mut batches, mut cliffs, mut solvers, mut file) = Default::default();
    for _ in 0..ROUNDS {
        contest::run(&mut timer, &peers, &mut contest);
        (tasks, batches, cliffs) =
            (tasks::run(&mut timer, &peers), batches::run(&mut timer, &c_file::BUILDS), cliffs::run(&mut timer));
        (solvers, file) = (solvers::run(&mut timer, &peers), c_file::run(&mut timer));
    }
    let tables = [contest::table(&contest), ratios::tables(&timer), file, tasks, batches, cliffs, solvers];
    println!("\n{}", tables.join("\n"));
    for name in peers.skipped() {
        println!("Skipped, because it is not installed: {name}");
    }
    if !contest.is_empty() {
        let path = crosscheck::workspace::target().join("speed-and-error.svg");
        std::fs::write(&path, chart::svg(&contest)).expect("the target folder can be written");
        println!("The chart is in {}", path.display());
    }
}
