//! A declared function, and its arguments and its result as symbols.

use super::book;
use super::status::{Failure, Outcome};
use crate::header::{BOOK, Header, LIBRARY, STATUSES};
use crate::program::Node;
use crate::record::{Signature, recording};
use crate::types::Type;
use polar_decomp::printed::{Id, Symbol, Tree, Value};
use polar_decomp::{Error, Quat};

/// A function of a header.
pub struct Declaration {
    /// Its name in C.
    pub name: &'static str,
    /// Each one's name, and its type in the declaration, such as `Ptr<Matrix>`.
    pub parameters: &'static [(&'static str, &'static str)],
    pub(crate) body: fn(&Tree) -> Tree,
}

/// Lists the functions as `DECLARATIONS`. A call from one to another is printed as a call.
///
/// Every printed function masks traps, marked or not, because a C compiler may add operations of its own.
macro_rules! c_functions {
    ($(
        $(#[$attribute:meta])*
        $(@$quiet:ident)? pub fn $name:ident($($parameter:ident: $type:ty),+ $(,)?) $(-> $result:ty)? $body:block
    )+) => {
        pub(crate) const DECLARATIONS: &[crate::boundary::Declaration] = &[$(crate::boundary::Declaration {
            name: symbol!($name),
            parameters: &[$((stringify!($parameter), stringify!($type))),+],
            body: |arguments| {
                fn body($($parameter: $type),+) $(-> $result)? $body
                let mut arguments = (0..).map(|index| arguments.part(index));
                $(let $parameter = crate::boundary::declaration::Argument::of(arguments.next().expect("it has no end"));)+
                crate::boundary::declaration::Returned::tree(body($($parameter),+))
            },
        }),+];

        $(fn $name($($parameter: $type),+) -> crate::status::Outcome {
            crate::boundary::declaration::forward(symbol!($name), &[$(crate::boundary::declaration::Argument::id($parameter)),+])
        })+
    };
}

impl Declaration {
    fn header(&self) -> &'static Header {
        if self.name.starts_with("pdec_") { &LIBRARY } else { &BOOK }
    }

    /// Records the function. `qualifier` begins its definition.
    pub(crate) fn record(&self, qualifier: &str) {
        let (comment, prototype) = self.header().prototype(&format!(" {}", self.name));
        let names: Vec<&str> = self.parameters.iter().map(|parameter| parameter.0).collect();
        let heading = Some(format!("{comment}{qualifier}{prototype}"));
        let argument = |(name, spelling): (&&str, String)| {
            let of = match &*spelling {
                "float" | "double" => Type::Number,
                "uint32_t" => Type::Count,
                _ => Type::C(spelling),
            };
            Tree::Leaf(recording().node(Node::Parameter(name.to_string(), of)))
        };
        let arguments = Tree::Tuple(names.iter().zip(self.header().parameter_types(self.name)).map(argument).collect());
        let signature = Signature { heading, ..Signature::new(self.name, &names, "") };
        recording().call_function(&signature, &arguments, &mut |arguments| Tree::Tuple(vec![(self.body)(arguments)]));
    }
}

/// The code of a failure whose status is known only when the C runs.
const PASSED_ON: i32 = -1;

/// The constant of a status.
pub(crate) fn status_of(status: i32) -> Id {
    recording().text(if status == PASSED_ON { "" } else { STATUSES[status as usize] }, Type::status(), &[])
}

pub(crate) fn status_of_error(error: Error) -> Id {
    status_of(Failure::from(error).0.get())
}

/// Fails with the status that C has computed, unless that is `PDEC_OK`.
pub(super) fn checked(status: Id) -> Outcome {
    recording().stand_in(status_of(PASSED_ON), status);
    if recording().fails(status) { Err(Failure::of(PASSED_ON)) } else { Ok(()) }
}

/// Calls a function of C that returns a status.
pub(super) fn forward(name: &str, arguments: &[Id]) -> Outcome {
    checked(recording().text(&call_pattern(name, arguments.len()), Type::status(), arguments))
}

pub(super) fn call_pattern(name: &str, count: usize) -> String {
    format!("{name}({})", (0..count).map(|index| format!("{{{index}}}")).collect::<Vec<_>>().join(", "))
}

/// The type of a declared parameter.
pub(crate) trait Argument {
    fn of(tree: &Tree) -> Self;

    fn id(self) -> Id;
}

impl<T> Argument for Symbol<T> {
    fn of(tree: &Tree) -> Self {
        Self::from_tree(tree)
    }

    fn id(self) -> Id {
        Symbol::id(self)
    }
}

impl Argument for book::Quat {
    fn of(tree: &Tree) -> Self {
        let whole = Symbol::<()>::from_tree(tree).id();
        let field = |name| Symbol::new(recording().text(&format!("{{0}}.{name}"), Type::Number, &[whole]));
        Quat::from(["x", "y", "z", "w"].map(field)).into()
    }

    fn id(self) -> Id {
        let fields = <[Symbol<f32>; 4]>::from(Quat::from(self)).map(Symbol::id);
        recording().text(&call_pattern("$book_quat", 4), Type::c("Quat"), &fields)
    }
}

/// The type of a declared result.
pub(crate) trait Returned {
    fn tree(self) -> Tree;
}

impl<A: Argument> Returned for A {
    fn tree(self) -> Tree {
        Tree::Leaf(self.id())
    }
}

impl Returned for () {
    fn tree(self) -> Tree {
        self.to_tree()
    }
}

impl Returned for Outcome {
    fn tree(self) -> Tree {
        Tree::Leaf(recording().or_stand_in(status_of(self.map_or_else(|failure| failure.0.get(), |()| 0))))
    }
}
