// C++17 overloads and return values over polar_decomp.h, whose comments describe each function.
//
// A matrix is one of glm, Eigen (of fixed size), Imath or DirectXMath, a T[rows][columns] array or a pdec::Matrix, of size
// 4x4, 3x4 or 3x3. Its type gives its precision and its order. For another type, specialise pdec::MatrixTraits.
//
// A bare array is for column vectors. Pass an Imath or DirectXMath matrix itself, never its x or m member: that array
// is the transpose, and a rotation in it comes back inverted, with no error.
#ifndef PDEC_POLAR_DECOMP_HPP
#define PDEC_POLAR_DECOMP_HPP

#include "polar_decomp.h"
#include <array>
#include <type_traits>
#include <utility>

namespace DirectX {
struct XMFLOAT4X4;
struct XMFLOAT4X4A;
struct XMFLOAT4X3;
struct XMFLOAT3X4;
struct XMFLOAT3X3;
} // namespace DirectX

namespace pdec {

/// A matrix stored column by column.
template <class T, int Rows, int Cols> struct Matrix {
    T entries[Rows * Cols];

    T operator()(int row, int col) const { return entries[col * Rows + row]; }
};

/// The base of a MatrixTraits. The matrix must be nothing but its numbers.
template <class T, int Rows, int Cols, bool RowMajor> struct Packed {
    static_assert(std::is_same_v<T, float> || std::is_same_v<T, double>, "the numbers must be float or double");
    static_assert((Rows == 3 || Rows == 4) && (Cols == Rows || Cols == 4), "the size must be 4x4, 3x4 or 3x3");

    using Scalar = T;
    static constexpr size_t bytes = sizeof(T) * Rows * Cols;
    static constexpr bool row_major = RowMajor;
    static constexpr pdec_layout layout =
        Rows == 4   ? (RowMajor ? PDEC_ROW_MAJOR_4X4 : PDEC_COL_MAJOR_4X4)
        : Cols == 4 ? (RowMajor ? PDEC_ROW_MAJOR_3X4 : PDEC_COL_MAJOR_3X4)
                    : (RowMajor ? PDEC_ROW_MAJOR_3X3 : PDEC_COL_MAJOR_3X3);
};

namespace detail {

/// Libraries with row vectors, whose rows are our columns. As the last resort, this yields to any specialisation.
template <class M, class = void> struct RowVectors {};

/// Imath. Its Matrix33 is taken as a linear map of space.
template <class M>
struct RowVectors<M, std::enable_if_t<std::rank_v<decltype(M::x)> == 2, std::void_t<typename M::BaseVecType>>>
    : Packed<typename M::BaseType, std::extent_v<decltype(M::x), 1>, std::extent_v<decltype(M::x), 0>, false> {};

template <> struct RowVectors<DirectX::XMFLOAT4X4> : Packed<float, 4, 4, false> {};
template <> struct RowVectors<DirectX::XMFLOAT4X4A> : Packed<float, 4, 4, false> {};
template <> struct RowVectors<DirectX::XMFLOAT4X3> : Packed<float, 3, 4, false> {};
template <> struct RowVectors<DirectX::XMFLOAT3X3> : Packed<float, 3, 3, false> {};
/// XMStoreFloat3x4 transposes.
template <> struct RowVectors<DirectX::XMFLOAT3X4> : Packed<float, 3, 4, true> {};

template <class V, class = void> struct HasW : std::false_type {};
template <class V> struct HasW<V, std::void_t<decltype(V::w)>> : std::true_type {};

/// The length of a glm vector, from its members: with intrinsics, length() is not constexpr.
template <class V, class = void> struct Length : std::integral_constant<int, 2> {};
template <class V> struct Length<V, std::void_t<decltype(V::z)>> : std::integral_constant<int, 3 + HasW<V>::value> {};

} // namespace detail

template <class M, class = void> struct MatrixTraits : detail::RowVectors<M> {};

template <class T, int Rows, int Cols> struct MatrixTraits<Matrix<T, Rows, Cols>> : Packed<T, Rows, Cols, false> {};

template <class T, size_t Rows, size_t Cols> struct MatrixTraits<T[Rows][Cols]> : Packed<T, Rows, Cols, true> {};

/// glm.
template <class M>
struct MatrixTraits<M, std::void_t<typename M::col_type>>
    : Packed<typename M::value_type, detail::Length<typename M::col_type>::value,
             detail::Length<typename M::row_type>::value, false> {};

/// Eigen. Call eval() on an expression, and matrix() on a Transform.
template <class M>
struct MatrixTraits<M, std::enable_if_t<std::is_same_v<M, typename M::PlainObject>>>
    : Packed<typename M::Scalar, M::RowsAtCompileTime, M::ColsAtCompileTime, bool(M::IsRowMajor)> {};

namespace detail {

template <class T, class Single, class Double> using Pick = std::conditional_t<std::is_same_v<T, float>, Single, Double>;

template <class T, class Single, class Double> constexpr auto pick([[maybe_unused]] Single f32, [[maybe_unused]] Double f64) {
    if constexpr (std::is_same_v<T, float>)
        return f32;
    else
        return f64;
}

template <class M> auto numbers(M *m) {
    using Traits = MatrixTraits<std::remove_const_t<M>>;
    static_assert(sizeof(M) == Traits::bytes, "the matrix must not be padded");
    return reinterpret_cast<std::conditional_t<std::is_const_v<M>, const typename Traits::Scalar, typename Traits::Scalar> *>(m);
}

/// The C functions write a factor in the order of their input.
template <class M, class T> void to_columns([[maybe_unused]] T (&m)[9]) {
    if constexpr (MatrixTraits<M>::row_major)
        std::swap(m[1], m[3]), std::swap(m[2], m[6]), std::swap(m[5], m[7]);
}

} // namespace detail

template <class M> using Scalar = typename MatrixTraits<M>::Scalar;
template <class T> using Quat = detail::Pick<T, pdec_quat_f32, pdec_quat_f64>;
template <class T> using AffineParts = detail::Pick<T, pdec_affine_parts_f32, pdec_affine_parts_f64>;
template <class T> using Trs = detail::Pick<T, pdec_trs_f32, pdec_trs_f64>;
template <class T> using UnmatrixParts = detail::Pick<T, pdec_unmatrix_parts_f32, pdec_unmatrix_parts_f64>;
template <class T> using PerspectiveParts = detail::Pick<T, pdec_perspective_parts_f32, pdec_perspective_parts_f64>;

template <class T> using Camera = detail::Pick<T, pdec_camera_f32, pdec_camera_f64>;
template <class T> using Fit = detail::Pick<T, pdec_fit_f32, pdec_fit_f64>;

template <class T> struct Spectral {
    Matrix<T, 3, 3> u;
    T k[3];
};

template <class T> struct Polar {
    Matrix<T, 3, 3> q, s;
    T sign;
};

template <class T> struct Svd {
    Matrix<T, 3, 3> u;
    T sigma[3];
    Matrix<T, 3, 3> v;
};

template <class T> struct Extraction {
    Quat<T> rotation;
    uint32_t iterations, converged;
};

/// A value, which means something only if the status is PDEC_OK. Nothing throws.
template <class V> struct [[nodiscard]] Result {
    V value{};
    pdec_status status = PDEC_OK;

    explicit operator bool() const { return status == PDEC_OK; }
    const V *operator->() const { return &value; }
    const char *message() const { return pdec_status_message(status); }
};

#define PDEC_CALL(name) detail::pick<Scalar<M>>(pdec_##name##_f32, pdec_##name##_f64)
#define PDEC_MATRIX(pointer) detail::numbers(pointer), MatrixTraits<M>::layout
#define PDEC_RETURN(Value, status_of_filling_out)                                                                      \
    Result<Value> result;                                                                                              \
    Value &out = result.value;                                                                                         \
    result.status = status_of_filling_out;                                                                             \
    return result

template <class M> Result<AffineParts<Scalar<M>>> decomp_affine(const M &m) {
    PDEC_RETURN(AffineParts<Scalar<M>>, PDEC_CALL(decomp_affine)(PDEC_MATRIX(&m), &out));
}

template <class M> Result<Trs<Scalar<M>>> decomp_trs(const M &m, const Scalar<M> *scale_hint = nullptr) {
    PDEC_RETURN(Trs<Scalar<M>>, PDEC_CALL(decomp_trs)(PDEC_MATRIX(&m), scale_hint, &out));
}

template <class M> Result<Trs<Scalar<M>>> decomp_trs_from(const M &m, const Trs<Scalar<M>> &last) {
    PDEC_RETURN(Trs<Scalar<M>>, PDEC_CALL(decomp_trs_from)(PDEC_MATRIX(&m), &(out = last)));
}

/// k is column by column, whatever the order of p.
template <class M> Result<Camera<Scalar<M>>> decomp_camera(const M &p) {
    Result<Camera<Scalar<M>>> result;
    result.status = PDEC_CALL(decomp_camera)(PDEC_MATRIX(&p), &result.value);
    detail::to_columns<M>(result.value.k);
    return result;
}

template <class M> Result<Spectral<Scalar<M>>> eigen(const M &s) {
    Result<Spectral<Scalar<M>>> result;
    result.status = PDEC_CALL(eigen)(PDEC_MATRIX(&s), result.value.u.entries, result.value.k);
    detail::to_columns<M>(result.value.u.entries);
    return result;
}

template <class M> Result<UnmatrixParts<Scalar<M>>> unmatrix(const M &m) {
    PDEC_RETURN(UnmatrixParts<Scalar<M>>, PDEC_CALL(unmatrix)(PDEC_MATRIX(&m), &out));
}

template <class M> Result<PerspectiveParts<Scalar<M>>> decomp_perspective(const M &m) {
    PDEC_RETURN(PerspectiveParts<Scalar<M>>, PDEC_CALL(decomp_perspective)(PDEC_MATRIX(&m), &out));
}

template <class M> Result<Polar<Scalar<M>>> polar_decomp(const M &m) {
    Result<Polar<Scalar<M>>> result;
    auto &[q, s, sign] = result.value;
    result.status = PDEC_CALL(polar_decomp)(PDEC_MATRIX(&m), q.entries, s.entries, &sign);
    detail::to_columns<M>(q.entries);
    return result;
}

template <class M> Result<Svd<Scalar<M>>> svd(const M &m) {
    Result<Svd<Scalar<M>>> result;
    auto &[u, sigma, v] = result.value;
    result.status = PDEC_CALL(svd)(PDEC_MATRIX(&m), u.entries, sigma, v.entries);
    detail::to_columns<M>(u.entries);
    detail::to_columns<M>(v.entries);
    return result;
}

template <class M> Result<Quat<Scalar<M>>> nearest_rotation(const M &m) {
    PDEC_RETURN(Quat<Scalar<M>>, PDEC_CALL(nearest_rotation)(PDEC_MATRIX(&m), &out));
}

template <class M>
Result<Extraction<Scalar<M>>> extract_rotation(const M &m, Quat<Scalar<M>> start, uint32_t max_iterations) {
    Result<Extraction<Scalar<M>>> result{{start, 0, 0}};
    auto &[q, iterations, converged] = result.value;
    result.status = PDEC_CALL(extract_rotation_report)(PDEC_MATRIX(&m), max_iterations, &q, &iterations, &converged);
    return result;
}

template <class M> Result<M> interpolate(const M &from, const M &to, Scalar<M> t) {
    PDEC_RETURN(M, PDEC_CALL(interpolate)(detail::numbers(&from), PDEC_MATRIX(&to), t, detail::numbers(&out)));
}

/// pivot is three numbers in the object's own frame.
template <class M> Result<M> interpolate_about(const M &from, const M &to, const Scalar<M> *pivot, Scalar<M> t) {
    PDEC_RETURN(M, PDEC_CALL(interpolate_about)(detail::numbers(&from), PDEC_MATRIX(&to), pivot, t, detail::numbers(&out)));
}

template <class M> Result<M> interpolate_css(const M &from, const M &to, Scalar<M> t) {
    PDEC_RETURN(M, PDEC_CALL(interpolate_css)(detail::numbers(&from), PDEC_MATRIX(&to), t, detail::numbers(&out)));
}

/// Parts back to a matrix: to_matrix<glm::mat4>(parts).
#define PDEC_TO_MATRIX(Parts, name)                                                                                    \
    template <class M> Result<M> to_matrix(const Parts<Scalar<M>> &parts) {                                            \
        PDEC_RETURN(M, PDEC_CALL(name##_to_matrix)(&parts, MatrixTraits<M>::layout, detail::numbers(&out)));           \
    }

PDEC_TO_MATRIX(Quat, quat)
PDEC_TO_MATRIX(AffineParts, affine_parts)
PDEC_TO_MATRIX(Trs, trs)
PDEC_TO_MATRIX(Fit, fit)
PDEC_TO_MATRIX(UnmatrixParts, unmatrix_parts)
PDEC_TO_MATRIX(PerspectiveParts, perspective_parts)

template <class M> Result<M> to_matrix(Camera<Scalar<M>> camera) {
    detail::to_columns<M>(camera.k);
    PDEC_RETURN(M, PDEC_CALL(camera_to_matrix)(&camera, MatrixTraits<M>::layout, detail::numbers(&out)));
}

// Euler angles, in a sequence such as "ZYX".

template <class Q, class T = decltype(Q::w)>
Result<std::array<T, 3>> to_euler(const Q &q, const char *sequence, const decltype(Q::w) *near_angles = nullptr) {
    Result<std::array<T, 3>> result;
    const Quat<T> rotation = {q.x, q.y, q.z, q.w};
    const auto call = detail::pick<T>(pdec_to_euler_sequence_f32, pdec_to_euler_sequence_f64);
    result.status = call(&rotation, sequence, near_angles, result.value.data());
    return result;
}

template <class T> Result<Quat<T>> from_euler(const std::array<T, 3> &angles, const char *sequence) {
    const auto call = detail::pick<T>(pdec_from_euler_sequence_f32, pdec_from_euler_sequence_f64);
    PDEC_RETURN(Quat<T>, call(angles.data(), sequence, &out));
}

// Fits of count points, of three numbers each.

template <class T> Result<Fit<T>> fit_rigid(const T *from, const T *to, size_t count, const T *weights = nullptr) {
    PDEC_RETURN(Fit<T>, detail::pick<T>(pdec_fit_rigid_f32, pdec_fit_rigid_f64)(from, to, weights, count, &out));
}

template <class T> Result<Fit<T>> fit_similarity(const T *from, const T *to, size_t count, const T *weights = nullptr) {
    PDEC_RETURN(Fit<T>, detail::pick<T>(pdec_fit_similarity_f32, pdec_fit_similarity_f64)(from, to, weights, count, &out));
}

// Batches, over arrays of count items.

template <class M> [[nodiscard]] pdec_status decomp_affine(const M *m, size_t count, AffineParts<Scalar<M>> *parts) {
    return PDEC_CALL(decomp_affine_batch)(PDEC_MATRIX(m), 0, count, parts);
}

template <class M>
[[nodiscard]] pdec_status decomp_trs(const M *m, size_t count, const Scalar<M> *scale_hints, Trs<Scalar<M>> *trs) {
    return PDEC_CALL(decomp_trs_batch)(PDEC_MATRIX(m), 0, count, scale_hints, trs);
}

template <class M> [[nodiscard]] pdec_status nearest_rotation(const M *m, size_t count, Quat<Scalar<M>> *q) {
    return PDEC_CALL(nearest_rotation_batch)(PDEC_MATRIX(m), 0, count, q);
}

template <class M> [[nodiscard]] pdec_status interpolate(const M *from, const M *to, size_t count, Scalar<M> t, M *out) {
    return PDEC_CALL(interpolate_batch)(detail::numbers(from), PDEC_MATRIX(to), 0, count, t, detail::numbers(out));
}

#undef PDEC_CALL
#undef PDEC_MATRIX
#undef PDEC_RETURN
#undef PDEC_TO_MATRIX

} // namespace pdec

#endif
