//! The view volume of a projection.
//!
//! Each of x, y and depth is one entry times a coordinate, plus an offset, over w. So each face of the volume solves one
//! linear equation.

use crate::error::Error;
use crate::lane::{Mask, Real, fields, named};
use crate::math::{Mat4, Unbounded, Vec2, Vec4};

/// Depth may stop short of the far plane's by this share of its range. Engines leave such a margin where they have no
/// far plane, so that rounding clips nothing.
const DEPTH_MARGIN: f64 = 4e-6;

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

/// `factor`·`a` − `b`.
fn gap<T: Real>(factor: T, a: T, b: T) -> Unbounded<T> {
    named!(T => gap(factor, a, b));
    Unbounded::number(factor).times(Unbounded::number(a)).minus(Unbounded::number(b))
}

/// The view volume of a perspective or orthographic projection, of either hand, centred or not, at any positive scale.
///
/// The two depths are those that the near and the far plane get: −1 and 1 in OpenGL, 0 and 1 in Direct3D, Metal and
/// Vulkan, and 1 and 0 where depth is reversed. The matrix cannot tell them. For an orthographic matrix, `forward` is
/// the one that puts the far plane beyond the near one. Where depth stops short of `depth_far` by up to 4e-6 of its
/// range, there is no far plane.
///
/// # Errors
/// [`Error::NonFinite`], [`Error::EqualDepths`], [`Error::Overflow`], or [`Error::NotProjection`]: an entry that must be
/// zero is not, as with a view matrix in it or an oblique near plane, or the volume is empty or behind the eye.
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
    let orthographic = w[2] == zero;
    // Each row's offset goes last, and the entry that the other kind has it in goes before.
    let [x, y, z, w] = [x, y, z, w].map(|[a, b, c, d]| if orthographic { [a, b, c, d] } else { [a, b, d, c] });
    let strays = [x[1], x[2], y[0], y[2], z[0], z[1], w[0], w[1], w[2]];
    let is_regular = [x[0], y[1], z[2], w[3]].iter().all(|&entry| entry != zero);
    Error::NotProjection.unless(is_regular && strays.iter().all(|&entry| entry == zero))?;

    // Where the depth is right, over what is left of its equation: a distance, or with perspective its reciprocal.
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
    volume.check().map(|()| volume)
}

/// Where a side meets the near plane: `gap` over its row's `entry`, times the ratio of the two numbers of `spread`.
fn side<T: Real>(gap: Unbounded<T>, entry: T, spread: [Unbounded<T>; 2]) -> T {
    named!(T => side(gap, entry, spread));
    gap.times(spread[0]).over(Unbounded::number(entry).times(spread[1])) + T::zero()
}
