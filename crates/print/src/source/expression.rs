//! One value as an expression, with the brackets that keep its order of operations.

use super::names::Names;
use crate::language::fill;
use crate::program::Node;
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
}

impl Expression {
    pub fn atom(text: String) -> Self {
        Self { text, binding: Binding::Atom }
    }

    /// In brackets, unless it binds as tightly as `limit`.
    fn within(&self, limit: Binding) -> String {
        if self.binding <= limit { self.text.clone() } else { format!("({})", self.text) }
    }

    pub fn negation(&self) -> String {
        match self.text.strip_prefix('!') {
            Some(inner) if self.binding == Binding::Prefix => inner.into(),
            _ => format!("!{}", self.within(Binding::Atom)),
        }
    }

    pub fn of(names: &Names, id: Id, operands: &[&Self]) -> Self {
        let language = names.language;
        match &names.program.nodes[id] {
            Node::Number(bits) => number(names, f64::from_bits(*bits)),
            Node::Truth(value) => Self::atom(language.truths[usize::from(*value)].into()),
            Node::Parameter(name, _) => Self::atom(language.identifier(name)),
            Node::Field(whole, index) => {
                let field = names.program.type_of(*whole).fields()[*index].0;
                Self::atom(format!("{}.{}", operands[0].text, language.identifier(field)))
            }
            Node::New(of, _) => call(&names.constructor(of), operands),
            Node::Call(function, _) => call(names.of_function(*function), operands),
            // Under -ffast-math, GCC rewrites this comparison so that NaN passes it.
            Node::Apply(Operation::Below, ids)
                if names.program.nodes[ids[1]] == Node::Number(f64::INFINITY.to_bits()) =>
            {
                call(&format!("{}below_infinity", language.prefix), &operands[..1])
            }
            Node::Apply(operation, _) => apply(names, *operation, operands),
        }
    }
}

fn number(names: &Names, value: f64) -> Expression {
    let (language, size) = (names.language, value.abs());
    if !value.is_finite() {
        return call(&format!("{}{}", language.prefix, if value.is_nan() { "nan" } else { "infinity" }), &[]);
    }
    let digits = if names.program.is_single { format!("{:?}", size as f32) } else { format!("{size:?}") };
    let (sign, binding) = if value.is_sign_negative() { ("-", Binding::Prefix) } else { ("", Binding::Atom) };
    Expression { text: format!("{sign}{digits}{}", language.number_suffix), binding }
}

fn call(name: &str, operands: &[&Expression]) -> Expression {
    Expression::atom(format!("{name}({})", operands.iter().map(|x| x.text.as_str()).collect::<Vec<_>>().join(", ")))
}

fn apply(names: &Names, operation: Operation, operands: &[&Expression]) -> Expression {
    use Binding::*;
    let function = |name: &str| call(&format!("{}{name}", names.language.prefix), operands);
    let prefix = |sign: &str| Expression { text: format!("{sign}{}", operands[0].within(Atom)), binding: Prefix };
    let infix = |sign: &str, binding: Binding, tighter: Binding| {
        let chains = operands[0].binding == binding && binding != Comparison;
        let left = operands[0].within(if chains { binding } else { tighter });
        Expression { text: format!("{left} {sign} {}", operands[1].within(tighter)), binding }
    };
    match operation {
        Operation::Neg => prefix("-"),
        Operation::Not => prefix("!"),
        Operation::Mul => infix("*", Product, Prefix),
        Operation::Div => infix("/", Product, Prefix),
        Operation::Add => infix("+", Sum, Product),
        Operation::Sub => infix("-", Sum, Product),
        Operation::Below => infix("<", Comparison, Sum),
        Operation::AtMost => infix("<=", Comparison, Sum),
        Operation::Equals => infix("==", Comparison, Sum),
        Operation::Xor => infix("!=", Comparison, Atom),
        Operation::And => infix("&&", Logic("&&"), Comparison),
        Operation::Or => infix("||", Logic("||"), Comparison),
        Operation::Abs => function("abs"),
        Operation::Sqrt => function("sqrt"),
        Operation::Binade => function("binade"),
        Operation::InverseBinade => function("inverse_binade"),
        Operation::Larger => function("larger"),
        Operation::Smaller => function("smaller"),
        Operation::NegatedIf => function("negated_if"),
        Operation::Select => {
            let [mask, yes, no] = [0, 1, 2].map(|index| operands[index].within(Comparison));
            Expression {
                text: fill(names.language.select, &[("mask", &mask), ("yes", &yes), ("no", &no)]),
                binding: Choice,
            }
        }
    }
}
