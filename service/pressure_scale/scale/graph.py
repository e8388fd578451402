"""The scale as networkx graphs. Edges run from a reference down to what it calibrated."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

import networkx as nx

from pressure_scale.scale.events import Calibration, Determination
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.time import Position

if TYPE_CHECKING:
    Chain = nx.DiGraph[Determination]
else:
    Chain = nx.DiGraph


def references(scale: Scale, calibration: Calibration) -> Iterator[Determination]:
    """The findings that its references' values came from."""
    for use in calibration.references:
        in_force = scale.history(use.gauge).in_force_at(calibration.position)
        if in_force is not None:
            yield in_force.determination


def upstream(scale: Scale, determination: Determination) -> Chain:
    """The DAG of all that a finding rests on, itself included."""
    chain = Chain()
    chain.add_node(determination)
    waiting = [determination]
    while waiting:
        below = waiting.pop()
        for above in references(scale, below) if isinstance(below, Calibration) else ():
            if above not in chain:
                waiting.append(above)
            chain.add_edge(above, below)
    return chain


def subjects_below(scale: Scale, subjects: Iterable[str]) -> set[str]:
    """These gauges or aids, and every standard that was ever calibrated below one of them."""
    links: nx.DiGraph[str] = nx.DiGraph()
    links.add_edges_from(("", subject) for subject in subjects)
    for standard in scale.last_use:
        used = {
            (event.references, event.mass_sets)
            for event in scale.history(standard).events
            if isinstance(event, Calibration)
        }
        for uses, aids in used:
            links.add_edges_from((above, standard) for above in (*(u.gauge for u in uses), *aids))
    return nx.descendants(links, "") if "" in links else set()


def downstream(scale: Scale, gauge: str, until: Position) -> Chain:
    """The DAG of all calibrations before `until` that rest on any value of a gauge."""
    chain = Chain()
    below = subjects_below(scale, [gauge])
    for inputs, block in scale.blocks.items():
        if not below.isdisjoint(inputs.subjects):
            for calibration in filter(scale.sees, block):
                withdrawn = calibration.origin in scale.history(calibration.subject).withdrawals
                if calibration.position < until and not withdrawn:
                    chain.add_edges_from(
                        (one, calibration) for one in references(scale, calibration)
                    )
    tops = [determination for determination in chain if determination.subject == gauge]
    reached = {determination for layer in nx.bfs_layers(chain, tops) for determination in layer}
    chain.remove_nodes_from(
        [determination for determination in chain if determination not in reached]
    )
    return chain


def depths(chain: Chain, tops: list[Determination]) -> dict[Determination, int]:
    """The least number of links from any of `tops`."""
    return {one: depth for depth, layer in enumerate(nx.bfs_layers(chain, tops)) for one in layer}
