//! The original's answers: those that were recorded from the book's listing, and those of a copy that is at hand.
//!
//! A line of a file in `tests/data/original` holds the numbers of one input, and then those of its answer. To record
//! them anew, run the tests with `POLAR_DECOMP_UPDATE=1`, and with `DECOMPOSE_C_DIR` naming the listing.

use bytemuck::{Pod, cast_slice, pod_read_unaligned};
use crosscheck::book::Book;
use crosscheck::workspace::{assert_current, root};

/// Inputs, each with the original's answer.
pub struct Answered<I, A> {
    pub cases: Vec<(I, A)>,
    /// Whether the answers are those of the book's listing, and not of the maintained copy.
    pub by_listing: bool,
}

/// The records, which hold the first `recorded` inputs. With the original at hand, also its answers to all of them.
pub fn answered<I: Pod, A: Pod>(
    name: &str,
    inputs: &[I],
    recorded: usize,
    ask: impl Fn(&Book, &I) -> A,
) -> Vec<Answered<I, A>> {
    let path = format!("crates/crosscheck/tests/data/original/{name}.txt");
    let ask_all = |book: &Book, inputs: &[I]| inputs.iter().map(|input| (*input, ask(book, input))).collect::<Vec<_>>();
    if let Some(listing) = Book::original().filter(|_| Book::ORIGINAL_IS_LISTING) {
        // Another system's sine may make other inputs, so the listing is asked about those on record.
        let is_updating = std::env::var_os("POLAR_DECOMP_UPDATE").is_some();
        let known = || read::<I, A>(&path).into_iter().map(|(input, _)| input).collect();
        let inputs = if is_updating { inputs[..recorded].to_vec() } else { known() };
        assert_current(&path, &ask_all(&listing, &inputs).iter().map(line).collect::<String>());
    }
    let records = Answered { cases: read(&path), by_listing: true };
    assert_eq!(records.cases.len(), recorded);
    let live = |book| Answered { cases: ask_all(&book, inputs), by_listing: Book::ORIGINAL_IS_LISTING };
    [records].into_iter().chain(Book::original().map(live)).collect()
}

fn line<I: Pod, A: Pod>((input, answer): &(I, A)) -> String {
    let numbers = [cast_slice::<I, f32>(&[*input]), cast_slice(&[*answer])].concat();
    let shortest = |x: &f32| [x.to_string(), format!("{x:e}")].into_iter().min_by_key(String::len).unwrap();
    numbers.iter().map(shortest).collect::<Vec<_>>().join(" ") + "\n"
}

fn read<I: Pod, A: Pod>(path: &str) -> Vec<(I, A)> {
    let case = |line: &str| {
        let numbers: Vec<f32> = line.split(' ').map(|number| number.parse().unwrap()).collect();
        let (input, answer) = cast_slice::<f32, u8>(&numbers).split_at(size_of::<I>());
        (pod_read_unaligned(input), pod_read_unaligned(answer))
    };
    std::fs::read_to_string(root().join(path)).unwrap().lines().map(case).collect()
}
