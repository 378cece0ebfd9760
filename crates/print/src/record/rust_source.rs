//! What the Rust source says of a function: its comment, its inlining, and the names of its values.

use crate::program::Inlining;
use std::cell::RefCell;
use std::collections::HashMap;
use std::ops::RangeInclusive;
use std::rc::Rc;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{Attribute, Block, Expr, Meta, Pat, Stmt};

/// Comments are printed in ASCII, which every compiler reads alike.
const SPELLINGS: &[(&str, &str)] = &[
    ("[`", ""),
    ("`]", ""),
    ("`", ""),
    ("Self::", ""),
    ("·", " "),
    ("ᵀ", "^T "),
    ("⁻¹", "^-1"),
    ("²", "^2"),
    ("³", "^3"),
    ("−", "-"),
    ("±", "+-"),
    ("×", "x"),
    ("≤", "<="),
    ("≥", ">="),
    ("≈", "~"),
    ("‖", "|"),
    ("√½", "sqrt(1/2)"),
    ("½", "1/2"),
    ("√", "sqrt "),
    ("ε", "epsilon"),
    ("π", "pi"),
    ("  ", " "),
    (" .", "."),
    (" ,", ","),
];

/// A line, and a column from 1.
type Place = (u32, u32);

#[derive(Clone, Default)]
pub struct SourceFunction {
    /// Its first paragraph.
    pub comment: String,
    pub inlining: Inlining,
    /// The name of each function that it calls, in order, and of the variable that takes the result.
    pub calls: Vec<(String, Option<String>)>,
    /// If it ends in a tuple, the name of each item that has one.
    pub returned: Vec<Option<String>>,
}

#[derive(Default)]
pub struct SourceFile {
    /// The variable that takes the result of the operation at a place.
    pub variables: HashMap<Place, String>,
    functions: Vec<(RangeInclusive<u32>, SourceFunction)>,
}

thread_local!(static FILES: RefCell<HashMap<&'static str, Rc<SourceFile>>> = RefCell::default());

impl SourceFile {
    /// By its path from the top of the checkout. A file of Rust's own library counts as empty.
    pub fn at(path: &'static str) -> Rc<Self> {
        let read = || {
            let mut file = Self::default();
            if path.starts_with("crates") {
                file.visit_file(&syn::parse_file(&crate::read(path)).expect("it has been compiled"));
            }
            Rc::new(file)
        };
        FILES.with_borrow_mut(|files| files.entry(path).or_insert_with(read).clone())
    }

    /// The function around a line. Of one that a macro wrote, nothing is known.
    pub fn function(&self, line: u32) -> SourceFunction {
        self.functions.iter().rfind(|(lines, _)| lines.contains(&line)).map(|found| found.1.clone()).unwrap_or_default()
    }

    fn function_of(&mut self, attributes: &[Attribute], body: &Block, visit: impl FnOnce(&mut Self)) {
        let has = |text: &str| {
            let is_it = |list: &syn::MetaList| {
                let words = format!("{}({})", list.path.segments[0].ident, list.tokens).replace(' ', "");
                words.contains(text) && !words.starts_with("cfg_attr(compact,")
            };
            attributes.iter().any(|attribute| matches!(&attribute.meta, Meta::List(list) if is_it(list)))
        };
        let inlining = [("inline(never)", Inlining::Never), ("inline(always)", Inlining::Always)]
            .into_iter()
            .find_map(|(text, inlining)| has(text).then_some(inlining));
        let returned = match body.stmts.last() {
            Some(Stmt::Expr(last, None)) => returned_names(last),
            _ => Vec::new(),
        };
        let function = SourceFunction {
            comment: first_paragraph(attributes),
            inlining: inlining.unwrap_or_default(),
            calls: Vec::new(),
            returned,
        };
        self.functions.push((body.span().start().line as u32..=body.span().end().line as u32, function));
        visit(self);
    }

    fn bind(&mut self, pattern: &Pat, value: &Expr) {
        match (pattern, value) {
            (Pat::Type(typed), _) => self.bind(&typed.pat, value),
            (Pat::Tuple(names), Expr::Tuple(values)) => {
                names.elems.iter().zip(&values.elems).for_each(|(name, value)| self.bind(name, value));
            }
            (Pat::Ident(name), _) => {
                self.variables.insert(place_of(value), name.ident.to_string());
            }
            _ => {}
        }
    }

    fn note_call(&mut self, callee: &syn::Ident, call: &Expr) {
        let variable = self.variables.get(&place_of(call)).cloned();
        if let Some((_, function)) = self.functions.last_mut() {
            function.calls.push((callee.to_string(), variable));
        }
    }
}

impl Visit<'_> for SourceFile {
    fn visit_item_fn(&mut self, item: &syn::ItemFn) {
        self.function_of(&item.attrs, &item.block, |file| visit::visit_item_fn(file, item));
    }

    fn visit_impl_item_fn(&mut self, item: &syn::ImplItemFn) {
        self.function_of(&item.attrs, &item.block, |file| visit::visit_impl_item_fn(file, item));
    }

    fn visit_local(&mut self, local: &syn::Local) {
        local.init.iter().for_each(|init| self.bind(&local.pat, &init.expr));
        visit::visit_local(self, local);
    }

    fn visit_expr(&mut self, expression: &Expr) {
        visit::visit_expr(self, expression);
        match expression {
            Expr::MethodCall(call) => self.note_call(&call.method, expression),
            Expr::Call(call) => {
                if let Expr::Path(callee) = &*call.func {
                    callee.path.segments.last().inspect(|last| self.note_call(&last.ident, expression));
                }
            }
            _ => {}
        }
    }
}

/// Where `Location::caller` puts an expression's last operation.
fn place_of(expression: &Expr) -> Place {
    let start = match expression {
        Expr::Try(inner) => return place_of(&inner.expr),
        Expr::Paren(inner) => return place_of(&inner.expr),
        Expr::MethodCall(call) => call.method.span().start(),
        other => other.span().start(),
    };
    (start.line as u32, start.column as u32 + 1)
}

fn returned_names(last: &Expr) -> Vec<Option<String>> {
    let name = |item: &Expr| match item {
        Expr::Path(path) => path.path.get_ident().map(ToString::to_string),
        Expr::MethodCall(call) => Some(call.method.to_string()),
        _ => None,
    };
    match last {
        Expr::Tuple(tuple) => tuple.elems.iter().map(name).collect(),
        Expr::Call(wrapped) if wrapped.args.len() == 1 => returned_names(&wrapped.args[0]),
        _ => Vec::new(),
    }
}

fn first_paragraph(attributes: &[Attribute]) -> String {
    let line = |attribute: &Attribute| match &attribute.meta.require_name_value().ok()?.value {
        Expr::Lit(syn::ExprLit { lit: syn::Lit::Str(text), .. }) => Some(text.value()),
        _ => None,
    };
    attributes.iter().map_while(line).take_while(|line| !line.is_empty()).collect()
}

/// A comment in ASCII.
pub fn spelled(comment: &str) -> String {
    let comment = SPELLINGS.iter().fold(comment.into(), |text: String, (from, to)| text.replace(from, to));
    assert!(comment.is_ascii(), "SPELLINGS lacks a character of: {comment}");
    comment.trim().into()
}
