//! A function's statements. A value is computed in the first block that needs it on every way onward.

use super::expression::Expression;
use super::names::Names;
use super::wrap::wrapped;
use crate::language::fill;
use crate::program::{Flow, Function, Node, Program};
use polar_decomp::Error;
use polar_decomp::printed::Id;
use std::collections::{BTreeSet, HashMap, HashSet};

/// A value that is used once is written into its user, if it is no longer than this.
const LONGEST_FOLDED: usize = 80;

/// The macro of an error's status.
pub fn status_name(error: Error) -> String {
    let letter = |c: char| if c.is_uppercase() { format!("_{c}") } else { c.to_ascii_uppercase().into() };
    format!("PDEC{}", format!("{error:?}").chars().map(letter).collect::<String>())
}

pub fn body(names: &Names, function: &Function) -> String {
    let mut scope = Scope { names, can_fail: function.flow.can_fail(), values: HashMap::new(), taken: HashSet::new() };
    for &parameter in &function.parameters {
        scope.taken.insert(Expression::of(names, parameter, &[]).text);
    }
    scope.block(&function.flow, 1)
}

#[derive(Clone)]
struct Scope<'a> {
    names: &'a Names<'a>,
    can_fail: bool,
    values: HashMap<Id, Expression>,
    taken: HashSet<String>,
}

impl Scope<'_> {
    fn needed_for(&self, roots: Vec<Id>) -> BTreeSet<Id> {
        self.names.program.needed_for(roots, |id| self.values.contains_key(&id))
    }

    fn always_needed(&self, flow: &Flow) -> BTreeSet<Id> {
        let Flow::Branch(mask, arms) = flow else { return self.needed_for(flow.roots()) };
        &self.needed_for(vec![*mask]) | &(&self.always_needed(&arms[0]) & &self.always_needed(&arms[1]))
    }

    /// Those that a block begins with, as C89 wants.
    fn declarations(&mut self, flow: &Flow, depth: usize) -> String {
        let program = self.names.program;
        let (roots, onward, mut text) = (flow.roots(), self.needed_for(flow.roots()), String::new());
        let operands = onward.iter().flat_map(|&user| program.nodes[user].operands());
        let uses: Vec<Id> = operands.chain(&roots).copied().collect();
        for id in in_order_of_use(program, &roots, &self.always_needed(flow)) {
            let node = &program.nodes[id];
            let operands: Vec<_> = node.operands().iter().map(|operand| &self.values[operand]).collect();
            let mut value = Expression::of(self.names, id, &operands);
            // A field is written out at each of its uses, so its struct needs a name.
            let is_used_once = uses.iter().filter(|&&used| used == id).count() == 1
                && !onward.iter().any(|&user| matches!(program.nodes[user], Node::Field(whole, _) if whole == id));
            let is_folded = is_used_once && (value.text.len() <= LONGEST_FOLDED || roots.contains(&id));
            if matches!(node, Node::New(..) | Node::Apply(..) | Node::Call(..)) && !is_folded {
                let (name, of) = (self.fresh_name(role(program, id, &onward)), self.names.of_type(program.type_of(id)));
                let words = [("type", of.as_str()), ("name", &name), ("value", &value.text)];
                text += &wrapped(depth, &fill(self.names.language.constant, &words));
                value = Expression::atom(name);
            }
            self.values.insert(id, value);
        }
        text
    }

    fn fresh_name(&mut self, role: Option<&str>) -> String {
        let numbered = (1..).map(|count| role.map_or(format!("t{count}"), |role| format!("{role}_{}", count + 1)));
        role.map(|role| self.names.language.identifier(role))
            .into_iter()
            .chain(numbered)
            .find(|name| self.taken.insert(name.clone()))
            .expect("no end")
    }

    fn block(mut self, flow: &Flow, depth: usize) -> String {
        if let Flow::Repeat(most, step) = flow {
            return self.repetition(*most, *step);
        }
        let (declarations, line) = (self.declarations(flow, depth), |text: String| wrapped(depth, &text));
        let end = match flow {
            Flow::Return(value) if self.can_fail => {
                line(format!("*result = {};", self.values[value].text)) + &line("return PDEC_OK;".into())
            }
            Flow::Return(value) => line(format!("return {};", self.values[value].text)),
            Flow::Fail(error) => line(format!("return {};", status_name(*error))),
            Flow::Branch(mask, arms) => self.branch(&self.values[mask], arms, depth),
            Flow::Repeat(..) => unreachable!("it is a whole function"),
        };
        declarations + &end
    }

    /// The shorter arm comes first.
    fn branch(&self, mask: &Expression, arms: &[Flow; 2], depth: usize) -> String {
        let [yes, no] = arms.each_ref().map(|arm| self.clone().block(arm, depth + 1));
        let (test, first, last, last_arm) = if yes.len() <= no.len() {
            (mask.text.clone(), yes, no, &arms[1])
        } else {
            (mask.negation(), no, yes, &arms[0])
        };
        let opening = wrapped(depth, &format!("if ({test}) {{")) + &first;
        if self.clone().declarations(last_arm, depth).is_empty() {
            return opening + &wrapped(depth, "}") + &self.clone().block(last_arm, depth);
        }
        opening + &wrapped(depth, "} else {") + &last + &wrapped(depth, "}")
    }

    /// Only C has a function that loops.
    fn repetition(&self, most: usize, step: Id) -> String {
        let Node::Call(function, _) = self.names.program.nodes[step] else { unreachable!("a step is a call") };
        let (of, step) = (self.names.of_type(self.names.program.type_of(step)), self.names.of_function(function));
        format!(
            "    int count;\n    for (count = 0; count < {most}; count++) {{\n        const {of} next = {step}(state);\n        \
             state = next.first;\n        if (next.second)\n            break;\n    }}\n    return state;\n"
        )
    }
}

/// Each comes just before its first user. Ids would do, but they change with every other function.
fn in_order_of_use(program: &Program, roots: &[Id], wanted: &BTreeSet<Id>) -> Vec<Id> {
    fn visit(program: &Program, id: Id, seen: &mut HashSet<Id>, order: &mut Vec<Id>) {
        if seen.insert(id) {
            program.nodes[id].operands().iter().for_each(|&operand| visit(program, operand, seen, order));
            order.push(id);
        }
    }
    let (mut seen, mut order) = (HashSet::new(), Vec::new());
    roots.iter().for_each(|&root| visit(program, root, &mut seen, &mut order));
    order.retain(|id| wanted.contains(id));
    order
}

/// What a value is called in Rust, as far as the field or the parameter that it fills tells, or its function.
fn role<'a>(program: &'a Program, id: Id, users: &BTreeSet<Id>) -> Option<&'a str> {
    let as_operand = |&user: &Id| {
        let place = program.nodes[user].operands().iter().position(|&operand| operand == id)?;
        match &program.nodes[user] {
            Node::New(of, _) => Some(of.fields()[place].0),
            Node::Call(function, _) => match program.nodes[program.functions[*function].parameters[place]] {
                Node::Parameter(name, _) => Some(name),
                _ => None,
            },
            _ => None,
        }
    };
    let of_function = match program.nodes[id] {
        Node::Call(function, _) => program.functions[function].path.rsplit(':').next(),
        _ => None,
    };
    let says_nothing = ["self", "other", "first", "second", "third", "of", "mul", "x", "y", "z", "w"];
    let says_something = |name: &&str| !says_nothing.contains(name);
    let mut roles: Vec<&str> = users.iter().filter_map(as_operand).chain(of_function).filter(says_something).collect();
    roles.sort_by_key(|name| name.len() == 1);
    roles.first().copied()
}
