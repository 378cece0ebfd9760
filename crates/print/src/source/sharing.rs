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
    "book_decomp_affine",
    "AffineParts::of_any",
    "decomp_trs",
    "Trs::try_of_any",
    "polar_decomp",
    "book_polar_decomp",
    "shared_polar_decomp",
    "Polar::of_any",
    "svd",
    "Svd::try_of_any",
    "eigen",
    "nearest_rotation",
    "Quat::try_nearest_of_any",
    "nearest_rotation_from",
    "extracted",
    "interpolate",
    "interpolator_sample",
    "invert_affine",
];

/// Words in the paths of the stages that only rare matrices take.
const RARE_STAGES: &[&str] = &["rescale", "hard_steps", "total"];

/// A function of at most so many operations is always inlined.
const ALWAYS_INLINED: usize = 20;

/// Any other is shared if its further copies would have more operations than this.
const MOST_REPEATED: usize = 50;

/// How a function is compiled.
#[derive(Clone, Copy, Default)]
pub struct Sharing {
    pub kind: Kind,
    /// Whether callers that are not hot call a shared twin instead.
    pub has_twin: bool,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Kind {
    #[default]
    Inlined,
    /// Likewise, unless the build optimises for size: one caller holds several copies of it.
    Large,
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
        if names.language.is_all_hot || is_hot(&functions[index]) || hot.contains(&index) {
            hot.insert(index);
            hot.extend(callees.iter().filter(|&&callee| functions[callee].inlining != Inlining::Never));
        }
    }

    let (mut sharing, mut sizes) = (HashMap::<usize, Sharing>::new(), HashMap::new());
    // For each function, all that is inlined into it, once for each copy.
    let mut contents: HashMap<usize, Vec<usize>> = HashMap::new();
    for (&index, body) in bodies.iter_mut() {
        let calls_twin = |callee: &usize| sharing[callee].has_twin && !hot.contains(&index);
        let (inlined, others): (Vec<usize>, Vec<usize>) =
            callees[&index].iter().partition(|callee| sharing[callee].kind != Kind::Shared && !calls_twin(callee));
        let size = operations(body) + others.len() + inlined.iter().map(|callee| sizes[callee]).sum::<usize>();
        for callee in others.into_iter().filter(calls_twin).collect::<BTreeSet<_>>() {
            let name = names.of_function(callee);
            *body = body.replace(&format!("{name}("), &format!("{}(", twin(name)));
        }
        let cold_calls = callees.iter().filter(|caller| !hot.contains(caller.0)).flat_map(|caller| caller.1);
        let is_repeated = is_worth_sharing(size, cold_calls.filter(|&&callee| callee == index).count());
        let is_apart = functions[index].inlining == Inlining::Never && !names.language.is_all_hot;
        let kind = if is_apart || is_repeated && !hot.contains(&index) { Kind::Shared } else { Kind::Inlined };
        sharing.insert(index, Sharing { kind, has_twin: is_repeated && kind == Kind::Inlined });
        sizes.insert(index, size);
        let deeper: Vec<usize> = inlined.iter().flat_map(|callee| contents[callee].clone()).collect();
        contents.insert(index, [inlined, deeper].concat());
    }
    for inlined in contents.values_mut() {
        inlined.sort_unstable();
        for copies in inlined.chunk_by(usize::eq).filter(|copies| is_worth_sharing(sizes[&copies[0]], copies.len())) {
            sharing.entry(copies[0]).and_modify(|sharing| sharing.kind = Kind::Large);
        }
    }
    sharing
}

fn is_worth_sharing(size: usize, copies: usize) -> bool {
    size > ALWAYS_INLINED && size * copies.saturating_sub(1) > MOST_REPEATED
}

fn operations(body: &str) -> usize {
    let operators = body.split_whitespace().filter(|word| ["+", "-", "*", "/", "?", "<", "<=", "=="].contains(word));
    let calls = ["V_", "_abs(", "_larger(", "_smaller(", "binade(", "_sqrt("].map(|call| body.matches(call).count());
    operators.count() + calls.iter().sum::<usize>()
}
