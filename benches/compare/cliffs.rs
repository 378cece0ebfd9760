//! How the time of `decomp_affine` depends on the input and on the length of the batch.

use crate::inputs::{self, COUNT, HARD};
use crate::timing::{self, Timer, each};
use crosscheck::families::Family;
use polar_decomp::{AffineParts, Batch, Mat3, Mat4, Polar, decomp_affine, try_decomp_affine};

/// Overflow is among the cases, so errors are expected.
fn by_input(timer: &mut Timer) -> String {
    let families =
        [Family::Deformation, Family::TrsWithZeros, Family::TwoTiny, Family::ExtremeSize, Family::WildEntries];
    let named = families.map(|family| (format!("{family:?}"), family.samples::<f32>(8, COUNT)));
    let hard = (1..HARD.len()).map(|family| (HARD[family].to_owned(), inputs::hard(family, COUNT)));
    let row = |(name, small): (String, Vec<Mat3<f32>>)| {
        let (large, batch, blank) = (inputs::affine(&small), Batch::new(), AffineParts::default());
        let one = timer.time(&format!("input/{name}, one"), &large, blank, each(|m, out| *out = decomp_affine(m)));
        let affine =
            timer.time(&format!("input/{name}, affine"), &large, blank, |m, out| _ = batch.decomp_affine(m, out));
        let polar = |m: &[Mat3<f32>], out: &mut [Polar<f32>]| _ = batch.polar_decomp(m, out);
        let polar = timer.time(&format!("input/{name}, polar"), &small, Polar::default(), polar);
        Some(format!("{name} | {:.1} | {:.1} | {:.1}", one?, affine?, polar?))
    };
    let rows: Vec<String> = named.into_iter().chain(hard).filter_map(row).collect();
    timing::table("input | one `decomp_affine`, ns | its batch | `polar_decomp` batch", &rows)
}

fn by_length(timer: &mut Timer) -> String {
    let (matrices, batch, blank) =
        (inputs::affine(&inputs::deformations::<f32>()), Batch::new(), AffineParts::default());
    let singles = each(|m, out| *out = try_decomp_affine(m).expect("affine"));
    let mut times = vec![("single calls".to_owned(), timer.time("length/single calls", &matrices, blank, singles))];
    for length in [1, 2, 3, 4, 7, 9, 17, 33] {
        let time = timer.time(&format!("length/{length}"), &matrices, blank, |m, out| {
            m.chunks(length)
                .zip(out.chunks_mut(length))
                .for_each(|(m, out)| batch.decomp_affine(m, out).expect("affine"));
        });
        times.push((length.to_string(), time));
    }

    let many: Vec<Mat4<f32>> = matrices.iter().copied().cycle().take(10_000_000).collect();
    for length in [1_000_000, 10_000_000] {
        let pass = |m: &[Mat4<f32>], out: &mut [AffineParts<f32>]| batch.decomp_affine(m, out).expect("affine");
        times.push((length.to_string(), timer.time(&format!("length/{length}"), &many[..length], blank, pass)));
    }
    let pool = rayon::ThreadPoolBuilder::new().num_threads(2).build().expect("threads can start");
    timer.time("length/two threads", &many[..1_000_000], blank, |m, out| {
        pool.install(|| batch.parallel().decomp_affine(m, out)).expect("affine");
    });
    let rows: Vec<String> = times.iter().filter_map(|(name, time)| Some(format!("{name} | {:.1}", (*time)?))).collect();
    timing::table("length of a `decomp_affine` batch | ns a matrix", &rows)
}

pub fn run(timer: &mut Timer) -> String {
    [by_input(timer), by_length(timer)].join("\n")
}
