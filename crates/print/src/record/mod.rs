//! Runs Rust on symbols, once for each way through each function.

mod function;
mod run;
mod rust_source;
mod stage;

use crate::boundary::status_of;
use crate::program::{Flow, Function, Inlining, Node, Program};
use crate::types::Type;
use function::Recorded;
pub use function::Signature;
use polar_decomp::Real;
use polar_decomp::printed::{
    Constant, Id, Operation, Recorder, Site, Tree, first_constants, leaves_of, set_recorder, with_leaves,
};
use run::{Run, Step};
use stage::Collected;
use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::panic::Location;

/// What is being printed.
#[derive(Clone, Copy, PartialEq)]
pub enum Target {
    /// Scalar C, which takes shortcuts where the macro `PDEC_SHORTCUTS` says so.
    C,
    /// C in which each number is a SIMD vector.
    WideC,
    /// Only these need fences, because no pragma stops their compilers from regrouping operations.
    Shader,
}

pub struct Recording {
    program: RefCell<Program>,
    target: Target,
    /// One for each function that is running, after one for the outside.
    runs: RefCell<Vec<Run>>,
    /// By the function's full name, and its parameters.
    recorded: RefCell<HashMap<(String, Tree), Recorded>>,
    /// The outcome of the last call, before any of it was branched on.
    last_outcome: RefCell<Tree>,
    /// The tiles that the running stage has asked for, each after the parameter that stands for it.
    stage_inputs: RefCell<Vec<(Id, Id)>>,
}

thread_local!(static CURRENT: Cell<Option<&'static Recording>> = const { Cell::new(None) });

/// Records the functions that `calls` calls on symbols of `T`, and all that those call.
pub fn record<T: Real>(target: Target, calls: impl FnOnce()) -> Program {
    let recording: &'static Recording = Box::leak(Box::new(Recording {
        program: RefCell::default(),
        target,
        runs: RefCell::new(vec![Run::default()]),
        recorded: RefCell::default(),
        last_outcome: RefCell::new(Tree::Absent),
        stage_inputs: RefCell::default(),
    }));
    recording.program.borrow_mut().is_wide = target == Target::WideC;
    recording.program.borrow_mut().is_single = size_of::<T>() == size_of::<f32>();
    assert_eq!(first_constants::<T>().map(|constant| recording.constant(constant)), [0, 1]);
    set_recorder(recording);
    CURRENT.set(Some(recording));
    calls();
    let mut program = recording.program.take();
    program.entries = recording.runs.take()[0].calls.iter().filter_map(|&call| program.callee(call)).collect();
    program
}

/// That of this thread.
pub fn recording() -> &'static Recording {
    CURRENT.get().expect("symbols exist only while there is a recording")
}

impl Recording {
    pub fn node(&self, node: Node) -> Id {
        self.program.borrow_mut().node(node)
    }

    pub fn type_of(&self, id: Id) -> Type {
        self.program.borrow().type_of(id)
    }

    /// An expression of C. See [`Node::Text`].
    pub fn text(&self, pattern: &str, of: Type, operands: &[Id]) -> Id {
        self.node(Node::Text(pattern.into(), of, operands.to_vec()))
    }

    /// Branches on a condition in C.
    pub fn holds(&self, pattern: &str, operands: &[Id]) -> bool {
        let condition = self.program.borrow().condition();
        self.decide(self.text(pattern, condition, operands))
    }

    /// Notes a statement of C that writes to memory.
    pub fn effect(&self, pattern: &str, operands: &[Id]) {
        let effect = self.text(pattern, Type::void(), operands);
        self.in_run(|run| run.steps.push(Step::Effect(effect)));
    }

    fn in_run<R>(&self, work: impl FnOnce(&mut Run) -> R) -> R {
        work(self.runs.borrow_mut().last_mut().expect("the outside has one"))
    }

    /// An operation, with its masks as far as the branches so far settle them.
    pub fn operation(&self, operation: Operation, operands: &[Id]) -> Id {
        let operands: Vec<Id> = operands.iter().map(|&id| self.settled(id)).collect();
        self.program.borrow_mut().apply(operation, &operands)
    }

    /// A mask as far as the branches so far settle it. Any other value stays.
    fn settled(&self, id: Id) -> Id {
        if let Some(value) = self.in_run(|run| run.known.get(&id).copied()) {
            return self.node(Node::Truth(value));
        }
        let node = self.program.borrow().nodes[id].clone();
        match node {
            Node::Apply(logic @ (Operation::And | Operation::Or | Operation::Not), masks) => {
                self.operation(logic, &masks)
            }
            _ => id,
        }
    }

    /// From now on in this run, `value` is printed for `constant`.
    pub fn stand_in(&self, constant: Id, value: Id) {
        self.in_run(|run| run.stand_ins.push((constant, value)));
    }

    /// A constant, or what stands in for it.
    pub fn or_stand_in(&self, constant: Id) -> Id {
        self.in_run(|run| run.stand_ins.iter().rfind(|pair| pair.0 == constant).map_or(constant, |pair| pair.1))
    }

    /// Branches on whether a status is a failure.
    pub fn fails(&self, status: Id) -> bool {
        !self.decide(self.operation(Operation::Equals, &[status, status_of(0)]))
    }

    /// Branches on which of these constants a value is, and gives its index. The last stands for all others.
    fn one_of(&self, value: Id, constants: &[Id]) -> usize {
        let is = |&constant: &Id| self.decide(self.operation(Operation::Equals, &[value, constant]));
        let index = constants[..constants.len() - 1].iter().position(is).unwrap_or(constants.len() - 1);
        self.stand_in(constants[index], value);
        index
    }
}

impl Recorder for Recording {
    fn constant(&self, constant: Constant) -> Id {
        match constant {
            Constant::Number(value) => self.node(Node::Number(value.to_bits())),
            Constant::Truth(value) => self.node(Node::Truth(value)),
            Constant::Whole(value) => self.node(Node::Integer(value.into(), Type::Whole)),
            Constant::Count(value) => self.or_stand_in(self.node(Node::Integer(value.into(), Type::Count))),
            Constant::Shortcuts if self.target != Target::C => self.node(Node::Truth(true)),
            Constant::Shortcuts => self.text("PDEC_SHORTCUTS", Type::Mask, &[]),
        }
    }

    fn apply(&self, operation: Operation, operands: &[Id], place: &'static Location<'static>) -> Tree {
        if operation == Operation::Fenced && self.target != Target::Shader {
            return Tree::Leaf(operands[0]);
        }
        let id = self.operation(operation, operands);
        if !operands.contains(&id) {
            self.in_run(|run| run.operations.push((place, id)));
        }
        match operation {
            Operation::HugeReduced => Tree::Array([0, 1].map(|i| Tree::Leaf(self.node(Node::Field(id, i)))).into()),
            _ => Tree::Leaf(id),
        }
    }

    fn decide(&self, mask: Id) -> bool {
        let mask = self.settled(self.settled(mask));
        if let Node::Truth(value) = self.program.borrow().nodes[mask] {
            return value;
        }
        let (of, condition) = (self.type_of(mask), self.program.borrow().condition());
        if of == Type::lanes() {
            return self.holds("{0} != 0", &[mask]);
        }
        if of == Type::Mask && of != condition {
            let any = self.holds("V_ANY({0})", &[mask]);
            if !any {
                self.in_run(|run| run.learn(&self.program.borrow(), mask, false));
            }
            return any;
        }
        self.in_run(|run| run.branch(&self.program.borrow(), mask))
    }

    fn decide_all(&self, mask: Id) -> bool {
        let mask = self.settled(self.settled(mask));
        if !self.program.borrow().is_wide || matches!(self.program.borrow().nodes[mask], Node::Truth(_)) {
            return self.decide(mask);
        }
        let all = self.holds("V_ALL({0})", &[mask]);
        if all {
            self.in_run(|run| run.learn(&self.program.borrow(), mask, true));
        }
        all
    }

    fn choose(&self, count: Id, last: u32) -> u32 {
        let constants: Vec<Id> = (0..=last).map(|value| self.node(Node::Integer(value.into(), Type::Count))).collect();
        self.one_of(count, &constants) as u32
    }

    fn call(&self, site: Site, arguments: &Tree, body: &mut dyn FnMut(&Tree) -> Tree) -> Tree {
        // A function of tiles is only a few calls of stages, so it is written out in its caller.
        if leaves_of(arguments).into_iter().any(|leaf| self.type_of(leaf).is_tile()) {
            return body(arguments);
        }
        self.call_function(&Signature::at(site), arguments, body)
    }

    fn stage(&self, closure: &'static str, body: &mut dyn FnMut() -> Tree) -> Id {
        self.each_block(closure, Collected::Tile, body)
    }

    fn lanes(&self, closure: &'static str, body: &mut dyn FnMut() -> Tree) -> Id {
        self.each_block(closure, Collected::Lanes, body)
    }

    fn block_of(&self, tile: Id) -> Vec<Id> {
        let block = self.stage_input(tile);
        self.program.borrow_mut().leaves(block)
    }

    fn repeat_last_call(&self, most: Id) -> Tree {
        let first_step = self.in_run(|run| run.calls.pop()).expect("a step must be named");
        let mut program = self.program.borrow_mut();
        let Node::Call(step, mut arguments) = program.nodes[first_step].clone() else { unreachable!("it is a call") };
        let Function { path, mut parameters, .. } = program.functions[step].clone();
        let fields = vec![("count".into(), Type::Count), ("state".into(), program.type_of(parameters[0]))];
        let (cap, call) = (Node::Parameter("most".into(), Type::Count), Node::Call(step, parameters.clone()));
        let flow = Flow::Repeat(program.node(cap.clone()), program.node(call));
        parameters.push(program.node(cap));
        arguments.push(most);
        let path = format!("repeat_{path}");
        let result = Type::Struct(function::result_name(&path).into(), fields.into());
        let (comment, inlining, names) = (String::new(), Inlining::Open, HashMap::new());
        let function =
            program.function(Function { path, comment, inlining, heading: None, parameters, result, flow, names });
        let call = program.node(Node::Call(function, arguments));
        let shape = Tree::Tuple(vec![Tree::Leaf(0), self.last_outcome.borrow().part(1).clone()]);
        with_leaves(&shape, &mut program.leaves(call).into_iter())
    }
}
