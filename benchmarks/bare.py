"""The same pass in bare numpy: the limit for any program.

The few standards are refitted one by one, with a column for each source. All other calibrations
are one array operation on responses that were worked out beforehand.
"""

from collections.abc import Sequence
from itertools import count

import numpy as np

from benchmarks.archive import Archive, Array, Crossfloat, Link, Results

# A standard is a matrix. Its rows are a0, slope and offset, as in the peers. Column 0 holds their
# values, and each further column what one source does to them.
A0, SLOPE, OFFSET = range(3)
DRIFT = 1
SOURCES_OF_A_LINK = 5


def _design(p: Array) -> Array:
    return np.stack([np.ones_like(p), p], axis=-1)


class Bare:
    def __init__(self, archive: Archive) -> None:
        used = {c.reference for link in archive.links for c in link.crossfloats}
        simple = np.array(
            [
                link.id not in used and len(link.crossfloats) == 1 and not link.distortion
                for link in archive.links
            ]
        )
        self.leaf_rows, self.standard_rows = np.flatnonzero(simple), np.flatnonzero(~simple)
        self.standards = [archive.links[row] for row in self.standard_rows]
        names = [*archive.roots, *(link.id for link in self.standards)]
        self.index = {name: i for i, name in enumerate(names)}

        leaves = [archive.links[row] for row in self.leaf_rows]
        crossfloats = [leaf.crossfloats[0] for leaf in leaves]
        self.references = np.array([self.index[c.reference] for c in crossfloats])
        self.drifted = np.array([c.drifted for c in crossfloats])
        self.c1, self.c2 = np.array([(leaf.c1, leaf.c2) for leaf in leaves]).T
        design = _design(np.array([c.p for c in crossfloats]))
        to_areas = np.array([c.ratios * c.drift_factor for c in crossfloats])[..., None] * design
        self.unscaled = np.linalg.inv(design.mT @ design)
        self.response = self.unscaled @ design.mT @ to_areas
        to_residuals = to_areas - design @ self.response
        self.scatter = to_residuals.mT @ to_residuals / (design.shape[1] - 2)

    def evaluate(self, archive: Archive) -> Results:
        standards = self._standards(archive)
        errors = standards[:, :, 1:]
        lines, covariances = standards[:, :2, 0], errors @ errors.mT

        reference = lines[self.references][..., None]
        line = self.response @ reference
        covariance = self.response @ covariances[self.references, :2, :2] @ self.response.mT
        covariance += reference.mT @ self.scatter @ reference * self.unscaled
        drift = archive.u_drift * self.drifted
        with_drift = self.response @ standards[self.references, :2, DRIFT, None] @ line.mT
        covariance += drift[:, None, None] * (with_drift + with_drift.mT)
        covariance += (self.c2**2 + drift**2)[:, None, None] * (line @ line.mT)
        offsets = covariances[self.references, OFFSET, OFFSET] + self.c1**2

        table = np.empty((len(archive.links), 7))
        table[self.leaf_rows] = np.column_stack([line[..., 0], covariance.reshape(-1, 4), offsets])
        own = slice(len(archive.roots), None)
        table[self.standard_rows] = np.column_stack(
            [lines[own], covariances[own, :2, :2].reshape(-1, 4), covariances[own, OFFSET, OFFSET]]
        )
        return Results(*table.T[[0, 1, 2, 3, 5, 6]])

    def _standards(self, archive: Archive) -> Array:
        self.values = np.zeros((len(self.index), 3, 2 + SOURCES_OF_A_LINK * len(self.index)))
        self.u_drift, self.columns = archive.u_drift, count(DRIFT + 1)
        for name, root in archive.roots.items():
            value = self.values[self.index[name]]
            value[:2, 0] = root.a0, root.a0 * root.b1
            value[:2, next(self.columns)] = value[:2, 0] * root.c2
            value[SLOPE, next(self.columns)] = root.a0 * root.c4
        for link in self.standards:
            value = self.values[self.index[link.id]]
            if link.distortion:
                value[:2] = self._line_with_distortion(link, link.distortion)
            else:
                value[:2] = self._line(link.crossfloats)
            references = [self.index[c.reference] for c in link.crossfloats]
            value[OFFSET] = self.values[references, OFFSET].mean(axis=0)
            value[OFFSET, next(self.columns)] = link.c1
            value[:2, next(self.columns)] = value[:2, 0] * link.c2
        return self.values

    def _areas(self, crossfloats: Sequence[Crossfloat]) -> tuple[Array, Array]:
        parts = []
        for c in crossfloats:
            line = self.values[self.index[c.reference], :2] * c.drift_factor
            line[:, DRIFT] += line[:, 0] * c.drifted * self.u_drift
            parts.append(c.ratios[:, None] * _design(c.p) @ line)
        return np.concatenate([c.p for c in crossfloats]), np.concatenate(parts)

    def _line(self, crossfloats: Sequence[Crossfloat]) -> Array:
        p, areas = self._areas(crossfloats)
        design = _design(p)
        unscaled = np.linalg.inv(design.T @ design)
        line: Array = unscaled @ design.T @ areas
        residuals = areas[:, 0] - design @ line[:, 0]
        s = np.sqrt(residuals @ residuals / (len(p) - 2))
        line[:, [next(self.columns), next(self.columns)]] = s * np.linalg.cholesky(unscaled)
        return line

    def _line_with_distortion(self, link: Link, distortion: Crossfloat) -> Array:
        at_zero, slope = self._line([distortion])
        b1 = slope[0] / at_zero[0]
        b1_errors = (slope - b1 * at_zero) / at_zero[0]
        p, areas = self._areas(link.crossfloats)
        reduced = areas / (1 + b1 * p[:, None])
        a0 = reduced.mean(axis=0)
        a0 -= a0[0] * p.mean() * b1_errors
        a0[next(self.columns)] = reduced[:, 0].std(ddof=1) / np.sqrt(len(p))
        return np.array([a0, a0 * b1 + a0[0] * b1_errors])
