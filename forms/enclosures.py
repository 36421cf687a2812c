"""The files sent with a log entry."""

import io
import logging
from collections.abc import Iterator, Sequence

from core.records import Enclosure
from forms.blocks import Photo, Text

logger = logging.getLogger(__name__)

PRINTED_PIXELS = 1000


def listed(enclosure: Enclosure) -> str:
    return f"{enclosure.name or 'Unnamed'} ({enclosure.kind}, {_size(enclosure.size)})"


def printed(enclosures: Sequence[Enclosure]) -> Iterator[Photo | Text]:
    for enclosure in enclosures:
        if photo := _photo(enclosure):
            yield photo
        yield Text(f"Kept with this entry: {listed(enclosure)}", "note")


def _photo(enclosure: Enclosure) -> Photo | None:
    """Typst stops at a picture that it cannot read, and the log is append-only. So it gets only what Pillow wrote."""
    from PIL import Image

    if enclosure.picture is None:
        return None
    try:
        with Image.open(io.BytesIO(enclosure.picture), formats=("JPEG",)) as opened:
            picture = opened.convert("RGB")
    except (OSError, ValueError, Image.DecompressionBombError) as error:
        logger.warning("A photo is listed and not printed: %s", error)
        return None
    picture.thumbnail((PRINTED_PIXELS, PRINTED_PIXELS))
    out = io.BytesIO()
    picture.save(out, "JPEG", quality=80)
    return Photo(out.getvalue(), picture.width / picture.height)


def _size(size: int) -> str:
    if size < 1000:
        return f"{size} bytes"
    return f"{size / 1000:.0f} kB" if size < 999_500 else f"{size / 1e6:.1f} MB"
