//! What a target must supply for a [`Quad`](super::Quad).

/// Operations on four numbers `L` of one problem, whose comparisons give an `M`.
pub(crate) trait Fourfold<L, M> {
    fn apply(operation: Operation, left: [L; 4], right: [L; 4]) -> [L; 4];

    fn all_below(left: [L; 4], right: [L; 4]) -> M;

    /// `yes` where `left` is below `right`, and else `no`.
    fn select_below(left: [L; 4], right: [L; 4], yes: [L; 4], no: [L; 4]) -> [L; 4];

    /// With p the place: `quads[j ^ p][j]` for each j, and `quads[0][p]`.
    fn skewed_pick(quads: [[L; 4]; 4], place: Place<M>) -> ([L; 4], L);
}

#[derive(Clone, Copy)]
pub(crate) enum Operation {
    Add,
    Sub,
    Mul,
    Div,
    Distance,
    /// This and the next are of the first operand.
    Sqrt,
    Binade,
}

/// One of four places: the last unless `early` is set, and then the third unless `first` or `second` is.
#[derive(Clone, Copy)]
pub(crate) struct Place<M> {
    pub early: M,
    pub first: M,
    pub second: M,
}
