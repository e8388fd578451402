"""Where the boxes and lines of a graph go, from the top down.

Graphviz places them. Where it does not load, `layered_layout` does, a little less neatly.
"""

import threading
from collections.abc import Iterable, Mapping

from pressure_scale.formats.graph_shapes import Edge, Layout, Point

POINTS_PER_INCH = 72
# Such a line ranks nothing, and is long enough for its dashes to show.
_ACROSS = {"dir": "none", "constraint": "false", "minlen": 3}
# Graphviz keeps its state in the process.
_PLACING = threading.Lock()


def lay_out(sizes: Mapping[str, Point], edges: Iterable[Edge], top: Iterable[str] = ()) -> Layout:
    """`sizes` are each box's width and height. The boxes of `top` share the first row."""
    try:
        import pygraphviz
    except ImportError:
        # Its wheel for Linux relies on libraries that a server without a desktop may lack.
        from pressure_scale.formats.layered_layout import lay_out_in_rows

        return lay_out_in_rows(sizes, edges, top)

    # Graphviz sees numbers only, so no name can be read as its syntax.
    names = {key: str(number) for number, key in enumerate(sizes)}
    keyed = {edge: str(number) for number, edge in enumerate(edges)}
    with _PLACING:
        graph = pygraphviz.AGraph(directed=True, strict=False, nodesep=0.2, ranksep=0.5)
        graph.node_attr.update(shape="box", fixedsize="true", label="")
        for key, (width, height) in sizes.items():
            inches = {"width": width / POINTS_PER_INCH, "height": height / POINTS_PER_INCH}
            graph.add_node(names[key], **inches)
        for edge, key in keyed.items():
            free = {"arrowsize": 0.7} if edge.ranks else _ACROSS
            graph.add_edge(names[edge.above], names[edge.below], key=key, **free)
        graph.add_subgraph([names[key] for key in top], rank="min")
        graph.layout("dot")
        _, _, width, height = map(float, graph.graph_attr["bb"].split(","))
        centres = {
            key: _points(graph.get_node(name).attr["pos"], height)[0] for key, name in names.items()
        }
        curves = {
            edge: _points(graph.get_edge(names[edge[0]], names[edge[1]], key).attr["pos"], height)
            for edge, key in keyed.items()
        }
        graph.close()
    return Layout(width, height, centres, curves)


def _points(position: str, height: float) -> list[Point]:
    """Graphviz counts upwards, and marks an arrow's tip with a letter."""
    pairs = (pair.split(",") for pair in position.split() if not pair[0].isalpha())
    return [(float(x), round(height - float(y), 2)) for x, y in pairs]
