//! Runs single calls on symbols, once for each way through each function.

use crate::comment;
use crate::program::{Flow, Function, Node, Program};
use crate::types::Type;
use polar_decomp::printed::{Entry, Id, Operation, Recorder, Site, Tree, entries, set_recorder};
use polar_decomp::{Error, Real};
use std::cell::RefCell;
use std::collections::HashMap;

/// Records the single calls that have these names, and all that they call.
pub fn record<T: Real>(names: &[&str]) -> Program {
    let recording: &'static Recording = Box::leak(Box::default());
    recording.program.borrow_mut().is_single = size_of::<T>() == size_of::<f32>();
    set_recorder(recording);
    let entries = entries::<T>();
    for name in names {
        let Entry { parameters, arguments, run, .. } =
            entries.iter().find(|entry| entry.name == *name).expect("the core has that entry");
        let call = recording.function(name, String::new(), parameters, arguments, &mut |leaves| run(leaves));
        let mut program = recording.program.borrow_mut();
        let Node::Call(entry, _) = program.nodes[call] else { unreachable!("a function gives its call") };
        program.entries.push(entry);
    }
    recording.program.take()
}

type Body<'a> = dyn FnMut(&[Id]) -> Result<Tree, Error> + 'a;

#[derive(Default)]
struct Recording {
    program: RefCell<Program>,
    /// One for each function that is running.
    runs: RefCell<Vec<Run>>,
}

/// One way through a function.
#[derive(Default)]
struct Run {
    /// Which way its first branches go. Later ones are taken.
    plan: Vec<bool>,
    branches: Vec<Id>,
    known: HashMap<Id, bool>,
}

impl Run {
    fn learn(&mut self, program: &Program, mask: Id, value: bool) {
        self.known.insert(mask, value);
        match (&program.nodes[mask], value) {
            (Node::Apply(Operation::Not, inner), _) => self.learn(program, inner[0], !value),
            (Node::Apply(Operation::And, both), true) | (Node::Apply(Operation::Or, both), false) => {
                both.iter().for_each(|&mask| self.learn(program, mask, value));
            }
            _ => {}
        }
    }
}

impl Recording {
    /// A mask as far as the branches so far settle it. Any other value stays.
    fn settled(&self, id: Id) -> Id {
        if let Some(&value) = self.runs.borrow().last().and_then(|run| run.known.get(&id)) {
            return self.truth(value);
        }
        let node = self.program.borrow().nodes[id].clone();
        match node {
            Node::Apply(logic @ (Operation::And | Operation::Or | Operation::Not), masks) => self.apply(logic, &masks),
            _ => id,
        }
    }

    /// The node of a value. A setting has none.
    fn value(&self, tree: &Tree) -> Option<Id> {
        let (name, fields): (&str, Vec<(&'static str, &Tree)>) = match tree {
            Tree::Leaf(id) => return Some(self.settled(*id)),
            Tree::Setting(_) => return None,
            Tree::Struct(name, fields) => (name, fields.iter().map(|(name, tree)| (*name, tree)).collect()),
            Tree::List(items) => ("Vec", items.iter().map(|item| ("", item)).collect()),
        };
        let values: Vec<Id> = fields.iter().map(|(_, tree)| self.value(tree)).collect::<Option<_>>()?;
        if let [only] = values[..] {
            return Some(only);
        }
        let mut program = self.program.borrow_mut();
        let types = values.iter().map(|&id| program.type_of(id).clone());
        let of = if name.starts_with("Vec") {
            Type::list(types.collect())
        } else {
            Type::Struct(name.into(), fields.iter().map(|field| field.0).zip(types).collect())
        };
        Some(program.new_struct(of, values))
    }

    /// The flow from where `plan` ends.
    fn explore(&self, plan: Vec<bool>, leaves: &[Id], body: &mut Body) -> Flow {
        self.runs.borrow_mut().push(Run { plan: plan.clone(), ..Run::default() });
        let end = body(leaves).map(|result| self.value(&result).expect("a result is no setting"));
        let branches = self.runs.borrow_mut().pop().expect("it was pushed").branches;
        let mut flow = end.map_or_else(Flow::Fail, Flow::Return);
        for (depth, &mask) in branches.iter().enumerate().skip(plan.len()).rev() {
            let other =
                self.explore([plan.clone(), vec![true; depth - plan.len()], vec![false]].concat(), leaves, body);
            flow = self.branch(mask, flow, other);
        }
        flow
    }

    /// Two tests that fall back on the same code become one, or a compiler would inline that code twice.
    fn branch(&self, mask: Id, yes: Flow, no: Flow) -> Flow {
        match yes {
            _ if yes == no => yes,
            Flow::Branch(inner, arms) if arms[1] == no => {
                Flow::Branch(self.program.borrow_mut().apply(Operation::And, &[mask, inner]), arms)
            }
            _ => Flow::Branch(mask, Box::new([yes, no])),
        }
    }

    /// Records a function, and returns its call with these arguments.
    fn function(&self, path: &str, comment: String, names: &[&'static str], arguments: &[Tree], body: &mut Body) -> Id {
        let given = names.iter().zip(arguments).filter_map(|(&name, tree)| Some((name, self.value(tree)?)));
        let (mut pairs, mut leaves) = (Vec::new(), Vec::new());
        for (name, argument) in given {
            let mut program = self.program.borrow_mut();
            let parameter = Node::Parameter(name, program.type_of(argument).clone());
            let parameter = program.node(parameter);
            leaves.extend(program.leaves(parameter));
            pairs.push((parameter, argument));
        }
        let flow = self.explore(Vec::new(), &leaves, body);

        let mut program = self.program.borrow_mut();
        let needed = program.needed_for(flow.roots(), |_| false);
        let (parameters, arguments) = pairs.into_iter().filter(|pair| needed.contains(&pair.0)).unzip();
        let result = program.type_of(first_result(&flow).expect("some way succeeds")).clone();
        let function = program.function(Function { path: path.replace(' ', ""), comment, parameters, result, flow });
        program.node(Node::Call(function, arguments))
    }
}

fn first_result(flow: &Flow) -> Option<Id> {
    match flow {
        Flow::Branch(_, arms) => arms.iter().find_map(first_result),
        end => end.roots().pop(),
    }
}

impl Recorder for Recording {
    fn number(&self, value: f64) -> Id {
        self.program.borrow_mut().node(Node::Number(value.to_bits()))
    }

    fn truth(&self, value: bool) -> Id {
        self.program.borrow_mut().node(Node::Truth(value))
    }

    fn apply(&self, operation: Operation, operands: &[Id]) -> Id {
        let operands: Vec<Id> = operands.iter().map(|&id| self.settled(id)).collect();
        self.program.borrow_mut().apply(operation, &operands)
    }

    fn decide(&self, mask: Id) -> bool {
        let mask = self.settled(self.settled(mask));
        let (program, mut runs) = (self.program.borrow(), self.runs.borrow_mut());
        if let Node::Truth(value) = program.nodes[mask] {
            return value;
        }
        let run = runs.last_mut().expect("a function is running");
        let value = run.plan.get(run.branches.len()).copied().unwrap_or(true);
        run.branches.push(mask);
        run.learn(&program, mask, value);
        value
    }

    fn call(&self, site: Site, arguments: Vec<Tree>, body: &mut dyn FnMut(&[Id]) -> Tree) -> Vec<Id> {
        let call = self.function(site.path, comment::at(site), site.parameters, &arguments, &mut |ids| Ok(body(ids)));
        self.program.borrow_mut().leaves(call)
    }

    fn repeat(&self, most: usize, first_step: Tree) -> Vec<Id> {
        let first_step = self.value(&first_step).expect("a result is no setting");
        let mut program = self.program.borrow_mut();
        let Node::Call(step, start) = program.nodes[first_step].clone() else { panic!("a step must be named") };
        let result = program.type_of(start[0]).clone();
        let state = program.node(Node::Parameter("state", result.clone()));
        let flow = Flow::Repeat(most, program.node(Node::Call(step, vec![state])));
        let path = format!("{}_until_settled", program.functions[step].path);
        let function =
            program.function(Function { path, comment: String::new(), parameters: vec![state], result, flow });
        let call = program.node(Node::Call(function, start));
        program.leaves(call)
    }
}
