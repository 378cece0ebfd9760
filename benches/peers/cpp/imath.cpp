// Imath over arrays of our structs. It uses row vectors, so our column-major memory is its transpose.

#include <ImathMatrixAlgo.h>
#include <cstddef>

template <class T> struct Svd {
    Imath::Matrix33<T> u;
    Imath::Vec3<T> sigma;
    Imath::Matrix33<T> v;
};

struct Unmatrix {
    Imath::V3f scale, shear, angles, translation;
    Imath::V4f perspective;
};

template <class T> static void decompose(const Imath::Matrix33<T> *m, Svd<T> *out, std::size_t count) {
    for (; count > 0; --count, ++m, ++out) {
        Imath::jacobiSVD(*m, out->v, out->sigma, out->u);
        out->u.transpose();
        out->v.transpose();
    }
}

extern "C" void imath_svd_f32(const Imath::M33f *m, Svd<float> *out, std::size_t count) { decompose(m, out, count); }
extern "C" void imath_svd_f64(const Imath::M33d *m, Svd<double> *out, std::size_t count) { decompose(m, out, count); }

extern "C" void imath_extract_shrt(const Imath::M44f *m, Unmatrix *out, std::size_t count) {
    for (; count > 0; --count, ++m, ++out) {
        Imath::extractSHRT(*m, out->scale, out->shear, out->angles, out->translation, false);
        out->perspective = Imath::V4f(0, 0, 0, 1);
    }
}
