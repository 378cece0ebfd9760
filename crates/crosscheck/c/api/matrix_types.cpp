// Every library's matrix goes in by its type, and gives the same rotation.

#define GLM_FORCE_INTRINSICS
#include "check.h"
#include "polar_decomp.hpp"
#include <ImathMatrix.h>
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>

// DirectXMath has no Debian package. These have its documented layout.
namespace DirectX {
struct XMFLOAT4X4 { float m[4][4]; };
struct XMFLOAT4X3 { float m[4][3]; };
struct XMFLOAT3X4 { float m[3][4]; };
} // namespace DirectX

// A user's own specialisation comes first.
template <class T> struct pdec::MatrixTraits<Imath::Matrix22<T>> : pdec::Packed<T, 3, 3, true> {};
static_assert(pdec::MatrixTraits<Imath::M22f>::row_major);

template <class M> static void turns_about_z_and_moves(const M &m, float x) {
    const auto trs = pdec::decomp_trs(m);
    CHECK(trs && trs->rotation.z > 0.7 && trs->rotation.w > 0.7 && trs->translation[0] == x);
}

int main() {
    const glm::mat4 m = glm::rotate(glm::translate(glm::mat4(1), glm::vec3(7, 8, 9)), glm::radians(90.f), glm::vec3(0, 0, 1));
    turns_about_z_and_moves(m, 7);
    turns_about_z_and_moves(glm::dmat4(m), 7);
    turns_about_z_and_moves(glm::mat4x3(m), 7);
    turns_about_z_and_moves(glm::mat3(m), 0);
    turns_about_z_and_moves(glm::mat<4, 4, float, glm::aligned_highp>(m), 7);

    Imath::M44f imath;
    imath.translate(Imath::V3f(7, 8, 9));
    imath.rotate(Imath::V3f(0, 0, 1.5707964f));
    turns_about_z_and_moves(imath, 7);
    turns_about_z_and_moves(Imath::M44d(imath), 7);
    turns_about_z_and_moves(Imath::M33f(0, 1, 0, -1, 0, 0, 0, 0, 1), 0);

    turns_about_z_and_moves(DirectX::XMFLOAT4X4{{{0, 1, 0, 0}, {-1, 0, 0, 0}, {0, 0, 1, 0}, {7, 8, 9, 1}}}, 7);
    turns_about_z_and_moves(DirectX::XMFLOAT4X3{{{0, 1, 0}, {-1, 0, 0}, {0, 0, 1}, {7, 8, 9}}}, 7);
    turns_about_z_and_moves(DirectX::XMFLOAT3X4{{{0, -1, 0, 7}, {1, 0, 0, 8}, {0, 0, 1, 9}}}, 7);
}
