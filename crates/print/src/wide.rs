//! Records the batches' work on a tile, for `templates/tiles.c` to call.

use crate::program::{Node, Program};
use crate::record::{Signature, Target, record, recording};
use crate::types::Type;
use polar_decomp::Real;
use polar_decomp::printed::batch::{Pass, batches};
use polar_decomp::printed::{Id, Tree};

/// The parameter `pass` of such a function.
struct PassPointer(Id);

impl PassPointer {
    /// A call of a function of `templates/schedule.c`, with the pass's schedule first.
    fn scheduling(&self, function: &str, arguments: &[Id]) -> (String, Vec<Id>) {
        let rest: String = (1..=arguments.len()).map(|index| format!(", {{{index}}}")).collect();
        (format!("pdec_{function}({{0}}->schedule{rest})"), [&[self.0], arguments].concat())
    }
}

impl Pass for PassPointer {
    fn tell(&self, function: &str, arguments: &[Id]) {
        let (pattern, operands) = self.scheduling(function, arguments);
        recording().effect(&pattern, &operands);
    }

    fn ask(&self, function: &str, arguments: &[Id]) -> bool {
        let (pattern, operands) = self.scheduling(function, arguments);
        recording().holds(&pattern, &operands)
    }

    fn is_given(&self, field: &str) -> bool {
        recording().holds(&format!("{{0}}->batch->{field}"), &[self.0])
    }

    fn input(&self, field: &str, shape: &Tree) -> Id {
        let block = recording().value(shape, field, &[]).expect("a block has numbers");
        recording().text(&format!("{{0}}->{field}"), Type::Tile(Box::new(recording().type_of(block))), &[self.0])
    }

    fn number(&self, field: &str) -> Id {
        recording().text(&format!("V_SPLAT({{0}}->batch->{field})"), Type::Number, &[self.0])
    }

    fn count(&self, field: &str) -> Id {
        recording().text(&format!("{{0}}->batch->{field}"), Type::Count, &[self.0])
    }

    fn store(&self, function: &str, output: u32, tile: Id, field: Option<&str>) {
        let first = field.map_or("{1}".into(), |field| format!("&{{1}}->{field}"));
        recording().effect(&format!("${function}({{0}}, {output}, {first}, sizeof *{{1}})"), &[self.0, tile]);
    }
}

/// A function `name_tile(pass)` for each batch, and all that those call.
pub fn tile_functions<T: Real>(prefix: &str) -> Program {
    record::<T>(Target::WideC, || {
        for (name, body) in batches::<T>() {
            let heading = Some(format!("static void {prefix}{name}_tile({prefix}Pass *pass)"));
            let signature = Signature { heading, ..Signature::new(name, &["pass"], "") };
            let pass = recording().node(Node::Parameter("pass".into(), Type::c("$Pass *")));
            recording().call_function(&signature, &Tree::Tuple(vec![Tree::Leaf(pass)]), &mut |_| {
                body(&PassPointer(pass));
                Tree::Tuple(vec![Tree::Absent])
            });
        }
    })
}
