"""Other people's files, which are not part of the project."""

from pathlib import Path

import pytest

FOLDER = Path(__file__).parents[3] / "shared" / "outside"


def outside(name):
    """The file's path. The test is skipped where it is absent."""
    if not (FOLDER / name).exists():
        pytest.skip(f"../shared/outside/{name} is absent")
    return FOLDER / name
