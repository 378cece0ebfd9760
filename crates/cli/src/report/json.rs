//! One object a line, with every digit.

use super::digits::push_exact;
use super::printable;
use crate::analysis::{Analysis, Factors, View};
use crate::event::{Found, Place};
use polar_decomp::{Mat3, Quat, Vec3};

struct Object<'a>(&'a mut String);

impl Object<'_> {
    fn raw(&mut self, key: &str, value: &str) -> &mut Self {
        self.0.extend([",\"", key, "\":", value]);
        self
    }

    fn text(&mut self, key: &str, text: &str) -> &mut Self {
        push_text(self.raw(key, "").0, text);
        self
    }

    fn number(&mut self, key: &str, number: f64) -> &mut Self {
        push_exact(self.raw(key, "").0, number);
        self
    }

    fn list(&mut self, numbers: &[f64]) -> &mut Self {
        for (index, &number) in numbers.iter().enumerate() {
            self.0.push(if index == 0 { '[' } else { ',' });
            push_exact(self.0, number);
        }
        self.0.push(']');
        self
    }

    fn vector(&mut self, key: &str, v: Vec3<f64>) -> &mut Self {
        self.raw(key, "").list(&<[f64; 3]>::from(v))
    }

    fn quaternion(&mut self, key: &str, q: Quat<f64>) -> &mut Self {
        self.raw(key, "").list(&<[f64; 4]>::from(q))
    }

    fn flag(&mut self, key: &str, flag: bool) -> &mut Self {
        self.raw(key, if flag { "true" } else { "false" })
    }

    fn view(&mut self, View { volume, depth, is_depth_assumed }: &View) -> &mut Self {
        self.raw("projection", "{\"depths\":").list(&depth.range()).flag("depths_assumed", *is_depth_assumed);
        self.number("left", volume.left).number("right", volume.right).number("bottom", volume.bottom);
        self.number("top", volume.top).number("near_plane", volume.near_plane);
        if volume.far_plane.is_finite() {
            self.number("far_plane", volume.far_plane)
        } else {
            self.raw("far_plane", "null")
        };
        self.number("forward", volume.forward).flag("orthographic", volume.orthographic).0.push('}');
        self
    }

    /// As a list of rows.
    fn matrix(&mut self, key: &str, m: &Mat3<f64>) -> &mut Self {
        self.raw(key, "[");
        for (row, end) in m.to_rows().iter().zip([',', ',', ']']) {
            self.list(row).0.push(end);
        }
        self
    }
}

pub fn write(out: &mut String, (file, place): (&str, &Place), found: &Found, analysis: &Analysis) {
    out.push_str("{\"label\":");
    push_text(out, &found.label);
    let object = &mut Object(out);
    object.text("kind", analysis.kind.name());
    let translation = if let Factors::Camera(camera) = &analysis.factors {
        camera.translation
    } else {
        analysis.affine.translation()
    };
    object.vector("translation", translation);
    match &analysis.factors {
        Factors::Trs(trs) => {
            object.quaternion("rotation", trs.rotation).vector("scale", trs.scale).number("residual", trs.residual)
        }
        Factors::Affine(parts) => {
            object.number("f", parts.f).quaternion("q", parts.q).quaternion("u", parts.u).vector("k", parts.k.xyz())
        }
        Factors::Polar(polar) => object.matrix("q", &polar.q).matrix("s", &polar.s).number("sign", polar.sign),
        Factors::Svd(svd) => object.matrix("u", &svd.u).vector("sigma", svd.sigma).matrix("v", &svd.v),
        Factors::Camera(camera) => {
            object.matrix("k", &camera.k).quaternion("rotation", camera.rotation).number("scale", camera.scale)
        }
    };
    if let Some(perspective) = analysis.perspective {
        object.raw("perspective", "").list(&<[f64; 4]>::from(perspective.row));
        perspective.exchanged.map(|row| object.number("exchanged_row", row.into()));
    }
    analysis.view.as_ref().map(|view| object.view(view));
    object.flag("mirrored", analysis.mirrored);
    if !matches!(place, Place::Node(_)) {
        object.text("order", found.order.name());
    }
    object.text("file", file);
    match place {
        Place::File => object,
        Place::Line(line) => object.number("line", *line as f64),
        Place::Key(line, path) => object.number("line", *line as f64).text("key", path),
        Place::Node(node) => object.number("node", *node as f64),
        Place::Item(item) => object.number("item", *item as f64),
    };
    out.push_str("}\n");
}

fn push_text(out: &mut String, text: &str) {
    if text.bytes().all(|byte| (b' '..=b'~').contains(&byte) && byte != b'"' && byte != b'\\') {
        out.extend(["\"", text, "\""]);
    } else {
        out.push_str(&printable(&serde_json::to_string(text).expect("any text can be a JSON string")));
    }
}
