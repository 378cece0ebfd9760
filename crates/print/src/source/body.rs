//! A function's statements. Its flow is a tree, and ways that end alike are joined again in print.

use super::names::Names;
use super::values::{Scope, statements_before};
use super::wrap::wrapped;
use crate::language::fill;
use crate::program::{Flow, Function, Node};
use polar_decomp::printed::Id;

/// Two ways are not joined if more operations than this would then run twice.
const MOST_RECOMPUTED: usize = 12;

pub fn body(names: &Names, function: &Function) -> String {
    match function.flow {
        Flow::Repeat(_, step) => repetition(names, function, step),
        ref flow if function.is_stage() => {
            let (variables, result) =
                if function.result.is_tile() { ("int i;", "room") } else { ("int i; pdec_Lanes lanes = 0;", "lanes") };
            let block = Scope::new(names, function).block(flow, None, 2);
            let block = block.strip_suffix("        continue;\n").filter(|rest| rest.ends_with('\n')).unwrap_or(&block);
            format!("    {variables}\n    V_EACH_BLOCK {{\n{block}    }}\n    return {result};\n")
        }
        ref flow @ Flow::Branch(..) if names.language.returns_once => {
            let words = [("type", &*names.of_type(&function.result)), ("name", "result")];
            let body = Scope::new(names, function).block(flow, None, 1);
            wrapped(1, &fill(names.language.variable, &words)) + &body + &wrapped(1, "return result;")
        }
        // A function of no value need not end in `return`.
        ref flow => Scope::new(names, function).block(flow, (!flow.can_fail()).then_some(&Flow::Return(None)), 1),
    }
}

/// Only C has a function that loops.
fn repetition(names: &Names, function: &Function, step: Id) -> String {
    let mut scope = Scope::new(names, function);
    scope.declarations(&Flow::Return(Some(step)), None, 0);
    let (outcome, state) = (names.program.type_of(step), &scope.expression(function.parameters[0]).text);
    let [goes_on, next] = [0, 1].map(|field| names.language.identifier(&outcome.fields()[field].0));
    [
        (1, "unsigned long count = 0;".into()),
        (1, "while (count < most) {".into()),
        (2, format!("const {} next = {};", names.of_type(&outcome), scope.expression(step).text)),
        (2, format!("{state} = next.{next};")),
        (2, "count++;".into()),
        (
            2,
            if names.program.is_wide {
                format!("if (!V_ANY(next.{goes_on}))")
            } else {
                format!("if (!next.{goes_on})")
            },
        ),
        (3, "break;".into()),
        (1, "}".into()),
        (1, format!("return {}(count, {state});", names.constructor(&function.result))),
    ]
    .map(|(depth, line): (usize, String)| wrapped(depth, &line))
    .concat()
}

fn reaches(flow: &Flow, join: Option<&Flow>) -> bool {
    join.is_some_and(|join| flow.suffixes().contains(&join))
}

impl Scope<'_> {
    /// The declarations and statements of a flow. Where it reaches `join`, it falls out of the block.
    fn block(mut self, flow: &Flow, join: Option<&Flow>, depth: usize) -> String {
        self.declarations(flow, join, depth) + &self.statements(flow, join, depth)
    }

    /// The same after other statements, where C89 allows declarations only in braces.
    fn continued(&self, flow: &Flow, join: Option<&Flow>, depth: usize) -> String {
        if self.needs_no_declaration(flow, join) {
            return self.clone().block(flow, join, depth);
        }
        wrapped(depth, "{") + &self.clone().block(flow, join, depth + 1) + &wrapped(depth, "}")
    }

    fn returns_at_the_end(&self) -> bool {
        self.names.language.returns_once && !self.function.flow.next().is_empty()
    }

    fn needs_no_declaration(&self, flow: &Flow, join: Option<&Flow>) -> bool {
        self.clone().declarations(flow, join, 0).is_empty()
    }

    fn statements(&self, flow: &Flow, join: Option<&Flow>, depth: usize) -> String {
        let (line, text) = (|text: String| wrapped(depth, &text), |id: &Id| &self.expression(*id).text);
        let can_fail = self.function.flow.can_fail();
        match flow {
            _ if Some(flow) == join => String::new(),
            Flow::Return(Some(value)) if self.function.is_stage() => {
                let (value, is_tile) = (text(value), self.function.result.is_tile());
                line(if is_tile { format!("room[i] = {value};") } else { format!("lanes |= V_LANES({value});") })
                    + &line("continue;".into())
            }
            Flow::Return(Some(value)) if can_fail => {
                line(format!("*result = {};", text(value))) + &line("return PDEC_OK;".into())
            }
            Flow::Return(Some(value)) if self.returns_at_the_end() => line(format!("result = {};", text(value))),
            Flow::Return(None) => line(if can_fail { "return PDEC_OK;" } else { "return;" }.into()),
            Flow::Return(Some(value)) | Flow::Fail(value) => line(format!("return {};", text(value))),
            Flow::Do(..) => {
                let (mut effects, mut rest) = (Vec::new(), flow);
                while let Flow::Do(effect, next) = rest
                    && Some(rest) != join
                {
                    effects.push(format!("{};", text(effect)));
                    rest = next;
                }
                effect_lines(&effects, depth) + &self.continued(rest, join, depth)
            }
            Flow::Branch(mask, arms) => match self.shared_ending(arms, join) {
                Some(shared) => self.branch(*mask, arms, Some(shared), depth) + &self.continued(shared, join, depth),
                None => self.branch(*mask, arms, join, depth),
            },
            Flow::Repeat(..) => unreachable!("it is a whole function"),
        }
    }

    /// The longest flow that both arms lead to, if it is worth printing once.
    fn shared_ending<'f>(&self, [yes, no]: &'f [Flow; 2], join: Option<&Flow>) -> Option<&'f Flow> {
        if self.returns_at_the_end() {
            return None;
        }
        let (theirs, program) = (no.suffixes(), self.names.program);
        let is_worth_it = |flow: &&Flow| {
            let computes = |&id: &Id| matches!(program.nodes[id], Node::Call(..) | Node::New(..));
            !flow.next().is_empty() || self.needed_for(flow.roots()).iter().any(computes)
        };
        // What an arm has computed is out of scope after the join, and must be computed again.
        let repeats_work = |flow: &Flow| {
            let before = [yes, no].into_iter().flat_map(|arm| statements_before(arm, Some(flow)));
            let on_the_way = before.filter(|statement| reaches(statement, Some(flow))).flat_map(Flow::own_roots);
            let twice = &self.needed_for(on_the_way.collect()) & &self.needed_for(flow.roots());
            twice.into_iter().map(|id| program.cost_of(id)).sum::<usize>() > MOST_RECOMPUTED
        };
        let shared = yes.suffixes().into_iter().filter(|flow| theirs.contains(flow));
        let shared = shared.filter(|flow| is_worth_it(flow) && !repeats_work(flow));
        let longest = shared.rev().max_by_key(|flow| flow.suffixes().len())?;
        // It must come before the outer join, and not after it.
        (!join.is_some_and(|join| reaches(join, Some(longest)))).then_some(longest)
    }

    /// The shorter arm comes first.
    fn branch(&self, mask: Id, arms: &[Flow; 2], join: Option<&Flow>, depth: usize) -> String {
        let [yes, no] = arms.each_ref().map(|arm| self.clone().block(arm, join, depth + 1));
        let (mask, is_swapped) = (self.expression(mask), yes.is_empty() || !no.is_empty() && no.len() < yes.len());
        let (test, first, last) =
            if is_swapped { (mask.negation().text, no, yes) } else { (mask.text.clone(), yes, no) };
        let [first_arm, last_arm] = [is_swapped, !is_swapped].map(|index| &arms[usize::from(index)]);
        let opening = wrapped(depth, &format!("if ({test}) {{")) + &first;
        let first_leaves = !reaches(first_arm, join) && !self.returns_at_the_end();
        if last.is_empty() || first_leaves && self.needs_no_declaration(last_arm, join) {
            let is_one_return = first.lines().count() == 1 && first.trim_start().starts_with("return");
            let whole = if is_one_return {
                wrapped(depth, &format!("if ({test})")) + &first
            } else {
                opening + &wrapped(depth, "}")
            };
            return whole + &self.clone().block(last_arm, join, depth);
        }
        opening + &wrapped(depth, "} else {") + &last + &wrapped(depth, "}")
    }
}

/// Stores to the parts of one thing share a line.
fn effect_lines(effects: &[String], depth: usize) -> String {
    let whole = |effect: &String| {
        let (target, _) = effect.split_once(" = ").filter(|_| !effect.starts_with("if "))?;
        target.rfind(['.', '[']).map(|end| target[..end].to_owned())
    };
    effects
        .chunk_by(|a, b| whole(a).is_some() && whole(a) == whole(b))
        .map(|line| wrapped(depth, &line.join(" ")))
        .collect()
}
