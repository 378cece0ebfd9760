//! A pinhole camera's matrix as intrinsics and a pose.
//!
//! With the order of the axes reversed, the transpose of K·R is a rotation times an upper triangle, as in unmatrix.

use super::unmatrix::UnmatrixParts;
use crate::error::Error;
use crate::lane::{Real, fields, named};
use crate::math::{Mat3, Mat3x4, Mat4, Quat, Scale, Vec3};

/// The parts of P = scale·K·[R | translation].
///
/// R and the translation take a point of the world to the camera's frame, in which it looks along +z, as in OpenCV.
/// The camera itself is at −Rᵀ·translation.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Camera<T> {
    /// The intrinsics, with rows (fx, skew, cx), (0, fy, cy) and (0, 0, 1). Both focal lengths are positive.
    pub k: Mat3<T>,
    /// The rotation R, never a reflection.
    pub rotation: Quat<T>,
    /// The world's origin in the camera's frame.
    pub translation: Vec3<T>,
    /// The matrix's own scale and sign, which change no picture.
    pub scale: T,
}

fields!(Camera: k, rotation, translation, scale);

impl<T: Real> Camera<T> {
    /// Multiplies the parts back. Non-finite parts or a zero quaternion give non-finite entries.
    ///
    /// ```
    /// use polar_decomp::{Camera, Mat3, Quat, Vec3};
    ///
    /// let camera = Camera { k: Mat3::identity(), rotation: Quat::identity(), translation: Vec3::new(0.0, 0.0, 5.0), scale: 2.0 };
    /// assert_eq!(camera.to_matrix().to_rows()[2], [0.0, 0.0, 2.0, 10.0]);
    /// ```
    pub fn to_matrix(&self) -> Mat3x4<T> {
        let ([a, b, c], k) = (self.rotation.to_matrix().cols, self.k * self.scale);
        Mat3x4 { cols: [a, b, c, self.translation].map(|col| k * col) }
    }

    /// [`Self::to_matrix`], checked.
    ///
    /// # Errors
    /// [`Error::NonFinite`], [`Error::ZeroQuaternion`] or [`Error::Overflow`].
    ///
    /// ```
    /// use polar_decomp::{Camera, Error, Mat3, Quat, Vec3};
    ///
    /// let translation = Vec3::new(0.0, 0.0, f32::MAX);
    /// let camera = Camera { k: Mat3::identity(), rotation: Quat::identity(), translation, scale: 2.0 };
    /// assert_eq!(camera.try_to_matrix(), Err(Error::Overflow));
    /// ```
    #[inline]
    pub fn try_to_matrix(&self) -> Result<Mat3x4<T>, Error> {
        self.to_matrix().unless_spoiled(|| {
            Error::NonFinite.unless(self.k.finite() & self.translation.extend(self.scale).finite())?;
            self.rotation.check_rotation()
        })
    }
}

/// Takes a 3×4 camera matrix apart into intrinsics, rotation and translation, whatever its scale and sign.
///
/// # Errors
/// [`Error::NonFinite`], [`Error::Overflow`], or [`Error::Singular`] if the left 3×3 is singular, as it is for an
/// orthographic camera.
///
/// ```
/// use polar_decomp::{Mat3x4, Vec3, decomp_camera};
///
/// let p = Mat3x4::from_rows([[-1600.0, 0.0, -640.0, -3200.0], [0.0, -1600.0, -480.0, -2400.0], [0.0, 0.0, -2.0, -10.0]]);
/// let camera = decomp_camera(&p)?;
/// assert_eq!(camera.k.to_rows(), [[800.0, 0.0, 320.0], [0.0, 800.0, 240.0], [0.0, 0.0, 1.0]]);
/// assert_eq!((camera.translation, camera.scale), (Vec3::new(0.0, 0.0, 5.0), -2.0));
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn decomp_camera<T: Real>(p: &Mat3x4<T>) -> Result<Camera<T>, Error> {
    named!(T => decomp_camera(p));
    Error::NonFinite.unless(p.finite())?;
    let ([a, b, c, last], zero) = (p.cols, T::zero());
    let depth = Vec3::new(a.z, b.z, c.z).peak();
    Error::Singular.unless(depth > zero)?;
    // In these units the rows have the size of K's.
    let unit = Scale::of(depth);
    let m = Mat4::from_affine(reversed_transpose(&unit.apply(Mat3 { cols: [a, b, c] })), Vec3::splat(zero));
    let (parts, turns) = UnmatrixParts::without_angles(&m.unless_overflowed()?)?;

    let (size, shear) = (parts.scale.x, parts.shear);
    let (fx, fy) = (parts.scale.z / size, parts.scale.y / size);
    Error::Singular.unless(fx.smaller(fy) > zero)?;
    let (skew, cx, cy) = (shear.z * fx + zero, shear.y * fx + zero, shear.x * fy + zero);
    let k = Mat3::from_rows([[fx, skew, cx], [zero, fy, cy], [zero, zero, T::one()]]);

    let last = unit.apply(last) / size;
    let y = (last.y - cy * last.z) / fy;
    let translation = Vec3::new((last.x - cx * last.z - skew * y) / fx, y, last.z) + Vec3::splat(zero);
    let (rotation, scale) =
        (Quat::along_rotation(&reversed_transpose(&turns.rotation())).tightened(), unit.restore(size));
    Error::Overflow.unless(k.finite() & translation.extend(scale).finite()).map(|()| Camera {
        k,
        rotation,
        translation,
        scale,
    })
}

fn reversed_transpose<T: Real>(m: &Mat3<T>) -> Mat3<T> {
    let [x, y, z] = m.transpose().cols.map(|row| Vec3::new(row.z, row.y, row.x));
    Mat3 { cols: [z, y, x] }
}
