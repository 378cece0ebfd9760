//! Which calls are inlined, and which go to a function that is compiled once.
//!
//! Inlining is fastest, because structs then stay in registers. But all of it would take a compiler minutes. So it is
//! complete only inside the hot functions. Elsewhere a large function that has several callers is shared.

use super::names::Names;
use crate::program::{Function, Inlining};
use std::collections::{BTreeMap, BTreeSet, HashMap};

/// The hot functions, by their paths or the headers' names. So are most stages of the batches.
const HOT: &[&str] = &[
    "decomp_affine",
    "AffineParts::of_any",
    "decomp_trs",
    "Trs::try_of_any",
    "polar_decomp",
    "shared_polar_decomp",
    "svd",
    "Svd::try_of_any",
    "eigen",
    "nearest_rotation",
    "Quat::try_nearest_of_any",
    "extracted",
    "interpolate",
    "Segment::sample",
];

/// Words in the paths of the stages that only rare matrices take.
const RARE_STAGES: &[&str] = &["rescale", "hard_steps", "total"];

/// A function of at most so many operations is always inlined.
const ALWAYS_INLINED: usize = 20;

/// Any other is large if its further copies would have more operations than this.
const MOST_REPEATED: usize = 50;

/// How a function is compiled.
#[derive(Clone, Copy, PartialEq)]
pub enum Sharing {
    Inlined,
    /// It is inlined unless the build optimises for size.
    Large,
    /// Likewise, and it has a twin that is shared, for the callers that are not hot.
    Twinned,
    Shared,
}

/// The name of a function's shared twin.
pub fn twin(name: &str) -> String {
    format!("{name}_once")
}

fn is_hot(function: &Function) -> bool {
    let name = function.path.strip_prefix("pdec_").map_or(&*function.path, |name| &name[..name.len() - "_f32".len()]);
    if function.is_stage() { !RARE_STAGES.iter().any(|word| name.contains(word)) } else { HOT.contains(&name) }
}

fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// Decides for each function, and makes the bodies call the twins.
pub fn share(names: &Names, bodies: &mut BTreeMap<usize, String>) -> HashMap<usize, Sharing> {
    let functions = &names.program.functions;
    let indices: HashMap<&str, usize> = bodies.keys().map(|&index| (names.of_function(index), index)).collect();
    let called = |body: &String| body.split(|c| !is_in_word(c)).filter_map(|word| indices.get(word).copied()).collect();
    let callees: BTreeMap<usize, Vec<usize>> = bodies.iter().map(|(&index, body)| (index, called(body))).collect();
    let mut hot = BTreeSet::new();
    for (&index, callees) in callees.iter().rev() {
        if is_hot(&functions[index]) || hot.contains(&index) {
            hot.insert(index);
            hot.extend(callees.iter().filter(|&&callee| functions[callee].inlining != Inlining::Never));
        }
    }

    let (mut sharing, mut sizes) = (HashMap::new(), HashMap::new());
    for (&index, body) in bodies.iter_mut() {
        let is_inlined = |callee: &usize| match sharing[callee] {
            Sharing::Twinned => hot.contains(&index),
            other => other != Sharing::Shared,
        };
        let size = operations(body)
            + callees[&index].iter().map(|callee| if is_inlined(callee) { sizes[callee] } else { 1 }).sum::<usize>();
        for callee in callees[&index].iter().collect::<BTreeSet<_>>() {
            if sharing[callee] == Sharing::Twinned && !is_inlined(callee) {
                let name = names.of_function(*callee);
                *body = body.replace(&format!("{name}("), &format!("{}(", twin(name)));
            }
        }
        let is_large_among = |is_counted: &dyn Fn(usize) -> bool| {
            let calls = callees.iter().filter(|caller| is_counted(*caller.0)).flat_map(|caller| caller.1);
            let copies = calls.filter(|&&callee| callee == index).count();
            size > ALWAYS_INLINED && size * copies.saturating_sub(1) > MOST_REPEATED
        };
        let decision = match (is_large_among(&|caller| !hot.contains(&caller)), hot.contains(&index)) {
            _ if functions[index].inlining == Inlining::Never => Sharing::Shared,
            (true, true) => Sharing::Twinned,
            (true, false) => Sharing::Shared,
            (false, _) if is_large_among(&|_| true) => Sharing::Large,
            (false, _) => Sharing::Inlined,
        };
        sharing.insert(index, decision);
        sizes.insert(index, size);
    }
    sharing
}

fn operations(body: &str) -> usize {
    let operators = body.split_whitespace().filter(|word| ["+", "-", "*", "/", "?", "<", "<=", "=="].contains(word));
    operators.count() + body.matches("V_").count()
}
