// glm and Eigen matrices go in as they are: the header finds their order from their types.

#include <Eigen/Geometry>
#include <cstdio>
#include <glm/gtc/matrix_transform.hpp>
#include <polar_decomp.hpp>
#include <vector>

int main() {
    const glm::mat4 moved = glm::translate(glm::mat4(1), {7, 8, 9});
    const glm::mat4 flat = glm::scale(glm::rotate(moved, 0.5f, {0, 0, 1}), {2, 0, 3});
    const auto trs = pdec::decomp_trs(flat);
    if (!trs)
        return std::puts(trs.message()), 1;
    std::printf("glm: x %g, scale %g %g %g\n", trs->translation[0], trs->scale[0], trs->scale[1], trs->scale[2]);

    const glm::mat4 midway = pdec::interpolate(glm::mat4(1), moved, 0.5f).value;
    std::printf("glm: midway x %g\n", midway[3].x);

    Eigen::Matrix3d shear;
    shear << 1, 1.5, 0, 0, 1, 0, 0, 0, 1;
    const auto polar = pdec::polar_decomp(shear);
    const Eigen::Matrix<double, 3, 3, Eigen::RowMajor> by_rows = shear;
    std::printf("Eigen: Q(0, 1) %g and %g\n", polar->q(0, 1), pdec::polar_decomp(by_rows)->q(0, 1));

    const std::vector<Eigen::Matrix3d> gradients(100, shear);
    std::vector<pdec::Quat<double>> rotations(gradients.size());
    const pdec_status status = pdec::nearest_rotation(gradients.data(), gradients.size(), rotations.data());
    std::printf("Eigen: %s, q.z %.3f\n", pdec_status_message(status), rotations.back().z);

    std::printf("transposed: %s\n", pdec::decomp_affine(glm::transpose(moved)).message());
}
