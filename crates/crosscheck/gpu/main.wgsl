// Calls every function on each matrix, and writes the results in the order of the test's `Answers`.
@group(0) @binding(0) var<storage, read> numbers: array<f32>;
@group(0) @binding(1) var<storage, read_write> answers: array<f32>;
var<private> next: u32;

fn put(x: f32) { answers[next] = x; next++; }
fn put2(v: vec2f) { put(v.x); put(v.y); }
fn put3(v: vec3f) { put2(v.xy); put(v.z); }
fn put4(v: vec4f) { put3(v.xyz); put(v.w); }
fn put2x2(m: mat2x2f) { put2(m[0]); put2(m[1]); }
fn put3x3(m: mat3x3f) { put3(m[0]); put3(m[1]); put3(m[2]); }
fn column(at: u32) -> vec3f { return vec3f(numbers[at], numbers[at + 1], numbers[at + 2]); }

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
    next = 83 * id.x;
    let m = mat3x3f(column(9 * id.x), column(9 * id.x + 3), column(9 * id.x + 6));
    let svd = pdec_svd(m);
    put3x3(svd.u); put3(svd.sigma); put3x3(svd.v);
    let planar = pdec_svd_2d(mat2x2f(m[0].xy, m[1].xy));
    put2x2(planar.u); put2(planar.sigma); put2x2(planar.v);
    let polar = pdec_polar_decomp(m);
    put3x3(polar.q); put3x3(polar.s); put(polar.sign);
    put4(pdec_nearest_rotation(m));
    let eigen = pdec_eigen(m);
    put3x3(eigen.u); put3(eigen.k);
    let trs = pdec_decomp_trs(m);
    put4(trs.rotation); put3(trs.scale); put(trs.residual);
    put3x3(pdec_quat_to_matrix(vec4f(m[0], m[1].x)));
}
