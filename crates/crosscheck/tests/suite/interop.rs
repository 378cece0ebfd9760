//! The optional features.

use crate::support::*;
use approx::{assert_abs_diff_ne, assert_relative_eq, assert_ulps_eq};

fn sample() -> Mat4<f32> {
    transform(&mut Random(1), -1.0)
}

#[test]
fn mint_keeps_the_matrix_as_written() {
    let (a, q) = (sample(), decomp_affine(&sample()).q);
    let theirs: glam::Mat4 = mint::ColumnMatrix4::from(a).into();
    assert_eq!(theirs.w_axis.to_array(), <[f32; 4]>::from(a.cols[3]));
    assert_eq!(Mat4::from(mint::RowMatrix4::from(theirs)), a);
    assert_eq!(mint::RowMatrix3::from(a.linear()).x.y, a.cols[1].x);
    let flat = Mat2x3::from_rows([[1.0, 2.0, 3.0], [4.0, 5.0, 6.0_f32]]);
    assert_eq!((mint::RowMatrix2x3::from(flat).x.z, mint::ColumnMatrix2x3::from(flat).z.x), (3.0, 3.0));
    let turned = glam::Quat::from(mint::Quaternion::from(q)) * glam::Vec3::X;
    assert_near!(f32: Vec3::from(mint::Vector3::from(turned)), q.to_matrix().cols[0], 4);
}

#[test]
fn bytemuck_shows_the_fields_in_order() {
    let parts = decomp_affine(&sample());
    assert_eq!(bytemuck::cast::<_, [f32; 17]>(parts).numbers(), parts.numbers());
    assert_eq!(bytemuck::cast::<_, [f32; 16]>(sample()), sample().to_cols_array());
}

#[test]
fn approx_looks_at_every_number() {
    let parts = decomp_affine(&sample());
    assert_relative_eq!(parts.to_matrix(), sample(), epsilon = 1e-6);
    assert_ulps_eq!(AffineParts { f: parts.f.next_up(), ..parts }, parts);
    for i in 0..17 {
        let mut numbers = bytemuck::cast::<_, [f32; 17]>(parts);
        numbers[i] += 0.001;
        assert_abs_diff_ne!(bytemuck::cast::<_, AffineParts<f32>>(numbers), parts, epsilon = 1e-4);
    }
}

type Stored = (
    (
        AffineParts<f64>,
        Polar<f64>,
        Spectral<f64>,
        Snuggle<f64>,
        Svd<f64>,
        Trs<f64>,
        UnmatrixParts<f64>,
        PerspectiveParts<f64>,
    ),
    (
        Mat4<f64>,
        Mat2x3<f64>,
        Polar2d<f64>,
        AffineParts2d<f64>,
        Fit<f64>,
        Extraction<f64>,
        [Curve<f64>; 3],
        [EulerOrder; 6],
    ),
);

type StoredLater = (Camera<f64>, Mat3x4<f64>, UnmatrixParts2d<f64>, Fit2d<f64>);
type StoredViews = (Frustum<f64>, Svd2d<f64>, SwingTwist<f64>);

/// The file holds every serialisable type of the first release, with its fields in order. It must never change: users have stored the like.
#[test]
fn serde_opens_what_was_stored() {
    let text: String = include_str!("../data/stored-1.json").split_whitespace().collect();
    let stored: Stored = serde_json::from_str(&text).unwrap();
    assert_eq!(stored.0.0.to_matrix(), stored.1.0);
    assert_eq!(serde_json::to_string(&stored).unwrap(), text);
}

/// Likewise the later types.
#[test]
fn serde_opens_cameras_and_planar_parts() {
    let text: String = include_str!("../data/stored-1-more.json").split_whitespace().collect();
    let stored: StoredLater = serde_json::from_str(&text).unwrap();
    assert_eq!((stored.0.to_matrix(), stored.2.to_matrix()), (stored.1, stored.3.to_matrix()));
    assert_eq!(serde_json::to_string(&stored).unwrap(), text);
}

#[test]
fn serde_opens_view_volumes_planar_svds_and_twists() {
    let text: String = include_str!("../data/stored-1-views.json").split_whitespace().collect();
    let stored: StoredViews = serde_json::from_str(&text).unwrap();
    assert_eq!(stored.0.to_matrix(-1.0, 1.0).unwrap().to_rows()[2], [0.0, 0.0, -2.0, -3.0]);
    assert_eq!((stored.1.sigma.y, stored.2.twist.z), (-2.0, 0.8));
    assert_eq!(serde_json::to_string(&stored).unwrap(), text);
}

/// A type that gains `Serialize` needs an example in a new file, since no stored file is ever rewritten.
#[test]
fn every_serialisable_type_has_a_stored_example() {
    // These are stored as fields of the others.
    type Inside = (Vec2<f64>, Vec3<f64>, Vec4<f64>, Quat<f64>, Mat2<f64>, Mat3<f64>);
    let stored = std::any::type_name::<(Stored, StoredLater, StoredViews, Inside)>().replace([',', ']', ';'], "<");
    let name = |text: &str| text.split(|c: char| !c.is_alphanumeric()).next().unwrap().to_owned();
    let mut names = Vec::new();
    for folder in std::fs::read_dir(crosscheck::workspace::root().join("crates/core/src")).unwrap() {
        let folder = folder.unwrap().path();
        let files = std::fs::read_dir(&folder).into_iter().flatten().map(|file| file.unwrap().path());
        for text in files.chain([folder.clone()]).filter_map(|file| std::fs::read_to_string(file).ok()) {
            for item in text.split("serde::Serialize").skip(1).map(|rest| rest.split_once("pub ").unwrap().1) {
                match name(item.split_once(' ').unwrap().1) {
                    // A macro makes the vectors and the matrices, and the crate's root lists them.
                    made if made.is_empty() => {}
                    found => names.push(found),
                }
            }
        }
    }
    let root = std::fs::read_to_string(crosscheck::workspace::root().join("crates/core/src/lib.rs")).unwrap();
    let made = root.split_once("pub use math::{").unwrap().1.split_once('}').unwrap().0;
    names.extend(made.split(',').map(|word| word.trim().to_owned()).filter(|word| !word.is_empty()));
    assert!(names.len() > 25);
    names.retain(|name| !stored.contains(&format!("::{name}<")));
    assert_eq!(names, [""; 0]);
}
