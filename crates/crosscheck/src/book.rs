//! The five functions of `Decompose.h` behind one interface, so that one test body runs against either library.

use crate::library::Library;
use polar_decomp::{AffineParts, Mat3, Mat4, Polar, Quat, Snuggle, Spectral, Vec3, Vec4};

/// The book's matrix, by rows.
pub type HMatrix = [[f32; 4]; 4];

/// One implementation of `Decompose.h`. Any references are valid arguments.
#[derive(Clone, Copy)]
#[allow(missing_docs, reason = "these are the header's functions")]
pub struct Book {
    pub polar_decomp: extern "C" fn(&HMatrix, &mut HMatrix, &mut HMatrix) -> f32,
    pub spect_decomp: extern "C" fn(&HMatrix, &mut HMatrix) -> Vec4<f32>,
    pub snuggle: extern "C" fn(Quat<f32>, &mut Vec4<f32>) -> Quat<f32>,
    pub decomp_affine: extern "C" fn(&HMatrix, &mut AffineParts<f32>),
    pub invert_affine: extern "C" fn(&AffineParts<f32>, &mut AffineParts<f32>),
}

#[cfg(original)]
// SAFETY: these are the prototypes of Decompose.h, and the functions do not write to their inputs.
unsafe extern "C" {
    safe fn original_polar_decomp(m: &HMatrix, q: &mut HMatrix, s: &mut HMatrix) -> f32;
    safe fn original_spect_decomp(s: &HMatrix, u: &mut HMatrix) -> Vec4<f32>;
    safe fn original_snuggle(q: Quat<f32>, k: &mut Vec4<f32>) -> Quat<f32>;
    safe fn original_decomp_affine(a: &HMatrix, parts: &mut AffineParts<f32>);
    safe fn original_invert_affine(parts: &AffineParts<f32>, inverse: &mut AffineParts<f32>);
}

impl Book {
    /// The folder of the original `Decompose.c`, if the crate was built with it.
    pub const ORIGINAL_FOLDER: Option<&str> = option_env!("ORIGINAL_FOLDER");

    /// Whether that is the book's listing, and not the copy that is maintained in the Graphics Gems repository.
    pub const ORIGINAL_IS_LISTING: bool = option_env!("ORIGINAL_IS_LISTING").is_some();

    /// Ours, through the shared library.
    pub fn ours() -> Self {
        Self::of(Library::ours())
    }

    pub(crate) fn of(library: Library) -> Self {
        fn function<F: Copy>(library: Library, name: &str) -> F {
            // SAFETY: the fields of `Book` have the prototypes of Decompose.h.
            unsafe { library.function(name) }.expect("the library exports it")
        }
        Self {
            polar_decomp: function(library, "polar_decomp"),
            spect_decomp: function(library, "spect_decomp"),
            snuggle: function(library, "snuggle"),
            decomp_affine: function(library, "decomp_affine"),
            invert_affine: function(library, "invert_affine"),
        }
    }

    /// The original.
    #[cfg(original)]
    pub fn original() -> Option<Self> {
        Some(Self {
            polar_decomp: original_polar_decomp,
            spect_decomp: original_spect_decomp,
            snuggle: original_snuggle,
            decomp_affine: original_decomp_affine,
            invert_affine: original_invert_affine,
        })
    }

    /// The original is absent.
    #[cfg(not(original))]
    pub fn original() -> Option<Self> {
        None
    }

    /// `polar_decomp`. The sign is the returned value as it is.
    pub fn polar(&self, m: &Mat3<f32>) -> Polar<f32> {
        let (mut q, mut s) = ([[f32::NAN; 4]; 4], [[f32::NAN; 4]; 4]);
        let sign = (self.polar_decomp)(&padded(m), &mut q, &mut s);
        Polar { q: unpadded(q), s: unpadded(s), sign }
    }

    /// `spect_decomp`.
    pub fn spectral(&self, s: &Mat3<f32>) -> Spectral<f32> {
        let mut u = [[f32::NAN; 4]; 4];
        let k = (self.spect_decomp)(&padded(s), &mut u);
        assert_eq!(k.w, 1.0);
        Spectral { u: unpadded(u), k: k.xyz() }
    }

    /// `snuggle`.
    pub fn snuggled(&self, u: Quat<f32>, k: Vec3<f32>) -> Snuggle<f32> {
        let mut k = k.extend(7.0);
        let p = (self.snuggle)(u, &mut k);
        assert_eq!(k.w, 7.0);
        Snuggle { p, k: k.xyz() }
    }

    /// `decomp_affine`.
    pub fn parts(&self, a: &Mat4<f32>) -> AffineParts<f32> {
        let mut parts = AffineParts::default();
        (self.decomp_affine)(&a.to_rows(), &mut parts);
        parts
    }

    /// `invert_affine`.
    pub fn inverse(&self, parts: &AffineParts<f32>) -> AffineParts<f32> {
        let mut inverse = AffineParts::default();
        (self.invert_affine)(parts, &mut inverse);
        inverse
    }
}

fn padded(m: &Mat3<f32>) -> HMatrix {
    Mat4::from_affine(*m, Vec3::default()).to_rows()
}

#[track_caller]
fn unpadded(m: HMatrix) -> Mat3<f32> {
    assert_eq!((m[3], m.map(|row| row[3])), ([0.0, 0.0, 0.0, 1.0], [0.0, 0.0, 0.0, 1.0]), "the padding");
    Mat4::from_rows(m).linear()
}
