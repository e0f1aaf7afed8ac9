#!/usr/bin/env python3
"""The build back end of `pip install`. As a program, it packs the build in $OUT as a wheel into the directory named."""

import base64
import hashlib
import os
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from pathlib import Path
from typing import Dict, List

MACHINES = {62: "x86_64", 183: "aarch64"}
SOURCES = "Cargo.toml Cargo.lock build.rs Makefile pyproject.toml README.md LICENSE src include python scripts".split()


def crate(key: str) -> str:
    return str(re.findall(rf'^{key} = "(.*)"', Path("Cargo.toml").read_text("utf-8"), re.MULTILINE)[0])


def metadata() -> bytes:
    fields = {
        "Metadata-Version": "2.1", "Name": "ferrogl", "Version": crate("version"), "Summary": crate("description"),
        "License": crate("license"), "Requires-Python": ">=3.6", "Description-Content-Type": "text/markdown",
    }
    head = "".join(f"{key}: {value}\n" for key, value in fields.items())
    return f"{head}\n".encode() + Path("README.md").read_bytes()


def platforms(library: Path, command: Path) -> List[str]:
    """The tags that the binaries have earned. Old versions of pip know only the second."""
    machine = MACHINES[library.read_bytes()[18]]
    glibc = subprocess.check_output(["scripts/glibc-needed", library, command]).decode()
    minor = max(17, int(glibc.split(".")[1]))
    return [f"manylinux_2_{minor}_{machine}"] + [f"manylinux2014_{machine}"] * (minor == 17)


def libraries(library: Path) -> Dict[str, bytes]:
    """A wheel cannot hold symbolic links, so each other name is a small library that needs the real one."""
    with tempfile.TemporaryDirectory() as folder:
        aliases = [Path(folder, link.name) for link in sorted(library.parent.iterdir()) if link.is_symlink()]
        subprocess.check_call(["scripts/alias-library", library.name, *aliases])
        return {f"ferrogl/lib/{path.name}": path.read_bytes() for path in [library, *aliases]}


def record_line(name: str, data: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(data)}\n"


def pack(build: Path, destination: Path) -> Path:
    library, command = build / "lib/libGL.so.1", build / "ferrogl"
    name, tags = f"ferrogl-{crate('version')}", platforms(library, command)
    info = f"{name}.dist-info"
    wheel = ["Wheel-Version: 1.0", "Generator: ferrogl", "Root-Is-Purelib: false"]
    wheel += [f"Tag: py3-none-{tag}" for tag in tags]
    programs = {"ferrogl/ferrogl": command.read_bytes(), **libraries(library)}
    files = {
        **{f"ferrogl/{path.name}": path.read_bytes() for path in sorted(Path("python/ferrogl").glob("*.py"))},
        **programs,
        "ferrogl/py.typed": b"",
        "ferrogl.pth": Path("python/ferrogl.pth").read_bytes(),
        f"{info}/METADATA": metadata(),
        f"{info}/WHEEL": "".join(f"{line}\n" for line in wheel).encode(),
        f"{info}/LICENSE": Path("LICENSE").read_bytes(),
        f"{info}/entry_points.txt": b"[console_scripts]\nferrogl = ferrogl.__main__:main\n",
    }
    files[f"{info}/RECORD"] = ("".join(record_line(*file) for file in files.items()) + f"{info}/RECORD,,\n").encode()
    destination.mkdir(parents=True, exist_ok=True)
    path = destination / f"{name}-py3-none-{'.'.join(tags)}.whl"
    with zipfile.ZipFile(path, "w") as archive:
        for member, data in files.items():
            entry = zipfile.ZipInfo(member)
            entry.external_attr = (0o100755 if member in programs else 0o100644) << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return path


def get_requires_for_build_wheel(config_settings: object = None) -> List[str]:
    return Path("python/build-requirements.txt").read_text().split()


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    missing = [tool for tool in ("cargo", "make", "cc") if not shutil.which(tool)]
    if missing:
        sys.exit(f"{missing[0]} is missing: building ferrogl needs Rust {crate('rust-version')}, make and cc")
    with tempfile.TemporaryDirectory() as folder:
        # The tools that pip has installed are for this interpreter, which may not be the first `python3` on the path.
        subprocess.check_call(["make", "wheel", f"DIST={folder}"], env={**os.environ, "PYTHON": sys.executable})
        return Path(shutil.copy(next(Path(folder).glob("*.whl")), wheel_directory)).name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    name = f"ferrogl-{crate('version')}"
    path = Path(sdist_directory, f"{name}.tar.gz")
    with tarfile.open(path, "w:gz") as archive, tempfile.TemporaryDirectory() as folder:
        for source in SOURCES:
            archive.add(source, f"{name}/{source}", filter=lambda entry: None if "__pycache__" in entry.name else entry)
        Path(folder, "PKG-INFO").write_bytes(metadata())
        archive.add(Path(folder, "PKG-INFO"), f"{name}/PKG-INFO")
    return path.name


if __name__ == "__main__":
    print(pack(Path(os.environ["OUT"]), Path(sys.argv[1])))
