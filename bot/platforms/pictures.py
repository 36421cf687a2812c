"""Makes the copy of a photo that the log prints."""

import io

from PIL import Image, ImageOps

LONG_SIDE = 1200
QUALITY = 80
FORMATS = ("JPEG", "PNG", "WEBP", "GIF", "BMP")  # Pillow's rarer decoders are never handed a file from chat
# A few kilobytes can unpack to gigabytes. A JPEG may be larger than the rest, because it is decoded at a reduced size.
MAX_PIXELS, MAX_DECODED_PIXELS = 80_000_000, 25_000_000


def printable(content: bytes) -> bytes | None:
    """An upright, downscaled JPEG without the camera's metadata. None if the photo is broken or too large to open."""
    try:
        with Image.open(io.BytesIO(content), formats=FORMATS) as photo:
            if photo.width * photo.height > MAX_PIXELS:
                return None
            photo.draft(None, (LONG_SIDE, LONG_SIDE))
            return _as_jpeg(photo) if photo.width * photo.height <= MAX_DECODED_PIXELS else None
    except Exception:  # a decoder raises whatever the damage happens to cause
        return None


def _as_jpeg(photo: Image.Image) -> bytes:
    ImageOps.exif_transpose(photo, in_place=True)
    if photo.mode == "I;16":  # converting would clip sixteen bits to white
        photo = photo.point(lambda level: level / 256)
    small = photo.convert("RGBA")
    small.thumbnail((LONG_SIDE, LONG_SIDE))
    paper = Image.new("RGB", small.size, "white")
    paper.paste(small, mask=small)
    saved = io.BytesIO()
    paper.save(saved, "JPEG", quality=QUALITY)
    return saved.getvalue()
