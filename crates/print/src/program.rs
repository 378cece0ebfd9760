//! Recorded functions, over one graph of values in which equal values are one node.

use crate::types::Type;
use polar_decomp::Error;
use polar_decomp::printed::{Id, Operation};
use std::collections::{BTreeSet, HashMap};

/// How a value comes about. Its operands have lesser ids.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    /// The bits of an `f64`.
    Number(u64),
    /// A constant mask.
    Truth(bool),
    /// A parameter of the function that uses it.
    Parameter(&'static str, Type),
    /// A struct's field, by its index.
    Field(Id, usize),
    /// A struct, from its fields.
    New(Type, Vec<Id>),
    /// An operation on numbers or masks.
    Apply(Operation, Vec<Id>),
    /// A function, by its index, and its arguments.
    Call(usize, Vec<Id>),
}

impl Node {
    /// The values that this one is made from.
    pub fn operands(&self) -> &[Id] {
        match self {
            Self::Number(_) | Self::Truth(_) | Self::Parameter(..) => &[],
            Self::Field(whole, _) => std::slice::from_ref(whole),
            Self::New(_, operands) | Self::Apply(_, operands) | Self::Call(_, operands) => operands,
        }
    }
}

/// What a function does.
#[derive(Clone, Debug, PartialEq)]
pub enum Flow {
    /// It returns a value.
    Return(Id),
    /// It returns a status.
    Fail(Error),
    /// By a mask: the first flow if it is set, and else the second.
    Branch(Id, Box<[Flow; 2]>),
    /// It calls a step on its parameter, at most so many times. The step gives the next state, and whether to stop.
    Repeat(usize, Id),
}

impl Flow {
    /// The values that it tests or returns, on any way through it.
    pub fn roots(&self) -> Vec<Id> {
        match self {
            Self::Return(value) | Self::Repeat(_, value) => vec![*value],
            Self::Fail(_) => Vec::new(),
            Self::Branch(mask, arms) => [vec![*mask], arms[0].roots(), arms[1].roots()].concat(),
        }
    }

    /// Whether some way through it ends in a status.
    pub fn can_fail(&self) -> bool {
        match self {
            Self::Branch(_, arms) => arms.iter().any(Self::can_fail),
            end => matches!(end, Self::Fail(_)),
        }
    }
}

/// A stage, or a single call.
#[derive(Clone, Debug, PartialEq)]
pub struct Function {
    /// Its name in Rust.
    pub path: String,
    /// Its comment in Rust.
    pub comment: String,
    /// Those that it uses.
    pub parameters: Vec<Id>,
    /// The type that it returns.
    pub result: Type,
    /// Its body.
    pub flow: Flow,
}

/// Functions of one precision. Each comes after those that it calls.
#[derive(Default)]
pub struct Program {
    /// Whether numbers are `f32`.
    pub is_single: bool,
    /// By id.
    pub nodes: Vec<Node>,
    /// By index.
    pub functions: Vec<Function>,
    /// The indices of the single calls.
    pub entries: Vec<usize>,
    ids: HashMap<Node, Id>,
}

impl Program {
    pub(crate) fn node(&mut self, node: Node) -> Id {
        *self.ids.entry(node).or_insert_with_key(|node| {
            self.nodes.push(node.clone());
            self.nodes.len() - 1
        })
    }

    pub(crate) fn function(&mut self, function: Function) -> usize {
        self.functions.iter().position(|known| *known == function).unwrap_or_else(|| {
            self.functions.push(function);
            self.functions.len() - 1
        })
    }

    pub(crate) fn type_of(&self, id: Id) -> &Type {
        use Operation::*;
        match &self.nodes[id] {
            Node::Truth(_) | Node::Apply(Below | AtMost | Equals | And | Or | Xor | Not, _) => &Type::Mask,
            Node::Number(_) | Node::Apply(..) => &Type::Number,
            Node::Parameter(_, of) | Node::New(of, _) => of,
            Node::Field(whole, index) => &self.type_of(*whole).fields()[*index].1,
            Node::Call(function, _) => &self.functions[*function].result,
        }
    }

    /// These values, and all that they are made from, short of those that are `known`.
    pub fn needed_for(&self, mut pending: Vec<Id>, known: impl Fn(Id) -> bool) -> BTreeSet<Id> {
        let mut needed = BTreeSet::new();
        while let Some(id) = pending.pop() {
            if !known(id) && needed.insert(id) {
                pending.extend(self.nodes[id].operands());
            }
        }
        needed
    }

    /// The most operations on any way through a function, with those of its callees. Selects and comparisons count.
    pub fn most_operations(&self, function: usize) -> usize {
        self.most_operations_from(&self.functions[function].flow, Vec::new())
    }

    fn most_operations_from(&self, flow: &Flow, mut tested: Vec<Id>) -> usize {
        if let Flow::Branch(mask, arms) = flow {
            tested.push(*mask);
            return arms.iter().map(|arm| self.most_operations_from(arm, tested.clone())).max().unwrap_or(0);
        }
        let cost = |id: Id| match self.nodes[id] {
            Node::Call(function, _) => self.most_operations(function),
            Node::Apply(..) => 1,
            _ => 0,
        };
        self.needed_for([tested, flow.roots()].concat(), |_| false).into_iter().map(cost).sum()
    }

    /// A struct. One that only gathers the fields of another is that one.
    pub(crate) fn new_struct(&mut self, of: Type, fields: Vec<Id>) -> Id {
        if let Node::Field(whole, 0) = self.nodes[fields[0]]
            && *self.type_of(whole) == of
            && fields.iter().enumerate().all(|(index, &field)| self.nodes[field] == Node::Field(whole, index))
        {
            return whole;
        }
        self.node(Node::New(of, fields))
    }

    /// The numbers and masks in a value.
    pub(crate) fn leaves(&mut self, id: Id) -> Vec<Id> {
        let fields: Vec<Id> = (0..self.type_of(id).fields().len()).map(|i| self.node(Node::Field(id, i))).collect();
        if fields.is_empty() { vec![id] } else { fields.into_iter().flat_map(|field| self.leaves(field)).collect() }
    }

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
        if let Some(folded) = number(0).zip(number(operands.len() - 1)).and_then(|(x, y)| self.fold(operation, x, y)) {
            return self.node(folded);
        }
        match (operation, truth(0), truth(1)) {
            (Mul, ..) if number(1) == Some(1.0) => a,
            (Mul, ..) if number(0) == Some(1.0) => b,
            (Mul, ..) if number(1) == Some(-1.0) => self.apply(Neg, &[a]),
            (Sub, ..) if number(1).map(f64::to_bits) == Some(0) => a,
            (Add, ..) if is(Neg, b) => self.apply(Sub, &[a, inner(b)]),
            (Sub, ..) if is(Neg, b) => self.apply(Add, &[a, inner(b)]),
            (Neg | Not, ..) if is(operation, a) => inner(a),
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
            Operation::Below => return Some(Node::Truth(x < y)),
            _ => return None,
        };
        Some(Node::Number(if self.is_single { f64::from(value as f32) } else { value }.to_bits()))
    }
}
