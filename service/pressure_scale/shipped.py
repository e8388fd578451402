"""Folders that lie inside the package in a wheel, and at the root of a checkout."""

from pathlib import Path
from typing import Literal


def shipped(folder: Literal["migrations", "scale_definitions"]) -> Path:
    package = Path(__file__).resolve().parent
    return package / folder if (package / folder).is_dir() else package.parents[1] / folder
