//! The values in scope. Each is computed in the first block that needs it on every way onward.

use super::expression::Expression;
use super::names::Names;
use super::wrap::wrapped;
use crate::language::fill;
use crate::program::{Flow, Function, Node, Program};
use crate::types::Type;
use polar_decomp::printed::Id;
use std::collections::{BTreeSet, HashMap, HashSet};
use std::rc::Rc;

/// A value that is used once is written into its user, if it is no longer than this.
const LONGEST_FOLDED: usize = 80;

/// The same for one that has a name in the Rust.
const LONGEST_FOLDED_WITH_NAME: usize = 32;

#[derive(Clone)]
pub struct Scope<'a> {
    pub names: &'a Names<'a>,
    pub function: &'a Function,
    values: HashMap<Id, Rc<Expression>>,
    /// The variable that holds the status of each call that can fail.
    statuses: HashMap<Id, String>,
    taken: HashSet<String>,
}

/// The statements of `flow` that come before it reaches `join`.
pub fn statements_before<'a>(flow: &'a Flow, join: Option<&Flow>) -> Vec<&'a Flow> {
    if Some(flow) == join {
        return Vec::new();
    }
    [flow].into_iter().chain(flow.next().iter().flat_map(|next| statements_before(next, join))).collect()
}

impl<'a> Scope<'a> {
    pub fn new(names: &'a Names<'a>, function: &'a Function) -> Self {
        let taken = function.parameters.iter().map(|&parameter| Expression::of(names, parameter, &[]).text).collect();
        Self { names, function, values: HashMap::new(), statuses: HashMap::new(), taken }
    }

    pub fn expression(&self, id: Id) -> &Expression {
        &self.values[&id]
    }

    /// What is still to compute for these values.
    pub fn needed_for(&self, roots: Vec<Id>) -> BTreeSet<Id> {
        self.names.program.needed_for(roots, |id| self.values.contains_key(&id))
    }

    fn always_needed(&self, flow: &Flow, join: Option<&Flow>) -> BTreeSet<Id> {
        if Some(flow) == join {
            return BTreeSet::new();
        }
        let onward = flow.next().iter().map(|next| self.always_needed(next, join)).reduce(|a, b| &a & &b);
        &self.needed_for(flow.own_roots()) | &onward.unwrap_or_default()
    }

    /// The declarations that a block begins with, as C89 wants. The block ends where its flow reaches `join`.
    pub fn declarations(&mut self, flow: &Flow, join: Option<&Flow>, depth: usize) -> String {
        let (program, statements) = (self.names.program, statements_before(flow, join));
        let roots: Vec<Id> = statements.iter().flat_map(|statement| statement.own_roots()).collect();
        let onward = self.needed_for(roots.clone());
        let effects: Vec<Id> = statements
            .iter()
            .filter_map(|flow| if let Flow::Do(effect, _) = flow { Some(*effect) } else { None })
            .collect();
        let operands = |users: &mut dyn Iterator<Item = &Id>| -> Vec<Id> {
            users.flat_map(|&user| program.nodes[user].operands()).copied().collect()
        };
        let (uses, written) = ([operands(&mut onward.iter()), roots.clone()].concat(), operands(&mut effects.iter()));
        let mut text = String::new();
        for id in in_order_of_use(program, &roots, &self.always_needed(flow, join)) {
            let node = &program.nodes[id];
            let operands: Vec<_> = node.operands().iter().map(|operand| &*self.values[operand]).collect();
            let mut value = match node {
                Node::Status(call) => Expression::atom(self.statuses[call].clone()),
                _ => Expression::of(self.names, id, &operands),
            };
            // A field is written out at each of its uses, so its struct needs a name.
            let is_used_once = uses.iter().filter(|&&used| used == id).count() == 1
                && !onward.iter().any(|&user| matches!(program.nodes[user], Node::Field(whole, _) if whole == id));
            let longest = if self.function.names.contains_key(&id) { LONGEST_FOLDED_WITH_NAME } else { LONGEST_FOLDED };
            // An output may be an input too, so all is read before anything is written.
            let is_folded =
                is_used_once && !written.contains(&id) && (value.text.len() <= longest || roots.contains(&id));
            let is_worth_a_name = match node {
                Node::Text(_, of, operands) => !operands.is_empty() && *of != program.condition() && !of.is_tile(),
                node => matches!(node, Node::New(..) | Node::Apply(..) | Node::Call(..)),
            };
            if program.callee(id).is_some_and(|callee| program.functions[callee].flow.can_fail()) {
                text += &self.fallible_call(id, &mut value, &onward, depth);
            } else if let (Node::Call(..), Type::Tile(block)) = (node, program.type_of(id)) {
                text += &self.stage_call(id, &block, &mut value, &onward, depth);
            } else if is_worth_a_name && !is_folded && !effects.contains(&id) {
                let name = self.fresh_name(self.role(id, &onward));
                text += &self.constant(&program.type_of(id), &name, &value.text, depth);
                value = Expression::atom(name);
            }
            self.values.insert(id, Rc::new(value));
        }
        text
    }

    fn constant(&self, of: &Type, name: &str, value: &str, depth: usize) -> String {
        let words = [("type", &*self.names.of_type(of)), ("name", name), ("value", value)];
        wrapped(depth, &fill(self.names.language.constant, &words))
    }

    /// Declares the result and the status of a call, and makes `call` that result.
    fn fallible_call(&mut self, id: Id, call: &mut Expression, users: &BTreeSet<Id>, depth: usize) -> String {
        let (of, mut text, mut call_text) = (self.names.program.type_of(id), String::new(), call.text.clone());
        if of != Type::void() {
            let name = self.fresh_name(self.role(id, users));
            text = wrapped(depth, &format!("{} {name};", self.names.of_type(&of)));
            call_text.insert_str(call_text.len() - 1, &format!(", &{name}"));
            *call = Expression::atom(name);
        }
        let status = self.fresh_name(Some("status".into()));
        text += &self.constant(&Type::status(), &status, &call_text, depth);
        self.statuses.insert(id, status);
        text
    }

    /// Declares the room for a stage's tile, and makes `call` that tile.
    fn stage_call(
        &mut self,
        id: Id,
        block: &Type,
        call: &mut Expression,
        users: &BTreeSet<Id>,
        depth: usize,
    ) -> String {
        let (name, block) = (self.fresh_name(self.role(id, users)), self.names.of_type(block));
        let opening = &call.text[..call.text.len() - 1];
        let comma = if opening.ends_with('(') { "" } else { ", " };
        let text = format!("V_TILE({block}, {name}, {opening}{comma}{name}_room));");
        *call = Expression::atom(name);
        wrapped(depth, &text)
    }

    fn fresh_name(&mut self, role: Option<String>) -> String {
        let numbered = |count| role.as_ref().map_or(format!("t{count}"), |role| format!("{role}_{}", count + 1));
        let plain = role.as_ref().map(|role| self.names.language.identifier(role));
        plain.into_iter().chain((1..).map(numbered)).find(|name| self.taken.insert(name.clone())).expect("no end")
    }

    /// What a value is called in Rust: its variable, or else the field or the parameter that it fills, its type or its
    /// function.
    fn role(&self, id: Id, users: &BTreeSet<Id>) -> Option<String> {
        let (program, given) = (self.names.program, &self.function.names);
        let whole = |field: &Id| given.get(field).map(|name| name.rsplit_once('_').map_or(&**name, |parts| parts.0));
        let of_all_fields = match &program.nodes[id] {
            Node::New(_, fields) if fields.iter().all(|field| whole(field) == whole(&fields[0])) => whole(&fields[0]),
            _ => None,
        };
        if let Some(name) = given.get(&id).map(String::as_str).or(of_all_fields) {
            return Some(name.into());
        }
        let as_operand = |&user: &Id| {
            let place = program.nodes[user].operands().iter().position(|&operand| operand == id)?;
            match &program.nodes[user] {
                Node::New(of, _) => Some(of.fields()[place].0.clone()),
                Node::Call(function, _) => match &program.nodes[program.functions[*function].parameters[place]] {
                    Node::Parameter(name, _) => Some(name.clone()),
                    _ => None,
                },
                _ => None,
            }
        };
        let of_type = program.type_of(id).role();
        let of_function = program.callee(id).and_then(|callee| program.functions[callee].path.rsplit(':').next());
        let says_nothing =
            ["self", "other", "first", "second", "third", "result", "of", "mul", "add", "x", "y", "z", "w"];
        let roles = users
            .iter()
            .filter_map(as_operand)
            .chain(of_type)
            .chain(of_function.map(|name| name.strip_prefix("read_").map_or(name, |_| "given").into()));
        roles.filter(|name| !says_nothing.contains(&&**name)).min_by_key(|name| name.len() == 1)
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
