//! Cameras, view volumes and perspective.

use super::prelude::*;
use polar_decomp::{Camera, Frustum, Mat3x4, PerspectiveParts};

functions!(
    decomp_camera,
    camera_to_matrix,
    decomp_perspective,
    perspective_to_matrix,
    decomp_projection,
    frustum_to_matrix,
    fields_of_view
);

type One<T> = [T; 1];

fn decomp_camera<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    block.each(|(p,): (Mat3x4<T>,)| pd::decomp_camera(&p).map(|c| (c.k, c.rotation, c.translation, [c.scale])))
}

fn camera_to_matrix<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    block.each(|(k, rotation, translation, [scale]): (_, _, _, One<T>)| {
        Camera { k, rotation, translation, scale }.try_to_matrix().map(|m| (m,))
    })
}

fn decomp_perspective<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    block.each(|(m,): (Mat4<T>,)| {
        pd::decomp_perspective(&m).map(|p| (p.p, p.t, p.q, [p.f], p.s, whole::<T>(p.pivot_row)))
    })
}

fn perspective_to_matrix<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    block.each(|(p, t, q, [f], s, [row]): (_, _, _, One<T>, _, One<T>)| {
        PerspectiveParts { p, t, q, f, s, pivot_row: row.to_f64() as i64 as u32 }.try_to_matrix().map(|m| (m,))
    })
}

fn decomp_projection<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    block.each(|(m, [near], [far]): (Mat4<T>, One<T>, One<T>)| {
        let v = pd::decomp_projection(&m, near, far)?;
        Ok((
            [v.left],
            [v.right],
            [v.bottom],
            [v.top],
            [v.near_plane],
            [v.far_plane],
            [v.forward],
            whole::<T>(v.orthographic),
        ))
    })
}

/// Calls with each volume, and the two depths if there are any.
fn each_volume<T: Number, R: crate::item::Row<T>>(
    block: &mut Block<'_, T>,
    call: impl Fn(Frustum<T>, [Option<One<T>>; 2]) -> Result<R, Error>,
) -> Outcome {
    type Numbers<T, X = One<T>> = (X, X, X, X, X, X, X, X, Option<One<T>>, Option<One<T>>);
    block.each(
        |([left], [right], [bottom], [top], [near_plane], [far_plane], [forward], [flag], near, far): Numbers<T>| {
            call(
                Frustum {
                    left,
                    right,
                    bottom,
                    top,
                    near_plane,
                    far_plane,
                    forward,
                    orthographic: flag != T::default(),
                },
                [near, far],
            )
        },
    )
}

fn frustum_to_matrix<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    each_volume(block, |volume, depths| {
        let [[near], [far]] = depths.map(Option::unwrap_or_default);
        Ok((volume.to_matrix(near, far)?,))
    })
}

fn fields_of_view<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    each_volume(block, |volume, _| Ok((volume.fields_of_view()?,)))
}
