//! Eigenvalues and point fits, beside Eigen.

use crate::batches::{self, Layout};
use crate::inputs::{self, COUNT};
use crate::peers::Peers;
use crate::timing::{self, Timer, each};
use crosscheck::bounds::Judge;
use crosscheck::exact::{Matrix, Tested};
use crosscheck::flush::Subnormals;
use crosscheck::library::Library;
use crosscheck::random::Random;
use polar_decomp::{Batch, Mat3, Mat4, Spectral, Vec3, eigen};

/// With random eigenvalues, two close ones, or two tiny ones.
fn symmetric(family: usize) -> Vec<Mat3<f32>> {
    let random = &mut Random(11);
    let one = |_| {
        let (u, small) = (random.rotation::<f64>(), [(); 2].map(|()| random.magnitude(1e-7, 1.0)));
        let k = [random.vector().into(), [1.0, 1.0 + small[0], random.signed()], [1.0, small[0], small[1]]][family];
        (u * Matrix::diagonal(k) * u.t()).rounded()
    };
    (0..COUNT).map(one).collect()
}

fn solver_row(timer: &mut Timer, name: &str, pass: impl Fn(&[Mat3<f32>], &mut [Spectral<f32>])) -> Option<String> {
    let time = timer.time(&format!("eigen/{name}"), &symmetric(0), Spectral::default(), &pass)?;
    let worst = |family: usize| {
        let (matrices, mut found) = (symmetric(family), vec![Spectral::default(); COUNT]);
        pass(&matrices, &mut found);
        let error =
            |(m, s): (&Mat3<f32>, &Spectral<f32>)| Judge::new(m, Subnormals::Kept).diagonalized(&s.u, s.k, &s.u)[0];
        format!("{:.1}", matrices.iter().zip(&found).map(error).fold(0.0, f64::max))
    };
    Some(format!("{name} | {time:.1} | {}", [0, 1, 2].map(worst).join(" | ")))
}

fn eigenvalues(timer: &mut Timer, peers: &Peers) -> String {
    let mut rows = vec![solver_row(timer, "ours, one call", each(|m, out| *out = eigen(m).expect("finite")))];
    for batch in Batch::available() {
        let name = format!("ours, {}", batch.instruction_set());
        rows.push(solver_row(timer, &name, |m, out| batch.eigen(m, out).expect("finite")));
    }
    for (name, function) in [("Eigen computeDirect", "eigen_direct"), ("Eigen compute", "eigen_iterative")] {
        rows.push(peers.pass(function).and_then(|pass| solver_row(timer, name, pass)));
    }
    batches::time(timer, "eigen/ours, C batch", "eigen", Layout::packed(4), &inputs::affine(&symmetric(0)));
    let header = "eigenvectors | ns | worst ε, random | two close | two tiny";
    timing::table(header, &rows.into_iter().flatten().collect::<Vec<String>>())
}

#[repr(C)]
struct Clouds<T> {
    from: *const Vec3<T>,
    to: *const Vec3<T>,
    count: usize,
}

/// Times as fast as `umeyama`, through the C library, on noisy clouds with these extents.
fn fit_row<T: Tested>(timer: &mut Timer, peers: &Peers, (shape, extents): (&str, [f64; 3])) -> Option<String> {
    type Function<T> = extern "C" fn(*const Vec3<T>, *const Vec3<T>, *const T, usize, *mut Mat4<T>) -> i32;
    // SAFETY: this is the header's prototype, with more room for the result.
    let ours = unsafe { Library::ours().function::<Function<T>>(&format!("pdec_fit_similarity_{}", T::NAME)) }?;
    let (theirs, random) = (peers.pass(&format!("eigen_umeyama_{}", T::NAME))?, &mut Random(12));
    let cell = |count: usize| {
        let (squash, turn) = (Matrix::<f64>::diagonal(extents).rounded::<T>(), random.quat::<T>().to_matrix());
        let from: Vec<Vec3<T>> = (0..count.max(COUNT)).map(|_| squash * random.vector::<T>()).collect();
        let to: Vec<Vec3<T>> = from.iter().map(|&p| turn * p + random.vector::<T>() * T::from_f64(0.01)).collect();
        let cloud = |(from, to): (&[Vec3<T>], &[Vec3<T>])| Clouds { from: from.as_ptr(), to: to.as_ptr(), count };
        let clouds: Vec<Clouds<T>> = from.chunks_exact(count).zip(to.chunks_exact(count)).map(cloud).collect();
        let name = format!("fit/{} {shape} {count}", T::NAME);
        let fit = each(|c: &Clouds<T>, out: &mut Mat4<T>| _ = ours(c.from, c.to, std::ptr::null(), c.count, out));
        let ours = timer.time(&format!("{name}, ours"), &clouds, Mat4::identity(), fit)?;
        let theirs = timer.time(&format!("{name}, Eigen"), &clouds, Mat4::<T>::identity(), &theirs)?;
        Some(format!("{:.2} ({ours:.0})", theirs / ours))
    };
    let cells: Option<Vec<String>> = [8, 100, 100_000].map(cell).into_iter().collect();
    Some(format!("{}, {shape} | {}", T::NAME, cells?.join(" | ")))
}

pub fn run(timer: &mut Timer, peers: &Peers) -> String {
    let (cube, rod) = (("a cube", [1.0; 3]), ("a thin rod", [1.0, 0.05, 0.05]));
    let fits =
        [fit_row::<f32>(timer, peers, cube), fit_row::<f64>(timer, peers, cube), fit_row::<f32>(timer, peers, rod)];
    let fits = timing::table(
        "`fit_similarity` | 8 points | 100 | 100,000",
        &fits.into_iter().flatten().collect::<Vec<String>>(),
    );
    [eigenvalues(timer, peers), fits].join("\n")
}
