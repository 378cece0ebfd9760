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
void put(vec2 v) { put(v.x); put(v.y); }
void put(vec3 v) { put(v.xy); put(v.z); }
void put(vec4 v) { put(v.xyz); put(v.w); }
void put(mat2 m) { put(COLUMNS(m)[0]); put(COLUMNS(m)[1]); }
void put(mat3 m) { put(COLUMNS(m)[0]); put(COLUMNS(m)[1]); put(COLUMNS(m)[2]); }
vec3 column(uint at) { return vec3(numbers[at], numbers[at + 1u], numbers[at + 2u]); }

MAIN {
    next = 83u * INDEX;
    vec3 a = column(9u * INDEX), b = column(9u * INDEX + 3u), c = column(9u * INDEX + 6u);
    mat3 m = COLUMNS(mat3(a, b, c));
    PdecSvd svd = pdec_svd(m);
    put(svd.u); put(svd.sigma); put(svd.v);
    PdecSvd2d planar = pdec_svd_2d(COLUMNS(mat2(a.xy, b.xy)));
    put(planar.u); put(planar.sigma); put(planar.v);
    PdecPolar polar = pdec_polar_decomp(m);
    put(polar.q); put(polar.s); put(polar.sign);
    put(pdec_nearest_rotation(m));
    PdecEigen eigen = pdec_eigen(m);
    put(eigen.u); put(eigen.k);
    PdecTrs trs = pdec_decomp_trs(m);
    put(trs.rotation); put(trs.scale); put(trs.residual);
    put(pdec_quat_to_matrix(vec4(a, b.x)));
}
