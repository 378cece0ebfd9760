//! What a target must supply for a [`Quad`](super::Quad).

/// Operations on four numbers `L` of one problem, whose comparisons give an `M`.
pub(crate) trait Fourfold<L: Copy, M> {
    #[cfg_attr(optimized, inline(always))]
    fn transposed([a, b, c, d]: &[[L; 4]; 4]) -> [[L; 4]; 4] {
        [[a[0], b[0], c[0], d[0]], [a[1], b[1], c[1], d[1]], [a[2], b[2], c[2], d[2]], [a[3], b[3], c[3], d[3]]]
    }

    fn apply(operation: QuadOperation, left: [L; 4], right: [L; 4]) -> [L; 4];

    fn all_below(left: [L; 4], right: [L; 4]) -> M;

    /// `yes` where `left` is below `right`, and else `no`.
    fn select_below(left: [L; 4], right: [L; 4], yes: [L; 4], no: [L; 4]) -> [L; 4];

    /// `quads[j ^ p][j]` for each j, and `quads[0][p]`. The place p is 3 if `quads[0][3]` is at least 1, and else that
    /// of the greatest of the other three; the first of equals.
    fn skewed_pick(quads: [[L; 4]; 4]) -> ([L; 4], L);
}

#[derive(Clone, Copy)]
pub(crate) enum QuadOperation {
    Add,
    Sub,
    Mul,
    Div,
    Distance,
    /// This and the rest are of the first operand.
    Sqrt,
    Binade,
    /// The same numbers, but the compiler may no longer take them apart.
    Gather,
}

/// For the outcomes of y ≤ x, z ≤ x, z ≤ y and 1 ≤ w as bits from the lowest: the masks that keep what
/// [`Fourfold::skewed_pick`] wants of each quad. Unlike selects, they never become a branch that must be guessed.
#[allow(dead_code, reason = "only targets with vectors use it")]
pub(super) static PICKS: Picks = {
    let (mut masks, mut bits) = ([[[0; 4]; 4]; 16], 0);
    while bits < 16 {
        let p = match bits {
            8.. => 3,
            3 | 7 => 0,
            4..=6 => 1,
            _ => 2,
        };
        let mut j = 0;
        while j < 4 {
            masks[bits][j ^ p][j] = u32::MAX;
            j += 1;
        }
        bits += 1;
    }
    Picks(masks)
};

/// Aligned, a mask can be an operand in memory.
#[repr(align(64))]
#[allow(dead_code, reason = "only targets with vectors use it")]
pub(super) struct Picks(pub [[[u32; 4]; 4]; 16]);
