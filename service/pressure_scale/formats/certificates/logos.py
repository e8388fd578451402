"""A laboratory's logo, drawn anew so that nothing but its pixels is kept."""

import base64
import io
import struct

from pressure_scale.errors import InvalidError, TooLargeError
from pressure_scale.formats.limits import MIB

MOST_BYTES = 4 * MIB
MOST_PIXELS = 25_000_000
_ROOM = (55, 22)
"""On the letterhead, in mm."""
_PIXELS_PER_MM = 24


def as_png(picture: bytes) -> bytes:
    """In RGB of 8 bits with transparency, as PDF/A allows. SVG is refused: it can hold scripts."""
    from PIL import Image, ImageOps

    too_large = TooLargeError(
        f"A logo may have up to {MOST_BYTES // MIB} MiB and {MOST_PIXELS // 10**6} million pixels. "
        "Save a smaller copy."
    )
    if len(picture) > MOST_BYTES:
        raise too_large
    try:
        with Image.open(io.BytesIO(picture), formats=("PNG", "JPEG")) as opened:
            if opened.width * opened.height > MOST_PIXELS:
                raise too_large
            upright = ImageOps.exif_transpose(opened) or opened
            if upright.mode.startswith("I"):
                # Greys of 16 bits would be clipped to white.
                upright = upright.convert("I").point(lambda grey: grey / 257)
            drawn = upright.convert("RGBA")
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, SyntaxError, ValueError):
        raise InvalidError("This is no whole PNG or JPEG picture. Save the logo as one.") from None
    drawn.thumbnail((_ROOM[0] * _PIXELS_PER_MM, _ROOM[1] * _PIXELS_PER_MM))
    file = io.BytesIO()
    Image.frombytes("RGBA", drawn.size, drawn.tobytes()).save(file, "PNG")
    return file.getvalue()


def as_svg(png: bytes) -> str:
    """Typst takes only text from memory, so the picture goes inside an SVG of its printed size."""
    width, height = struct.unpack(">II", png[16:24])
    scale = min(_ROOM[0] / width, _ROOM[1] / height)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" '
        f'width="{width * scale:.2f}mm" height="{height * scale:.2f}mm"><image width="{width}" '
        f'height="{height}" href="data:image/png;base64,{base64.b64encode(png).decode()}"/></svg>'
    )
