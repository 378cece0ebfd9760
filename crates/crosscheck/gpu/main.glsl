// As main.wgsl. With the macros of main.hlsl, it is HLSL too.
#ifndef COLUMNS
#define COLUMNS(m) (m)
#define MAIN layout(local_size_x = 64) in; void main()
#define INDEX gl_GlobalInvocationID.x
layout(std430, binding = 0) readonly buffer Numbers { float numbers[]; };
layout(std430, binding = 1) buffer Answers { float answers[]; };
uint next;
#endif

void put(float x) { answers[next++] = x; }
void put2(vec2 v) { put(v.x); put(v.y); }
void put3(vec3 v) { put2(v.xy); put(v.z); }
void put4(vec4 v) { put3(v.xyz); put(v.w); }
void put2x2(mat2 m) { put2(COLUMNS(m)[0]); put2(COLUMNS(m)[1]); }
void put3x3(mat3 m) { put3(COLUMNS(m)[0]); put3(COLUMNS(m)[1]); put3(COLUMNS(m)[2]); }
vec3 column(uint at) { return vec3(numbers[at], numbers[at + 1u], numbers[at + 2u]); }

MAIN {
    next = 83u * INDEX;
    vec3 a = column(9u * INDEX), b = column(9u * INDEX + 3u), c = column(9u * INDEX + 6u);
    mat3 m = COLUMNS(mat3(a, b, c));
    PdecSvd svd = pdec_svd(m);
    put3x3(svd.u); put3(svd.sigma); put3x3(svd.v);
    PdecSvd2d planar = pdec_svd_2d(COLUMNS(mat2(a.xy, b.xy)));
    put2x2(planar.u); put2(planar.sigma); put2x2(planar.v);
    PdecPolar polar = pdec_polar_decomp(m);
    put3x3(polar.q); put3x3(polar.s); put(polar.sign);
    put4(pdec_nearest_rotation(m));
    PdecEigen eigen = pdec_eigen(m);
    put3x3(eigen.u); put3(eigen.k);
    PdecTrs trs = pdec_decomp_trs(m);
    put4(trs.rotation); put3(trs.scale); put(trs.residual);
    put3x3(pdec_quat_to_matrix(vec4(a, b.x)));
}
