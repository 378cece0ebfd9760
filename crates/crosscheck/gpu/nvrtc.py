"""Compiles the CUDA kernel of the docs with NVIDIA's compiler, which needs no GPU."""

import ctypes
import re
from pathlib import Path

import nvidia.cuda_nvrtc

root = Path(__file__).parents[3]
[kernel] = re.findall(r"```cuda\n(.*?)```", (root / "docs/shaders.md").read_text(encoding="utf-8"), re.DOTALL)
folder = Path(nvidia.cuda_nvrtc.__path__[0]) / "lib"
ctypes.CDLL(str(next(folder.glob("libnvrtc-builtins.so.*"))), ctypes.RTLD_GLOBAL)
nvrtc = ctypes.CDLL(str(next(folder.glob("libnvrtc.so.*"))))

for source in (kernel, kernel.replace("float", "double").replace("f32", "f64")):
    program, log, size = ctypes.c_void_p(), ctypes.create_string_buffer(1 << 24), ctypes.c_size_t()
    assert nvrtc.nvrtcCreateProgram(ctypes.byref(program), source.encode(), b"kernel.cu", 0, None, None) == 0
    options = (ctypes.c_char_p * 2)(f"-I{root / 'dist'}".encode(), b"--gpu-architecture=sm_75")
    status = nvrtc.nvrtcCompileProgram(program, len(options), options)
    nvrtc.nvrtcGetProgramLog(program, log)
    assert status == 0 and not log.value, log.value.decode()[:4000]
    assert nvrtc.nvrtcGetCUBINSize(program, ctypes.byref(size)) == 0 and size.value > 4000
