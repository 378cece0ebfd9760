// A cube of particles that keeps its shape by matching each neighbourhood to its rest shape (Mueller et al. 2005).
// It follows dist/polar_decomp.wgsl in one module. One workgroup moves it by one frame.

const SIDE = 6;
const COUNT = SIDE * SIDE * SIDE;
const STEPS = 4;
const ROUND = 420.0;

struct Particle { position: vec3f, velocity: vec3f, @align(16) frame: f32 }

/* Where a neighbourhood wants a particle: rotation * rest + shift. */
struct Region { rotation: mat3x3f, shift: vec3f }

@group(0) @binding(0) var<storage, read_write> particles: array<Particle, COUNT>;
var<workgroup> regions: array<Region, COUNT>;

fn index(cell: vec3i) -> i32 { return cell.x + SIDE * (cell.y + SIDE * cell.z); }
fn rest(cell: vec3i) -> vec3f { return vec3f(cell) / f32(SIDE - 1) - vec3f(0.5, 0, 0.5); }

/* The 27 cells around one. At a face, some count twice. */
fn neighbour(cell: vec3i, n: i32) -> vec3i {
    return clamp(cell + vec3i(n % 3, n / 3 % 3, n / 9) - 1, vec3i(0), vec3i(SIDE - 1));
}

fn matched(cell: vec3i) -> Region {
    var centre = vec3f();
    var rest_centre = vec3f();
    for (var n = 0; n < 27; n++) {
        centre += particles[index(neighbour(cell, n))].position / 27;
        rest_centre += rest(neighbour(cell, n)) / 27;
    }
    var covariance = mat3x3f();
    for (var n = 0; n < 27; n++) {
        let now = particles[index(neighbour(cell, n))].position - centre;
        let before = rest(neighbour(cell, n)) - rest_centre;
        covariance += mat3x3f(now * before.x, now * before.y, now * before.z);
    }
    // It is singular while the body is flat, and mirrors while it is inside out.
    let rotation = pdec_quat_to_matrix(pdec_nearest_rotation(covariance));
    return Region(rotation, centre - rotation * rest_centre);
}

/* Between frames 60 and 220 the body is held: crushed flat, and then pushed on through itself. */
fn held(cell: vec3i, frame: f32) -> vec3f {
    let height = 1 - smoothstep(60.0, 120.0, frame) - 0.5 * smoothstep(150.0, 200.0, frame);
    let spread = 1.3 - 0.3 * abs(height);
    return rest(cell) * vec3f(spread, height, spread) + vec3f(0, max(-height, 0.0), 0);
}

@compute @workgroup_size(SIDE, SIDE, SIDE)
fn frame(@builtin(local_invocation_id) id: vec3u) {
    let cell = vec3i(id);
    var particle = particles[index(cell)];
    for (var step = 0; step < STEPS; step++) {
        if (particle.frame == 0 || (particle.frame >= 60 && particle.frame < 220)) {
            particle = Particle(held(cell, particle.frame), vec3f(), particle.frame);
        }
        particles[index(cell)] = particle;
        storageBarrier();
        regions[index(cell)] = matched(cell);
        storageBarrier();
        workgroupBarrier();
        var goal = vec3f();
        for (var n = 0; n < 27; n++) {
            let region = regions[index(neighbour(cell, n))];
            goal += (region.rotation * rest(cell) + region.shift) / 27;
        }
        workgroupBarrier();
        let velocity = 0.99 * particle.velocity + 0.02 * (goal - particle.position) - vec3f(0, 0.00003, 0);
        let position = max(particle.position + velocity, vec3f(-9, 0, -9));
        particle = Particle(position, position - particle.position, particle.frame);
    }
    particle.frame = (particle.frame + 1) % ROUND;
    particles[index(cell)] = particle;
}
