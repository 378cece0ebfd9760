//! One of the three coordinate axes, chosen lane by lane.

use super::{Mat3, Vec3};
use crate::lane::{Lane, Mask, Select, fields, named};

/// x where `is_x` is set, y where `is_y` is, z elsewhere.
#[derive(Clone, Copy)]
pub(crate) struct Axis<M> {
    pub is_x: M,
    pub is_y: M,
}

fields!(impl<M: Mask> Axis<M>: is_x, is_y);

impl<M: Mask> Axis<M> {
    /// The axis of the greatest component; the first of equals.
    #[cfg_attr(optimized, inline(always))]
    pub fn of_greatest<L: Lane<Mask = M>>(v: Vec3<L>) -> Self {
        named!(Axis::of_greatest(v));
        let is_x = v.y.larger(v.z).at_most(v.x);
        Self { is_x, is_y: !is_x & v.z.at_most(v.y) }
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn is_z(self) -> M {
        !(self.is_x | self.is_y)
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn pick<V: Select<M>>(self, x: V, y: V, z: V) -> V {
        self.is_x.select(x, self.is_y.select(y, z))
    }

    /// Renames the axes cyclically, so that this one is z.
    #[cfg_attr(optimized, inline(always))]
    pub fn to_local<V: Select<M>>(self, v: Vec3<V>) -> Vec3<V> {
        named!(M => Axis::to_local(self, v));
        self.pick(v.yzx(), v.zxy(), v)
    }

    /// The same map between the renamed axes. Each entry stays on its wrapped diagonal.
    #[cfg_attr(optimized, inline(always))]
    pub fn conjugated<L: Lane<Mask = M>>(self, m: &Mat3<L>) -> Mat3<L> {
        named!(Axis::conjugated(self, m));
        let [a, b, c] = m.cols;
        let main = self.to_local(m.diagonal());
        let (lower, upper) = (self.to_local(Vec3::new(a.y, b.z, c.x)), self.to_local(Vec3::new(a.z, b.x, c.y)));
        let cols = [[main.x, lower.x, upper.x], [upper.y, main.y, lower.y], [lower.z, upper.z, main.z]];
        Mat3 { cols: [cols[0].into(), cols[1].into(), cols[2].into()] }
    }

    /// Undoes [`Self::to_local`].
    #[cfg_attr(optimized, inline(always))]
    pub fn to_world<V: Select<M>>(self, v: Vec3<V>) -> Vec3<V> {
        named!(M => Axis::to_world(self, v));
        self.pick(v.zxy(), v.yzx(), v)
    }
}
