//! The decompositions of a chunk's matrices, in batches.

use crate::event::{Found, Reason};
use crate::options::{Depth, Options, Parts};
use polar_decomp::{
    AffineParts, Batch, Camera, Error, Frustum, Mat3, Mat3x4, Mat4, Polar, Svd, Trs, Vec3, Vec4, decomp_camera,
    decomp_perspective, decomp_projection, try_decomp_affine,
};

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Rigid,
    Scaled,
    Sheared,
    Singular,
    Perspective,
}

impl Kind {
    pub const NAMES: [&str; 5] = ["rigid", "scaled", "sheared", "singular", "perspective"];

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }
}

/// The bottom row of P in M = P·A, and the row that was first exchanged with the bottom one.
#[derive(Clone, Copy)]
pub struct Perspective {
    pub row: Vec4<f64>,
    pub exchanged: Option<u32>,
}

/// A projection's view volume.
pub struct View {
    pub volume: Frustum<f64>,
    pub depth: Depth,
    pub is_depth_assumed: bool,
}

impl View {
    /// The matrix does not tell its depths. The notation may, and views along +z are mostly Direct3D's.
    fn of(Found { matrix: m, reason, .. }: &Found, given: Option<Depth>) -> Result<Self, Error> {
        let with = |depth: Depth| {
            let [near, far] = depth.range();
            decomp_projection(m, near, far).map(|volume| Self { volume, depth, is_depth_assumed: given.is_none() })
        };
        let starts_at_zero = matches!(reason, Reason::Notation("Apple's simd" | "DirectXMath" | "Unreal"));
        let usual = if starts_at_zero || m.cols[2].w > 0.0 { Depth::Direct3d } else { Depth::Opengl };
        given.map_or_else(|| with(usual).or(with(Depth::Reversed)), with)
    }
}

pub enum Factors {
    Trs(Trs<f64>),
    Affine(AffineParts<f64>),
    Polar(Polar<f64>),
    Svd(Svd<f64>),
    Camera(Camera<f64>),
}

pub struct Analysis {
    /// The matrix without its perspective.
    pub affine: Mat4<f64>,
    pub perspective: Option<Perspective>,
    pub kind: Kind,
    pub mirrored: bool,
    pub is_projection: bool,
    /// The largest cosine between two columns.
    pub lean: f64,
    pub factors: Factors,
    /// If it was asked for, or if the default parts were asked of a perspective projection.
    pub view: Option<View>,
}

impl Analysis {
    pub fn is_odd(&self) -> bool {
        self.mirrored || !matches!(self.kind, Kind::Rigid | Kind::Scaled)
    }
}

const NO_CAMERA: &str = "a 4x4 with perspective is no 3x4 camera matrix: for a projection, pass --parts projection";

const NO_DEPTH: &str = "this projection has no depth row, so it is a camera matrix: keep rows 1, 2 and 4, and pass \
                        --parts camera, as \"Cameras\" in docs/choosing.md shows";

/// Whether the third row is zero or repeats the bottom row, as it does where a 3×4 camera was padded.
fn lacks_depth(m: &Mat4<f64>, cause: Error) -> bool {
    let [_, y, z, w] = m.to_rows();
    matches!(cause, Error::Singular | Error::NotProjection) && w[..3] != [0.0; 3] && (z == [0.0; 4] || z == w && y != w)
}

/// An error is the message of a fault.
pub fn analyse(found: &[&Found], options: &Options) -> Vec<Result<Analysis, &'static str>> {
    let matrices: Vec<Mat4<f64>> = found.iter().map(|found| found.matrix).collect();
    let (batch, count) = (Batch::new(), matrices.len());
    let split: Vec<_> = matrices.iter().map(without_perspective).collect();
    let affine: Vec<Mat4<f64>> =
        split.iter().map(|split| split.map_or(Mat4::identity(), |(affine, _)| affine)).collect();
    let linear = || affine.iter().map(Mat4::linear).collect::<Vec<Mat3<f64>>>();

    // A batch gives NaN for a bad matrix, and the single call then names the cause.
    let parts = filled(count, |out| _ = batch.decomp_affine(&affine, out));
    let factors: Vec<Result<Factors, Error>> = match options.parts {
        Parts::Trs | Parts::Projection => filled(count, |out| _ = batch.decomp_trs(&affine, None, out))
            .into_iter()
            .map(Factors::Trs)
            .map(Ok)
            .collect(),
        Parts::Affine => parts.iter().copied().map(Factors::Affine).map(Ok).collect(),
        Parts::Polar => filled(count, |out| _ = batch.polar_decomp(&linear(), out))
            .into_iter()
            .map(Factors::Polar)
            .map(Ok)
            .collect(),
        Parts::Svd => {
            filled(count, |out| _ = batch.svd(&linear(), out)).into_iter().map(Factors::Svd).map(Ok).collect()
        }
        Parts::Camera => matrices
            .iter()
            .map(|m| decomp_camera(&Mat3x4 { cols: m.cols.map(Vec4::xyz) }).map(Factors::Camera))
            .collect(),
    };

    let one = |(index, factors): (usize, Result<Factors, Error>)| {
        let ((affine, perspective), parts) = (split[index]?, parts[index]);
        let parts: AffineParts<f64> = if parts.f.is_nan() { try_decomp_affine(&affine)? } else { parts };
        let (k, lean) = (<[f64; 3]>::from(parts.k.xyz()), lean(&affine.linear()));
        let kind = match () {
            _ if perspective.is_some() => Kind::Perspective,
            _ if k.contains(&0.0) => Kind::Singular,
            _ if lean > options.tolerance => Kind::Sheared,
            _ if k.iter().any(|k| (k - 1.0).abs() > options.tolerance) => Kind::Scaled,
            _ => Kind::Rigid,
        };
        let view = match options.parts {
            Parts::Projection => Some(View::of(found[index], options.depth)?),
            _ => perspective.and_then(|_| View::of(found[index], options.depth).ok()),
        };
        // A projection's determinant is negative where it turns a right-handed view into left-handed clip space.
        let is_projection = view.is_some();
        let view = view.filter(|_| matches!(options.parts, Parts::Projection | Parts::Trs));
        Ok(Analysis {
            affine,
            perspective,
            kind,
            mirrored: parts.f < 0.0 && !is_projection,
            is_projection,
            lean,
            factors: factors?,
            view,
        })
    };
    let checked = |(index, factors): (usize, Result<Factors, Error>)| match split[index] {
        Ok((_, Some(_))) if options.parts == Parts::Camera => Err(NO_CAMERA),
        _ => one((index, factors))
            .map_err(|cause| if lacks_depth(&matrices[index], cause) { NO_DEPTH } else { cause.message() }),
    };
    factors.into_iter().enumerate().map(checked).collect()
}

fn filled<I: Clone + Default>(count: usize, fill: impl FnOnce(&mut [I])) -> Vec<I> {
    let mut items = vec![I::default(); count];
    fill(&mut items);
    items
}

fn without_perspective(m: &Mat4<f64>) -> Result<(Mat4<f64>, Option<Perspective>), Error> {
    let mut rows = m.to_rows();
    if rows[3] == [0.0, 0.0, 0.0, 1.0] || try_decomp_affine(m).is_ok() {
        return Ok((*m, None));
    }
    let parts = decomp_perspective(m)?;
    rows.swap(parts.pivot_row as usize, 3);
    rows[3] = [0.0, 0.0, 0.0, 1.0];
    Ok((
        Mat4::from_rows(rows),
        Some(Perspective { row: parts.p, exchanged: (parts.pivot_row < 3).then_some(parts.pivot_row) }),
    ))
}

fn lean(m: &Mat3<f64>) -> f64 {
    let dot = |a: Vec3<f64>, b: Vec3<f64>| a.x * b.x + a.y * b.y + a.z * b.z;
    let [a, b, c] = m.cols.map(|col| col / col.x.abs().max(col.y.abs()).max(col.z.abs()));
    // A zero column gives NaN, which `max` passes over.
    [(a, b), (b, c), (c, a)]
        .iter()
        .fold(0.0, |lean, &(a, b)| (dot(a, b).abs() / (dot(a, a) * dot(b, b)).sqrt()).max(lean))
}
