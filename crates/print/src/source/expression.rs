//! One value as an expression, with the brackets that keep its order of operations.

use super::names::Names;
use crate::language::fill;
use crate::program::Node;
use crate::types::Type;
use polar_decomp::printed::{Id, Operation};

/// From the tightest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Atom,
    Prefix,
    Product,
    Sum,
    Comparison,
    Logic(&'static str),
    Choice,
}

#[derive(Clone)]
pub struct Expression {
    pub text: String,
    binding: Binding,
    /// For a mask, its opposite, if that can be written without `!( )`.
    opposite: Option<Box<Expression>>,
}

impl Expression {
    pub fn atom(text: String) -> Self {
        Self::new(text, Binding::Atom)
    }

    fn new(text: String, binding: Binding) -> Self {
        Self { text, binding, opposite: None }
    }

    /// In brackets, unless it binds as tightly as `limit`.
    fn within(&self, limit: Binding) -> String {
        if self.binding <= limit { self.text.clone() } else { format!("({})", self.text) }
    }

    pub fn negation(&self) -> Self {
        let plain = || Self::new(format!("!{}", self.within(Binding::Atom)), Binding::Prefix);
        Self {
            opposite: Some(Box::new(Self::new(self.text.clone(), self.binding))),
            ..self.opposite.as_deref().cloned().unwrap_or_else(plain)
        }
    }

    /// For a comparison of integers or statuses. NaN forbids this for numbers.
    fn with_opposite_comparison(mut self) -> Self {
        let signs = [[" == ", " != "], [" != ", " == "], [" <= ", " > "], [" < ", " >= "], [" > ", " <= "]];
        let opposite = signs.iter().find(|[sign, _]| self.text.contains(sign));
        self.opposite = opposite.map(|[from, to]| Box::new(Self::new(self.text.replace(from, to), self.binding)));
        self
    }

    pub fn of(names: &Names, id: Id, operands: &[&Self]) -> Self {
        let language = names.language;
        let is_vector = names.program.is_wide && matches!(names.program.type_of(id), Type::Number | Type::Mask);
        let is_zero = |&id: &Id| names.program.nodes[id] == Node::Number(0);
        match &names.program.nodes[id] {
            Node::Number(bits) if is_vector => call("V_SPLAT", &[&number(names, f64::from_bits(*bits))]),
            Node::Block(_) => Self::atom(format!("{}[i]", operands[0].text)),
            Node::Number(bits) => number(names, f64::from_bits(*bits)),
            Node::Truth(value) => Self::atom(language.truths[usize::from(*value)].into()),
            Node::Parameter(name, _) => Self::atom(language.identifier(name)),
            Node::Field(whole, index) => {
                let field = language.identifier(&names.program.type_of(*whole).fields()[*index].0);
                Self::atom(format!("{}.{field}", operands[0].text))
            }
            Node::Integer(value, _) => Self::atom(value.to_string()),
            Node::Status(_) => unreachable!("its scope knows its variable"),
            Node::Text(pattern, ..) => text(&pattern.replace('$', language.prefix), operands),
            Node::New(of, _) => call(&names.constructor(of), operands),
            Node::Call(function, _) => call(names.of_function(*function), operands),
            // Under -ffast-math, GCC rewrites this comparison so that NaN passes it.
            Node::Apply(Operation::Below, ids)
                if names.program.nodes[ids[1]] == Node::Number(f64::INFINITY.to_bits()) =>
            {
                call(&format!("{}below_infinity", language.prefix), &operands[..1])
            }
            // With -ffast-math, Clang would drop a product with zero, and compare as if there were no NaN.
            Node::Apply(test @ (Operation::Equals | Operation::Below), ids)
                if is_taint(names, ids[0])
                    && names.program.nodes[ids[1]] == Node::Number(f64::from(*test == Operation::Below).to_bits()) =>
            {
                call(&format!("{}below_infinity", language.prefix), &operands[..1])
            }
            Node::Apply(Operation::Mul, ids) if names.language.tests_finiteness && ids.iter().any(is_zero) => {
                let zero = call(&format!("{}zero", language.prefix), &[]);
                let factors = [0, 1].map(|index| if is_zero(&ids[index]) { &zero } else { operands[index] });
                if is_vector { call("V_MUL", &factors) } else { apply(names, Operation::Mul, &factors) }
            }
            Node::Apply(operation, _) if is_vector => call(&vector_macro(*operation), operands),
            Node::Apply(Operation::Equals, ids) if names.program.type_of(ids[0]) != Type::Number => {
                apply(names, Operation::Equals, operands).with_opposite_comparison()
            }
            Node::Apply(operation, _) => apply(names, *operation, operands),
        }
    }
}

/// Whether a value is zero if some numbers are finite, and else NaN. It then equals 0, and is below 1.
fn is_taint(names: &Names, id: Id) -> bool {
    let nodes = &names.program.nodes;
    names.language.tests_finiteness
        && match &nodes[id] {
            Node::Apply(Operation::Mul, ids) => {
                ids.iter().any(|&id| nodes[id] == Node::Number(0) || is_taint(names, id))
            }
            Node::Apply(Operation::Add, ids) => ids.iter().all(|&id| is_taint(names, id)),
            _ => false,
        }
}

/// `V_NEGATED_IF` for `NegatedIf`.
fn vector_macro(operation: Operation) -> String {
    let letter = |c: char| if c.is_uppercase() { format!("_{c}") } else { c.to_uppercase().collect() };
    format!("V{}", format!("{operation:?}").chars().map(letter).collect::<String>())
}

/// A pattern with its operands filled in.
fn text(pattern: &str, operands: &[&Expression]) -> Expression {
    let mut depth = 0;
    let mut is_outer = |c: char| {
        depth += i32::from("([".contains(c)) - i32::from(")]".contains(c));
        depth == 0
    };
    let outer: String = pattern.chars().filter(|&c| is_outer(c)).collect();
    let binding = match () {
        _ if !outer.contains(' ') => Binding::Atom,
        _ if outer.contains(['<', '>', '=']) && !outer.contains(['?', '&', '|']) => Binding::Comparison,
        _ => Binding::Choice,
    };
    let fill = |text: String, (index, operand): (usize, &&Expression)| {
        let place = format!("{{{index}}}");
        let is_argument = [(", ", ")"), (", ", ","), ("(", ")"), ("(", ",")]
            .iter()
            .any(|(before, after)| pattern.contains(&format!("{before}{place}{after}")));
        text.replace(&place, &operand.within(if is_argument { Binding::Choice } else { Binding::Prefix }))
    };
    let expression = Expression::new(operands.iter().enumerate().fold(pattern.into(), fill), binding);
    if binding == Binding::Comparison { expression.with_opposite_comparison() } else { expression }
}

fn number(names: &Names, value: f64) -> Expression {
    let (language, size) = (names.language, value.abs());
    if !value.is_finite() {
        return call(&format!("{}{}", language.prefix, if value.is_nan() { "nan" } else { "infinity" }), &[]);
    }
    let digits = if names.program.is_single { format!("{:?}", size as f32) } else { format!("{size:?}") };
    let (sign, binding) = if value.is_sign_negative() { ("-", Binding::Prefix) } else { ("", Binding::Atom) };
    Expression::new(format!("{sign}{}", fill(language.literal, &[("digits", &digits)])), binding)
}

fn call(name: &str, operands: &[&Expression]) -> Expression {
    Expression::atom(format!("{name}({})", operands.iter().map(|x| x.text.as_str()).collect::<Vec<_>>().join(", ")))
}

/// `signs` has the operator, and that of the opposite by De Morgan's law.
fn logic(signs: [&'static str; 2], operands: &[&Expression]) -> Expression {
    let joined = |sign: &'static str, operands: Vec<Expression>| {
        let part = |part: &Expression| {
            part.within(if part.binding == Binding::Logic(sign) { part.binding } else { Binding::Comparison })
        };
        Expression::new(format!("{} {sign} {}", part(&operands[0]), part(&operands[1])), Binding::Logic(sign))
    };
    let is_plain = operands.iter().all(|part| part.opposite.is_some() || part.binding == Binding::Atom);
    let opposite = is_plain.then(|| Box::new(joined(signs[1], operands.iter().map(|part| part.negation()).collect())));
    Expression { opposite, ..joined(signs[0], operands.iter().copied().cloned().collect()) }
}

fn apply(names: &Names, operation: Operation, operands: &[&Expression]) -> Expression {
    use Binding::*;
    let function = |name: &str| call(&format!("{}{name}", names.language.prefix), operands);
    let prefix = |sign: &str| Expression::new(format!("{sign}{}", operands[0].within(Atom)), Prefix);
    let infix = |sign: &str, binding: Binding, tighter: Binding| {
        let chains = operands[0].binding == binding && binding != Comparison;
        let left = operands[0].within(if chains { binding } else { tighter });
        Expression::new(format!("{left} {sign} {}", operands[1].within(tighter)), binding)
    };
    match operation {
        Operation::Neg => prefix("-"),
        Operation::Not => operands[0].negation(),
        Operation::Mul => infix("*", Product, Prefix),
        Operation::Div => infix("/", Product, Prefix),
        Operation::Add => infix("+", Sum, Product),
        Operation::Sub => infix("-", Sum, Product),
        Operation::Below => infix("<", Comparison, Sum),
        Operation::AtMost => infix("<=", Comparison, Sum),
        Operation::Equals => infix("==", Comparison, Sum),
        Operation::Xor => infix("!=", Comparison, Atom),
        Operation::And => logic(["&&", "||"], operands),
        Operation::Or => logic(["||", "&&"], operands),
        Operation::Abs => function("abs"),
        Operation::Sqrt => function("sqrt"),
        Operation::Rounded => function("rounded"),
        Operation::Exponent => function("exponent"),
        Operation::TimesTwoTo => function("times_two_to"),
        Operation::HugeReduced => function("huge_reduced"),
        Operation::Fenced => function("fenced"),
        Operation::Binade => function("binade"),
        Operation::InverseBinade => function("inverse_binade"),
        Operation::Larger => function("larger"),
        Operation::Smaller => function("smaller"),
        Operation::NegatedIf => function("negated_if"),
        Operation::Select => {
            let [mask, yes, no] = [0, 1, 2].map(|index| operands[index].within(Comparison));
            Expression::new(fill(names.language.select, &[("mask", &mask), ("yes", &yes), ("no", &no)]), Choice)
        }
    }
}
