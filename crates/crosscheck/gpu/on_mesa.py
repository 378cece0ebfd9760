"""`on_mesa.py wgsl|glsl|hlsl FILE` replaces the file's matrices by the shaders' answers."""

import subprocess
import sys
from pathlib import Path

import moderngl
import numpy as np
from wgpu.utils.compute import compute_with_buffers

HERE = Path(__file__).parent
ANSWERS, GROUP = 83, 64


def by_wgpu(code, matrices):
    outputs = {1: (len(matrices) * ANSWERS, "f")}
    return compute_with_buffers({0: matrices}, outputs, code, n=len(matrices) // GROUP)[1]


def by_opengl(code, matrices):
    context = moderngl.create_context(standalone=True, backend="egl", require=430)
    buffers = [context.buffer(matrices), context.buffer(reserve=len(matrices) * ANSWERS * 4)]
    for binding, buffer in enumerate(buffers):
        buffer.bind_to_storage_buffer(binding)
    context.compute_shader(f"#version 430\n{code}").run(len(matrices) // GROUP)
    return buffers[1].read()


def by_glslang(code, matrices):
    code += (HERE / "main.glsl").read_text()
    command = ["glslangValidator", "--stdin", "-V", "-D", "-S", "comp", "-e", "main", "-o", f"{file}.spv"]
    subprocess.run(command, input=code, text=True, check=True)
    return by_wgpu(Path(f"{file}.spv").read_bytes(), matrices)


language, file = sys.argv[1:]
given = np.fromfile(file, np.float32).reshape(-1, 9)
source = (HERE.parents[2] / f"dist/polar_decomp.{language}").read_text() + (HERE / f"main.{language}").read_text()
run = {"wgsl": by_wgpu, "glsl": by_opengl, "hlsl": by_glslang}[language]
found = run(source, np.pad(given, [(0, -len(given) % GROUP), (0, 0)]))
np.frombuffer(found, np.float32)[: len(given) * ANSWERS].tofile(file)
