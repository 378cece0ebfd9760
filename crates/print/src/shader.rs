//! The shader files. Their public functions move the language's own vectors and matrices in and out of the kernels.

use crate::language::{GLSL, HLSL, Shading, WGSL, fill};
use crate::program::{Node, Program};
use crate::record::{Target, record};
use crate::source::{Names, Source, comment, source, wrapped};
use crate::types::Type;
use polar_decomp::printed::{Symbol, shader};

/// Each public function's name, that of the struct that it returns, and its comment.
pub const FUNCTIONS: [(&str, &str, &str); 7] = [
    (
        "svd",
        "PdecSvd",
        "m = u diag(sigma) transpose(v). u and v are rotations, and sigma descends in size. Only its last can be negative.",
    ),
    ("svd_2d", "PdecSvd2d", "The same in the plane."),
    (
        "polar_decomp",
        "PdecPolar",
        "m = q s, with q orthogonal and s symmetric. sign is that of the determinant. It is 0 for a singular matrix, whose q \
         is a rotation.",
    ),
    ("nearest_rotation", "", "The unit quaternion of the rotation nearest to any matrix, flat and inverted ones too."),
    (
        "eigen",
        "PdecEigen",
        "s = u diag(k) transpose(u) for a symmetric s, of which the lower triangle is read. k ascends, and u is a rotation.",
    ),
    (
        "decomp_trs",
        "PdecTrs",
        "m is about the rotation times diag(scale). A mirror goes on one axis. residual is the share of m that was dropped \
         as shear.",
    ),
    ("quat_to_matrix", "", "The rotation matrix of a quaternion of any length but zero."),
];

/// The kernels, with an entry for each of [`FUNCTIONS`].
pub fn program() -> Program {
    record::<f32>(Target::Shader, shader::call_each::<Symbol<f32>>)
}

pub(crate) fn files() -> [(&'static str, String); 3] {
    let program = program();
    [("dist/polar_decomp.wgsl", WGSL), ("dist/polar_decomp.glsl", GLSL), ("dist/polar_decomp.hlsl", HLSL)].map(
        |(path, shading)| (path, Shader { names: Names::new(&program, &shading.language), shading: &shading }.text()),
    )
}

/// Qualifies every declaration of a number. A `precision` statement would instead change the code that follows the file.
fn with_high_precision(text: &str) -> String {
    let qualified = |text: String, of: &str| text.replace(&format!("{of} "), &format!("highp {of} "));
    ["float", "vec2", "vec3", "vec4", "mat2", "mat3"].into_iter().fold(text.into(), qualified)
}

/// Each has a type and a name.
type Parameters<'a> = &'a [(&'a str, &'a str)];

struct Shader<'a> {
    names: Names<'a>,
    shading: &'a Shading,
}

impl Shader<'_> {
    fn text(&self) -> String {
        let (Names { program, language, .. }, Shading { name, product, .. }) = (&self.names, self.shading);
        let public: String =
            FUNCTIONS.iter().zip(&program.entries).map(|(row, &entry)| self.public(row, entry)).collect();
        let opening = fill(include_str!("../templates/shader.txt"), &[("language", name), ("product", product)]);
        let opening = opening.replace("\r\n", "\n").replace("@origin\n", &crate::origin(" * "));
        let Source { types, functions, .. } = source(program, language, &public);
        let text = format!("{}\n{types}{functions}{public}", self.operations());
        opening + &if *name == GLSL.name { with_high_precision(&text) } else { text }
    }

    fn function(&self, result: &str, name: &str, parameters: Parameters, statements: &[String]) -> String {
        let language = self.names.language;
        let declared = parameters.iter().map(|&(of, name)| fill(language.parameter, &[("type", of), ("name", name)]));
        let parameters = declared.collect::<Vec<_>>().join(", ");
        let heading = fill(language.function, &[("type", result), ("name", name), ("parameters", &parameters)]);
        format!("{heading} {{\n{}}}\n", statements.iter().map(|line| wrapped(1, line)).collect::<String>())
    }

    /// Those that are no operator.
    fn operations(&self) -> String {
        let Shading { language, to_bits, from_bits, .. } = self.shading;
        let select = |mask, yes, no| fill(language.select, &[("mask", mask), ("yes", yes), ("no", no)]);
        let [x, y, mask] = [(language.number, "x"), (language.number, "y"), (language.mask, "mask")];
        let operations: [(&str, Parameters, String); 8] = [
            ("abs", &[x], "abs(x)".into()),
            ("sqrt", &[x], "sqrt(x)".into()),
            // Only a NaN has those bits. A compiler cannot know that there is none, so it keeps the integer operation.
            ("fenced", &[x], format!("{from_bits}(min({to_bits}(x), 0xfffffffeu))")),
            ("binade", &[x], format!("{from_bits}({to_bits}(x) & 0x7f800000u)")),
            ("inverse_binade", &[x], format!("{from_bits}(0x7f000000u - ({to_bits}(x) & 0x7f800000u))")),
            ("larger", &[x, y], select("y < x", "x", "y")),
            ("smaller", &[x, y], select("x < y", "x", "y")),
            ("negated_if", &[x, mask], select("mask", "-x", "x")),
        ];
        let definition = |(name, parameters, value): (&str, Parameters, String)| {
            self.function(
                language.number,
                &format!("{}{name}", language.prefix),
                parameters,
                &[format!("return {value};")],
            )
        };
        operations.map(definition).concat()
    }

    fn public(&self, &(name, structure, about): &(&str, &str, &str), entry: usize) -> String {
        let (Names { program, language, .. }, function) = (&self.names, &self.names.program.functions[entry]);
        let Node::Parameter(_, input) = &program.nodes[function.parameters[0]] else { unreachable!("it is one") };
        let parameter = if input.name() == "Quat" {
            "q"
        } else if name == "eigen" {
            "s"
        } else {
            "m"
        };
        let call = format!("{}({})", self.names.of_function(entry), self.argument(input, parameter));
        let words = [("type", &*self.names.of_type(&function.result)), ("name", "found"), ("value", &call)];
        let (mut statements, mut declaration, mut result) =
            (vec![fill(language.constant, &words)], String::new(), structure.into());
        if structure.is_empty() {
            result = self.native(&function.result);
            statements.push(format!("return {};", self.to_native(&function.result, "found")));
        } else {
            let fields = function.result.fields();
            let declared =
                fields.iter().map(|(name, of)| fill(language.field, &[("type", &self.native(of)), ("name", name)]));
            let declared = declared.collect::<Vec<_>>().join(" ");
            declaration = format!("\n{}\n", fill(language.structure, &[("fields", &declared), ("name", structure)]));
            let values = fields.iter().map(|(name, of)| (name, self.to_native(of, &format!("found.{name}"))));
            // For DirectX 12, naga loses an assignment to a member that is a 2×2 matrix.
            if language.has_constructors {
                statements
                    .push(format!("return {structure}({});", values.map(|pair| pair.1).collect::<Vec<_>>().join(", ")));
            } else {
                statements.push(fill(language.variable, &[("type", structure), ("name", "made")]));
                statements.extend(values.map(|(name, value)| format!("made.{name} = {value};")));
                statements.push("return made;".into());
            }
        }
        let definition =
            self.function(&result, &format!("pdec_{name}"), &[(&self.native(input), parameter)], &statements);
        format!("{declaration}\n{}{definition}", comment(about))
    }

    /// The language's own type for a number, a vector or a matrix.
    fn native(&self, of: &Type) -> String {
        let pattern = match of.fields().first() {
            None => self.names.language.number,
            Some((_, Type::Number)) => self.shading.vector,
            Some(_) => self.shading.matrix,
        };
        fill(pattern, &[("size", &of.fields().len().to_string())])
    }

    fn to_native(&self, of: &Type, value: &str) -> String {
        let parts: Vec<_> =
            of.fields().iter().map(|(name, of)| self.to_native(of, &format!("{value}.{name}"))).collect();
        match of.fields().first() {
            None => value.into(),
            Some((_, Type::Number)) => format!("{}({})", self.native(of), parts.join(", ")),
            Some(_) => fill(self.shading.from_columns, &[("type", &self.native(of)), ("columns", &parts.join(", "))]),
        }
    }

    /// The kernels' struct for a vector or a matrix of the language's.
    fn argument(&self, of: &Type, value: &str) -> String {
        let made = |of: &Type, part: &dyn Fn(usize) -> String| {
            format!(
                "{}({})",
                self.names.constructor(of),
                (0..of.fields().len()).map(part).collect::<Vec<_>>().join(", ")
            )
        };
        let entry = |column: usize, row: usize| {
            fill(self.shading.entry, &[("matrix", value), ("column", &column.to_string()), ("row", &row.to_string())])
        };
        made(of, &|column| match &of.fields()[column] {
            (name, Type::Number) => format!("{value}.{name}"),
            (_, vector) => made(vector, &|row| entry(column, row)),
        })
    }
}
