"""Runs the shader of examples/web through one round, and checks each phase."""

from pathlib import Path

import numpy as np
import wgpu

root = Path(__file__).parents[3]
SIDE = 6
device = wgpu.utils.get_default_device()
code = "".join((root / path).read_text() for path in ("dist/polar_decomp.wgsl", "examples/web/soft_body.wgsl"))
module = device.create_shader_module(code=code)
buffer = device.create_buffer(size=SIDE**3 * 48, usage="STORAGE|COPY_SRC")
pipeline = device.create_compute_pipeline(layout="auto", compute={"module": module, "entry_point": "frame"})
entries = [{"binding": 0, "resource": {"buffer": buffer}}]
group = device.create_bind_group(layout=pipeline.get_bind_group_layout(0), entries=entries)

volumes = []
for _ in range(420):
    encoder = device.create_command_encoder()
    work = encoder.begin_compute_pass()
    work.set_pipeline(pipeline)
    work.set_bind_group(0, group)
    work.dispatch_workgroups(1)
    work.end()
    device.queue.submit([encoder.finish()])
    points = np.frombuffer(device.queue.read_buffer(buffer), np.float32).reshape(SIDE, SIDE, SIDE, 12)[..., :3]
    edges = [np.diff(points, axis=axis).mean(axis=(0, 1, 2)) * (SIDE - 1) for axis in (2, 1, 0)]
    volumes.append(np.linalg.det(edges))

start, flat, inverted, end = (volumes[frame] for frame in (30, 140, 215, 419))
assert start > 0.9 and abs(flat) < 0.01 and inverted < -0.3 and end > 0.9, (start, flat, inverted, end)
