// An engine's jobs with glm: bake two awkward clips into curves, show their Euler angles, and draw between two steps.
//
//     c++ -std=c++17 -O2 -Iinclude examples/cpp/bake_clip.cpp -x c dist/polar_decomp.c -o bake_clip

#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/quaternion.hpp>
#include <polar_decomp.hpp>

#include <algorithm>
#include <cstdio>

constexpr int FRAMES = 60;

// The object turns once and a quarter about z, while its scale goes from 1 to `last`.
static glm::mat4 pose(float time, glm::vec3 last) {
    const glm::mat4 turned = glm::rotate(glm::mat4(1), glm::radians(450 * time), glm::vec3(0, 0, 1));
    return glm::scale(turned, glm::mix(glm::vec3(1), last, time));
}

static bool bake(const char *name, glm::vec3 last_scale) {
    // Each frame's parts and angles continue the last frame's, so no curve pops.
    auto trs = pdec::decomp_trs(pose(0, last_scale));
    auto angles = pdec::to_euler(trs->rotation, "xyz");
    float greatest_step = 0;
    for (int frame = 1; frame <= FRAMES && trs && angles; frame++) {
        const float last_z = (*angles)[2];
        trs = pdec::decomp_trs_from(pose(float(frame) / FRAMES, last_scale), *trs);
        angles = pdec::to_euler(trs->rotation, "xyz", angles->data());
        greatest_step = std::max(greatest_step, std::abs((*angles)[2] - last_z));
    }
    if (!trs || !angles) {
        std::fprintf(stderr, "%s: %s\n", name, trs ? angles.message() : trs.message());
        return false;
    }
    const glm::vec3 scale = pdec::as<glm::vec3>(trs->scale);
    std::printf("%s: ends at scale %g %g %g and %.1f degrees about z, in steps of at most %.1f\n", name, scale.x, scale.y,
                scale.z, glm::degrees((*angles)[2]), glm::degrees(greatest_step));
    return true;
}

int main() {
    // At a scale of zero the matrix has no rotation, so the last frame of the second clip keeps the one before it.
    if (!bake("mirrors", {-1, 1, 1}) || !bake("shrinks", {0, 0, 0}))
        return 1;

    const glm::mat4 before = pose(0, glm::vec3(6)), after = pose(0.2f, glm::vec3(6));
    const auto drawn = pdec::interpolate(before, after, 0.5f);
    if (!drawn)
        return 1;
    std::printf("between two steps: the x axis is %.3f %.3f\n", (*drawn)[0].x, (*drawn)[0].y);
}
