// Every overload of polar_decomp.hpp, in both precisions and both orders.

#include "Decompose.h"
#include "check.h"
#include "polar_decomp.hpp"
#include <cmath>

template <class M> static bool is_near(const pdec::Result<M> &found, const M &expected) {
    for (int i = 0; i < 16; i++)
        if (!(std::abs(found->entries[i] - expected.entries[i]) < 1e-5))
            return false;
    return bool(found);
}

template <class T> static void test() {
    using M = pdec::Matrix<T, 4, 4>;
    const T rows[3][4] = {{0, -3, 0, 7}, {2, 0, 0, 8}, {0, 0, 4, 9}};
    const M m = {{0, 2, 0, 0, -3, 0, 0, 0, 0, 0, 4, 0, 7, 8, 9, 1}}, many[] = {m, m};

    CHECK(is_near(pdec::to_matrix<M>(pdec::decomp_affine(rows).value), m));
    CHECK(is_near(pdec::to_matrix<M>(pdec::decomp_trs(rows).value), m));
    CHECK(is_near(pdec::to_matrix<M>(pdec::unmatrix(rows).value), m));
    CHECK(is_near(pdec::to_matrix<M>(pdec::decomp_perspective(m).value), m));
    CHECK(is_near(pdec::interpolate(m, m, 0.5), m) && is_near(pdec::interpolate_css(m, m, 0.5), m));
    CHECK(pdec::polar_decomp(rows)->q(1, 0) == 1 && pdec::polar_decomp(m)->q(1, 0) == 1);
    CHECK(pdec::svd(rows)->u(0, 1) == pdec::svd(m)->u(0, 1) && pdec::svd(rows)->v(1, 1) == pdec::svd(m)->v(1, 1));
    CHECK(pdec::to_matrix<M>(pdec::nearest_rotation(rows).value).value(1, 0) == 1);
    CHECK(pdec::extract_rotation(m, {0, 0, 0, 1}, 100)->converged);
    CHECK(pdec::extract_rotation(m, {0, 0, 0, 0}, 100).status == PDEC_ZERO_QUATERNION);

    CHECK(pdec::decomp_trs_from(m, {{}, {0, 0, -1, -1}, {1, 1, 1}, 0})->rotation.w < 0);
    const T lens[3][4] = {{8, 0, 3, 0}, {0, 8, 2, 0}, {0, 0, 1, 0}}, from[] = {0, 0, 0, 1, 0, 0}, to[] = {0, 0, 0, 0, 2, 0};
    CHECK(pdec::decomp_camera(lens)->k[6] == 3 && pdec::to_matrix<M>(pdec::decomp_camera(lens).value).value(0, 2) == 3);
    CHECK(pdec::eigen(rows)->k[2] == 4 && pdec::eigen(rows)->u(0, 1) == pdec::eigen(m)->u(0, 1));
    CHECK(std::abs(pdec::to_euler(pdec::from_euler<T>({1, 2, 3}, "ZXZ").value, "ZXZ").value[1] - 2) < 1e-5);
    CHECK(pdec::fit_rigid(from, to, 2)->scale == 1 && pdec::to_matrix<M>(pdec::fit_similarity(from, to, 2).value).value(1, 0) > 1.99);

    M samples[2];
    CHECK(pdec::interpolate(many, many, 2, 0.5, samples) == PDEC_OK && samples[1](0, 3) == 7);
    CHECK(is_near(pdec::interpolate_about(m, m, rows[0], 0.5), m));

    pdec::AffineParts<T> parts[2];
    pdec::Trs<T> trs[2];
    pdec::Quat<T> q[2];
    CHECK(pdec::decomp_affine(many, 2, parts) == PDEC_OK && parts[1].k.y == 3);
    CHECK(pdec::decomp_trs(many, 2, nullptr, trs) == PDEC_OK && trs[1].translation[2] == 9);
    CHECK(pdec::nearest_rotation(many, 2, q) == PDEC_OK && q[1].z > 0.7);
}

int main() {
    test<float>();
    test<double>();
}
