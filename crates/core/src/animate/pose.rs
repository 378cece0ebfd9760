//! A transform in polar form, and the step from one orthogonal factor to another.

use crate::error::Error;
use crate::factor::{Polar, shared_polar_decomp};
use crate::lane::Real;
use crate::math::{Mat3, Mat4, Quat, Scale, Sym3, Vec3};
use crate::rotation::{nearest_rotation, nearest_rotation_from};

/// A = T·f·R·S.
#[derive(Clone, Copy)]
pub(super) struct Pose<T> {
    pub matrix: Mat4<T>,
    pub q: Quat<T>,
    pub mirrored: bool,
    /// A singular pose can be mirrored or not at will, and at rank 0 or 1 part of its rotation is open too.
    pub singular: bool,
}

impl<T: Real> Pose<T> {
    pub fn of(a: &Mat4<T>) -> Result<Self, Error> {
        a.check_affine()?;
        let Polar { q, sign, .. } = shared_polar_decomp(&a.linear());
        let q = Quat::along_rotation(&(q * T::one().negated_if(sign.negative()))).tightened();
        let matrix = Mat4::from_affine(a.linear(), a.translation());
        Ok(Self { matrix, q, mirrored: sign.negative(), singular: sign == T::zero() })
    }

    /// f·R.
    pub fn orthogonal(&self) -> Mat3<T> {
        self.q.rotation_matrix() * T::one().negated_if(self.mirrored)
    }

    pub fn stretch(&self) -> Mat3<T> {
        let scale = Scale::of(self.matrix.linear().peak());
        scale.restore(Sym3::part_of(&(self.orthogonal().transpose() * scale.apply(self.matrix.linear()))).to_matrix())
    }

    /// This pose, with all that it leaves open taken from the given orientation.
    pub fn settled(self, q: Quat<T>, mirrored: bool) -> Result<Self, Error> {
        if !self.singular {
            return Ok(self);
        }
        let unmirrored = self.matrix.linear() * T::one().negated_if(mirrored);
        Ok(Self { q: nearest_rotation_from(&unmirrored, q)?, mirrored, ..self })
    }

    /// Two poses, each with what it leaves open taken from the other.
    pub fn settle_pair(a: Self, b: Self) -> Result<(Self, Self), Error> {
        if !(a.singular && b.singular) {
            return Ok((a.settled(b.q, b.mirrored)?, b.settled(a.q, a.mirrored)?));
        }
        // Ties go to whichever is settled first, so their entries decide that, and not the direction of travel.
        let swapped = b.matrix.linear().to_cols() < a.matrix.linear().to_cols();
        let (first, second) = if swapped { (b, a) } else { (a, b) };
        let first = first.settled(nearest_rotation(&(a.unit_linear() + b.unit_linear()))?, false)?;
        let second = second.settled(first.q, false)?;
        let first = first.settled(second.q, false)?;
        Ok(if swapped { (second, first) } else { (first, second) })
    }

    /// The linear part with norm 1, or zero.
    pub fn unit_linear(&self) -> Mat3<T> {
        let m = Scale::of(self.matrix.linear().peak()).apply(self.matrix.linear());
        m * (T::one() / m.norm_squared().sqrt().larger(T::EPSILON))
    }
}

/// The step Q₀ᵀQ₁ between two orthogonal factors: a turn about an axis, times a flip along it if only one mirrors.
#[derive(Clone, Copy)]
pub(super) struct Step<T> {
    pub axis: Vec3<T>,
    /// In [−π, π].
    pub angle: T,
    pub flips: bool,
}

impl<T: Real> Step<T> {
    pub fn between(from: Quat<T>, from_mirrored: bool, to: &Pose<T>) -> Self {
        let (turn, flips) = (from.conjugate() * to.q, from_mirrored != to.mirrored);
        // Half a turn has two shortest arcs. Keeping both quaternions' signs then takes the same one in both directions.
        let turn = turn.negated_if(turn.w.negative());
        let (axis, angle) = turn.to_axis_angle();
        if !flips {
            return Self { axis, angle, flips };
        }
        // −I is a half turn about any axis times a flip along it. With no axis to go by, the direction of that half turn
        // follows the mirror, so that it too is the same path backwards.
        let axis = axis.negated_if(angle == T::zero() && from_mirrored);
        Self { axis, angle: T::of(-2.0) * turn.w.atan2(turn.xyz().length()), flips }
    }

    pub fn turn(&self) -> Quat<T> {
        Quat::from_rotation_vector(self.axis * self.angle)
    }

    /// A rotation whose third column is the axis.
    pub fn frame(&self) -> Mat3<T> {
        let (n, zero) = (self.axis, T::zero());
        let across = if n.x.abs() > n.z.abs() { Vec3::new(-n.y, n.x, zero) } else { Vec3::new(zero, -n.z, n.y) };
        let across = across / across.length();
        Mat3 { cols: [across, n.cross(across), n] }
    }
}
