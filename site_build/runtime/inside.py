"""Runs inside Pyodide at build time: only its own Python can write bytecode for it.

It imports next to nothing, since whatever is loaded here is shipped.
"""

import importlib
import marshal
import sys
from collections.abc import Iterable
from importlib.util import MAGIC_NUMBER, find_spec
from pathlib import Path

WORK = Path("/job")
ARCHIVE = "modules.marshal"
# Python reads these from the zip itself, before `boot.py` has opened the archive.
_BEFORE_BOOT = (
    "encodings/__init__.py",
    "encodings/aliases.py",
    "encodings/utf_8.py",
    "importlib/__init__.py",
)


def compile_stdlib() -> None:
    """Compiles what Pyodide has loaded, and the modules in `wanted.txt` with their imports."""
    for name in (WORK / "wanted.txt").read_text("utf-8").split():
        # Code may try a module that only some platforms have.
        if find_spec(name):
            importlib.import_module(name)
    modules = {}
    for module in list(sys.modules.values()):
        spec = getattr(module, "__spec__", None)
        if spec and ".zip/" in (spec.origin or ""):
            name = spec.origin.partition(".zip/")[2]
            modules[name] = _bytecode(spec.loader.get_data(spec.origin), name, optimize=2)
    for name in _BEFORE_BOOT:
        _write_pyc(name, modules.pop(name))
    _write_pyc("sitecustomize.py", _bytecode((WORK / "boot.py").read_bytes(), "boot.py"))
    _write_archive(modules, {})


def compile_package() -> None:
    """Compiles `source/`, and imports all of it.

    That shows that no module is missing, and brings out the code that its classes generate.
    """
    source = WORK / "source"
    names = sorted(str(path.relative_to(source)) for path in source.rglob("*.py"))
    modules = {name: _bytecode((source / name).read_bytes(), name) for name in names}
    generated: dict[str, bytes] = {}

    def record(code: str, mode: str) -> str:
        generated[code] = _bytecode(code, "<string>", mode)
        return code

    _write_archive(modules, generated)
    boot = sys.modules["sitecustomize"]
    boot.mount_package(str(WORK / "out"))
    boot.intercept_generated_code(record)
    _import(names)
    _write_archive(modules, generated)


def _import(files: Iterable[str]) -> None:
    for file in files:
        importlib.import_module(file[:-3].removesuffix("/__init__").replace("/", "."))


def _bytecode(source: str | bytes, name: str, mode: str = "exec", optimize: int = 0) -> bytes:
    return marshal.dumps(compile(source, name, mode, dont_inherit=True, optimize=optimize))


def _write_archive(modules: dict[str, bytes], generated: dict[str, bytes]) -> None:
    (WORK / "out").mkdir(exist_ok=True)
    (WORK / "out" / ARCHIVE).write_bytes(marshal.dumps((modules, generated)))


def _write_pyc(name: str, bytecode: bytes) -> None:
    path = WORK / "out" / f"{name}c"
    path.parent.mkdir(parents=True, exist_ok=True)
    # Flag 1 marks bytecode that is never checked against a source (PEP 552).
    path.write_bytes(MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8) + bytecode)
