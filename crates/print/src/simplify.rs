//! Operations on constants, and others that have a simpler form with the same bits.

use crate::program::{Node, Program};
use polar_decomp::printed::{Id, Operation};

impl Program {
    /// An operation, or something simpler with the same bits.
    pub(crate) fn apply(&mut self, operation: Operation, operands: &[Id]) -> Id {
        use Operation::*;
        let number = |i: usize| match operands.get(i).map(|&id| &self.nodes[id]) {
            Some(Node::Number(bits)) => Some(f64::from_bits(*bits)),
            _ => None,
        };
        let truth = |i: usize| match operands.get(i).map(|&id| &self.nodes[id]) {
            Some(Node::Truth(value)) => Some(*value),
            _ => None,
        };
        let is = |outer: Operation, id: Id| matches!(self.nodes[id], Node::Apply(found, _) if found == outer);
        let inner = |id: Id| self.nodes[id].operands()[0];
        let (a, b) = (operands[0], operands[operands.len().min(2) - 1]);
        if operation != Select
            && let Some(folded) =
                number(0).zip(number(operands.len() - 1)).and_then(|(x, y)| self.fold(operation, x, y))
        {
            return self.node(folded);
        }
        match (operation, truth(0), truth(1)) {
            (Equals, ..) if matches!([&self.nodes[a], &self.nodes[b]], [Node::Integer(..), Node::Integer(..)]) => {
                self.node(Node::Truth(a == b))
            }
            (Mul, ..) if number(1) == Some(1.0) => a,
            (Mul, ..) if number(0) == Some(1.0) => b,
            (Mul, ..) if number(1) == Some(-1.0) => self.apply(Neg, &[a]),
            (Sub, ..) if number(1).map(f64::to_bits) == Some(0) => a,
            (Add, ..) if is(Neg, b) => self.apply(Sub, &[a, inner(b)]),
            (Sub, ..) if is(Neg, b) => self.apply(Add, &[a, inner(b)]),
            (Neg | Not, ..) if is(operation, a) => inner(a),
            (Fenced, ..) if is(Fenced, a) || is(Binade, a) || number(0).is_some() => a,
            (Not, Some(value), _) => self.node(Node::Truth(!value)),
            (And, Some(true), _) | (And, _, Some(false)) | (Or | Xor, Some(false), _) | (Or, _, Some(true)) => b,
            (And, Some(false), _) | (And, _, Some(true)) | (Or, Some(true), _) | (Or | Xor, _, Some(false)) => a,
            (And | Or, ..) if a == b => a,
            (NegatedIf, _, Some(false)) => a,
            (NegatedIf, _, Some(true)) => self.apply(Neg, &[a]),
            (Select, Some(value), _) => operands[if value { 1 } else { 2 }],
            (Select, ..) if b == operands[2] => b,
            _ => self.node(Node::Apply(operation, operands.to_vec())),
        }
    }

    /// Rounding an `f64` result once more gives the `f32` one, because it has over twice the digits.
    fn fold(&self, operation: Operation, x: f64, y: f64) -> Option<Node> {
        let binade = f64::from_bits(x.to_bits() & f64::INFINITY.to_bits());
        let value = match operation {
            Operation::Add => x + y,
            Operation::Sub => x - y,
            Operation::Mul => x * y,
            Operation::Div => x / y,
            Operation::Neg => -x,
            Operation::Abs => x.abs(),
            Operation::Sqrt => x.sqrt(),
            Operation::InverseBinade => 1.0 / binade,
            Operation::Binade => binade,
            Operation::Larger => x.max(y),
            Operation::Smaller => x.min(y),
            Operation::Below => return Some(Node::Truth(x < y)),
            _ => return None,
        };
        Some(Node::Number(if self.is_single { f64::from(value as f32) } else { value }.to_bits()))
    }
}
