// Runs polar_decomp.hlsl as C++, so that LLVM's fast math can rearrange it as it does for Metal and DirectX.
// It answers as main.wgsl does, from standard input to standard output.
#include <cstdio>
#include <cstring>

struct float2 { float x, y; float2() = default; float2(float x, float y) : x(x), y(y) {} };
struct float3 { float x, y, z; float3() = default; float3(float x, float y, float z) : x(x), y(y), z(z) {} };
struct float4 { float x, y, z, w; float4(float x, float y, float z, float w) : x(x), y(y), z(z), w(w) {} float4() = default; };

// By rows.
template <class Row, int N> struct Matrix {
    float rows[N][N];
    Matrix() = default;
    template <class... Rows> Matrix(Row first, Rows... rest) {
        const Row given[] = {first, rest...};
        std::memcpy(rows, given, sizeof rows);
    }
    float *operator[](int row) { return rows[row]; }
};
using float2x2 = Matrix<float2, 2>;
using float3x3 = Matrix<float3, 3>;

template <class Row, int N> Matrix<Row, N> transpose(Matrix<Row, N> m) {
    Matrix<Row, N> turned;
    for (int i = 0; i < N * N; i++)
        turned[i / N][i % N] = m[i % N][i / N];
    return turned;
}

static unsigned asuint(float x) { return __builtin_bit_cast(unsigned, x); }
static float asfloat(unsigned bits) { return __builtin_bit_cast(float, bits); }
static unsigned min(unsigned a, unsigned b) { return a < b ? a : b; }
#define abs __builtin_fabsf
#define sqrt __builtin_sqrtf

// A shader compiler inlines everything.
#pragma clang attribute push(__attribute__((always_inline)), apply_to = function)
#include "polar_decomp.hlsl"
#pragma clang attribute pop

template <class T> void put(T value) { std::fwrite(&value, sizeof value, 1, stdout); }
template <class Row, int N> void put(Matrix<Row, N> m) { put<decltype(m)>(transpose(m)); }

int main() {
    for (float3 c[3]; std::fread(c, sizeof c, 1, stdin) == 1;) {
        const float3x3 m = transpose(float3x3(c[0], c[1], c[2]));
        const PdecSvd svd = pdec_svd(m);
        put(svd.u), put(svd.sigma), put(svd.v);
        const PdecSvd2d planar = pdec_svd_2d(transpose(float2x2(float2(c[0].x, c[0].y), float2(c[1].x, c[1].y))));
        put(planar.u), put(planar.sigma), put(planar.v);
        const PdecPolar polar = pdec_polar_decomp(m);
        put(polar.q), put(polar.s), put(polar.sign);
        put(pdec_nearest_rotation(m));
        const PdecEigen eigen = pdec_eigen(m);
        put(eigen.u), put(eigen.k);
        put(pdec_decomp_trs(m));
        put(pdec_quat_to_matrix(float4(c[0].x, c[0].y, c[0].z, c[1].x)));
    }
}
