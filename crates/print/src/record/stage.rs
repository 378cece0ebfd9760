//! Records a stage: a function that does the same for each block of its tiles.

use super::{Recording, Signature};
use crate::program::{Flow, Function, Inlining, Node};
use crate::types::Type;
use polar_decomp::printed::{Id, Tree};

/// What the blocks' results become.
#[derive(Clone, Copy, PartialEq)]
pub enum Collected {
    Tile,
    Lanes,
}

impl Recording {
    /// The block of a tile that becomes the running stage's next parameter.
    pub(super) fn stage_input(&self, tile: Id) -> Id {
        let (of, mut inputs) = (self.type_of(tile), self.stage_inputs.borrow_mut());
        let name = of.role().unwrap_or("x".into());
        let is_namesake = |input: &&(Id, Id)| self.type_of(input.0).role() == of.role();
        let name = match inputs.iter().filter(is_namesake).count() {
            0 => name,
            earlier => format!("{name}_{}", earlier + 1),
        };
        let parameter = self.node(Node::Parameter(name, of));
        inputs.push((parameter, tile));
        self.node(Node::Block(parameter))
    }

    /// The call of a stage.
    pub(super) fn each_block(&self, closure: &str, collected: Collected, body: &mut dyn FnMut() -> Tree) -> Id {
        let signature = Signature::new(&function_around(closure), &[], "");
        let (block, ..) = self.run_every_way(&signature, Tree::Absent, &mut |_| {
            self.stage_inputs.borrow_mut().clear();
            Tree::Tuple(vec![body()])
        });
        let (mut inputs, mut program) = (self.stage_inputs.take(), self.program.borrow_mut());
        let needed = program.needed_for(block.flow.roots(), |_| false);
        inputs.retain(|input| needed.contains(&input.0));
        if let (Flow::Return(Some(value)), Collected::Tile) = (&block.flow, collected)
            && let Node::Block(_) = program.nodes[*value]
        {
            return inputs[0].1;
        }
        // What the closure has captured from outside is passed on as it is.
        let is_captured =
            |id: &&Id| matches!(program.nodes[**id], Node::Parameter(..)) && inputs.iter().all(|input| input.0 != **id);
        let captured: Vec<(Id, Id)> = needed.iter().filter(is_captured).map(|&id| (id, id)).collect();
        let (parameters, arguments): (Vec<Id>, Vec<Id>) = inputs.into_iter().chain(captured).unzip();
        let (suffix, inlining, result) = match collected {
            Collected::Tile => ("stage", Inlining::Never, Type::Tile(Box::new(block.result.clone()))),
            Collected::Lanes => ("lanes", Inlining::Open, Type::lanes()),
        };
        // Closures that do the same are one function, under the first one's name.
        let is_same =
            |known: &Function| (&known.flow, &known.parameters, &known.result) == (&block.flow, &parameters, &result);
        let stage = program.functions.iter().position(is_same).unwrap_or_else(|| {
            program.function(Function {
                path: format!("{}_{suffix}", block.path),
                inlining,
                parameters,
                result,
                ..block
            })
        });
        program.node(Node::Call(stage, arguments))
    }
}

/// `Factors::general` of `polar_decomp::kernel::Factors<L>::general<L>::{{closure}}`.
fn function_around(closure: &str) -> String {
    // In `<Type<L> as Trait<L>>::method`, the type says more than the trait.
    let closure = match closure.strip_prefix('<').and_then(|rest| rest.split_once(" as ")) {
        Some((of, _)) => format!("{of}::{}", without_generics(closure).trim_start_matches(':')),
        None => closure.into(),
    };
    let plain = without_generics(&closure);
    let words: Vec<&str> = plain.split("::").filter(|word| !word.is_empty() && !word.starts_with('{')).collect();
    let start = words.iter().position(|word| word.starts_with(char::is_uppercase)).unwrap_or(words.len() - 1);
    words[start..].join("::")
}

fn without_generics(name: &str) -> String {
    let mut depth = 0;
    let is_outer = |&c: &char| {
        depth += i32::from(c == '<') - i32::from(c == '>');
        depth == 0 && c != '>'
    };
    name.chars().filter(is_outer).collect()
}
