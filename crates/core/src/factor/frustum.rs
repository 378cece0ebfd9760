//! The view volume of a projection.
//!
//! Each of x, y and depth is one entry times a coordinate, plus an offset, over w. So each face of the volume solves one
//! linear equation. The method is ours.

use crate::error::Error;
use crate::lane::{Mask, Real, fields, named};
use crate::math::{Mat4, Unbounded, Vec2, Vec3, Vec4};

/// Engines with no far plane let depth stop short of its last value, so that rounding clips nothing. This is the most
/// that they leave over what they use: a thousandth of the range, and a little for rounding.
const DEPTH_MARGIN: f64 = 1.002e-3;

/// An entry below this share of its column's main entry is the rounding of a zero. It moves no point of the volume by
/// more than that share of the picture. It is the same in both types, because data in `f64` has often been `f32`.
const ROUNDING: f64 = 12.0 * f32::EPSILON as f64;

/// A view volume, as `glFrustum` and `glOrtho` take it. x and y go from −1 at `left` and `bottom` to +1, so a
/// projection that flips y, as for Vulkan, has `bottom` above `top`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Frustum<T> {
    /// The x of the left side, where it meets the near plane.
    pub left: T,
    /// The x of the right side, likewise.
    pub right: T,
    /// The y of the lower side.
    pub bottom: T,
    /// The y of the upper side.
    pub top: T,
    /// The distance of the near plane along the view. Only an orthographic one can be zero or negative.
    pub near_plane: T,
    /// The distance of the far plane. With perspective, it can be infinite.
    pub far_plane: T,
    /// −1 if the view is along −z, else +1.
    pub forward: T,
    /// Whether the sides are parallel.
    pub orthographic: bool,
}

fields!(Frustum: left, right, bottom, top, near_plane, far_plane, forward, orthographic);

impl<T: Real> Frustum<T> {
    /// The projection that gives the two planes these depths. Its bottom row has one entry, which is ±1.
    ///
    /// # Errors
    /// [`Error::NonFinite`], [`Error::EqualDepths`], [`Error::Overflow`], or [`Error::NotProjection`] if the volume is
    /// empty or `forward` is not ±1.
    ///
    /// ```
    /// use polar_decomp::{Mat4, decomp_projection};
    ///
    /// let opengl = Mat4::from_rows([[1.0, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0], [0.0, 0.0, -1.0, -2.0], [0.0, 0.0, -1.0, 0.0]]);
    /// let reversed = decomp_projection(&opengl, -1.0, 1.0)?.to_matrix(1.0, 0.0)?;
    /// assert_eq!(reversed.to_rows()[2], [0.0, 0.0, 0.0, 1.0]);
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    pub fn to_matrix(&self, depth_near: T, depth_far: T) -> Result<Mat4<T>, Error> {
        named!(T => Frustum::to_matrix(self, depth_near, depth_far));
        check_depths(depth_near, depth_far)?;
        self.check()?;
        let Self { near_plane: near, far_plane: far, forward, .. } = *self;
        let (zero, one, range) = (T::zero(), T::one(), depth_far - depth_near);
        let size = Unbounded::number(if self.orthographic { one } else { near }).times(Unbounded::number(T::of(2.0)));
        let [(x, across), (y, up)] = [(self.left, self.right), (self.bottom, self.top)].map(|(low, high)| {
            let width = gap(one, high, low);
            (size.over(width), gap(-one, high, low).over(width))
        });
        let lead = far.finite().select(Unbounded::number(near).over(gap(one, far, near)), zero);
        let rows = if self.orthographic {
            let z = Unbounded::number(range * forward).over(gap(one, far, near));
            [
                [x, zero, zero, across],
                [zero, y, zero, up],
                [zero, zero, z, depth_near - range * lead],
                [zero, zero, zero, one],
            ]
        } else {
            let depth = [zero, zero, (depth_far + range * lead) * forward, -range * near * (one + lead)];
            [[x, zero, across * forward, zero], [zero, y, up * forward, zero], depth, [zero, zero, forward, zero]]
        };
        Mat4::from_rows(rows.map(|row| row.map(|entry| entry + zero))).unless_overflowed()
    }

    /// The angles from the left side to the right and from the lower to the upper, never negative. They are zero for an
    /// orthographic volume.
    ///
    /// # Errors
    /// [`Error::NonFinite`] or [`Error::NotProjection`].
    ///
    /// ```
    /// use polar_decomp::{Mat4, decomp_projection};
    ///
    /// let square = Mat4::from_rows([[1.0, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0], [0.0, 0.0, 0.0, 0.1], [0.0, 0.0, 1.0, 0.0]]);
    /// assert_eq!(decomp_projection(&square, 1.0, 0.0)?.fields_of_view()?.y, 90.0_f64.to_radians());
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    pub fn fields_of_view(&self) -> Result<Vec2<T>, Error> {
        self.check()?;
        let angle = |side: T| if self.orthographic { T::zero() } else { side.atan2(self.near_plane) };
        Ok(Vec2::new(angle(self.right) - angle(self.left), angle(self.top) - angle(self.bottom)).abs())
    }

    fn sides(&self) -> Vec4<T> {
        Vec4::new(self.left, self.right, self.bottom, self.top)
    }

    fn is_finite(&self) -> bool {
        named!(T => Frustum::is_finite(self));
        let is_endless = !self.orthographic && self.far_plane == T::of(f64::INFINITY);
        (self.sides().finite() & self.near_plane.finite()).all() && (self.far_plane.finite().all() || is_endless)
    }

    fn check(&self) -> Result<(), Error> {
        named!(T => Frustum::check(self));
        Error::NonFinite.unless(self.is_finite() && self.forward.finite().all())?;
        let has_depth = self.near_plane < self.far_plane && (self.orthographic || self.near_plane > T::zero());
        let has_area = self.left != self.right && self.bottom != self.top;
        Error::NotProjection.unless(has_depth && has_area && self.forward.abs() == T::one())
    }
}

fn check_depths<T: Real>(near: T, far: T) -> Result<(), Error> {
    named!(T => check_depths(near, far));
    Error::NonFinite.unless(near.finite() & far.finite())?;
    Error::EqualDepths.unless(near != far)
}

/// `factor`·`a` − `b`. The product is exact, since the two terms nearly cancel where the far plane is far.
fn gap<T: Real>(factor: T, a: T, b: T) -> Unbounded<T> {
    named!(T => gap(factor, a, b));
    let (factor, a) = (Unbounded::number(factor), Unbounded::number(a));
    factor.times(a).minus(Unbounded::number(b)).minus(factor.excess_of_product(a))
}

/// Whether the bottom row's main entry is its last. If the other is not exactly zero, it is the nearer to rounding.
fn is_orthographic<T: Real>(z: Vec4<T>, w: Vec4<T>) -> bool {
    named!(T => is_orthographic(z, w));
    (w.z.equals(T::zero()) | (z.w / w.w).abs().below((z.z / w.z).abs())).all()
}

/// Whether a perspective matrix has its ±1 in the third row, and none in the bottom row.
fn is_transposed<T: Real>(m: &Mat4<T>) -> bool {
    named!(T => is_transposed(m));
    let is_unit = |entry: T| (entry.abs() - T::one()).abs().at_most(T::of(ROUNDING));
    (is_unit(m.cols[3].z) & !is_unit(m.cols[2].w)).all()
}

/// The view volume of a perspective or orthographic projection, of either hand, centred or not, at any positive scale.
///
/// The two depths are those that the near and the far plane get: −1 and 1 in OpenGL, 0 and 1 in Direct3D, Metal and
/// Vulkan, and 1 and 0 where depth is reversed. The matrix cannot tell them. For an orthographic matrix, `forward` is
/// the one that puts the far plane beyond the near one. Where depth stops short of `depth_far` by up to a thousandth of
/// its range, there is no far plane. An entry below 1.4e-6 of its column's main entry counts as zero.
///
/// # Errors
/// - [`Error::NotProjection`]: an entry that must be zero is not, as in a product with a view matrix, with an oblique
///   near plane, in a turned picture and in some transposed projections. Or the volume is empty or behind the eye.
/// - [`Error::TransposedProjection`]: the matrix would pass for a scaled projection, but its third row ends in ±1 and its
///   bottom row has none. That is how a row-vector library holds an unscaled one.
/// - [`Error::NonFinite`], [`Error::EqualDepths`] or [`Error::Overflow`].
///
/// ```
/// use polar_decomp::{Mat4, decomp_projection};
///
/// let opengl = Mat4::from_rows([[0.5, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0], [0.0, 0.0, -2.0, -3.0], [0.0, 0.0, -1.0, 0.0]]);
/// let volume = decomp_projection(&opengl, -1.0, 1.0)?;
/// assert_eq!([volume.right, volume.top, volume.near_plane, volume.far_plane, volume.forward], [2.0, 1.0, 1.0, 3.0, -1.0]);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn decomp_projection<T: Real>(m: &Mat4<T>, depth_near: T, depth_far: T) -> Result<Frustum<T>, Error> {
    named!(T => decomp_projection(m, depth_near, depth_far));
    Error::NonFinite.unless(m.finite())?;
    check_depths(depth_near, depth_far)?;
    let ([x, y, z, w], zero, one, number) = (m.to_rows(), T::zero(), T::one(), Unbounded::number);
    let orthographic = is_orthographic(z.into(), w.into());
    // Exchanging the last two columns gives a perspective matrix the form of an orthographic one: a diagonal, and offsets.
    let [x, y, z, w] = [x, y, z, w].map(|[a, b, c, d]| if orthographic { [a, b, c, d] } else { [a, b, d, c] });
    let is_clean = |main: T, strays: [T; 3]| Vec3::from(strays).peak().at_most(main.abs() * T::of(ROUNDING));
    let is_diagonal =
        is_clean(x[0], [y[0], z[0], w[0]]) & is_clean(y[1], [x[1], z[1], w[1]]) & is_clean(z[2], [x[2], y[2], w[2]]);
    Error::NotProjection
        .unless(is_diagonal & zero.below(Vec3::new(x[0], y[1], z[2]).abs().least().smaller(w[3].abs())))?;

    // Solves depth(z) = `depth` for z. This gap over the depth row's main entry is z, or with perspective 1/z.
    let [near, far] = [depth_near, depth_far].map(|depth| gap(depth, w[3], z[3]));
    let (forward, near_plane, far_plane, spread);
    if orthographic {
        forward = one.negated_if(depth_far.below(depth_near) ^ z[2].negative() ^ w[3].negative());
        [near_plane, far_plane] = [near, far].map(|gap| gap.over(number(z[2])) * forward + zero);
        spread = [number(one); 2];
    } else {
        forward = one.negated_if(w[3].negative());
        let [first, last] = [near, far].map(|gap| number(z[2] * forward).over(gap));
        let is_endless = far.value == zero || last < zero && far.over(near).abs() <= T::of(DEPTH_MARGIN);
        Error::NotProjection.unless(near.value != zero && first > zero && (last > first || is_endless))?;
        Error::Overflow.unless(is_endless || last.finite().all())?;
        (near_plane, far_plane) = (first, if is_endless { T::of(f64::INFINITY) } else { last });
        spread = [number(z[2]), near];
    }
    let side = |edge: T, row: [T; 4], entry: T| side(gap(edge, w[3], row[3]), entry, spread);
    let [left, right, bottom, top] = [side(-one, x, x[0]), side(one, x, x[0]), side(-one, y, y[1]), side(one, y, y[1])];
    let volume = Frustum { left, right, bottom, top, near_plane, far_plane, forward, orthographic };
    Error::Overflow.unless(volume.is_finite())?;
    volume.check()?;
    Error::TransposedProjection.unless(orthographic || !is_transposed(m)).map(|()| volume)
}

/// Where a side meets the near plane: `gap` over its row's `entry`, times the ratio of the two numbers of `spread`.
fn side<T: Real>(gap: Unbounded<T>, entry: T, spread: [Unbounded<T>; 2]) -> T {
    named!(T => side(gap, entry, spread));
    gap.times(spread[0]).over(Unbounded::number(entry).times(spread[1])) + T::zero()
}
