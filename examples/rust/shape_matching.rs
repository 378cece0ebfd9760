//! Clustered shape matching: a lattice whose points were scrambled finds its shape again, as in Figure 7 of Müller et
//! al. (2016). `cargo run --release --example shape_matching [FOLDER]`.

use drawing::Drawing;
use polar_decomp::{Batch, Error, Fit, Mat3, Quat, Vec3, fit_rigid};

const SIZE: [usize; 3] = [10, 5, 5];
/// Every block of this many points a side is a cluster.
const CLUSTER: usize = 3;
const SNAPSHOTS: [u32; 5] = [0, 3, 12, 40, 400];

type Point = Vec3<f32>;

fn grid([x, y, z]: [usize; 3]) -> impl Iterator<Item = [usize; 3]> {
    (0..x * y * z).map(move |i| [i % x, i / x % y, i / (x * y)])
}

fn index([x, y, z]: [usize; 3]) -> usize {
    (z * SIZE[1] + y) * SIZE[0] + x
}

/// The offset of a grid point from the middle of its block.
fn centred(point: [usize; 3], size: [usize; 3]) -> Point {
    [0, 1, 2].map(|axis| point[axis] as f32 - (size[axis] - 1) as f32 / 2.0).into()
}

struct Body {
    points: Vec<Point>,
    velocities: Vec<Point>,
    /// Each member's index, and its offset from the cluster's centre at rest.
    clusters: Vec<Vec<(usize, Point)>>,
    rotations: Vec<Quat<f32>>,
}

impl Body {
    fn scrambled() -> Self {
        let mut random = fastrand::Rng::with_seed(7);
        let points: Vec<Point> = grid(SIZE).map(|_| [(); 3].map(|()| 7.0 * random.f32() - 3.5).into()).collect();
        let cluster = |corner: [usize; 3]| {
            let member = |at: [usize; 3]| (index(corner) + index(at), centred(at, [CLUSTER; 3]));
            grid([CLUSTER; 3]).map(member).collect()
        };
        let clusters: Vec<Vec<(usize, Point)>> = grid(SIZE.map(|side| side + 1 - CLUSTER)).map(cluster).collect();
        let (velocities, rotations) = (vec![Point::default(); points.len()], vec![Quat::identity(); clusters.len()]);
        Self { points, velocities, clusters, rotations }
    }

    /// Pulls every point towards the mean of where its clusters' rigid motions would put it.
    fn step(&mut self) -> Result<(), Error> {
        let moment = |cluster: &Vec<(usize, Point)>| {
            let outer = |&(i, rest): &(usize, Point)| Mat3 { cols: <[f32; 3]>::from(rest).map(|r| self.points[i] * r) };
            cluster.iter().map(outer).fold(Mat3::from_rows([[0.0; 3]; 3]), |sum, term| sum + term)
        };
        let moments: Vec<Mat3<f32>> = self.clusters.iter().map(moment).collect();
        Batch::new().extract_rotation(&moments, &mut self.rotations, 3)?;

        let mut goals = vec![(Point::default(), 0.0); self.points.len()];
        for (cluster, rotation) in self.clusters.iter().zip(&self.rotations) {
            let centre =
                cluster.iter().fold(Point::default(), |sum, &(i, _)| sum + self.points[i]) / cluster.len() as f32;
            for &(i, rest) in cluster {
                goals[i] = (goals[i].0 + centre + rotation.to_matrix() * rest, goals[i].1 + 1.0);
            }
        }
        for ((point, velocity), (sum, count)) in self.points.iter_mut().zip(&mut self.velocities).zip(goals) {
            *velocity = *velocity * 0.8 + (sum / count - *point) * 0.5;
            *point = *point + *velocity;
        }
        Ok(())
    }

    /// The points after the rigid motion that brings them nearest to the lattice, and the farthest from its place.
    fn aligned(&self) -> Result<(Vec<Point>, f32), Error> {
        let rest: Vec<Point> = grid(SIZE).map(|at| centred(at, SIZE)).collect();
        let Fit { rotation, translation, .. } = fit_rigid(&self.points, &rest, None)?;
        let points: Vec<Point> = self.points.iter().map(|&p| rotation.to_matrix() * p + translation).collect();
        let misses = points.iter().zip(rest).map(|(&p, rest)| p - rest).map(|d| d.x.hypot(d.y).hypot(d.z));
        let worst = misses.fold(0.0, f32::max);
        Ok((points, worst))
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (mut body, mut drawing, mut steps) = (Body::scrambled(), Drawing::new(900.0, 190.0), 0);
    for (panel, snapshot) in SNAPSHOTS.into_iter().enumerate() {
        (steps..snapshot).try_for_each(|_| body.step())?;
        steps = snapshot;
        let ((points, worst), left) = (body.aligned()?, 180.0 * panel as f32);
        println!("step {steps:3}: the farthest point is {worst:.4} cells from its place");
        let place = |i: usize| {
            [left + 90.0 + 14.0 * (points[i].x + 0.45 * points[i].z), 110.0 - 14.0 * (points[i].y + 0.3 * points[i].z)]
        };
        for (axis, step) in [[1, 0, 0], [0, 1, 0], [0, 0, 1]].into_iter().enumerate() {
            let starts = grid(SIZE).filter(|at| at[axis] + 1 < SIZE[axis]).map(index);
            drawing.lines(starts.map(|i| [place(i), place(i + index(step))]), "#0b6bcb");
        }
        drawing.text([left + 60.0, 22.0], &format!("step {steps}"));
    }
    Ok(drawing.save("shape-matching.svg")?)
}

#[test]
fn the_lattice_recovers() {
    let mut body = Body::scrambled();
    assert!(body.aligned().unwrap().1 > 5.0);
    (0..400).for_each(|_| body.step().unwrap());
    assert!(body.aligned().unwrap().1 < 0.01);
}
