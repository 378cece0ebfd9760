//! ITK's transform files: a linear part by rows, a translation, and the centre that the linear part leaves in place.

use crate::read::prelude::*;

const MATRIX_KINDS: [&str; 4] =
    ["AffineTransform", "MatrixOffsetTransformBase", "Rigid3DTransform", "FixedCenterOfRotationAffineTransform"];

#[derive(Default)]
struct Transform {
    line: usize,
    kind: String,
    parameters: String,
    centre: String,
}

pub fn read(source: impl BufRead, sink: &Sink) -> io::Result<()> {
    let (mut lines, mut text, mut transforms) = (Lines::new(source), String::new(), Vec::new());
    while let Some(line) = lines.next(&mut text, sink)? {
        match (text.split_once(':').map(|(key, value)| (key.trim(), value.trim())), transforms.last_mut()) {
            (Some(("Transform", kind)), _) => {
                transforms.push(Transform { line, kind: kind.into(), ..Transform::default() })
            }
            (Some(("Parameters", value)), Some(last)) => last.parameters = value.into(),
            (Some(("FixedParameters", value)), Some(last)) => last.centre = value.into(),
            _ => sink.left_out(number::count_in_prose(&text), || Place::Line(line)),
        }
    }
    for transform in transforms {
        let place = Place::Line(transform.line);
        if transform.kind.starts_with("CompositeTransform") {
            sink.note(place, "each part of a composite transform is shown alone");
        } else {
            sink.hand_on(place, "", transform.written(sink));
        }
    }
    Ok(())
}

impl Transform {
    fn written(&self, sink: &Sink) -> Result<(Vec<f64>, Form), String> {
        if !MATRIX_KINDS.contains(&self.kind.split('_').next().unwrap_or_default()) {
            return Err(format!("the parameters of {} are no matrix", quoted(&self.kind)));
        }
        let read = |text: &str| Marks::new(Some(Decimal::Point), false).read(text.split_whitespace());
        let (mut numbers, centre) = (read(&self.parameters)?, read(&self.centre)?);
        let size = centre.len();
        if numbers.len() != size * size + size {
            return Err(format!("{} parameters do not go with a centre of {size}", numbers.len()));
        }
        if centre.iter().any(|&x| x != 0.0) {
            sink.note(Place::Line(self.line), "the translation shown includes the move about the centre");
        }
        for row in 0..size {
            let moved: f64 = numbers[row * size..].iter().zip(&centre).map(|(entry, x)| entry * x).sum();
            numbers[size * size + row] += centre[row] - moved;
        }
        Ok((numbers, Form::Known(Order::RowsThenTranslation, "ITK", None)))
    }
}
