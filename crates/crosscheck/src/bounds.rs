//! Every error bound, and how its error is measured. Errors are in ε, and relative to ‖M‖ where M has units.
//!
//! An answer that breaks an exact rule, or fails without cause, has an infinite error.

mod turns;
mod volume;

use crate::exact::{Matrix, Tested, greatest_eigenvalue, norm_squared};
use crate::flush::Subnormals;
use crate::numbers::Numbers;
use polar_decomp::*;

/// Where a result is subnormal, a bound grows by this many of the smallest number that the mode can hold.
const UNDERFLOW_UNITS: f64 = 4.0;

/// A quantity and the most ε that it may reach.
pub type Bound = (&'static str, f64);

const POLAR: [Bound; 3] = [("‖QS − M‖", 6.0), ("‖QᵀQ − I‖", 8.0), ("negative eigenvalue of S", 4.0)];
const AFFINE: [Bound; 2] = [("multiplying back", 10.0), ("length of q and u", 2.0)];
const DIAGONALIZED: [Bound; 2] = [("multiplying back", 10.0), ("orthogonality", 8.0)];
const NEAREST: [Bound; 2] = [("trace below the best", 8.0), ("asymmetry of RᵀM", 12.0)];

/// A function whose errors are bounded.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs, reason = "each is named after its function")]
pub enum Subject {
    PolarDecomp,
    LeftPolarDecomp,
    DecompAffine,
    SpectDecomp,
    Svd,
    NearestRotation,
    Unmatrix,
    PolarDecomp2d,
    DecompAffine2d,
    Eigen,
    Unmatrix2d,
    DecompCamera,
    ToEulerSequence,
    DecompTrsFrom,
    FitRigid,
    FitRigid2d,
    Svd2d,
    ToEulerWithin,
    SwingTwist,
    RotationVectors,
    DecompProjection,
}

impl Subject {
    /// Every subject.
    pub const ALL: [Self; 21] = [
        Self::PolarDecomp,
        Self::LeftPolarDecomp,
        Self::DecompAffine,
        Self::SpectDecomp,
        Self::Svd,
        Self::NearestRotation,
        Self::Unmatrix,
        Self::PolarDecomp2d,
        Self::DecompAffine2d,
        Self::Eigen,
        Self::Unmatrix2d,
        Self::DecompCamera,
        Self::ToEulerSequence,
        Self::DecompTrsFrom,
        Self::FitRigid,
        Self::FitRigid2d,
        Self::Svd2d,
        Self::ToEulerWithin,
        Self::SwingTwist,
        Self::RotationVectors,
        Self::DecompProjection,
    ];

    /// Its bounds, in the order of [`Self::errors`].
    pub fn bounds(self) -> &'static [Bound] {
        match self {
            Self::PolarDecomp | Self::LeftPolarDecomp | Self::PolarDecomp2d => &POLAR,
            Self::DecompAffine => &AFFINE,
            Self::SpectDecomp | Self::Svd | Self::Eigen | Self::Svd2d => &DIAGONALIZED,
            Self::NearestRotation | Self::FitRigid2d => &NEAREST,
            Self::Unmatrix | Self::Unmatrix2d => &[("multiplying back", 16.0)],
            Self::DecompCamera => &[("multiplying back", 16.0), ("its last column", 16.0)],
            Self::ToEulerSequence => &[("angle to the rotation", 16.0)],
            Self::DecompTrsFrom => &[("multiplying back, beyond decomp_trs", 12.0)],
            Self::FitRigid => &[("trace below the best", 48.0), ("asymmetry of RᵀM", 48.0)],
            Self::DecompAffine2d => &AFFINE[..1],
            Self::ToEulerWithin => &[("angle beyond three tolerances", 16.0)],
            Self::SwingTwist => &[("angle to the rotation", 10.0), ("off their axes", 6.0), ("length", 2.0)],
            Self::RotationVectors => &[("to the vector", 6.0), ("from the vector", 4.0), ("length", 3.0)],
            Self::DecompProjection => &[("each side and plane", 4.0)],
        }
    }

    /// Calls the function on `m`, or on its symmetric or 2×2 part, and measures the result.
    pub fn errors<T: Tested>(self, m: &Mat3<T>, mode: Subnormals) -> [f64; 3] {
        let ([a, b, c], zero) = (m.to_rows(), T::default());
        let m = &match self {
            Self::SpectDecomp | Self::Eigen => Mat3::from_rows([a, [a[1], b[1], b[2]], [a[2], b[2], c[2]]]),
            Self::PolarDecomp2d | Self::DecompAffine2d | Self::Unmatrix2d | Self::FitRigid2d | Self::Svd2d => {
                in_space(&Mat2::from_rows([[a[0], a[1]], [b[0], b[1]]]), zero)
            }
            _ => *m,
        };
        let (judge, affine) = (Judge::new(m, mode), &Mat4::from_affine(*m, Vec3::default()));
        let planar = &Mat2x3::from_rows([[a[0], a[1], zero], [b[0], b[1], zero]]);
        let measured = match self {
            Self::PolarDecomp => mode.during(m, try_polar_decomp).map(|p| judge.polar(&p, false)),
            Self::LeftPolarDecomp => mode.during(m, left_polar_decomp).map(|p| judge.polar(&p, true)),
            Self::DecompAffine => mode.during(affine, try_decomp_affine).map(|parts| judge.affine(&parts)),
            Self::SpectDecomp => mode.during(m, try_spect_decomp).map(|s| judge.diagonalized(&s.u, s.k, &s.u)),
            Self::Svd => mode.during(m, svd).map(|svd| judge.svd(&svd)),
            Self::NearestRotation => mode.during(m, nearest_rotation).map(|q| judge.nearest(q)),
            Self::Unmatrix => mode.during(affine, unmatrix).map(|parts| judge.unmatrix(&parts)),
            Self::PolarDecomp2d => {
                mode.during(&Mat2 { cols: [planar.cols[0], planar.cols[1]] }, polar_decomp_2d).map(|p| {
                    judge.polar(
                        &Polar { q: in_space(&p.q, T::from_f64(1.0)), s: in_space(&p.s, zero), sign: p.sign },
                        false,
                    )
                })
            }
            Self::DecompAffine2d => mode.during(planar, decomp_affine_2d).map(|parts| judge.affine_2d(&parts)),
            Self::Eigen => mode.during(m, eigen).map(|s| {
                judge.diagonalized(&s.u, s.k, &s.u).map(|error| unless(s.k.x <= s.k.y && s.k.y <= s.k.z, error))
            }),
            Self::Unmatrix2d => mode
                .during(planar, |m| unmatrix_2d(m, Some(Vec2::new(c[0], c[1]))))
                .map(|parts| judge.unmatrix_2d(&parts)),
            Self::DecompCamera => {
                let p = Mat3x4 { cols: [0, 1, 2, 0].map(|col| m.cols[col]) };
                mode.during(&p, decomp_camera).map(|camera| judge.camera(&camera))
            }
            Self::ToEulerSequence | Self::ToEulerWithin => turns::euler(m, mode, self == Self::ToEulerWithin),
            Self::SwingTwist => turns::swing_and_twist(m, mode),
            Self::RotationVectors => turns::rotation_vectors(m, mode),
            Self::DecompProjection => Ok(volume::errors(m, mode)),
            Self::Svd2d => {
                let corner = Mat2 { cols: [planar.cols[0], planar.cols[1]] };
                mode.during(&corner, svd_2d).map(|svd| judge.svd_2d(&svd))
            }
            Self::DecompTrsFrom => {
                let last = Trs {
                    rotation: nearest_rotation(&m.transpose()).unwrap_or_default(),
                    scale: m.cols[2],
                    ..Trs::default()
                };
                mode.during(affine, |a| Ok([decomp_trs(a, None)?, decomp_trs_from(a, &last)?]))
                    .map(|both| judge.same_trs(&both))
            }
            // The covariance of the axes and their images is the matrix itself.
            Self::FitRigid => {
                let ends = |m: &Mat3<T>| [m.cols, m.cols.map(|col| -col)].concat();
                let fit = mode.during(&ends(m), |to| fit_rigid(&ends(&Mat3::identity()), to, None));
                fit.map(|fit| judge.nearest(fit.rotation))
            }
            Self::FitRigid2d => {
                let ends = |[x, y, _]: [Vec2<T>; 3]| [x, y, -x, -y];
                let fit = mode.during(&ends(planar.cols), |to| fit_rigid_2d(&ends(Mat2x3::identity().cols), to, None));
                fit.map(|fit| judge.best_angle(fit.angle))
            }
        };
        match measured {
            Ok(errors) => errors.map(|error| if error.is_nan() { f64::INFINITY } else { error }),
            Err(Error::Overflow) if judge.may_overflow() => [0.0; 3],
            Err(Error::Singular) if self == Self::Unmatrix && judge.may_be_singular() => [0.0; 3],
            Err(Error::Singular) if self == Self::Unmatrix2d && judge.may_be_parallel() => [0.0; 3],
            Err(Error::Singular | Error::Overflow) if self == Self::DecompCamera && judge.may_be_singular() => [0.0; 3],
            Err(_) => [f64::INFINITY; 3],
        }
    }

    /// Panics if `m` breaks a bound.
    #[track_caller]
    pub fn assert<T: Tested>(self, m: &Mat3<T>, mode: Subnormals) {
        self.assert_errors(self.errors(m, mode), m);
    }

    /// Panics if these errors, measured on `m`, break a bound.
    #[track_caller]
    pub fn assert_errors<T: Tested>(self, errors: [f64; 3], m: &Mat3<T>) {
        for (&(name, bound), error) in self.bounds().iter().zip(errors) {
            assert!(error <= bound, "{self:?}, {}: {name} is {error:.2} ε for rows {:?}", T::NAME, m.to_rows());
        }
    }
}

fn in_space<T: Real>(m: &Mat2<T>, z: T) -> Mat3<T> {
    let ([a, b], zero) = (m.to_rows(), T::default());
    Mat3::from_rows([[a[0], a[1], zero], [b[0], b[1], zero], [zero, zero, z]])
}

/// How far a quaternion is from unit length.
pub fn length_error<T: Tested>(q: Quat<T>) -> f64 {
    Into::<f64>::into(norm_squared::<T, T::Exact>(q) - 1.0.into()).abs() / 2.0 / T::EPS
}

/// The rotation of Euler angles, named as in SciPy.
pub fn euler_rotation<T: Tested>(angles: [T; 3], sequence: &str) -> Matrix<T::Exact> {
    sequence.bytes().zip(angles).fold(Matrix::identity(), |before, (axis, angle)| {
        let turn = Judge::turn(usize::from(axis.to_ascii_lowercase() - b'x'), angle);
        if axis.is_ascii_uppercase() { before * turn } else { turn * before }
    })
}

/// All 24 of them.
pub const EULER_SEQUENCES: [&str; 24] = [
    "xyz", "xzy", "yxz", "yzx", "zxy", "zyx", "xyx", "xzx", "yxy", "yzy", "zxz", "zyz", "XYZ", "XZY", "YXZ", "YZX",
    "ZXY", "ZYX", "XYX", "XZX", "YXY", "YZY", "ZXZ", "ZYZ",
];

fn unless(rule_holds: bool, error: f64) -> f64 {
    if rule_holds { error } else { f64::INFINITY }
}

/// Measures answers for one matrix, in units where its largest entry is near 1.
pub struct Judge<T: Tested> {
    m: Matrix<T::Exact>,
    exponent: i32,
    underflow: f64,
}

impl<T: Tested> Judge<T> {
    /// For answers computed in `mode`. Where that reads subnormal inputs as zero, so does the judge.
    pub fn new(m: &Mat3<T>, mode: Subnormals) -> Self {
        let unseen = |x: T| mode == Subnormals::AllFlushed && x.to_f64().abs() < T::MIN_POSITIVE;
        let m = &Mat3::from_cols_array(m.to_cols_array().map(|x| if unseen(x) { T::default() } else { x }));
        let largest = m.to_cols_array().iter().fold(0.0, |largest, x| x.to_f64().abs().max(largest));
        let exponent = if largest > 0.0 { -libm::ilogb(largest) } else { 0 };
        let smallest = if mode == Subnormals::Kept { T::MIN_POSITIVE * T::EPS } else { T::MIN_POSITIVE };
        Self { m: Matrix::scaled(m, exponent), exponent, underflow: libm::scalbn(smallest, exponent) * UNDERFLOW_UNITS }
    }

    fn unit(&self) -> f64 {
        (T::EPS * self.m.norm()).max(f64::MIN_POSITIVE)
    }

    fn relative(&self, error: Matrix<T::Exact>) -> f64 {
        let norm = error.norm();
        if norm <= self.underflow { 0.0 } else { (norm - self.underflow) / self.unit() }
    }

    /// ‖product − M‖.
    pub fn residual(&self, product: &Mat3<T>) -> f64 {
        self.relative(Matrix::scaled(product, self.exponent) - self.m)
    }

    /// Whether a result may be too large for the type.
    pub fn may_overflow(&self) -> bool {
        self.m.norm() * (1.0 + 8.0 * T::EPS) >= libm::scalbn(T::MAX, self.exponent)
    }

    /// 1/‖M⁻¹‖ bounds the least singular value from below.
    fn may_be_singular(&self) -> bool {
        let m = self.m.0;
        let at = |i: usize, j: usize| m[i % 3][j % 3];
        let cofactors =
            Matrix::from_fn(|i, j| at(i + 1, j + 1) * at(i + 2, j + 2) - at(i + 1, j + 2) * at(i + 2, j + 1));
        self.m.determinant().abs() <= (4.0 * self.unit() + self.underflow) * cofactors.norm() + self.unit().powi(2)
    }

    /// The errors of M = QS, or of M = SQ.
    pub fn polar(&self, polar: &Polar<T>, left: bool) -> [f64; 3] {
        let (q, s) = (Matrix::of(&polar.q), Matrix::scaled(&polar.s, self.exponent));
        let sign = polar.sign.to_f64();
        let oriented = [-1.0, 0.0, 1.0].contains(&sign) && (q.determinant() < 0.0) == (sign < 0.0);
        let lifted = s + Matrix::diagonal([self.underflow; 3]);
        [
            unless(polar.s == polar.s.transpose(), self.relative(if left { s * q } else { q * s } - self.m)),
            unless(oriented, q.orthogonality_error() / T::EPS),
            greatest_eigenvalue(lifted.times((-1.0).into()).0, self.unit()),
        ]
    }

    /// How affine parts multiply back: the worse of a caller who normalises the quaternions and one who does not.
    pub fn affine_residual(&self, parts: &AffineParts<T>) -> f64 {
        let (k, f) = (Matrix::scaled_diagonal(parts.k.xyz(), self.exponent), parts.f.to_f64());
        let residual = |rotation: fn(Quat<T>) -> Matrix<T::Exact>| {
            let u = rotation(parts.u);
            self.relative((rotation(parts.q) * u * k * u.t()).times(f.into()) - self.m)
        };
        let textbook = residual(Matrix::textbook_rotation);
        unless(!textbook.is_nan(), textbook.max(residual(Matrix::rotation)))
    }

    /// The errors of affine parts.
    pub fn affine(&self, parts: &AffineParts<T>) -> [f64; 3] {
        let signs = parts.f.to_f64().abs() == 1.0 && <[T; 4]>::from(parts.k).iter().all(|k| k.to_f64() >= 0.0);
        [unless(signs, self.affine_residual(parts)), length_error(parts.q).max(length_error(parts.u)), 0.0]
    }

    /// The errors of M = U·diag(k)·Vᵀ with U and V rotations.
    pub fn diagonalized(&self, u: &Mat3<T>, k: Vec3<T>, v: &Mat3<T>) -> [f64; 3] {
        let (u, v) = (Matrix::of(u), Matrix::of(v));
        let orthogonality = u.orthogonality_error().max(v.orthogonality_error()) / T::EPS;
        [
            self.relative(u * Matrix::scaled_diagonal(k, self.exponent) * v.t() - self.m),
            unless(u.determinant() > 0.0 && v.determinant() > 0.0, orthogonality),
            0.0,
        ]
    }

    /// The errors of [`Subject::Svd`].
    pub fn svd(&self, svd: &Svd<T>) -> [f64; 3] {
        let [x, y, z] = <[T; 3]>::from(svd.sigma).map(T::to_f64);
        self.diagonalized(&svd.u, svd.sigma, &svd.v).map(|error| unless(x >= y && y >= z.abs(), error))
    }

    /// The errors of [`Subject::Svd2d`], for a matrix that is zero outside its corner.
    pub fn svd_2d(&self, Svd2d { u, sigma, v }: &Svd2d<T>) -> [f64; 3] {
        let ([u, v], [x, y]) = ([u, v].map(|m| in_space(m, T::from_f64(1.0))), <[T; 2]>::from(*sigma));
        self.diagonalized(&u, Vec3::new(x, y, T::default()), &v)
            .map(|error| unless(x.to_f64() >= y.to_f64().abs(), error))
    }

    /// The errors of a nearest rotation. Turning R by a unit quaternion p adds pᵀKp to trace(RᵀM), with K as below.
    pub fn nearest(&self, q: Quat<T>) -> [f64; 3] {
        let seen = Matrix::rotation(q).t() * self.m;
        let skew = seen - seen.t();
        let torque = [skew.0[2][1], skew.0[0][2], skew.0[1][0], 0.0.into()];
        let lifted = seen.trace() + (self.underflow * 4.0).into();
        let curvature = seen + seen.t() - Matrix::identity().times(lifted + lifted);
        let k: [[T::Exact; 4]; 4] = std::array::from_fn(|i| {
            std::array::from_fn(|j| if i < 3 && j < 3 { curvature.0[i][j] } else { torque[i.min(j)] })
        });
        let gap =
            if self.m.norm() > self.underflow { greatest_eigenvalue(k, self.unit() + self.underflow) } else { 0.0 };
        [unless(length_error(q) <= 2.0, gap), self.relative(skew), 0.0]
    }

    /// The turn by `angle` about one axis. The sine and cosine are each right to half an `f64` ε.
    fn turn(axis: usize, angle: T) -> Matrix<T::Exact> {
        let mut q = [0.0; 4];
        (q[axis], q[3]) = libm::sincos(angle.to_f64() / 2.0);
        Matrix::rotation(Quat::from(q))
    }

    fn unmatrix(&self, parts: &UnmatrixParts<T>) -> [f64; 3] {
        let (h, zero, one) = (parts.shear, T::default(), T::from_f64(1.0));
        let shear = Matrix::of(&Mat3::from_rows([[one, h.x, h.y], [zero, one, h.z], [zero, zero, one]]));
        let rotation = Self::turn(2, parts.angles.z) * Self::turn(1, parts.angles.y) * Self::turn(0, parts.angles.x);
        let exact = self.relative(rotation * (shear * Matrix::scaled_diagonal(parts.scale, self.exponent)) - self.m);
        let own = if self.may_overflow() { 0.0 } else { self.residual(&parts.to_matrix().linear()) };
        [unless(!own.is_nan(), exact.max(own)), 0.0, 0.0]
    }

    fn may_be_parallel(&self) -> bool {
        let [[a, b, _], [c, d, _], _] = self.m.0;
        Into::<f64>::into(a * d - b * c).abs() <= (4.0 * self.unit() + self.underflow) * self.m.norm()
    }

    fn unmatrix_2d(&self, parts: &UnmatrixParts2d<T>) -> [f64; 3] {
        let mut shear = Matrix::identity();
        shear.0[0][1] = parts.shear.to_f64().into();
        let scale = Matrix::scaled_diagonal(Vec3::new(parts.scale.x, parts.scale.y, T::default()), self.exponent);
        [self.relative(Self::turn(2, parts.angle) * (shear * scale) - self.m), 0.0, 0.0]
    }

    /// For a camera matrix whose last column repeats its first. That one's error grows with the translation.
    fn camera(&self, camera: &Camera<T>) -> [f64; 3] {
        let ([x, y, z], zero) = (camera.k.to_rows(), T::default());
        let shaped = x[0] > zero && y[1] > zero && [y[0], z[0], z[1]] == [zero; 3] && z[2].to_f64() == 1.0;
        // The scale multiplies K, and so does its rounding if it is subnormal.
        let allowance = 1.0 + T::MIN_POSITIVE / camera.scale.to_f64().abs();
        let half = -libm::ilogb(camera.k.numbers().into_iter().fold(1.0, |peak, k| k.abs().max(peak)));
        let k = Matrix::scaled(&camera.k, half).times(libm::scalbn(camera.scale.to_f64(), self.exponent - half).into());
        let reach = camera.translation.numbers().into_iter().fold(1.0, f64::hypot);
        let t = camera.translation.numbers();
        let last = k * Matrix::from_fn(|i, j| if j == 0 { t[i] } else { 0.0 }.into())
            - self.m * Matrix::diagonal([1.0, 0.0, 0.0]);
        let corner = self.relative(k * Matrix::rotation(camera.rotation) - self.m);
        [unless(shaped, corner), self.relative(last.times((1.0 / reach).into())), 0.0].map(|error| error / allowance)
    }

    fn same_trs(&self, [a, b]: &[Trs<T>; 2]) -> [f64; 3] {
        let product = |trs: &Trs<T>| Matrix::rotation(trs.rotation) * Matrix::scaled_diagonal(trs.scale, self.exponent);
        [
            unless(
                length_error(b.rotation) <= 2.0,
                ((product(b) - self.m).norm() - (product(a) - self.m).norm() - self.underflow) / self.unit(),
            ),
            0.0,
            0.0,
        ]
    }

    /// The trace falls only with the square of the angle's error, which the asymmetry shows in full.
    fn best_angle(&self, angle: T) -> [f64; 3] {
        let seen = Self::turn(2, angle).t() * self.m;
        let [[a, b, _], [c, d, _], _] = seen.0;
        let [along, across]: [f64; 2] = [a + d, c - b].map(Into::into);
        let gap =
            if along > 0.0 { across * across / (along.hypot(across) + along) } else { along.hypot(across) - along };
        [(gap - 4.0 * self.underflow).max(0.0) / self.unit(), self.relative(seen - seen.t()), 0.0]
    }

    fn affine_2d(&self, parts: &AffineParts2d<T>) -> [f64; 3] {
        let (u, flip) = (Self::turn(2, parts.stretch_angle), Matrix::diagonal([1.0, parts.f.to_f64(), 1.0]));
        let k = Matrix::scaled_diagonal(Vec3::new(parts.k.x, parts.k.y, T::default()), self.exponent);
        let signs = parts.f.to_f64().abs() == 1.0 && parts.k.x >= T::default() && parts.k.y >= T::default();
        [unless(signs, self.relative(Self::turn(2, parts.angle) * flip * u * k * u.t() - self.m)), 0.0, 0.0]
    }
}
