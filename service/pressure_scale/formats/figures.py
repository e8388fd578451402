"""What every plot is drawn on."""

import io
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Literal

if TYPE_CHECKING:
    from matplotlib.figure import Figure

PlotFormat = Literal["svg", "png", "pdf"]

_UNDATED = {"svg": {"Date": None}, "pdf": {"CreationDate": None}, "png": {}}
# matplotlib's settings belong to the process.
_DRAWING = threading.Lock()


@contextmanager
def drawing(width: float, height: float) -> Iterator["Figure"]:
    """A figure of so many inches. Save it inside the block."""
    import matplotlib
    from matplotlib.figure import Figure

    with _DRAWING, matplotlib.rc_context({"svg.hashsalt": "fit", "font.size": 9}):
        yield Figure(figsize=(width, height), layout="constrained")


def saved(figure: "Figure", format: PlotFormat) -> bytes:
    """The same figure gives the same bytes."""
    picture = io.BytesIO()
    figure.savefig(picture, format=format, dpi=150, metadata=_UNDATED[format])
    return picture.getvalue()
