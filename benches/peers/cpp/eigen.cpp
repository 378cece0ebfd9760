// Eigen's SVD over arrays: column-major 3x3 in, and U, sigma and V out.

#include <Eigen/SVD>
#include <cstddef>

template <class T> static void decompose(const T *m, T *out, std::size_t count) {
    using Matrix = Eigen::Matrix<T, 3, 3>;
    for (; count > 0; --count, m += 9, out += 21) {
        const Eigen::JacobiSVD<Matrix> svd(Matrix::Map(m), Eigen::ComputeFullU | Eigen::ComputeFullV);
        Matrix::Map(out) = svd.matrixU();
        Eigen::Matrix<T, 3, 1>::Map(out + 9) = svd.singularValues();
        Matrix::Map(out + 12) = svd.matrixV();
    }
}

extern "C" void eigen_svd_f32(const float *m, float *out, std::size_t count) { decompose(m, out, count); }
extern "C" void eigen_svd_f64(const double *m, double *out, std::size_t count) { decompose(m, out, count); }
