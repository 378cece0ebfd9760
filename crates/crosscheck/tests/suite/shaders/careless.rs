//! Runs recorded operations as the least careful GPU may, after a compiler has regrouped its sums and products at random.

use crosscheck::random::Random;
use polar_decomp::printed::{Id, Operation};
use polar_decomp_print::program::{Flow, Node, Program};
use std::collections::HashMap;
use std::rc::Rc;

/// WGSL's limits, in units of the last place. It defines a root as one over the inverse root.
const DIVISION_ERROR: f64 = 2.5;
const INVERSE_ROOT_ERROR: f64 = 2.0;

#[derive(Clone)]
enum Value {
    /// As rounded, and as a sum that is fused with its product sees it.
    Number(f32, f64),
    /// A number, with the operation and the two operands that made it.
    Result(Operation, Rc<[Value; 3]>),
    Mask(bool),
    Struct(Rc<[Value]>),
}

impl Value {
    /// Without its history.
    fn plain(&self) -> Self {
        if let Self::Result(_, parts) = self { parts[0].clone() } else { self.clone() }
    }
}

type Frame = HashMap<Id, Value>;

pub struct Careless<'a> {
    pub program: &'a Program,
    pub random: Random,
}

impl Careless<'_> {
    /// The numbers of an entry's result. Its argument is a vector, or these columns.
    pub fn run(&mut self, entry: usize, columns: &[&[f32]]) -> Vec<f32> {
        fn numbers(value: &Value) -> Vec<f32> {
            match value {
                Value::Struct(fields) => fields.iter().flat_map(numbers).collect(),
                Value::Number(number, _) => vec![*number],
                Value::Result(_, parts) => numbers(&parts[0]),
                Value::Mask(_) => panic!("no result has a mask"),
            }
        }
        let vector = |column: &&[f32]| Value::Struct(column.iter().map(|&x| Value::Number(x, x.into())).collect());
        let argument =
            if let [only] = columns { vector(only) } else { Value::Struct(columns.iter().map(vector).collect()) };
        numbers(&self.call(self.program.entries[entry], vec![argument]))
    }

    fn call(&mut self, function: usize, arguments: Vec<Value>) -> Value {
        let function = &self.program.functions[function];
        let (frame, mut flow) = (&mut function.parameters.iter().copied().zip(arguments).collect(), &function.flow);
        loop {
            match flow {
                Flow::Return(Some(id)) => return self.value(*id, frame),
                Flow::Branch(mask, arms) => {
                    flow = &arms[usize::from(matches!(self.value(*mask, frame), Value::Mask(false)))]
                }
                _ => panic!("a shader has no status, no loop and no memory"),
            }
        }
    }

    fn value(&mut self, id: Id, frame: &mut Frame) -> Value {
        if let Some(known) = frame.get(&id) {
            return known.clone();
        }
        let node = &self.program.nodes[id];
        let operands: Vec<Value> = node.operands().iter().map(|&operand| self.value(operand, frame)).collect();
        let value = match (node, &operands[..]) {
            (Node::Number(bits), _) => Value::Number(f64::from_bits(*bits) as f32, f64::from_bits(*bits)),
            (Node::Truth(value), _) => Value::Mask(*value),
            (Node::Field(_, index), [Value::Struct(fields)]) => fields[*index].clone(),
            (Node::New(..), _) => Value::Struct(operands.into()),
            (Node::Call(function, _), _) => self.call(*function, operands),
            (Node::Apply(operation, _), _) => self.rearranged(*operation, &operands),
            _ => panic!("{node:?} has no value"),
        };
        frame.insert(id, value.clone());
        value
    }

    /// An operation as fast math may rewrite it.
    fn rearranged(&mut self, operation: Operation, operands: &[Value]) -> Value {
        use {Operation::*, Value::*};
        let (swap, rewrites) = (self.random.below(2), self.random.below(3) == 0);
        match (operation, operands) {
            (Sub, [a, b]) => {
                let negated = self.rearranged(Neg, std::slice::from_ref(b));
                self.rearranged(Add, &[a.clone(), negated])
            }
            (Neg, [Result(inner @ (Add | Mul), parts)]) => {
                let [value, a, b] = parts.each_ref().map(|part| self.apply(Neg, &[part.plain()]));
                Result(*inner, Rc::new([value, a, if *inner == Add { b } else { parts[2].clone() }]))
            }
            (Div, [a, b]) if rewrites => {
                let reciprocal = self.apply(Div, &[Number(1.0, 1.0), b.plain()]);
                self.rearranged(Mul, &[a.clone(), reciprocal])
            }
            (Add | Mul, _) => {
                let (mut a, mut b) = (operands[swap].plain(), operands[1 - swap].plain());
                if let Result(inner, parts) = &operands[swap]
                    && rewrites
                    && *inner == operation
                {
                    let first = 1 + self.random.below(2);
                    (a, b) = (parts[first].plain(), self.apply(operation, &[parts[3 - first].plain(), b]));
                }
                Result(operation, Rc::new([self.apply(operation, &[a.clone(), b.clone()]), a, b]))
            }
            (Select, [Mask(mask), yes, no]) => if *mask { yes } else { no }.clone(),
            _ => self.apply(operation, &operands.iter().map(Value::plain).collect::<Vec<_>>()),
        }
    }

    fn apply(&mut self, operation: Operation, operands: &[Value]) -> Value {
        use {Operation::*, Value::*};
        let (x, fused_x, y, fused_y) = match (operation, operands) {
            (Not, [Mask(a)]) => return Mask(!a),
            (And, [Mask(a), Mask(b)]) => return Mask(a & b),
            (Or, [Mask(a), Mask(b)]) => return Mask(a | b),
            (Xor, [Mask(a), Mask(b)]) => return Mask(a ^ b),
            (NegatedIf, [x, Mask(mask)]) => return if *mask { self.apply(Neg, &operands[..1]) } else { x.clone() },
            (_, [Number(x, fused)]) => (*x, *fused, 0.0, 0.0),
            (_, [Number(x, fused_x), Number(y, fused_y)]) => (*x, *fused_x, *y, *fused_y),
            _ => panic!("{operation:?} has the wrong operands"),
        };
        let (x, y) = (f64::from(self.perhaps_flushed(x)), f64::from(self.perhaps_flushed(y)));
        let (a, b) = [(x, y), (fused_x, y), (x, fused_y)][self.random.below(3)];
        let exponent = (x as f32).to_bits() & f32::INFINITY.to_bits();
        let exact = match operation {
            Below => return Mask(x < y),
            AtMost => return Mask(x <= y),
            Equals => return Mask(x == y),
            Add => a + b,
            Sub => a - b,
            Mul => x * y,
            // The reciprocal of a huge divisor may be flushed.
            Div if y.abs() > 1.0 / f64::from(f32::MIN_POSITIVE) => f64::NAN,
            Div => self.loose(x / y, DIVISION_ERROR),
            Sqrt if x == 0.0 => x,
            Sqrt => {
                let inverse = self.loose(1.0 / x.sqrt(), INVERSE_ROOT_ERROR);
                self.loose(1.0 / inverse, DIVISION_ERROR)
            }
            Fenced => x,
            Neg => -x,
            Abs => x.abs(),
            Larger => {
                if y < x {
                    x
                } else {
                    y
                }
            }
            Smaller => {
                if x < y {
                    x
                } else {
                    y
                }
            }
            Binade => f32::from_bits(exponent).into(),
            InverseBinade => f32::from_bits(0x7f00_0000_u32.wrapping_sub(exponent)).into(),
            _ => panic!("{operation:?} takes masks"),
        };
        let mut rounded = self.perhaps_flushed(exact as f32);
        if !rounded.is_finite() {
            let any = f32::from_bits(self.random.bits() as u32);
            rounded = [rounded, 0.0, 1.0, -1.0, f32::MAX, any][self.random.below(6)];
        }
        Number(rounded, if operation == Mul && rounded == exact as f32 { exact } else { rounded.into() })
    }

    fn perhaps_flushed(&mut self, x: f32) -> f32 {
        if x.is_subnormal() && self.random.below(2) == 0 { 0.0_f32.copysign(x) } else { x }
    }

    /// Any `f32` that is within so many units of the last place.
    fn loose(&mut self, exact: f64, units: f64) -> f64 {
        if !(exact as f32).is_normal() {
            return exact;
        }
        let unit = f64::from_bits(exact.to_bits() & f64::INFINITY.to_bits()) * f64::from(f32::EPSILON);
        f64::from((exact + self.random.signed() * (units - 0.5) * unit) as f32)
    }
}
