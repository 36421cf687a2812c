"""Makes the copy of a photo that the log prints."""

import io

LONG_SIDE = 1200
QUALITY = 80
FORMATS = ("JPEG", "PNG", "WEBP", "GIF", "BMP")  # Pillow's rarer decoders are never handed a file from chat
# A few kilobytes can unpack to gigabytes. A JPEG may be larger than the rest, because it is decoded at a reduced size.
MAX_PIXELS, MAX_DECODED_PIXELS = 80_000_000, 25_000_000


def printable(content: bytes) -> bytes | None:
    """An upright, downscaled JPEG without the camera's metadata. None if the photo is broken or too large to open."""
    from PIL import Image, ImageOps  # Pillow is large, and most days bring no photo

    try:
        with Image.open(io.BytesIO(content), formats=FORMATS) as photo:
            if photo.width * photo.height > MAX_PIXELS:
                return None
            photo.draft(None, (LONG_SIDE, LONG_SIDE))
            if photo.width * photo.height > MAX_DECODED_PIXELS:
                return None
            ImageOps.exif_transpose(photo, in_place=True)
            # Converting would clip sixteen bits to white.
            small = (photo.point(lambda level: level / 256) if photo.mode == "I;16" else photo).convert("RGBA")
        small.thumbnail((LONG_SIDE, LONG_SIDE))
        paper = Image.new("RGB", small.size, "white")
        paper.paste(small, mask=small)
        saved = io.BytesIO()
        paper.save(saved, "JPEG", quality=QUALITY)
        return saved.getvalue()
    except Exception:  # a decoder raises whatever the damage happens to cause
        return None
