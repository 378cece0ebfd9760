//! Recorded functions, over one graph of values in which equal values are one node.

use crate::types::Type;
use polar_decomp::printed::{Id, Operation};
use std::cell::OnceCell;
use std::collections::{BTreeSet, HashMap};

/// How a value comes about. Its operands have lesser ids.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    /// The bits of an `f64`.
    Number(u64),
    /// A constant mask.
    Truth(bool),
    /// A constant `Whole` or `Count`.
    Integer(i64, Type),
    /// A parameter of the function that uses it.
    Parameter(String, Type),
    /// A struct's field, by its index.
    Field(Id, usize),
    /// A struct, from its fields.
    New(Type, Vec<Id>),
    /// An operation on numbers, masks or integers.
    Apply(Operation, Vec<Id>),
    /// A function, by its index, and its arguments.
    Call(usize, Vec<Id>),
    /// The block of a tile that a stage is working on.
    Block(Id),
    /// The status of a call that can fail. The call's own value means something only if this is `PDEC_OK`.
    Status(Id),
    /// An expression of C, such as an access to the caller's memory. `{0}` stands for its first operand, and `$` for
    /// the prefix of printed names.
    Text(String, Type, Vec<Id>),
}

impl Node {
    /// The values that this one is made from.
    pub fn operands(&self) -> &[Id] {
        match self {
            Self::Number(_) | Self::Truth(_) | Self::Integer(..) | Self::Parameter(..) => &[],
            Self::Field(whole, _) | Self::Block(whole) | Self::Status(whole) => std::slice::from_ref(whole),
            Self::New(_, operands) | Self::Apply(_, operands) | Self::Call(_, operands) => operands,
            Self::Text(_, _, operands) => operands,
        }
    }
}

/// What a function does.
#[derive(Clone, Debug, PartialEq)]
pub enum Flow {
    /// It returns its value, if it has one.
    Return(Option<Id>),
    /// It returns a status other than `PDEC_OK`.
    Fail(Id),
    /// By a mask: the first flow if it is set, and else the second.
    Branch(Id, Box<[Flow; 2]>),
    /// It evaluates something that writes to memory, and goes on.
    Do(Id, Box<Flow>),
    /// It makes a call at most so many times. The call takes a state first, and gives whether to go on, and the next
    /// state.
    Repeat(Id, Id),
}

impl Flow {
    /// The values that its first statement uses.
    pub fn own_roots(&self) -> Vec<Id> {
        match self {
            Self::Return(value) => value.iter().copied().collect(),
            Self::Fail(value) | Self::Branch(value, _) | Self::Do(value, _) => vec![*value],
            Self::Repeat(most, step) => vec![*step, *most],
        }
    }

    /// The flows that can follow its first statement.
    pub fn next(&self) -> &[Flow] {
        match self {
            Self::Branch(_, arms) => &arms[..],
            Self::Do(_, rest) => std::slice::from_ref(rest),
            _ => &[],
        }
    }

    /// Itself and all that can follow it, each before its own continuations.
    pub fn suffixes(&self) -> Vec<&Flow> {
        [self].into_iter().chain(self.next().iter().flat_map(Self::suffixes)).collect()
    }

    /// The values that it uses, on any way through it.
    pub fn roots(&self) -> Vec<Id> {
        self.suffixes().into_iter().flat_map(Self::own_roots).collect()
    }

    /// Whether some way through it ends in a status.
    pub fn can_fail(&self) -> bool {
        self.suffixes().iter().any(|flow| matches!(flow, Self::Fail(_)))
    }

    /// Whether some way through it writes to memory.
    pub fn has_effects(&self) -> bool {
        self.suffixes().iter().any(|flow| matches!(flow, Self::Do(..)))
    }
}

/// What the Rust says of inlining a function.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Inlining {
    /// `#[inline(always)]`.
    Always,
    /// `#[inline(never)]`.
    Never,
    /// Neither.
    #[default]
    Open,
}

/// A function of the Rust.
#[derive(Clone, Debug, PartialEq)]
pub struct Function {
    /// Its name in Rust.
    pub path: String,
    /// Its comment in Rust.
    pub comment: String,
    /// Its attribute in Rust.
    pub inlining: Inlining,
    /// For a function of a header, the heading of its definition.
    pub heading: Option<String>,
    /// Those that it uses.
    pub parameters: Vec<Id>,
    /// The type that it returns.
    pub result: Type,
    /// Its body.
    pub flow: Flow,
    /// What the Rust calls its values.
    pub names: HashMap<Id, String>,
}

impl Function {
    /// Whether its flow runs for each block of its tiles. It then returns the tile of what the flow returns, or the
    /// lanes in which that is set.
    pub fn is_stage(&self) -> bool {
        self.result.is_tile() || self.result == Type::lanes()
    }
}

/// Functions of one precision. Each comes after those that it calls.
#[derive(Default)]
pub struct Program {
    /// Whether numbers are `f32`.
    pub is_single: bool,
    /// Whether each number and each mask is a SIMD vector.
    pub is_wide: bool,
    /// By id.
    pub nodes: Vec<Node>,
    /// By index.
    pub functions: Vec<Function>,
    /// The indices of those that were called from outside.
    pub entries: Vec<usize>,
    ids: HashMap<Node, Id>,
    /// For each function, [`Self::most_operations`].
    costs: Vec<OnceCell<usize>>,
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
            self.costs.push(OnceCell::new());
            self.functions.len() - 1
        })
    }

    pub(crate) fn type_of(&self, id: Id) -> Type {
        use Operation::*;
        match &self.nodes[id] {
            Node::Apply(And | Or | Not, operands) if self.is_wide => self.type_of(operands[0]),
            Node::Truth(_) | Node::Apply(Below | AtMost | Equals | And | Or | Xor | Not, _) => Type::Mask,
            Node::Block(tile) => match self.type_of(*tile) {
                Type::Tile(block) => *block,
                other => unreachable!("{other:?} is no tile"),
            },
            Node::Number(_) => Type::Number,
            Node::Apply(Exponent, _) => Type::Whole,
            Node::Apply(HugeReduced, _) => Type::array(vec![Type::Number; 2]),
            Node::Apply(Add | Sub | Div, operands) if self.is_whole(operands[0]) => Type::Whole,
            Node::Apply(..) => Type::Number,
            Node::Integer(_, of) | Node::Parameter(_, of) | Node::New(of, _) | Node::Text(_, of, _) => of.clone(),
            Node::Field(whole, index) => self.type_of(*whole).fields()[*index].1.clone(),
            Node::Call(function, _) => self.functions[*function].result.clone(),
            Node::Status(_) => Type::status(),
        }
    }

    /// The type of what a branch tests.
    pub(crate) fn condition(&self) -> Type {
        if self.is_wide { Type::Flag } else { Type::Mask }
    }

    fn is_whole(&self, id: Id) -> bool {
        self.type_of(id) == Type::Whole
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

    /// The values of a function, on any way through it.
    pub(crate) fn values_of(&self, function: usize) -> BTreeSet<Id> {
        self.needed_for(self.functions[function].flow.roots(), |_| false)
    }

    /// The function of a call.
    pub(crate) fn callee(&self, id: Id) -> Option<usize> {
        if let Node::Call(function, _) = self.nodes[id] { Some(function) } else { None }
    }

    /// The most operations on any way through a function, with those of its callees. Selects and comparisons count.
    pub fn most_operations(&self, function: usize) -> usize {
        *self.costs[function].get_or_init(|| self.most_operations_from(&self.functions[function].flow, Vec::new()))
    }

    fn most_operations_from(&self, flow: &Flow, mut tested: Vec<Id>) -> usize {
        tested.extend(flow.own_roots());
        let onward = flow.next().iter().map(|next| self.most_operations_from(next, tested.clone())).max();
        onward.unwrap_or_else(|| self.needed_for(tested, |_| false).into_iter().map(|id| self.cost_of(id)).sum())
    }

    /// The most operations that a value takes beyond its operands.
    pub(crate) fn cost_of(&self, id: Id) -> usize {
        match self.nodes[id] {
            Node::Call(function, _) => self.most_operations(function),
            Node::Apply(..) => 1,
            _ => 0,
        }
    }

    /// A struct. One that only gathers the fields of another is that one.
    pub(crate) fn new_struct(&mut self, of: Type, fields: Vec<Id>) -> Id {
        if let Node::Field(whole, 0) = self.nodes[fields[0]]
            && self.type_of(whole) == of
            && fields.iter().enumerate().all(|(index, &field)| self.nodes[field] == Node::Field(whole, index))
        {
            return whole;
        }
        self.node(Node::New(of, fields))
    }

    /// The numbers, masks and integers in a value.
    pub(crate) fn leaves(&mut self, id: Id) -> Vec<Id> {
        let fields: Vec<Id> = (0..self.type_of(id).fields().len()).map(|i| self.node(Node::Field(id, i))).collect();
        if fields.is_empty() { vec![id] } else { fields.into_iter().flat_map(|field| self.leaves(field)).collect() }
    }
}
