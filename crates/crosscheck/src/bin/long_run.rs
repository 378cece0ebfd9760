//! Hunts for the worst errors: many random matrices, then a climb from the worst that they found.
//!
//! `long_run <f32|f64> <matrices> <climbing steps for each bound> [flush] [seed] [functions]`

use crosscheck::bounds::Subject;
use crosscheck::exact::Tested;
use crosscheck::families::Family;
use crosscheck::flush::Subnormals;
use crosscheck::random::Random;
use polar_decomp::Mat3;
use std::process::ExitCode;

#[derive(Clone, Copy)]
struct Worst<T> {
    error: f64,
    m: Mat3<T>,
    mode: Subnormals,
}

fn main() -> ExitCode {
    let args: Vec<String> = std::env::args().skip(1).collect();
    let number = |index: usize| args.get(index).and_then(|arg| arg.parse::<f64>().ok()).map(|n| n as u64);
    let flush = args.iter().any(|arg| arg == "flush");
    let modes: &[Subnormals] =
        if flush { &[Subnormals::ResultsFlushed, Subnormals::AllFlushed] } else { &[Subnormals::Kept] };
    let seed = number(3 + usize::from(flush)).unwrap_or(1);
    let mut subjects = Subject::ALL.to_vec();
    if args.iter().any(|arg| arg.starts_with(char::is_uppercase)) {
        subjects.retain(|subject| args.contains(&format!("{subject:?}")));
    }
    let within_bounds = match (args.first().map(String::as_str), number(1), number(2)) {
        _ if subjects.is_empty() => return usage(&format!("the functions are {:?}", Subject::ALL)),
        _ if flush && !Subnormals::CAN_FLUSH => return usage("flush-to-zero can be set only on x86-64"),
        (Some("f32"), Some(count), Some(steps)) => hunt::<f32>(&subjects, count, steps, modes, seed),
        (Some("f64"), Some(count), Some(steps)) => hunt::<f64>(&subjects, count, steps, modes, seed),
        _ => {
            return usage(
                "usage: long_run <f32|f64> <matrices> <climbing steps> [flush] [seed] [functions, such as Svd]",
            );
        }
    };
    if within_bounds { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

fn usage(message: &str) -> ExitCode {
    eprintln!("{message}");
    ExitCode::from(2)
}

fn hunt<T: Tested>(subjects: &[Subject], count: u64, steps: u64, modes: &[Subnormals], seed: u64) -> bool {
    let mut random = Random(seed);
    let none = Worst { error: 0.0, m: Mat3::<T>::identity(), mode: modes[0] };
    let mut worst = vec![[[none; 3]; Subject::ALL.len()]; Family::ALL.len()];
    for (index, family) in Family::ALL.iter().enumerate().cycle().take(count as usize) {
        let (m, mode) = (family.sample::<T>(&mut random), modes[random.below(modes.len())]);
        for (subject, worst) in subjects.iter().zip(&mut worst[index]) {
            for (error, worst) in subject.errors(&m, mode).into_iter().zip(worst) {
                if error > worst.error {
                    *worst = Worst { error, m, mode };
                }
            }
        }
    }

    println!("{}, {count} matrices, {steps} climbing steps, {modes:?}\n", T::NAME);
    println!("| function | error | bound | sampled | climbed | from |\n| --- | --- | --- | --- | --- | --- |");
    let mut within_bounds = true;
    for (s, &subject) in subjects.iter().enumerate() {
        for (b, &(name, bound)) in subject.bounds().iter().enumerate() {
            let sampled = worst.iter().fold(0.0, |error, family| family[s][b].error.max(error));
            let share = steps / Family::ALL.len() as u64;
            let peaks = Family::ALL
                .iter()
                .zip(&worst)
                .map(|(family, worst)| (family, climb(subject, b, worst[s][b], share, &mut random)));
            let (family, peak) = peaks.max_by(|a, b| a.1.error.total_cmp(&b.1.error)).expect("there are families");
            println!("| {subject:?} | {name} | {bound} | {sampled:.2} | {:.2} | {family:?} |", peak.error);
            if peak.error > bound {
                eprintln!("BROKEN in mode {:?} by rows {:?}", peak.mode, peak.m.to_rows());
                within_bounds = false;
            }
        }
    }
    within_bounds
}

/// Moves a few entries by a few steps of any size. It accepts slightly smaller errors too, to cross the small valleys
/// between one rounding and the next.
fn climb<T: Tested>(subject: Subject, bound: usize, start: Worst<T>, steps: u64, random: &mut Random) -> Worst<T> {
    let (mut best, mut current) = (start, start);
    for _ in 0..steps {
        let mut entries = current.m.to_cols_array();
        let reach = if random.below(2) == 0 { 3.0 } else { random.magnitude(1.0, 1e6) };
        for _ in 0..=random.below(3) {
            let entry = &mut entries[random.below(9)];
            *entry = entry.nudged((random.signed() * reach).round() as i32);
        }
        let m = Mat3::from_cols_array(entries);
        let error = subject.errors(&m, start.mode)[bound];
        if error >= current.error.min(0.97 * best.error) {
            current = Worst { error, m, ..start };
            best = if error > best.error { current } else { best };
        }
    }
    best
}
