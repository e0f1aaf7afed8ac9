"""Compares and saves the benchmarks' pictures, which are RGBA bytes with the bottom row first."""

import struct
import zlib
from pathlib import Path

WIDTH, HEIGHT = 1920, 1080
FRAME_BYTES = 4 * WIDTH * HEIGHT


def is_blank(picture: bytes) -> bool:
    return picture == picture[:4] * (WIDTH * HEIGHT)


def differing_share(ours: bytes, theirs: bytes, tolerance: int) -> float:
    """The share of pixels with a component more than `tolerance` apart, using long integers as 16-bit vectors."""
    if ours == theirs:
        return 0.0

    def lanes(picture: bytes, component: int) -> int:
        spread = bytearray(2 * WIDTH * HEIGHT)
        spread[::2] = picture[component::4]
        return int.from_bytes(spread, "little")

    ones = int.from_bytes(b"\1\0" * (WIDTH * HEIGHT), "little")
    # A lane's top bit is set just when the difference added to this exceeds the tolerance.
    threshold, apart = ones * (0x7FFF - tolerance), 0
    for component in range(4):
        difference = lanes(ours, component) - lanes(theirs, component)
        apart |= (threshold + difference) | (threshold - difference)
    return (apart & ones << 15).bit_count() / (WIDTH * HEIGHT)


def write_png(path: Path, picture: bytes) -> None:
    def chunk(kind: bytes, data: bytes) -> bytes:
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    rgb = bytearray(picture)
    del rgb[3::4]
    pitch = 3 * WIDTH
    rows = b"".join(b"\0" + rgb[start:start + pitch] for start in reversed(range(0, len(rgb), pitch)))
    header = chunk(b"IHDR", struct.pack(">IIBBBBB", WIDTH, HEIGHT, 8, 2, 0, 0, 0))
    path.write_bytes(b"\x89PNG\r\n\x1a\n" + header + chunk(b"IDAT", zlib.compress(rows, 1)) + chunk(b"IEND", b""))
