"""`on_dxc.py hlsl|wgsl FILE` replaces the file's matrices by the answers of the code that DXC makes of a shader.

WGSL goes through Bevy's importer and naga first. DXC runs under Wine.
Its DXIL, which is LLVM's IR, runs on this processor.
"""

import ctypes
import os
import re
import subprocess
import sys
from pathlib import Path

import numpy as np

HERE = Path(__file__).parent
ANSWERS = 83

# The operations of DXIL that the shaders use. A raw buffer counts bytes, and a structured one numbers.
OPERATIONS = """
@numbers = global ptr null
@answers = global ptr null
@thread = global i32 0
declare float @llvm.fabs.f32(float)
declare float @llvm.sqrt.f32(float)
declare i32 @llvm.umin.i32(i32, i32)
define %dx.types.Handle @dx.op.createHandle(i32, i8, i32, i32, i1) { ret %dx.types.Handle zeroinitializer }
define i32 @dx.op.threadId.i32(i32, i32) { %t = load i32, ptr @thread  ret i32 %t }
define i32 @dx.op.binary.i32(i32, i32 %a, i32 %b) { %m = call i32 @llvm.umin.i32(i32 %a, i32 %b)  ret i32 %m }
define float @dx.op.unary.f32(i32 %code, float %x) {
  %size = call float @llvm.fabs.f32(float %x)  %root = call float @llvm.sqrt.f32(float %x)
  %is_abs = icmp eq i32 %code, 6  %y = select i1 %is_abs, float %size, float %root  ret float %y }
define %dx.types.ResRet.NAME @dx.op.bufferLoad.NAME(i32, %dx.types.Handle, i32 %at, i32) {
  %first = load ptr, ptr @numbers  %p = getelementptr UNIT, ptr %first, i32 %at
  %x = load %dx.types.ResRet.NAME, ptr %p  ret %dx.types.ResRet.NAME %x }
define void @dx.op.bufferStore.NAME(i32, %dx.types.Handle, i32 %at, i32, TYPE %x, TYPE, TYPE, TYPE, i8) {
  %first = load ptr, ptr @answers  %p = getelementptr UNIT, ptr %first, i32 %at  store TYPE %x, ptr %p  ret void }
"""
SERVED = {"unary.f32": {"6", "24"}, "binary.i32": {"40"}}


def output(command, text=None):
    return subprocess.run(command, input=text, text=True, stdout=subprocess.PIPE, check=True).stdout


def hlsl(language):
    kernels = HERE.parents[2] / f"dist/polar_decomp.{language}"
    if language == "hlsl":
        return "".join(path.read_text() for path in (kernels, HERE / "main.hlsl", HERE / "main.glsl"))
    cargo = ["cargo", "run", "--quiet", "--locked", "--manifest-path", HERE / "naga/Cargo.toml"]
    return output([*cargo, "--target-dir", f"{file}-naga", "--", kernels, HERE / "main.wgsl"])


def runnable(dxil):
    for name, code in re.findall(r"call \w+ @dx\.op\.(unary\.f32|binary\.i32)\(i32 (\d+)", dxil):
        assert code in SERVED[name], f"teach this script operation {code}"
    is_raw = "bufferLoad.i32" in dxil
    words = (
        {"NAME": "i32", "TYPE": "i32", "UNIT": "i8"} if is_raw else {"NAME": "f32", "TYPE": "float", "UNIT": "float"}
    )
    kept = re.sub(r"^(target|declare|attributes|!).*|, !.*| fast(?= )", "", dxil, flags=re.MULTILINE)
    return kept.replace("i8*", "ptr") + re.sub("|".join(words), lambda word: words[word[0]], OPERATIONS)


language, file = sys.argv[1:]
os.environ |= {"WINEDEBUG": "-all", "WINEPATH": str(Path(sys.prefix) / "dxc")}
output(["x86_64-w64-mingw32-gcc", "-Wall", "-Wextra", "-Werror", HERE / "dxc.c", "-o", f"{file}.exe"])
dxil = output(["wine", f"{file}.exe"], hlsl(language))
# With no fast-math flag left, the operations run in the order that DXC chose.
output(["clang-22", "-w", "-shared", "-fPIC", "-x", "ir", "-", "-o", f"{file}.so"], runnable(dxil))

shader, given = ctypes.CDLL(f"{file}.so"), np.fromfile(file, np.float32)
numbers, answers = np.pad(given, (0, 4)), np.zeros(len(given) // 9 * ANSWERS, np.float32)
for name, array in (("numbers", numbers), ("answers", answers)):
    ctypes.c_void_p.in_dll(shader, name).value = array.ctypes.data
for thread in range(len(given) // 9):
    ctypes.c_int32.in_dll(shader, "thread").value = thread
    shader.main()
answers.tofile(file)
