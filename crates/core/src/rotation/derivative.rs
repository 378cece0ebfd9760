//! The derivative of the nearest rotation.
//!
//! Differentiating RᵀM = MᵀR in the singular frames leaves one equation for each pair of axes: the spin about the third
//! is the skew part of UᵀdM·V over the sum of the pair's signed singular values.

use crate::error::Error;
use crate::factor::Svd;
use crate::lane::{Real, named};
use crate::math::{Mat3, Scale};

/// The two least signed singular values cancel when their sum is below this many ε of the greatest: that is rounding.
const CANCEL_EPSILONS: f64 = 8.0;

impl<T: Real> Svd<T> {
    /// How the nearest rotation U·Vᵀ changes as the matrix moves along `direction`: dR for dM = `direction`.
    ///
    /// One decomposition serves any number of directions. The derivative exists at rank 2 and for inverted matrices.
    /// It grows as 1/(σy + σz), and does not exist where that sum is zero, because the rotation jumps there.
    ///
    /// # Errors
    /// [`Error::NonFinite`], [`Error::Overflow`], or [`Error::NotUnique`] where it does not exist.
    ///
    /// ```
    /// use polar_decomp::{Mat3, svd};
    ///
    /// // Half of a small shear is a turn.
    /// let shear = Mat3::from_rows([[0.0, 1.0, 0.0], [0.0; 3], [0.0; 3]]);
    /// let change = svd(&Mat3::identity())?.rotation_derivative(&shear)?;
    /// assert_eq!(change.to_rows(), [[0.0, 0.5, 0.0], [-0.5, 0.0, 0.0], [0.0; 3]]);
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    pub fn rotation_derivative(&self, direction: &Mat3<T>) -> Result<Mat3<T>, Error> {
        named!(T => Svd::rotation_derivative(self, direction));
        Error::NonFinite.unless(self.u.finite() & self.sigma.finite() & self.v.finite() & direction.finite())?;
        let (scale, direction_scale) = (Scale::of(self.sigma.x), Scale::of(direction.peak()));
        let sigma = scale.apply(self.sigma);
        let sums = sigma.yzx() + sigma.zxy();
        Error::NotUnique.unless(sums.x > sigma.x * T::epsilons(CANCEL_EPSILONS))?;

        let skew = (self.u.transpose() * direction_scale.apply(*direction) * self.v).axial();
        let spin = [skew.x / sums.x, skew.y / sums.y, skew.z / sums.z].map(|w| direction_scale.over(scale, w));
        let [a, b, c] = self.u.cols;
        let turned = Mat3 { cols: [b * spin[2] - c * spin[1], c * spin[0] - a * spin[2], a * spin[1] - b * spin[0]] };
        let change = turned * self.v.transpose();
        Error::Overflow.unless(change.finite()).map(|()| change)
    }
}
