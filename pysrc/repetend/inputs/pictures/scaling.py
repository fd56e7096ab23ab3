"""A smaller copy of a picture."""

from repetend.algorithms.picture import Picture


def shrunk(picture: Picture, most_pixels: int) -> Picture:
    """Each pixel is the mean of a square, the smallest that will do. Part squares are dropped."""
    side = 1
    while max(1, picture.width // side) * max(1, picture.height // side) > most_pixels:
        side += 1
    if side == 1:
        return picture
    across, down = min(side, picture.width), min(side, picture.height)
    width, height, area = picture.width // across, picture.height // down, across * down
    rows, greys = picture.rows(), bytearray()
    for top in range(0, height * down, down):
        band = rows[top : top + down]
        parts = [row[x : width * across : across] for row in band for x in range(across)]
        greys += bytes((total + area // 2) // area for total in map(sum, zip(*parts, strict=True)))
    return Picture(width, height, bytes(greys))
