// Eigen's and DirectXMath's types go in as they are, and results come out as the caller's.

#include "check.h"
#include "polar_decomp.hpp"
#include <Eigen/Geometry>
#include <ImathQuat.h>
#include <glm/gtc/quaternion.hpp>
#include <vector>

// DirectXMath has no Debian package. These have its documented layout.
namespace DirectX {
struct alignas(16) XMMATRIX { float r[4][4]; };
struct XMFLOAT4X3 { float m[4][3]; };
struct XMFLOAT3X4 { float m[3][4]; };
struct alignas(16) XMFLOAT4X3A : XMFLOAT4X3 {};
struct alignas(16) XMFLOAT3X4A : XMFLOAT3X4 {};
struct XMFLOAT4 { float x, y, z, w; };
} // namespace DirectX

template <class M> static bool turns_about_z(const M &m, double x = 0) {
    const auto trs = pdec::decomp_trs(m);
    return trs && trs->rotation.z > 0.7 && trs->rotation.w > 0.7 && (*trs).translation[0] == x && pdec::polar_decomp(m)->q(1, 0) > 0.99;
}

static const Eigen::Quaterniond turn(Eigen::AngleAxisd(EIGEN_PI / 2, Eigen::Vector3d::UnitZ()));
static const Eigen::Affine3d pose = Eigen::Translation3d(7, 8, 9) * turn;

static void inputs() {
    const Eigen::Matrix4d m = pose.matrix();
    const Eigen::MatrixXd dynamic = m;
    const Eigen::Matrix<double, 4, 4, Eigen::RowMajor> by_rows = m;
    CHECK(turns_about_z(pose, 7) && turns_about_z(Eigen::Isometry3f(m.cast<float>()), 7));
    CHECK(turns_about_z(Eigen::AffineCompact3d(pose), 7) && turns_about_z(Eigen::Projective3d(pose), 7));
    CHECK(turns_about_z(Eigen::Transform<double, 3, Eigen::Affine, Eigen::RowMajor>(by_rows), 7));
    CHECK(turns_about_z(Eigen::Map<const Eigen::Matrix4d>(m.data()), 7));
    CHECK(turns_about_z(Eigen::Ref<const Eigen::Matrix3d>(m.topLeftCorner<3, 3>())));
    CHECK(turns_about_z(pose.linear()) && turns_about_z(m.topRows<3>(), 7) && turns_about_z(dynamic.block<3, 3>(0, 0)));
    CHECK(turns_about_z(m * Eigen::Matrix4d::Identity(), 7) && turns_about_z(m.inverse().topLeftCorner<3, 3>().transpose()));
    CHECK(pdec::interpolate(pose, pose, 0.5)->isApprox(pose) && pdec::interpolate(m * m, by_rows, 1)->isApprox(m));

    CHECK(turns_about_z(DirectX::XMMATRIX{{{0, 1, 0, 0}, {-1, 0, 0, 0}, {0, 0, 1, 0}, {7, 8, 9, 1}}}, 7));
    CHECK(turns_about_z(DirectX::XMFLOAT4X3A{{{{0, 1, 0}, {-1, 0, 0}, {0, 0, 1}, {7, 8, 9}}}}, 7));
    CHECK(turns_about_z(DirectX::XMFLOAT3X4A{{{{0, -1, 0, 7}, {1, 0, 0, 8}, {0, 0, 1, 9}}}}, 7));

    CHECK(pdec::to_euler(turn, "ZYX").value[0] > 1.57 && pdec::to_rotation_vector(turn).value[2] > 1.57);
    CHECK(pdec::to_matrix<Eigen::Matrix3d>(turn)->isApprox(turn.toRotationMatrix()));
    CHECK(pdec::extract_rotation(pose, turn, 1)->converged && pdec::nearest_rotation_from(pose, turn)->z > 0.7);
    CHECK(pdec::swing_twist(Eigen::Map<const Eigen::Quaterniond>(turn.coeffs().data()), {0, 0, 1})->twist.z > 0.7);
}

static void results() {
    const pdec::Quat<float> q = {1, 2, 3, 4};
    CHECK(pdec::as<glm::quat>(q) == glm::quat(4, 1, 2, 3) && pdec::as<Imath::Quatf>(q) == Imath::Quatf(4, 1, 2, 3));
    CHECK(pdec::as<Eigen::Quaterniond>(q).coeffs() == Eigen::Vector4d(1, 2, 3, 4) && pdec::as<DirectX::XMFLOAT4>(q).w == 4);
    CHECK(pdec::to_quat(glm::quat(4, 1, 2, 3)).x == 1 && pdec::to_quat(Imath::Quatd(4, 1, 2, 3)).w == 4);
    CHECK(pdec::as<glm::dvec3>(pdec::decomp_trs(pose)->translation) == glm::dvec3(7, 8, 9));
    const auto inverse = pdec::invert_affine(*pdec::decomp_affine(pose));
    CHECK(pdec::as<Eigen::Vector3d>(inverse->t).isApprox(pose.inverse().translation()));
    CHECK(pdec::as<Eigen::Affine3d>(pdec::polar_decomp(pose)->q).isApprox(Eigen::Affine3d(turn)));

    const auto volume = pdec::decomp_projection(glm::perspective(1.0, 2.0, 0.5, 8.0), -1, 1);
    CHECK(volume && std::abs(volume->far_plane - 8) < 1e-9 && pdec::to_matrix<glm::dmat4>(*volume, -1, 1).value[2][3] == -1);
    CHECK(std::abs(pdec::from_rotation_vector<double>({0, 0, 1})->z - std::sin(0.5)) < 1e-15);
}

static void batches() {
    using ByRows = Eigen::Matrix<double, 3, 3, Eigen::RowMajor>;
    const std::vector<Eigen::Affine3d> poses(9, pose * Eigen::Scaling(2.0, 3.0, 4.0));
    std::vector<Eigen::Affine3d> between(9);
    std::vector<ByRows> u(9);
    std::vector<Eigen::Matrix3d> v(9);
    std::array<Eigen::Vector3d, 9> values;
    std::vector<pdec::Quat<double>> q(9), too_few(8);
    pdec::AffineParts<double> parts[9];
    pdec::Trs<double> trs[9];
    CHECK(pdec::polar_decomp_batch(poses, u, v) == PDEC_OK && (u[8] * v[8]).isApprox(poses[8].linear()));
    CHECK(pdec::eigen_batch(v, u, values) == PDEC_OK && values[8].isApprox(Eigen::Vector3d(2, 3, 4)));
    CHECK(pdec::svd_batch(poses, u, values, v) == PDEC_OK);
    CHECK((u[8] * values[8].asDiagonal() * v[8].transpose()).isApprox(poses[8].linear()));
    CHECK(pdec::decomp_affine_batch(poses, parts) == PDEC_OK && pdec::decomp_trs_batch(poses, trs) == PDEC_OK);
    CHECK(parts[8].t.z == 9 && trs[8].translation[2] == 9);
    CHECK(pdec::nearest_rotation_batch(poses, q) == PDEC_OK && pdec::nearest_rotation_from_batch(poses, q) == PDEC_OK);
    CHECK(pdec::extract_rotation_batch(poses, q, 2) == PDEC_OK && q[8].z > 0.7);
    CHECK(pdec::interpolate_batch(poses, poses, 0.5, between) == PDEC_OK && between[8].isApprox(poses[8]));
    CHECK(pdec::nearest_rotation_batch(poses, too_few) == PDEC_BAD_ARGUMENT);
}

int main() {
    inputs();
    results();
    batches();
#ifdef REFUSED
    (void)pdec::decomp_trs(REFUSED);
#endif
}
