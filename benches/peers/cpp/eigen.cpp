// Eigen over arrays, column by column.

#include <Eigen/Eigenvalues>
#include <Eigen/Geometry>
#include <Eigen/SVD>
#include <cstddef>

// A 3x3 in, and U, sigma and V out.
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

// A symmetric 3x3 in, and its eigenvectors and eigenvalues out.
template <bool Direct> static void diagonalize(const float *m, float *out, std::size_t count) {
    for (; count > 0; --count, m += 9, out += 12) {
        Eigen::SelfAdjointEigenSolver<Eigen::Matrix3f> solver;
        Direct ? solver.computeDirect(Eigen::Matrix3f::Map(m)) : solver.compute(Eigen::Matrix3f::Map(m));
        Eigen::Matrix3f::Map(out) = solver.eigenvectors();
        Eigen::Vector3f::Map(out + 9) = solver.eigenvalues();
    }
}

extern "C" void eigen_direct(const float *m, float *out, std::size_t count) { diagonalize<true>(m, out, count); }
extern "C" void eigen_iterative(const float *m, float *out, std::size_t count) { diagonalize<false>(m, out, count); }

template <class T> struct Clouds {
    const T *from, *to;
    std::size_t count;
};

// Two clouds in, and the 4x4 of their similarity out.
template <class T> static void fit(const Clouds<T> *clouds, T *out, std::size_t count) {
    using Points = Eigen::Matrix<T, 3, Eigen::Dynamic>;
    for (; count > 0; --count, ++clouds, out += 16) {
        const auto size = static_cast<Eigen::Index>(clouds->count);
        Eigen::Matrix<T, 4, 4>::Map(out) = Eigen::umeyama(Points::Map(clouds->from, 3, size), Points::Map(clouds->to, 3, size));
    }
}

extern "C" void eigen_umeyama_f32(const Clouds<float> *clouds, float *out, std::size_t count) { fit(clouds, out, count); }
extern "C" void eigen_umeyama_f64(const Clouds<double> *clouds, double *out, std::size_t count) { fit(clouds, out, count); }
