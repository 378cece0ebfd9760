// @ts-check
// Runs soft_body.wgsl, reads the particles back, and paints the cube's faces.

const SIDE = 6, FLOATS_EACH = 12, FRAME_AT = 8, FRAME_MS = 1000 / 60;
/** @type {[number, string][]} Each phase's first frame. */
const PHASES = [[220, "springing back"], [150, "turned inside out"], [60, "crushed flat"], [0, "at rest"]];

const caption = /** @type {HTMLElement} */ (document.querySelector("#status"));
const canvas = /** @type {HTMLCanvasElement} */ (document.querySelector("canvas"));
const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));

/** Each square of the surface as four particles, anticlockwise from outside. */
const squares = [0, 1, 2].flatMap((axis) => [0, SIDE - 1].flatMap((side) => {
  const [across, u, v] = [0, 1, 2].map((turn) => SIDE ** ((axis + turn) % 3));
  return Array.from({ length: (SIDE - 1) ** 2 }, (_, n) => {
    const first = side * across + (n % (SIDE - 1)) * u + Math.floor(n / (SIDE - 1)) * v;
    const corners = [first, first + u, first + u + v, first + v];
    return side ? corners : corners.reverse();
  });
}));

/** @param {number[]} point @returns {number[]} Right, up, and towards the viewer. */
function seen([x, y, z]) {
  const [right, near] = [0.8 * x - 0.6 * z, 0.6 * x + 0.8 * z];
  return [right, 0.92 * y - 0.39 * near, 0.39 * y + 0.92 * near];
}

/** @param {number[][]} corners @param {string} colour */
function fill(corners, colour) {
  pen.beginPath();
  corners.forEach(([x, y]) => pen.lineTo(360 + 220 * x, 370 - 220 * y));
  pen.closePath();
  pen.fillStyle = colour;
  pen.fill();
  pen.stroke();
}

/** @param {Float32Array} particles */
function paint(particles) {
  pen.clearRect(0, 0, canvas.width, canvas.height);
  pen.strokeStyle = "#0004";
  fill([[-1, 0, -1], [1, 0, -1], [1, 0, 1], [-1, 0, 1]].map(seen), "#eee");
  const faces = squares.map((square) => square.map((i) => seen([...particles.subarray(FLOATS_EACH * i, FLOATS_EACH * i + 3)])));
  for (const face of faces.sort((a, b) => a[0][2] + a[2][2] - b[0][2] - b[2][2])) {
    const [a, b] = [0, 1].map((i) => face[i + 2].map((x, axis) => x - face[i][axis]));
    const normal = [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
    const light = Math.abs(0.3 * normal[0] + 0.8 * normal[1] + 0.5 * normal[2]) / (Math.hypot(...normal) || 1);
    fill(face, `hsl(${normal[2] > 0 ? 205 : 25} 75% ${40 + 30 * light}%)`);
  }
  const frame = particles[FRAME_AT];
  caption.textContent = `Frame ${frame}: ${PHASES.find(([first]) => frame >= first)?.[1]}`;
}

async function run() {
  const device = await (await navigator.gpu?.requestAdapter())?.requestDevice();
  if (!device) throw new Error("this browser has no WebGPU");
  const files = ["../../dist/polar_decomp.wgsl", "soft_body.wgsl"];
  const code = (await Promise.all(files.map(async (file) => (await fetch(file)).text()))).join("");
  const pipeline = await device.createComputePipelineAsync({ layout: "auto", compute: { module: device.createShaderModule({ code }) } });
  const size = 4 * FLOATS_EACH * SIDE ** 3;
  const buffer = device.createBuffer({ size, usage: GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_SRC });
  const copy = device.createBuffer({ size, usage: GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST });
  const group = device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries: [{ binding: 0, resource: { buffer } }] });
  for (;;) {
    const pause = new Promise((resume) => setTimeout(resume, FRAME_MS));
    const encoder = device.createCommandEncoder(), pass = encoder.beginComputePass();
    pass.setPipeline(pipeline);
    pass.setBindGroup(0, group);
    pass.dispatchWorkgroups(1);
    pass.end();
    encoder.copyBufferToBuffer(buffer, 0, copy, 0, size);
    device.queue.submit([encoder.finish()]);
    await copy.mapAsync(GPUMapMode.READ);
    paint(new Float32Array(copy.getMappedRange()));
    copy.unmap();
    await pause;
  }
}

run().catch((error) => {
  caption.textContent = `The animation cannot run: ${error.message}. The still picture shows the same method on a flat grid.`;
  canvas.hidden = true;
  /** @type {HTMLElement} */ (document.querySelector("#still")).hidden = false;
});
