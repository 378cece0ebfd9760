//! Records one function, by running it until every way through it has been seen.

use super::Recording;
use super::run::{Run, Step};
use super::rust_source::{SourceFile, SourceFunction, spelled};
use crate::boundary::{status_of, status_of_error};
use crate::program::{Flow, Function, Node};
use crate::types::Type;
use polar_decomp::Error;
use polar_decomp::printed::{Id, Operation, Site, Tree, with_leaves};
use std::collections::HashMap;
use std::rc::Rc;

const ORDINALS: [&str; 5] = ["first", "second", "third", "fourth", "fifth"];

/// All that is known of a function before it runs.
#[derive(Default)]
pub struct Signature {
    pub path: String,
    /// It tells the uses of a generic function apart.
    pub instance: String,
    pub parameters: Vec<String>,
    /// See [`Function::heading`]. Such a function keeps all its parameters.
    pub heading: Option<String>,
    pub source: SourceFunction,
}

impl Signature {
    pub fn at(site: Site) -> Self {
        Self {
            path: site.path.replace(' ', ""),
            instance: site.instance.into(),
            parameters: site.parameters.iter().map(ToString::to_string).collect(),
            heading: None,
            source: SourceFile::at(site.file).function(site.line),
        }
    }

    /// For a function that only the printed text has.
    pub fn new(path: &str, parameters: &[&str], comment: &str) -> Self {
        let parameters = parameters.iter().map(ToString::to_string).collect();
        let source = SourceFunction { comment: comment.into(), ..SourceFunction::default() };
        Self { path: path.into(), instance: path.into(), parameters, heading: None, source }
    }
}

/// What a caller needs of a recorded function.
#[derive(Clone)]
pub struct Recorded {
    index: usize,
    /// The shape of its outcome.
    outcome: Tree,
    errors: Vec<Error>,
}

/// A function while its ways are run.
struct Exploration<'a> {
    signature: &'a Signature,
    arguments: Tree,
    body: &'a mut dyn FnMut(&Tree) -> Tree,
    outcome: Option<(Tree, Type)>,
    errors: Vec<Error>,
    names: HashMap<Id, String>,
}

/// The struct of the tuple that a function returns.
pub fn result_name(path: &str) -> String {
    format!("{}_result", path.replace("::", "_"))
}

impl Recording {
    /// The node of a value, if there is anything in it. A tuple gets the name `context`, and `items` for its fields.
    pub fn value(&self, tree: &Tree, context: &str, items: &[Option<String>]) -> Option<Id> {
        let item_name = |index: usize| {
            let name = items.get(index).cloned().flatten();
            name.filter(|name| items.iter().flatten().filter(|&other| other == name).count() == 1)
        };
        let fields: Vec<(String, &Tree)> = match tree {
            Tree::Leaf(id) => return Some(self.settled(*id)),
            Tree::Absent | Tree::Failed(_) => return None,
            Tree::Struct(_, fields) => fields.iter().map(|(name, tree)| (name.to_string(), tree)).collect(),
            Tree::Array(items) => items.iter().map(|item| (String::new(), item)).collect(),
            Tree::Tuple(items) => {
                items.iter().enumerate().map(|(i, item)| (item_name(i).unwrap_or(ORDINALS[i].into()), item)).collect()
            }
        };
        let field = |(name, tree): (String, &Tree)| Some((self.value(tree, &format!("{context}_{name}"), &[])?, name));
        let (values, names): (Vec<Id>, Vec<String>) = fields.into_iter().filter_map(field).unzip();
        if values.len() < 2 {
            return values.first().copied();
        }
        let types: Vec<Type> = values.iter().map(|&id| self.type_of(id)).collect();
        let of = match tree {
            Tree::Struct(name, _) if !name.starts_with("Vec") => Type::Struct((*name).into(), zip(names, types)),
            Tree::Tuple(_) => Type::Struct(context.into(), zip(names, types)),
            _ => Type::array(types),
        };
        Some(self.program.borrow_mut().new_struct(of, values))
    }

    /// Records a function unless it is known, and gives the outcome of a call with these arguments.
    pub fn call_function(&self, signature: &Signature, arguments: &Tree, body: &mut dyn FnMut(&Tree) -> Tree) -> Tree {
        let (mut given, mut leaves) = (HashMap::new(), Vec::new());
        for (index, name) in signature.parameters.iter().enumerate() {
            if let Some(argument) = self.value(arguments.part(index), name, &[]) {
                let parameter = self.node(Node::Parameter(name.clone(), self.type_of(argument)));
                leaves.extend(self.program.borrow_mut().leaves(parameter));
                given.insert(parameter, (index, argument));
            }
        }
        let key = (signature.instance.clone(), with_leaves(arguments, &mut leaves.into_iter()));
        if !self.recorded.borrow().contains_key(&key) {
            let mut parameters: Vec<Id> = given.keys().copied().collect();
            parameters.sort_by_key(|parameter| given[parameter].0);
            let recorded = self.record_function(signature, parameters, key.1.clone(), body);
            self.recorded.borrow_mut().insert(key.clone(), recorded);
        }
        let Recorded { index, outcome, errors } = self.recorded.borrow()[&key].clone();
        let (arguments, is_procedure) = {
            let function = &self.program.borrow().functions[index];
            (function.parameters.iter().map(|parameter| given[parameter].1).collect(), function.flow.has_effects())
        };
        let call = self.node(Node::Call(index, arguments));
        self.in_run(|run| run.calls.push(call));
        if is_procedure && signature.heading.is_none() {
            self.in_run(|run| run.steps.push(Step::Effect(call)));
        }
        let status = self.node(Node::Status(call));
        if !errors.is_empty() && self.fails(status) {
            let statuses: Vec<Id> = errors.iter().map(|&error| status_of_error(error)).collect();
            return Tree::Tuple(vec![Tree::Failed(errors[self.one_of(status, &statuses)])]);
        }
        let leaves = self.program.borrow_mut().leaves(call);
        self.last_outcome.replace(with_leaves(&outcome, &mut leaves.into_iter()));
        self.last_outcome.borrow().clone()
    }

    fn record_function(
        &self,
        signature: &Signature,
        mut parameters: Vec<Id>,
        arguments: Tree,
        body: &mut dyn FnMut(&Tree) -> Tree,
    ) -> Recorded {
        let (function, outcome, errors) = self.run_every_way(signature, arguments, body);
        let mut program = self.program.borrow_mut();
        let needed = program.needed_for(function.flow.roots(), |_| false);
        parameters.retain(|parameter| needed.contains(parameter) || signature.heading.is_some());
        Recorded { index: program.function(Function { parameters, ..function }), outcome, errors }
    }

    /// The function, still without parameters; the shape of its outcome; and its errors.
    pub(super) fn run_every_way(
        &self,
        signature: &Signature,
        arguments: Tree,
        body: &mut dyn FnMut(&Tree) -> Tree,
    ) -> (Function, Tree, Vec<Error>) {
        let mut exploration =
            Exploration { signature, arguments, body, outcome: None, errors: Vec::new(), names: HashMap::new() };
        let flow = self.explore(Vec::new(), &mut exploration);
        let Exploration { outcome, errors, names, .. } = exploration;
        let (outcome, result) = outcome.expect("some way succeeds");
        let (path, heading) = (signature.path.clone(), signature.heading.clone());
        let (comment, inlining) = (spelled(&signature.source.comment), signature.source.inlining);
        (Function { path, comment, inlining, heading, parameters: Vec::new(), result, flow, names }, outcome, errors)
    }

    /// The flow from where `plan` ends.
    fn explore(&self, plan: Vec<bool>, function: &mut Exploration) -> Flow {
        self.runs.borrow_mut().push(Run { plan: plan.clone(), ..Run::default() });
        let outcome = (function.body)(&function.arguments);
        let mut flow = self.ending(outcome, function);
        let run = self.runs.borrow_mut().pop().expect("it was pushed");
        run.name_values(&self.program.borrow(), &function.signature.source, &mut function.names);

        let mut depth = run.steps.iter().filter(|step| matches!(step, Step::Branch(_))).count();
        for &step in run.steps.iter().rev() {
            flow = match step {
                Step::Effect(effect) => Flow::Do(effect, Box::new(flow)),
                Step::Branch(_) if depth == plan.len() => break,
                Step::Branch(mask) => {
                    depth -= 1;
                    let other = [plan.clone(), vec![true; depth - plan.len()], vec![false]].concat();
                    self.branch(mask, flow, self.explore(other, function))
                }
            };
        }
        flow
    }

    /// How a run ends that has this outcome.
    fn ending(&self, outcome: Tree, function: &mut Exploration) -> Flow {
        if let Tree::Failed(error) = *outcome.part(0) {
            if !function.errors.contains(&error) {
                function.errors.push(error);
            }
            return Flow::Fail(self.or_stand_in(status_of_error(error)));
        }
        let Signature { path, parameters, source, .. } = function.signature;
        let value = match &outcome {
            Tree::Tuple(only) if only.len() == 1 => self.value(&only[0], &result_name(path), &source.returned),
            changed => {
                let names = ["result".into()].into_iter().chain(parameters.iter().cloned()).map(Some);
                self.value(changed, &result_name(path), &names.collect::<Vec<_>>())
            }
        };
        let result = value.map_or(Type::void(), |value| self.type_of(value));
        assert_eq!(function.outcome.get_or_insert((outcome, result.clone())).1, result, "{path} has one type");
        Flow::Return(value)
    }

    /// A branch, or something simpler that does the same.
    fn branch(&self, mask: Id, yes: Flow, no: Flow) -> Flow {
        let success = status_of(0);
        let mut program = self.program.borrow_mut();
        let truth = |flow: &Flow| match *flow {
            Flow::Return(Some(id)) if !program.is_wide => {
                if let Node::Truth(value) = program.nodes[id] {
                    Some(value)
                } else {
                    None
                }
            }
            _ => None,
        };
        // Only then can the second test join the first, whose failure might make it read through a null pointer.
        let is_light = |inner: Id| {
            let own = program.needed_for(vec![mask], |_| false);
            program.needed_for(vec![inner], |id| own.contains(&id)).into_iter().all(|id| match &program.nodes[id] {
                Node::Text(_, of, operands) => *of == Type::Mask && !operands.is_empty(),
                node => !matches!(node, Node::Call(..) | Node::Status(_)),
            })
        };
        let checks_status =
            program.needed_for(vec![mask], |_| false).iter().any(|&id| matches!(program.nodes[id], Node::Status(_)));
        let joins = |flow: &Flow, other: &Flow| match flow {
            Flow::Branch(inner, arms) if !checks_status && is_light(*inner) => {
                arms.iter().position(|arm| arm == other).map(|shared| (*inner, shared, arms[1 - shared].clone()))
            }
            _ => None,
        };
        let (joins_yes, joins_no, truths) = (joins(&yes, &no), joins(&no, &yes), (truth(&yes), truth(&no)));
        let mut when = |mask: Id, value: bool| if value { mask } else { program.apply(Operation::Not, &[mask]) };
        match (truths, joins_yes, joins_no) {
            _ if yes == no => yes,
            ((Some(value), Some(_)), ..) => Flow::Return(Some(when(mask, value))),
            (_, Some((inner, shared, own)), _) => {
                let both = [mask, when(inner, shared == 1)];
                Flow::Branch(program.apply(Operation::And, &both), Box::new([own, no]))
            }
            (_, _, Some((inner, shared, own))) => {
                let either = [mask, when(inner, shared == 0)];
                Flow::Branch(program.apply(Operation::Or, &either), Box::new([yes, own]))
            }
            _ => match (&program.nodes[mask], &yes, &no) {
                // A status that is returned either way needs no test.
                (Node::Apply(Operation::Equals, pair), Flow::Return(Some(ok)), Flow::Return(Some(status)))
                    if *ok == success && pair[..] == [*status, success] =>
                {
                    no
                }
                _ => Flow::Branch(mask, Box::new([yes, no])),
            },
        }
    }
}

fn zip(names: Vec<String>, types: Vec<Type>) -> Rc<[(String, Type)]> {
    names.into_iter().zip(types).collect()
}
