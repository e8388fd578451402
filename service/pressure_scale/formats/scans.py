"""The kinds of file that may be attached to a record, known by their first bytes."""

from pressure_scale.errors import InvalidError, TooLargeError
from pressure_scale.formats import limits

ENDINGS = {"application/pdf": "pdf", "image/png": "png", "image/jpeg": "jpg", "image/tiff": "tif"}
_STARTS = {
    b"%PDF-": "application/pdf",
    b"\x89PNG\r\n\x1a\n": "image/png",
    b"\xff\xd8\xff": "image/jpeg",
    b"II*\0": "image/tiff",
    b"MM\0*": "image/tiff",
}


def media_type_of(data: bytes) -> str:
    """Other files are refused, as a browser might run them."""
    if len(data) > limits.SCAN_BYTES:
        raise TooLargeError(
            f"A scan may have up to {limits.SCAN_BYTES // limits.MIB} MiB. Scan it at a lower "
            "resolution, or in parts."
        )
    for start, media_type in _STARTS.items():
        if data.startswith(start):
            return media_type
    raise InvalidError("This is not a PDF, PNG, JPEG or TIFF file. Save the scan as one of these.")
