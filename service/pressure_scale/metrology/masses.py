"""Mass sets: true masses from the values on a certificate, and the weight of a load."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.curves import Array
from pressure_scale.metrology.lazy import lazy
from pressure_scale.metrology.sources import Source
from pressure_scale.metrology.terms import Input, Term

CONVENTIONAL_AIR = 1.2
CONVENTIONAL_DENSITY = 8000.0
BRASS_DENSITY = 8390.9
TRIM_DENSITY = CONVENTIONAL_DENSITY


@dataclass(frozen=True, slots=True)
class Piece:
    """A weight with its true mass. `u_shared` is the part of that mass's u that others share."""

    id: str
    mass: Input
    density: Input
    u_shared: float
    always_loaded: bool = False

    @property
    def u_independent(self) -> float:
        return math.sqrt(max(self.mass.u**2 - self.u_shared**2, 0.0))

    def stated_mass(self, reference_density: float | None) -> float:
        """The piece's mass as it would be stated for this reference density."""
        return self.mass.value / true_mass(1.0, self.density.value, reference_density)


def true_mass(stated: float, density: float, reference_density: float | None) -> float:
    """The mass that balances `stated` kg of the reference density, in air of 1.2 kg/m³."""
    if reference_density is None:
        return stated
    return stated * (1 - CONVENTIONAL_AIR / reference_density) / (1 - CONVENTIONAL_AIR / density)


def density_from_volume(stated: float, volume: Input, reference_density: float | None) -> Input:
    """The true mass over the volume."""
    mass = stated
    if reference_density is not None:
        mass += CONVENTIONAL_AIR * (volume.value - stated / reference_density)
    density = mass / volume.value
    return Input(density, density * volume.u / volume.value, volume.distribution)


@dataclass(frozen=True, slots=True)
class PieceCorrection:
    """What is now known of a piece. `mass` is on its set's basis, and `shift` is relative."""

    mass: Input | None = None
    density: Input | None = None
    shift: float = 0.0

    def applied(self, piece: Piece, reference_density: float | None) -> Piece:
        """The corrected piece. A new u keeps the share that it has in common with the others."""
        density = _updated(piece.density, self.density)
        old = replace(piece.mass, value=piece.stated_mass(reference_density))
        stated = _updated(old, self.mass)
        value = true_mass(stated.value * (1 + self.shift), density.value, reference_density)
        shared = piece.u_shared / piece.mass.u if piece.mass.u else 1.0
        mass = replace(stated, value=value)
        return replace(piece, mass=mass, density=density, u_shared=shared * mass.u)


def _updated(old: Input, new: Input | None) -> Input:
    if new is None:
        return old
    return new if new.u else replace(old, value=new.value)


@dataclass(frozen=True, eq=False)
class Weighing:
    """The values of a mass set from one weighing.

    The shared errors of all its pieces are one source, which `correlation_group` extends to other
    sets that were weighed against the same standard.
    """

    mass_set: str
    id: str
    pieces: tuple[Piece, ...]
    air_density_at_weighing: float = CONVENTIONAL_AIR
    correlation_group: str | None = None
    reference_density: float | None = None
    """The reference density on which the masses were stated. None for true masses."""

    @lazy
    def columns(self) -> dict[str, int]:
        return {piece.id: column for column, piece in enumerate(self.pieces)}

    @lazy
    def masses(self) -> Array:
        return np.array([piece.mass.value for piece in self.pieces])

    @lazy
    def densities(self) -> Array:
        return np.array([piece.density.value for piece in self.pieces])

    def loaded(self, pieces: Iterable[str]) -> Array:
        """1 for each piece on the piston. Those that are always loaded count once."""
        row = np.zeros(len(self.pieces))
        for piece in pieces:
            column = self.columns.get(piece)
            if column is None:
                known = ", ".join(list(self.columns)[:30])
                raise InvalidError(
                    f'Mass set {self.mass_set} has no piece "{piece}". Its pieces are {known}.'
                )
            if row[column]:
                raise InvalidError(f'Piece "{piece}" is listed twice. It can be loaded only once.')
            row[column] = 1.0
        return np.maximum(row, [piece.always_loaded for piece in self.pieces])

    def source(self, key: str, name: str) -> Source:
        origin = f"mass-sets/{self.mass_set}"
        return Source(f"{origin}/{key}", origin, f"{name} of {self.mass_set}", shared=True)

    @property
    def shared_source(self) -> Source:
        source = self.source(f"{self.id}/mass", "masses")
        if self.correlation_group is None:
            return source
        group = self.correlation_group
        return source._replace(key=f"mass-standards/{group}", name=f"mass standard {group}")


@dataclass(frozen=True, eq=False)
class Loads:
    """A series of loads from one set: `loaded[i, j]` is 1 where load i holds piece j."""

    weighing: Weighing
    loaded: Array
    trim: Array

    @classmethod
    def of(
        cls, weighing: Weighing, pieces: Sequence[Iterable[str]], trim: Sequence[float]
    ) -> "Loads":
        loaded = np.array([weighing.loaded(ids) for ids in pieces])
        return cls(weighing, loaded, np.array(trim, dtype=float))

    @lazy
    def mass(self) -> Array:
        return self.loaded @ self.weighing.masses + self.trim

    @lazy
    def volume(self) -> Array:
        weighing = self.weighing
        return self.loaded @ (weighing.masses / weighing.densities) + self.trim / TRIM_DENSITY

    def mass_in(self, air_density: Array) -> Array:
        """Σ m (1 − ρ_air/ρ), in kg (EURAMET cg-3, eq. 3.1)."""
        return self.mass - air_density * self.volume

    def terms(self, air_density: Array) -> list[Term]:
        """The errors of the masses and of their densities, as effects on `mass_in`, in kg."""
        weighing = self.weighing
        pieces, masses, densities = weighing.pieces, weighing.masses, weighing.densities
        buoyed = self.loaded * (1 - air_density[:, None] / densities)
        shared = np.array([piece.u_shared for piece in pieces])
        terms = [
            Term(
                weighing.shared_source,
                f"masses of {weighing.mass_set}",
                "kg",
                self.mass,
                self.loaded @ shared,
                pieces[0].mass.distribution,
                buoyed @ shared,
                0.0,
            )
        ]
        for column, piece in enumerate(pieces):
            if u := piece.u_independent:
                source = weighing.source(f"{weighing.id}/pieces/{piece.id}", "single pieces")
                name = f"piece {piece.id} of {weighing.mass_set}"
                mass, on = piece.mass, self.loaded[:, column]
                effect = buoyed[:, column] * u
                terms.append(
                    Term(source, name, "kg", mass.value, on * u, mass.distribution, effect, 0.0)
                )
        # The weighing fixed m (1 − ρ_air/ρ) in its own air, so only a change of air lets ρ act.
        u_density = np.array([piece.density.u for piece in pieces])
        u_volume = self.loaded @ (masses * u_density / densities**2)
        mean_density = self.mass / self.volume
        source = weighing.source("density", "density")
        terms.append(
            Term(
                source,
                source.name,
                "kg/m3",
                mean_density,
                u_volume * mean_density / self.volume,
                pieces[0].density.distribution,
                (air_density - weighing.air_density_at_weighing) * u_volume,
                0.0,
            )
        )
        return terms
