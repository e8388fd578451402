"""Simulated logos."""

import io

from PIL import Image


def picture(format="PNG", mode="RGB", size=(60, 20), **options):
    file = io.BytesIO()
    Image.new("RGB", size, "navy").convert(mode).save(file, format, **options)
    return file.getvalue()
