// C++17 overloads and return values over polar_decomp.h, whose comments describe each function.
//
// A matrix is one of glm, Eigen, Imath or DirectXMath, a T[rows][columns] array or a pdec::Matrix, of size 4x4, 3x4 or 3x3.
// Eigen's transforms, maps, blocks and expressions of a fixed size count too. Its type gives its precision and its order.
// For another type, specialise pdec::MatrixTraits. pdec::as gives a result as one of your own types.
//
// A bare array is for column vectors. Pass an Imath or DirectXMath matrix itself, never its x or m member: that array
// is the transpose, and a rotation in it comes back inverted, with no error.
#ifndef PDEC_POLAR_DECOMP_HPP
#define PDEC_POLAR_DECOMP_HPP

#include "polar_decomp.h"
#include <array>
#include <iterator>
#include <tuple>
#include <type_traits>
#include <utility>

namespace DirectX {
struct XMFLOAT4X4;
struct XMFLOAT4X4A;
struct XMFLOAT4X3;
struct XMFLOAT4X3A;
struct XMFLOAT3X4;
struct XMFLOAT3X4A;
struct XMMATRIX;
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
    static_assert((Rows == 3 || Rows == 4) && (Cols == Rows || Cols == 4),
                  "the size must be 4x4, 3x4 or 3x3, and fixed: of a dynamic matrix, pass topLeftCorner<3, 3>() or the like");

    using Scalar = T;
    static constexpr size_t bytes = sizeof(T) * Rows * Cols;
    static constexpr bool row_major = RowMajor;
    static constexpr pdec_layout layout =
        Rows == 4   ? (RowMajor ? PDEC_ROW_MAJOR_4X4 : PDEC_COL_MAJOR_4X4)
        : Cols == 4 ? (RowMajor ? PDEC_ROW_MAJOR_3X4 : PDEC_COL_MAJOR_3X4)
                    : (RowMajor ? PDEC_ROW_MAJOR_3X3 : PDEC_COL_MAJOR_3X3);
};

namespace detail {

/// As the last resort, this yields to any specialisation.
template <class M, class = void> struct Known {};

/// Eigen::Transform, which is nothing but its matrix.
template <class M>
struct Known<M, std::void_t<typename M::MatrixType, typename M::TranslationPart>>
    : Packed<typename M::Scalar, M::MatrixType::RowsAtCompileTime, M::MatrixType::ColsAtCompileTime, bool(M::MatrixType::IsRowMajor)> {
    static_assert(int(M::Dim) == 3, "this is a transform of the plane: call the _2d functions of polar_decomp.h");
};

/// Imath and DirectXMath have row vectors, so their rows are our columns. Imath's Matrix33 is taken as a linear map of space.
template <class M>
struct Known<M, std::enable_if_t<std::rank_v<decltype(M::x)> == 2, std::void_t<typename M::BaseVecType>>>
    : Packed<typename M::BaseType, std::extent_v<decltype(M::x), 1>, std::extent_v<decltype(M::x), 0>, false> {};

template <> struct Known<DirectX::XMFLOAT4X4> : Packed<float, 4, 4, false> {};
template <> struct Known<DirectX::XMFLOAT4X4A> : Packed<float, 4, 4, false> {};
template <> struct Known<DirectX::XMFLOAT4X3> : Packed<float, 3, 4, false> {};
template <> struct Known<DirectX::XMFLOAT3X3> : Packed<float, 3, 3, false> {};
template <> struct Known<DirectX::XMFLOAT4X3A> : Packed<float, 3, 4, false> {};
template <> struct Known<DirectX::XMMATRIX> : Packed<float, 4, 4, false> {};
/// XMStoreFloat3x4 transposes.
template <> struct Known<DirectX::XMFLOAT3X4A> : Packed<float, 3, 4, true> {};
template <> struct Known<DirectX::XMFLOAT3X4> : Packed<float, 3, 4, true> {};

template <class V, class = void> struct HasW : std::false_type {};
template <class V> struct HasW<V, std::void_t<decltype(V::w)>> : std::true_type {};

/// The length of a glm vector, from its members: with intrinsics, length() is not constexpr.
template <class V, class = void> struct Length : std::integral_constant<int, 2> {};
template <class V> struct Length<V, std::void_t<decltype(V::z)>> : std::integral_constant<int, 3 + HasW<V>::value> {};

} // namespace detail

template <class M, class = void> struct MatrixTraits : detail::Known<M> {};

template <class T, int Rows, int Cols> struct MatrixTraits<Matrix<T, Rows, Cols>> : Packed<T, Rows, Cols, false> {};

template <class T, size_t Rows, size_t Cols> struct MatrixTraits<T[Rows][Cols]> : Packed<T, Rows, Cols, true> {};

/// glm.
template <class M>
struct MatrixTraits<M, std::void_t<typename M::col_type>>
    : Packed<typename M::value_type, detail::Length<typename M::col_type>::value,
             detail::Length<typename M::row_type>::value, false> {};

/// Eigen.
template <class M>
struct MatrixTraits<M, std::enable_if_t<std::is_same_v<M, typename M::PlainObject>>>
    : Packed<typename M::Scalar, M::RowsAtCompileTime, M::ColsAtCompileTime, bool(M::IsRowMajor)> {};

namespace detail {

template <class T, class Single, class Double> using Pick = std::conditional_t<std::is_same_v<T, float>, Single, Double>;

// As template arguments, the function that is not picked need not be linked, which PDEC_NO_F64 relies on.
template <class T, auto f32, auto f64> constexpr auto pick() {
    if constexpr (std::is_same_v<T, float>)
        return f32;
    else
        return f64;
}

template <class M, class = void> struct IsPacked : std::false_type {};
template <class M> struct IsPacked<M, std::void_t<typename MatrixTraits<M>::Scalar>> : std::true_type {};

template <class M, class = void> struct Evaluated {
    static_assert(sizeof(M) == 0, "this is no matrix type that is known: specialise pdec::MatrixTraits");
};
template <class M> struct Evaluated<M, std::void_t<typename M::PlainObject>> { using Type = typename M::PlainObject; };
template <class M> struct Itself { using Type = M; };

/// A type that holds the numbers of M. A map, a block or an expression of Eigen is copied into it.
template <class M> using Plain = typename std::conditional_t<IsPacked<M>::value, Itself<M>, Evaluated<M>>::Type;

template <class M> const M *address(const M &m) { return &m; }

template <class M> auto numbers(M *m) {
    using Traits = MatrixTraits<std::remove_const_t<M>>;
    static_assert(sizeof(M) == Traits::bytes, "the matrix must not be padded, as an aligned 3x3 of glm is: convert it first");
    return reinterpret_cast<std::conditional_t<std::is_const_v<M>, const typename Traits::Scalar, typename Traits::Scalar> *>(m);
}

/// The C functions write a factor in the order of their input.
template <class M, class T> void to_columns([[maybe_unused]] T (&m)[9]) {
    if constexpr (MatrixTraits<Plain<M>>::row_major)
        std::swap(m[1], m[3]), std::swap(m[2], m[6]), std::swap(m[5], m[7]);
}

/// The same for a batch, whose factors may be of a type with the other order.
template <class M, class Factors> void to_own_order([[maybe_unused]] Factors &factors) {
    using Traits = MatrixTraits<std::remove_reference_t<decltype(*std::data(factors))>>;
    static_assert(Traits::bytes == 9 * sizeof(typename Traits::Scalar), "a factor is a 3x3 matrix");
    if constexpr (Traits::row_major != MatrixTraits<M>::row_major)
        for (size_t i = 0; i < size_t(std::size(factors)); i++) {
            const auto m = numbers(std::data(factors) + i);
            std::swap(m[1], m[3]), std::swap(m[2], m[6]), std::swap(m[5], m[7]);
        }
}

template <class Items> using Item = std::remove_cv_t<std::remove_reference_t<decltype(*std::data(std::declval<Items &>()))>>;

template <class First, class... Rest> bool match(const First &first, const Rest &...rest) {
    return ((size_t(std::size(rest)) == size_t(std::size(first))) && ...);
}

/// The numbers of vectors that are three each, and nothing else.
template <class T, class V> T *triples(V *vectors) {
    static_assert(sizeof(V) == 3 * sizeof(T) && alignof(V) == alignof(T), "a vector must be three numbers of the matrix's type");
    return reinterpret_cast<T *>(vectors);
}

/// References to a quaternion's x, y, z and w, wherever its type keeps them.
template <class Q> auto components(Q &q, int) -> decltype(std::tie(q.x, q.y, q.z, q.w)) { return std::tie(q.x, q.y, q.z, q.w); }
template <class Q> auto components(Q &q, int) -> decltype(std::tie(q.v.x, q.v.y, q.v.z, q.r)) { return std::tie(q.v.x, q.v.y, q.v.z, q.r); }
template <class Q> auto components(Q &q, long) -> std::tuple<decltype(q.x()), decltype(q.y()), decltype(q.z()), decltype(q.w())> {
    return {q.x(), q.y(), q.z(), q.w()};
}

template <class Q, class = void> struct IsQuat : std::false_type {};
template <class Q> struct IsQuat<Q, std::void_t<decltype(components(std::declval<const Q &>(), 0))>> : std::true_type {};

template <class Q> struct QuatNumbers {
    static_assert(IsQuat<Q>::value, "this is no quaternion with x, y, z and w: store an XMVECTOR in an XMFLOAT4 first");
    using Type = std::decay_t<decltype(std::get<3>(components(std::declval<const Q &>(), 0)))>;
};
template <class Q> using QuatScalar = typename QuatNumbers<Q>::Type;

} // namespace detail

template <class M> using Scalar = typename MatrixTraits<detail::Plain<M>>::Scalar;
template <class T> using Quat = detail::Pick<T, pdec_quat_f32, pdec_quat_f64>;
template <class T> using AffineParts = detail::Pick<T, pdec_affine_parts_f32, pdec_affine_parts_f64>;
template <class T> using Trs = detail::Pick<T, pdec_trs_f32, pdec_trs_f64>;
template <class T> using UnmatrixParts = detail::Pick<T, pdec_unmatrix_parts_f32, pdec_unmatrix_parts_f64>;
template <class T> using PerspectiveParts = detail::Pick<T, pdec_perspective_parts_f32, pdec_perspective_parts_f64>;

template <class T> using Camera = detail::Pick<T, pdec_camera_f32, pdec_camera_f64>;
template <class T> using Fit = detail::Pick<T, pdec_fit_f32, pdec_fit_f64>;

template <class T> using Frustum = detail::Pick<T, pdec_frustum_f32, pdec_frustum_f64>;

template <class T> struct SwingTwist {
    Quat<T> swing, twist;
};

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
    const V &operator*() const { return value; }
    const V *operator->() const { return &value; }
    const char *message() const { return pdec_status_message(status); }
};

// Between our types and yours. Libraries differ in the order of a quaternion's constructor, so never copy one by hand.

/// A quaternion of glm, Eigen or Imath, or any type with x, y, z and w, as ours.
template <class Q> Quat<detail::QuatScalar<Q>> to_quat(const Q &q) {
    const auto [x, y, z, w] = detail::components(q, 0);
    return {x, y, z, w};
}

/// A quaternion as one of those: as<glm::quat>(trs->rotation).
template <class Own, class Q, class = std::enable_if_t<std::is_same_v<Q, Quat<decltype(Q::w)>>>> Own as(const Q &q) {
    using T = detail::QuatScalar<Own>;
    Own own{};
    detail::components(own, 0) = std::tuple(T(q.x), T(q.y), T(q.z), T(q.w));
    return own;
}

/// Three numbers as a vector: as<glm::vec3>(trs->scale). So too the t and k of affine parts.
template <class Own, class T> Own as(const T (&v)[3]) { return Own{v[0], v[1], v[2]}; }
template <class Own> Own as(const pdec_vec4_f32 &v) { return Own{v.x, v.y, v.z}; }
template <class Own> Own as(const pdec_vec4_f64 &v) { return Own{v.x, v.y, v.z}; }

/// A factor as a matrix: as<Eigen::Matrix3d>(polar->q). The rest of a larger one is the identity's.
template <class Own, class T> Own as(const Matrix<T, 3, 3> &factor) {
    using Traits = MatrixTraits<Own>;
    constexpr int count = int(Traits::bytes / sizeof(Scalar<Own>)), rows = count == 16 ? 4 : 3, cols = count / rows;
    Own own{};
    for (int row = 0; row < rows; row++)
        for (int col = 0; col < cols; col++)
            detail::numbers(&own)[Traits::row_major ? row * cols + col : col * rows + row] =
                Scalar<Own>(row < 3 && col < 3 ? factor(row, col) : T(row == col));
    return own;
}

// Single calls.

#define PDEC_CALL(name) detail::pick<Scalar<M>, pdec_##name##_f32, pdec_##name##_f64>()
#define PDEC_MATRIX(pointer) detail::numbers(pointer), MatrixTraits<M>::layout
// A copy lasts until the call has returned.
#define PDEC_INPUT(m) detail::numbers(detail::address<detail::Plain<M>>(m)), MatrixTraits<detail::Plain<M>>::layout
// The rest of the arguments is a call that fills `out`.
#define PDEC_RETURN(Value, ...)                                                                                        \
    Result<Value> result;                                                                                              \
    Value &out = result.value;                                                                                         \
    result.status = __VA_ARGS__;                                                                                       \
    return result

template <class M> Result<AffineParts<Scalar<M>>> decomp_affine(const M &m) {
    PDEC_RETURN(AffineParts<Scalar<M>>, PDEC_CALL(decomp_affine)(PDEC_INPUT(m), &out));
}

template <class Parts, class T = decltype(Parts::f)> Result<AffineParts<T>> invert_affine(const Parts &parts) {
    PDEC_RETURN(AffineParts<T>, detail::pick<T, pdec_invert_affine_f32, pdec_invert_affine_f64>()(&parts, &out));
}

template <class M> Result<Frustum<Scalar<M>>> decomp_projection(const M &m, Scalar<M> depth_near, Scalar<M> depth_far) {
    PDEC_RETURN(Frustum<Scalar<M>>, PDEC_CALL(decomp_projection)(PDEC_INPUT(m), depth_near, depth_far, &out));
}

template <class M> Result<Trs<Scalar<M>>> decomp_trs(const M &m, const Scalar<M> *scale_hint = nullptr) {
    PDEC_RETURN(Trs<Scalar<M>>, PDEC_CALL(decomp_trs)(PDEC_INPUT(m), scale_hint, &out));
}

template <class M> Result<Trs<Scalar<M>>> decomp_trs_from(const M &m, const Trs<Scalar<M>> &last) {
    PDEC_RETURN(Trs<Scalar<M>>, PDEC_CALL(decomp_trs_from)(PDEC_INPUT(m), &(out = last)));
}

/// k is column by column, whatever the order of p.
template <class M> Result<Camera<Scalar<M>>> decomp_camera(const M &p) {
    Result<Camera<Scalar<M>>> result;
    result.status = PDEC_CALL(decomp_camera)(PDEC_INPUT(p), &result.value);
    detail::to_columns<M>(result.value.k);
    return result;
}

template <class M> Result<Spectral<Scalar<M>>> eigen(const M &s) {
    Result<Spectral<Scalar<M>>> result;
    result.status = PDEC_CALL(eigen)(PDEC_INPUT(s), result.value.u.entries, result.value.k);
    detail::to_columns<M>(result.value.u.entries);
    return result;
}

template <class M> Result<UnmatrixParts<Scalar<M>>> unmatrix(const M &m) {
    PDEC_RETURN(UnmatrixParts<Scalar<M>>, PDEC_CALL(unmatrix)(PDEC_INPUT(m), &out));
}

template <class M> Result<PerspectiveParts<Scalar<M>>> decomp_perspective(const M &m) {
    PDEC_RETURN(PerspectiveParts<Scalar<M>>, PDEC_CALL(decomp_perspective)(PDEC_INPUT(m), &out));
}

template <class M> Result<Polar<Scalar<M>>> polar_decomp(const M &m) {
    Result<Polar<Scalar<M>>> result;
    auto &[q, s, sign] = result.value;
    result.status = PDEC_CALL(polar_decomp)(PDEC_INPUT(m), q.entries, s.entries, &sign);
    detail::to_columns<M>(q.entries);
    return result;
}

template <class M> Result<Svd<Scalar<M>>> svd(const M &m) {
    Result<Svd<Scalar<M>>> result;
    auto &[u, sigma, v] = result.value;
    result.status = PDEC_CALL(svd)(PDEC_INPUT(m), u.entries, sigma, v.entries);
    detail::to_columns<M>(u.entries);
    detail::to_columns<M>(v.entries);
    return result;
}

template <class M> Result<Quat<Scalar<M>>> nearest_rotation(const M &m) {
    PDEC_RETURN(Quat<Scalar<M>>, PDEC_CALL(nearest_rotation)(PDEC_INPUT(m), &out));
}

template <class M, class Q = Quat<Scalar<M>>> Result<Quat<Scalar<M>>> nearest_rotation_from(const M &m, const Q &last) {
    PDEC_RETURN(Quat<Scalar<M>>, PDEC_CALL(nearest_rotation_from)(PDEC_INPUT(m), &(out = to_quat(last))));
}

template <class M, class Q = Quat<Scalar<M>>>
Result<Extraction<Scalar<M>>> extract_rotation(const M &m, Q start, uint32_t max_iterations) {
    Result<Extraction<Scalar<M>>> result;
    if constexpr (std::is_convertible_v<Q, Quat<Scalar<M>>>)
        result.value.rotation = start;
    else
        result.value.rotation = to_quat(start);
    auto &[q, iterations, converged] = result.value;
    result.status = PDEC_CALL(extract_rotation_report)(PDEC_INPUT(m), max_iterations, &q, &iterations, &converged);
    return result;
}

#define PDEC_ENDS detail::numbers(detail::address<detail::Plain<M>>(from)), PDEC_INPUT(to)

template <class M> Result<detail::Plain<M>> interpolate(const M &from, const detail::Plain<M> &to, Scalar<M> t) {
    PDEC_RETURN(detail::Plain<M>, PDEC_CALL(interpolate)(PDEC_ENDS, t, detail::numbers(&out)));
}

/// pivot is three numbers in the object's own frame.
template <class M>
Result<detail::Plain<M>> interpolate_about(const M &from, const detail::Plain<M> &to, const Scalar<M> *pivot, Scalar<M> t) {
    PDEC_RETURN(detail::Plain<M>, PDEC_CALL(interpolate_about)(PDEC_ENDS, pivot, t, detail::numbers(&out)));
}

template <class M> Result<detail::Plain<M>> interpolate_css(const M &from, const detail::Plain<M> &to, Scalar<M> t) {
    PDEC_RETURN(detail::Plain<M>, PDEC_CALL(interpolate_css)(PDEC_ENDS, t, detail::numbers(&out)));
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

/// A quaternion of another library.
template <class M, class Q, class = std::enable_if_t<detail::IsQuat<Q>::value && !std::is_convertible_v<Q, Quat<Scalar<M>>>>>
Result<M> to_matrix(const Q &q) {
    const Quat<Scalar<M>> rotation = to_quat(q);
    PDEC_RETURN(M, PDEC_CALL(quat_to_matrix)(&rotation, MatrixTraits<M>::layout, detail::numbers(&out)));
}

template <class M> Result<M> to_matrix(const Frustum<Scalar<M>> &frustum, Scalar<M> depth_near, Scalar<M> depth_far) {
    PDEC_RETURN(M, PDEC_CALL(frustum_to_matrix)(&frustum, MatrixTraits<M>::layout, depth_near, depth_far, detail::numbers(&out)));
}

// Euler angles in a sequence such as "ZYX", rotation vectors and joints.

template <class Q, class T = detail::QuatScalar<Q>>
Result<std::array<T, 3>> to_euler_within(const Q &q, const char *sequence, const detail::QuatScalar<Q> *near_angles,
                                         detail::QuatScalar<Q> tolerance) {
    Result<std::array<T, 3>> result;
    const Quat<T> rotation = as<Quat<T>>(to_quat(q));
    const auto call = detail::pick<T, pdec_to_euler_within_f32, pdec_to_euler_within_f64>();
    result.status = call(&rotation, sequence, near_angles, tolerance, result.value.data());
    return result;
}

template <class Q, class T = detail::QuatScalar<Q>>
Result<std::array<T, 3>> to_euler(const Q &q, const char *sequence, const detail::QuatScalar<Q> *near_angles = nullptr) {
    return to_euler_within<Q, T>(q, sequence, near_angles, 0);
}

template <class Q, class T = detail::QuatScalar<Q>> Result<std::array<T, 3>> to_rotation_vector(const Q &q) {
    Result<std::array<T, 3>> result;
    const Quat<T> rotation = to_quat(q);
    result.status = detail::pick<T, pdec_to_rotation_vector_f32, pdec_to_rotation_vector_f64>()(&rotation, result.value.data());
    return result;
}

template <class T> Result<Quat<T>> from_rotation_vector(const std::array<T, 3> &vector) {
    PDEC_RETURN(Quat<T>, detail::pick<T, pdec_from_rotation_vector_f32, pdec_from_rotation_vector_f64>()(vector.data(), &out));
}

template <class Q, class T = detail::QuatScalar<Q>>
Result<SwingTwist<T>> swing_twist(const Q &q, const std::array<detail::QuatScalar<Q>, 3> &axis) {
    const Quat<T> rotation = to_quat(q);
    const auto call = detail::pick<T, pdec_swing_twist_f32, pdec_swing_twist_f64>();
    PDEC_RETURN(SwingTwist<T>, call(&rotation, axis.data(), &out.swing, &out.twist));
}

template <class T> Result<Quat<T>> from_euler(const std::array<T, 3> &angles, const char *sequence) {
    const auto call = detail::pick<T, pdec_from_euler_sequence_f32, pdec_from_euler_sequence_f64>();
    PDEC_RETURN(Quat<T>, call(angles.data(), sequence, &out));
}

// Fits of count points, of three numbers each.

template <class T> Result<Fit<T>> fit_rigid(const T *from, const T *to, size_t count, const T *weights = nullptr) {
    PDEC_RETURN(Fit<T>, detail::pick<T, pdec_fit_rigid_f32, pdec_fit_rigid_f64>()(from, to, weights, count, &out));
}

template <class T> Result<Fit<T>> fit_similarity(const T *from, const T *to, size_t count, const T *weights = nullptr) {
    PDEC_RETURN(Fit<T>, detail::pick<T, pdec_fit_similarity_f32, pdec_fit_similarity_f64>()(from, to, weights, count, &out));
}

// Batches, over containers such as std::vector, std::span and arrays. Lengths that differ are PDEC_BAD_ARGUMENT.
// Factors may be of any 3x3 matrix type, vectors of any type of three numbers, and quaternions are ours.

#define PDEC_BATCH(name, ...) PDEC_CALL(name##_batch)(PDEC_MATRIX(std::data(m)), 0, std::size(m), __VA_ARGS__)

template <class Matrices, class Parts, class M = detail::Item<const Matrices>>
[[nodiscard]] pdec_status decomp_affine_batch(const Matrices &m, Parts &&parts) {
    return detail::match(m, parts) ? PDEC_BATCH(decomp_affine, std::data(parts)) : PDEC_BAD_ARGUMENT;
}

/// scale_hints is three numbers for each matrix, or null.
template <class Matrices, class Parts, class M = detail::Item<const Matrices>>
[[nodiscard]] pdec_status decomp_trs_batch(const Matrices &m, Parts &&trs, const Scalar<M> *scale_hints = nullptr) {
    return detail::match(m, trs) ? PDEC_BATCH(decomp_trs, scale_hints, std::data(trs)) : PDEC_BAD_ARGUMENT;
}

template <class Matrices, class Q, class S, class M = detail::Item<const Matrices>>
[[nodiscard]] pdec_status polar_decomp_batch(const Matrices &m, Q &&q, S &&s) {
    if (!detail::match(m, q, s))
        return PDEC_BAD_ARGUMENT;
    const pdec_status status = PDEC_BATCH(polar_decomp, detail::numbers(std::data(q)), detail::numbers(std::data(s)));
    detail::to_own_order<M>(q);
    detail::to_own_order<M>(s);
    return status;
}

template <class Matrices, class U, class Sigma, class V, class M = detail::Item<const Matrices>>
[[nodiscard]] pdec_status svd_batch(const Matrices &m, U &&u, Sigma &&sigma, V &&v) {
    if (!detail::match(m, u, sigma, v))
        return PDEC_BAD_ARGUMENT;
    const auto values = detail::triples<Scalar<M>>(std::data(sigma));
    const pdec_status status = PDEC_BATCH(svd, detail::numbers(std::data(u)), values, detail::numbers(std::data(v)));
    detail::to_own_order<M>(u);
    detail::to_own_order<M>(v);
    return status;
}

template <class Matrices, class U, class K, class M = detail::Item<const Matrices>>
[[nodiscard]] pdec_status eigen_batch(const Matrices &m, U &&u, K &&k) {
    if (!detail::match(m, u, k))
        return PDEC_BAD_ARGUMENT;
    const pdec_status status = PDEC_BATCH(eigen, detail::numbers(std::data(u)), detail::triples<Scalar<M>>(std::data(k)));
    detail::to_own_order<M>(u);
    return status;
}

template <class Matrices, class Quats, class M = detail::Item<const Matrices>>
[[nodiscard]] pdec_status nearest_rotation_batch(const Matrices &m, Quats &&q) {
    return detail::match(m, q) ? PDEC_BATCH(nearest_rotation, std::data(q)) : PDEC_BAD_ARGUMENT;
}

template <class Matrices, class Quats, class M = detail::Item<const Matrices>>
[[nodiscard]] pdec_status nearest_rotation_from_batch(const Matrices &m, Quats &&q) {
    return detail::match(m, q) ? PDEC_BATCH(nearest_rotation_from, std::data(q)) : PDEC_BAD_ARGUMENT;
}

template <class Matrices, class Quats, class M = detail::Item<const Matrices>>
[[nodiscard]] pdec_status extract_rotation_batch(const Matrices &m, Quats &&q, uint32_t max_iterations, size_t *unconverged = nullptr) {
    return detail::match(m, q) ? PDEC_BATCH(extract_rotation, max_iterations, std::data(q), unconverged) : PDEC_BAD_ARGUMENT;
}

template <class Matrices, class To, class Out, class M = detail::Item<const Matrices>>
[[nodiscard]] pdec_status interpolate_batch(const Matrices &from, const To &m, Scalar<M> t, Out &&out) {
    static_assert(std::is_same_v<detail::Item<const To>, M> && std::is_same_v<detail::Item<Out>, M>, "all must hold one matrix type");
    if (!detail::match(from, m, out))
        return PDEC_BAD_ARGUMENT;
    const auto first = detail::numbers(std::data(from));
    return PDEC_CALL(interpolate_batch)(first, PDEC_MATRIX(std::data(m)), 0, std::size(m), t, detail::numbers(std::data(out)));
}

// Four of those over a pointer and a count.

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

#undef PDEC_BATCH
#undef PDEC_CALL
#undef PDEC_ENDS
#undef PDEC_INPUT
#undef PDEC_MATRIX
#undef PDEC_RETURN
#undef PDEC_TO_MATRIX

} // namespace pdec

#endif
