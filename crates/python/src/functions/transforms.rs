//! Affine transforms, taken apart and put together.

use super::prelude::*;
use crate::item::Item;
use polar_decomp::{AffineParts, Trs, UnmatrixParts, UnmatrixParts2d};

functions!(
    decomp_affine,
    invert_affine,
    affine_to_matrix,
    decomp_trs,
    decomp_trs_from,
    trs_to_matrix,
    unmatrix,
    unmatrix_to_matrix,
    unmatrix_2d,
    unmatrix_2d_to_matrix
);

type AffineRow<T> = (Vec3<T>, Quat<T>, Quat<T>, Vec3<T>, [T; 1]);

fn affine_row<T: Number>(AffineParts { t, q, u, k, f }: AffineParts<T>) -> AffineRow<T> {
    (t.xyz(), q, u, k.xyz(), [f])
}

fn affine_parts<T: Number>((t, q, u, k, [f]): AffineRow<T>) -> AffineParts<T> {
    AffineParts { t: t.extend(T::default()), q, u, k: k.extend(T::from_f64(1.0)), f }
}

fn trs_row<T: Number>(trs: Trs<T>) -> (Vec3<T>, Quat<T>, Vec3<T>, [T; 1]) {
    (trs.translation, trs.rotation, trs.scale, [trs.residual])
}

fn decomp_affine<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    block.batch_into(|batch, parts| batch.decomp_affine(Output::new(parts)), affine_row)
}

fn invert_affine<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    block.each(|row: AffineRow<T>| pd::try_invert_affine(&affine_parts(row)).map(affine_row))
}

fn affine_to_matrix<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    block.each(|row: AffineRow<T>| affine_parts(row).try_to_matrix().map(|m| (m,)))
}

fn decomp_trs<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let read = block.reader::<(Option<Vec3<T>>,)>(1);
    let hints: Option<Vec<_>> = (0..block.items.len()).map(|place| read(place).0).collect();
    block.batch_into(|batch, parts| batch.decomp_trs(hints.as_deref(), Output::new(parts)), trs_row)
}

fn decomp_trs_from<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let start = |(rotation, scale): (Option<Quat<T>>, Option<Vec3<T>>)| {
        rotation.zip(scale).map(|(rotation, scale)| Trs { rotation, scale, ..Trs::default() })
    };
    block.each_frame(start, |last, numbers| {
        let m = Mat4::read(numbers, false);
        let trs = last.map_or_else(|| pd::decomp_trs(&m, None), |last| pd::decomp_trs_from(&m, &last))?;
        Ok(trs_row(*last.insert(trs)))
    })
}

fn trs_to_matrix<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let parts =
        block.gathered(|(translation, rotation, scale)| Trs { translation, rotation, scale, residual: T::default() });
    let result = Batch::new().trs_to_matrix(&parts, items::<T, Mat4<T>>(block.outputs[0]).transposed());
    block.located(result)
}

fn unmatrix<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    block.each(|(m,): (Mat4<T>,)| pd::unmatrix(&m).map(|p| (p.scale, p.shear, p.angles, p.translation, p.perspective)))
}

fn unmatrix_to_matrix<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    block.each(|(scale, shear, angles, translation, perspective): (_, _, _, _, Vec4<T>)| {
        UnmatrixParts { scale, shear, angles, translation, perspective }.try_to_matrix().map(|m| (m,))
    })
}

fn unmatrix_2d<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    block.each(|(m, hint): (Mat2x3<T>, _)| {
        pd::unmatrix_2d(&m, hint).map(|p| (p.translation, [p.angle], p.scale, [p.shear]))
    })
}

fn unmatrix_2d_to_matrix<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    block.each(|(translation, [angle], scale, [shear]): (Vec2<T>, [T; 1], _, [T; 1])| {
        UnmatrixParts2d { translation, angle, scale, shear }.try_to_matrix().map(|m| (m,))
    })
}
