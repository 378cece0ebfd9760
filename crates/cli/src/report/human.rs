//! A few lines a matrix, for a person.

use super::digits::{Precision, push_exact};
use super::printable;
use crate::analysis::{Analysis, Factors, Kind, View};
use crate::event::{Found, Place, Reason};
use crate::options::Shape;
use polar_decomp::{Mat3, Quat, Trs, Vec3, to_euler_within};

/// What an angle in degrees takes its rounding error from.
const DEGREES: f64 = 180.0;

struct Page<'a> {
    out: &'a mut String,
    precision: Precision,
}

impl Page<'_> {
    fn text(&mut self, text: &str) -> &mut Self {
        self.out.push_str(text);
        self
    }

    fn heading(&mut self, name: &str) -> &mut Self {
        self.text("\n    ").text(name).text(&"             "[name.len()..])
    }

    fn exact(&mut self, numbers: &[f64]) -> &mut Self {
        for (index, &number) in numbers.iter().enumerate() {
            push_exact(self.text(if index == 0 { "(" } else { ", " }).out, number);
        }
        self.text(")")
    }

    /// `unit` is what it takes its rounding error from.
    fn number(&mut self, number: f64, unit: f64) -> &mut Self {
        push_exact(self.out, self.precision.rounded(number, unit));
        self
    }

    fn list<const N: usize>(&mut self, numbers: [f64; N], unit: f64) -> &mut Self {
        self.exact(&numbers.map(|number| self.precision.rounded(number, unit)))
    }

    fn matrix(&mut self, name: &str, m: &Mat3<f64>) -> &mut Self {
        for (row, name) in m.to_rows().into_iter().zip([name, "", ""]) {
            self.heading(name).list(row, peak(&m.to_cols_array()));
        }
        self
    }

    /// A scale is accurate to its own size, and one that the input had is shown as it was.
    fn scales(&mut self, name: &str, scales: Vec3<f64>, m: &Mat3<f64>) -> &mut Self {
        let is_given = |scale: f64| {
            m.cols.iter().any(|&col| {
                <[f64; 3]>::from(col).iter().map(|x| x.abs()).sum::<f64>() == scale.abs()
                    && peak(&<[f64; 3]>::from(col)) == scale.abs()
            })
        };
        let shown = <[f64; 3]>::from(scales)
            .map(|scale| if is_given(scale) { scale } else { self.precision.rounded(scale, scale) });
        self.heading(name).exact(&shown)
    }

    fn rotation(&mut self, name: &str, q: Quat<f64>) -> &mut Self {
        let q = if q.w < 0.0 { -q } else { q };
        let sin = (q.x * q.x + q.y * q.y + q.z * q.z).sqrt();
        let angle = self.precision.rounded(2.0 * sin.atan2(q.w).to_degrees(), DEGREES);
        if angle == 0.0 {
            return self.heading(name).text("none");
        }
        push_exact(self.heading(name).out, angle);
        // The smaller the turn, the fewer digits its axis has.
        self.text("° about ").list([q.x, q.y, q.z].map(|c| c / sin), (1.0 / sin).min(1e12));
        // An angle's noise is a fraction of the worst that rounding does to a cosine between columns.
        let angles =
            to_euler_within(q, "xyz", None, self.precision.noise() / 4.0).unwrap_or_default().map(f64::to_degrees);
        self.heading("").list(angles, DEGREES).text("° about x, then y, then z")
    }

    fn view(&mut self, View { volume, depth, is_depth_assumed }: &View) -> &mut Self {
        self.heading("projection").text(if volume.orthographic { "orthographic" } else { "perspective" });
        self.text(if volume.forward < 0.0 { ", along -z" } else { ", along +z" });
        if let Some(angles) = volume.fields_of_view().ok().filter(|_| !volume.orthographic) {
            self.text(", ").number(angles.x.to_degrees(), DEGREES).text("° wide and ");
            self.number(angles.y.to_degrees(), DEGREES).text("° high");
        }
        for (name, sides) in
            [("left, right", [volume.left, volume.right]), ("bottom, top", [volume.bottom, volume.top])]
        {
            self.heading(name).list(sides, peak(&sides));
        }
        self.heading("near, far").text("(").number(volume.near_plane, volume.near_plane).text(", ");
        if volume.far_plane.is_finite() {
            self.number(volume.far_plane, volume.far_plane)
        } else {
            self.text("none")
        };
        self.text(") at depths ").exact(&depth.range()).text(if *is_depth_assumed {
            ", assumed: see --depth"
        } else {
            ""
        })
    }

    fn trs(&mut self, trs: &Trs<f64>, analysis: &Analysis) -> &mut Self {
        let m = analysis.affine.linear();
        self.rotation("rotation", trs.rotation).scales("scale", trs.scale, &m);
        if analysis.kind != Kind::Sheared && analysis.lean <= self.precision.noise() {
            return self;
        }
        let [x, y, _] = (trs.rotation.to_matrix().transpose() * m).to_rows();
        let [sx, sy, _] = <[f64; 3]>::from(trs.scale).map(f64::signum);
        self.heading("shear").list([x[1] * sx, x[2] * sx, y[2] * sy], peak(&m.to_cols_array()));
        self.text(" in xy, xz, yz; without it, off by ").number(100.0 * trs.residual, 100.0).text("%")
    }
}

fn peak(numbers: &[f64]) -> f64 {
    numbers.iter().fold(0.0, |peak, x| x.abs().max(peak))
}

pub fn write(out: &mut String, (file, place): (&str, &Place), found: &Found, analysis: &Analysis) {
    let (linear, translation) = (analysis.affine.linear(), <[f64; 3]>::from(analysis.affine.translation()));
    let is_computed = found.reason == Reason::World;
    let precision = if is_computed { Precision::COMPUTED } else { Precision::of(&linear.to_cols_array()) };
    let page = &mut Page { out, precision };
    page.text(&printable(&found.label)).text(": ").text(analysis.kind.name()).text(if analysis.mirrored {
        ", mirrored"
    } else {
        ""
    });
    source(page, found);
    page.text("  ").text(&printable(&format!("{file}{place}")));

    if let Some(view) = &analysis.view {
        page.precision = Precision::of(&found.matrix.to_cols_array());
        page.view(view).text("\n");
        return;
    }
    if !matches!(analysis.factors, Factors::Camera(_)) && found.shape != Shape::Linear {
        let shown =
            translation.map(|x| if is_computed { Precision::of(&[x]).rounded(x, peak(&translation)) } else { x });
        page.heading("translation").exact(&shown);
    }
    match &analysis.factors {
        Factors::Trs(trs) => page.trs(trs, analysis),
        Factors::Affine(parts) => {
            page.heading("mirror f").number(parts.f, 1.0).rotation("rotation q", parts.q);
            page.scales("stretch k", parts.k.xyz(), &linear).rotation("its axes u", parts.u)
        }
        Factors::Polar(polar) => page.matrix("Q", &polar.q).matrix("S", &polar.s),
        Factors::Svd(svd) => page.matrix("U", &svd.u).scales("sigma", svd.sigma, &linear).matrix("V", &svd.v),
        Factors::Camera(camera) => {
            page.precision = Precision::of(&found.matrix.to_cols_array());
            let centre = -(camera.rotation.to_matrix().transpose() * camera.translation);
            page.matrix("K", &camera.k).rotation("rotation", camera.rotation);
            for (name, v) in [("translation", camera.translation), ("centre", centre)] {
                page.heading(name).list(v.into(), peak(&<[f64; 3]>::from(v)));
            }
            page.heading("scale").number(camera.scale, camera.scale)
        }
    };
    if let Some(perspective) = analysis.perspective {
        let row = <[f64; 4]>::from(perspective.row);
        page.precision = Precision::of(&found.matrix.to_cols_array());
        page.heading("perspective").list(row, peak(&row[..3]).min(1.0));
        perspective.exchanged.map(|row| page.text(&format!(", after exchanging rows {} and 4", row + 1)));
    }
    page.text("\n");
}

/// How the matrix was read.
fn source(page: &mut Page<'_>, found: &Found) {
    if found.reason == Reason::World {
        page.text("  [in the world]");
        return;
    }
    let size = match found.shape {
        Shape::Full => "  [4x4 by ",
        Shape::Affine => "  [3x4 by ",
        Shape::Linear => "  [3x3 by ",
        Shape::Planar => "  [2x3 by ",
    };
    page.text(size).text(found.order.name());
    match found.reason {
        Reason::Flag => page.text(", as --order says]"),
        Reason::Notation(name) => page.text(", as in ").text(name).text("]"),
        Reason::LastRow => page.text(", from where its 0 0 0 1 lies]"),
        Reason::Projection => page.text(", from where its ±1 lies]"),
        Reason::Rigid => page.text(", the only rigid reading]"),
        Reason::Layout => page.text(", as laid out]"),
        Reason::Symmetric => page.text(", or the same either way]"),
        Reason::Neighbours => page.text(", like its neighbours]"),
        Reason::Assumed | Reason::World => page.text(", assumed: see --order]"),
    };
}
