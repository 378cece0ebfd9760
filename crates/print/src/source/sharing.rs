//! Which functions are compiled once, instead of inlined into each caller.
//!
//! Inlining is fastest, because structs then stay in registers. But all of it would take a compiler minutes.

use super::names::Names;
use crate::program::Inlining;
use std::collections::{BTreeMap, BTreeSet, HashMap};

/// A function of at most so many operations is always inlined.
const ALWAYS_INLINED: usize = 60;

/// Any other is shared if its further copies would have more operations than this. The first limit is for a function
/// that the Rust forces inline.
const MOST_REPEATED: [usize; 2] = [900, 100];

/// The indices of the shared ones, given the printed body of each function.
pub fn shared(names: &Names, bodies: &BTreeMap<usize, String>) -> BTreeSet<usize> {
    let indices: HashMap<&str, usize> = bodies.keys().map(|&index| (names.of_function(index), index)).collect();
    let callees = |body: &String| -> Vec<usize> {
        body.split(|c: char| !c.is_alphanumeric() && c != '_').filter_map(|word| indices.get(word).copied()).collect()
    };
    let calls: Vec<usize> = bodies.values().flat_map(callees).collect();
    let (mut shared, mut sizes) = (BTreeSet::new(), HashMap::new());
    for (&index, body) in bodies {
        let own = body.split_whitespace().filter(|word| ["+", "-", "*", "/", "?", "<", "<=", "=="].contains(word));
        let size = own.count() + callees(body).iter().map(|callee| sizes.get(callee).unwrap_or(&1)).sum::<usize>();
        let repeated = size * calls.iter().filter(|&&callee| callee == index).count().saturating_sub(1);
        let is_shared = match names.program.functions[index].inlining {
            Inlining::Never => true,
            Inlining::Always => size > ALWAYS_INLINED && repeated > MOST_REPEATED[0],
            Inlining::Open => size > ALWAYS_INLINED && repeated > MOST_REPEATED[1],
        };
        if is_shared {
            shared.insert(index);
        } else {
            sizes.insert(index, size);
        }
    }
    shared
}
