//! Translation, angle, scales and shear in the plane.

use crate::support::*;

fn fields<T: Tested>([a, b, c, d]: [f64; 4], hint: Option<[f64; 2]>) -> Result<Vec<f64>, Error> {
    let m = Mat2x3::from_rows([[a, b, 7.0], [c, d, 8.0]].map(|row| row.map(real::<T>)));
    let parts = unmatrix_2d(&m, hint.map(|hint| hint.map(real).into()))?;
    Ok(vec![
        parts.angle.to_f64().to_degrees().round(),
        parts.scale.x.to_f64(),
        parts.scale.y.to_f64(),
        parts.shear.to_f64(),
    ])
}

fn they_are_what_an_editor_shows<T: Tested>() {
    assert_eq!(fields::<T>([-1.0, 0.0, 0.0, 1.0], None), Ok(vec![0.0, -1.0, 1.0, 0.0]));
    assert_eq!(fields::<T>([1.0, 0.0, 0.0, -1.0], None), Ok(vec![0.0, 1.0, -1.0, 0.0]));
    assert_eq!(fields::<T>([-1.0, 0.0, 0.0, 1.0], Some([1.0, -1.0])), Ok(vec![180.0, 1.0, -1.0, 0.0]));
    assert_eq!(fields::<T>([0.0, -3.0, 0.0, 0.0], None), Ok(vec![90.0, 0.0, 3.0, 0.0]));
    assert_eq!(fields::<T>([0.0, 0.0, 2.0, 0.0], Some([-1.0, -1.0])), Ok(vec![-90.0, -2.0, 0.0, 0.0]));
    assert_eq!(fields::<T>([0.0; 4], None), Ok(vec![0.0; 4]));
    assert_eq!(fields::<T>([1.0, 2.0, 2.0, 4.0], None), Err(Error::Singular));
    assert_eq!(fields::<T>([1.0; 4], Some([f64::NAN, 1.0])), Err(Error::NonFinite));
    for degrees in (-179..=180).map(f64::from) {
        let (sin, cos) = degrees.to_radians().sin_cos();
        assert_eq!(fields::<T>([cos, -sin, sin, cos], None), Ok(vec![degrees, 1.0, 1.0, 0.0]));
    }
}

fn they_come_back_as_authored<T: Tested>() {
    check(3000, |random| {
        let scale = [(); 2].map(|()| real::<T>(random.sign() * random.magnitude(1e-30, 1e30))).into();
        let (angle, shear) = (real(random.range(-3.0, 3.0)), real(random.signed()));
        let authored = UnmatrixParts2d { translation: Vec2::new(angle, shear), angle, scale, shear };
        let found = unmatrix_2d(&authored.to_matrix(), Some(scale)).unwrap();
        assert_near!(T: [found.angle, found.shear], [angle, shear], 8, floor 1.0);
        assert_near!(T: [found.scale.x / scale.x, found.scale.y / scale.y], [real(1.0); 2], 4);
        assert_eq!(found.translation, authored.translation);
    });
}

in_both_precisions!(they_are_what_an_editor_shows, they_come_back_as_authored);
