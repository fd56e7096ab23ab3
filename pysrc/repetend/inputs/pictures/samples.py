"""Between a file's samples and greys, a byte each."""

from repetend.algorithms.picture import WHITE


def unpacked(packed: bytes, depth: int) -> bytes:
    """A byte for each sample of 1, 2, 4 or 8 bits. The highest bits come first."""
    each = 8 // depth
    samples = bytearray(len(packed) * each)
    for place in range(each):
        shift = 8 - depth * (place + 1)
        samples[place::each] = packed.translate(
            bytes((byte >> shift) % (1 << depth) for byte in range(256))
        )
    return bytes(samples)


def packed(samples: bytes, depth: int) -> bytes:
    """The reverse of `unpacked`. Zeros fill the last byte."""
    each = 8 // depth
    whole = samples + bytes(-len(samples) % each)
    number = 0
    for place in range(each):
        number = number << depth | int.from_bytes(whole[place::each])
    return number.to_bytes(len(whole) // each)


def unpacked_rows(rows: bytes, depth: int, width: int) -> bytes:
    """Each row begins at a new byte, so what fills its last one is dropped."""
    samples = unpacked(rows, depth)
    padded = width + -width % (8 // depth)
    if padded == width:
        return samples
    return b"".join(samples[at : at + width] for at in range(0, len(samples), padded))


def scale(maximum: int) -> bytes:
    """The grey of each sample from 0 to the maximum, as a table for `translate` if it fits."""
    greys = bytes(round(sample / maximum * WHITE) for sample in range(maximum + 1))
    return greys.ljust(256, b"\xff")


def brightness(reds: bytes, greens: bytes, blues: bytes) -> bytes:
    """The weights are those of ITU-R BT.601, in 65,536ths."""
    return bytes(
        (19595 * red + 38470 * green + 7471 * blue + 32768) >> 16
        for red, green, blue in zip(reds, greens, blues, strict=True)
    )


def over_white(greys: bytes, alphas: bytes) -> bytes:
    if alphas.count(255) == len(alphas):
        return greys
    return bytes(
        WHITE - ((WHITE - grey) * alpha + 127) // 255
        for grey, alpha in zip(greys, alphas, strict=True)
    )
