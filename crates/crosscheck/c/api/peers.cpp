// Imath and glm agree with us where they are right: on well-conditioned matrices, away from gimbal lock.

#define GLM_ENABLE_EXPERIMENTAL
#include "check.h"
#include "polar_decomp.hpp"
#include <ImathMatrixAlgo.h>
#include <glm/gtx/matrix_decompose.hpp>
#include <random>

// Programs from before the header knew Imath have this, and must still compile.
template <> struct pdec::MatrixTraits<Imath::M44d> : pdec::Packed<double, 4, 4, false> {};

template <class V> static bool is_near(const double *ours, const V &theirs) {
    return std::abs(ours[0] - theirs[0]) + std::abs(ours[1] - theirs[1]) + std::abs(ours[2] - theirs[2]) < 1e-12;
}

static void unmatrix_agrees(const pdec::UnmatrixParts<double> &authored) {
    const Imath::M44d m = pdec::to_matrix<Imath::M44d>(authored).value;
    const auto ours = pdec::unmatrix(m);
    Imath::V3d scale, shear, angles, translation;
    CHECK(ours && Imath::extractSHRT(m, scale, shear, angles, translation));
    CHECK(is_near(ours->scale, scale) && is_near(ours->shear, shear) && is_near(ours->angles, angles));
    CHECK(is_near(ours->translation, translation));
}

static void trs_agrees(const pdec::UnmatrixParts<double> &authored) {
    const glm::dmat4 m = pdec::to_matrix<glm::dmat4>(authored).value;
    const double sign = pdec::polar_decomp(m)->sign, on_all_three[] = {sign, sign, sign};
    const auto ours = pdec::decomp_trs(m, on_all_three);
    glm::dvec3 scale, translation, skew;
    glm::dvec4 perspective;
    glm::dquat q;
    CHECK(ours && glm::decompose(m, scale, q, translation, skew, perspective));
    CHECK(is_near(ours->scale, scale) && is_near(ours->translation, translation));
    const auto [x, y, z, w] = ours->rotation;
    CHECK(std::abs(x * q.x + y * q.y + z * q.z + w * q.w) > 1 - 1e-12);
}

int main() {
    std::mt19937 generator(1);
    const auto within = [&](double reach) { return std::uniform_real_distribution<>(-reach, reach)(generator); };
    for (int trial = 0; trial < 2000; trial++) {
        const double f = trial % 2 ? -1 : 1;
        pdec::UnmatrixParts<double> parts = {{f * (2 + within(1)), f * (2 + within(1)), f * (2 + within(1))},
                                             {within(1), within(1), within(1)},
                                             {within(3), within(1.3), within(3)},
                                             {within(9), within(9), within(9)},
                                             {0, 0, 0, 1}};
        unmatrix_agrees(parts);
        parts.shear[0] = parts.shear[1] = parts.shear[2] = 0;
        trs_agrees(parts);
    }
}
