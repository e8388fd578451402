"""A DCC of weights, as a mass set."""

import re
from typing import Any

from pressure_scale.errors import InvalidError
from pressure_scale.formats.certificates.dcc_reader import Dcc, DccItem, Reading, listed
from pressure_scale.formats.certificates.dcc_weights import Weights, is_error, is_nominal
from pressure_scale.metrology.numerals import quoted
from pressure_scale.metrology.units import Dimension

_CONVENTIONAL = re.compile("conventional|konventionell|conventionnel|convencional")
_LIMIT = re.compile("limit|toleran|permissible|mpe|grenz|uncertainty|unsicherheit")
_AIR = re.compile(r"\bair|_air|luft|reference[ _]?density|bezugsdichte")


def mass_set_of(
    dcc: Dcc, basis: str | None = None, density: dict[str, Any] | None = None
) -> dict[str, Any]:
    """The fields of a mass set. `density` serves pieces with no density or volume of their own."""
    weights = _by_weight(dcc)
    masses = {item: [r for r in readings if _is_mass(r)] for item, readings in weights.items()}
    found = [reading for readings in masses.values() for reading in readings]
    if not found:
        raise InvalidError(f"The DCC states the mass of no weight. {dcc.contents()}")
    basis = _basis(basis, {_is_conventional(reading) for reading in found})
    conventional = basis == "conventional" and any(map(_is_conventional, found))
    items = [item for item in weights if masses[item]]
    pieces = []
    for item, name in zip(items, _piece_ids(items), strict=True):
        stated = [r for r in masses[item] if _is_conventional(r) == conventional]
        mass = _mass(item, stated, weights[item])
        pieces.append({"id": name, "mass": mass, **_bulk(item, weights[item], density)})
    return {"date": dcc.date, "basis": basis, "pieces": pieces}


def _by_weight(dcc: Dcc) -> dict[DccItem, list[Reading]]:
    """Each item's quantities. With several items, a result has to show which one it is for."""
    known = Weights(dcc)
    weights: dict[DccItem, list[Reading]] = {item: [] for item in dcc.items}
    for reading in dcc.readings:
        if (item := known.item_of(reading)) is not None:
            weights[item].append(reading)
        elif _is_mass(reading):
            raise InvalidError(
                "No refId, marking or nominal value tells which weight this mass belongs to.",
                reading.place,
            )
    return weights


def _is_mass(reading: Reading) -> bool:
    """Loads in a pressure balance's certificate are masses too, but come in lists."""
    if not reading.is_result or is_nominal(reading) or not reading.is_single:
        return False
    if reading.dimension is None and re.search(r"\bmass|_mass|wägewert", reading.own_words):
        raise InvalidError(
            f"The unit {quoted(reading.unit_text)} is not understood.", reading.place
        )
    return reading.dimension is Dimension.MASS and not _LIMIT.search(reading.own_words)


def _is_conventional(reading: Reading) -> bool:
    return bool(_CONVENTIONAL.search(reading.words))


def _basis(asked: str | None, conventional: set[bool]) -> str:
    """Only "conventional" is taken at its word: certificates say "mass" for any of the three."""
    if conventional == {True}:
        if asked not in (None, "conventional"):
            raise InvalidError(f"The DCC states conventional masses, not {asked}.", "basis")
        return "conventional"
    if conventional == {True, False}:
        return asked or "true-mass"
    if asked is None:
        raise InvalidError(
            "The DCC does not say whether its masses are true or conventional. Look at the "
            "certificate, and give true-mass, conventional or apparent-brass.",
            "basis",
        )
    return asked


def _mass(item: DccItem, stated: list[Reading], readings: list[Reading]) -> dict[str, float]:
    """The stated mass, or else the nominal value plus the stated error."""
    direct = [reading for reading in stated if not is_error(reading)]
    if len(direct or stated) != 1:
        names = listed([reading.place for reading in direct or stated])
        raise InvalidError(
            f"It needs one mass of the same basis as the other weights, and has {names or 'none'}.",
            quoted(item.name),
        )
    (reading,) = direct or stated
    value, u = reading.value, reading.u
    if not direct:
        nominal = {r.value for r in readings if r.dimension is Dimension.MASS and is_nominal(r)}
        if len(nominal) != 1:
            raise InvalidError("This error needs one nominal value to add to.", reading.place)
        value += nominal.pop()
    if u is None:
        raise InvalidError("This mass has no uncertainty.", reading.place)
    return {"value": value, "u": u}


def _bulk(item: DccItem, readings: list[Reading], density: dict[str, Any] | None) -> dict[str, Any]:
    for name, dimension in (("density", Dimension.DENSITY), ("volume", Dimension.VOLUME)):
        found = [r for r in readings if r.dimension is dimension and not _AIR.search(r.words)]
        if len({reading.value for reading in found}) > 1:
            places = listed([reading.place for reading in found])
            raise InvalidError(f"It has more than one {name}: {places}.", quoted(item.name))
        if found:
            return {name: {"value": found[0].value, "u": found[0].u or 0.0}}
    if density is None:
        raise InvalidError(
            f"The DCC has no density or volume for {quoted(item.name)}. Give one.", "density"
        )
    return {"density": density}


def _piece_ids(items: list[DccItem]) -> list[str]:
    """The first of marking, XML id and name that tells all the weights apart."""
    for names in (
        [next(iter(item.identifications), "") for item in items],
        [item.xml_id for item in items],
        [item.name for item in items],
    ):
        if all(names) and len(set(names)) == len(names):
            return names
    return [str(number) for number in range(1, len(items) + 1)]
