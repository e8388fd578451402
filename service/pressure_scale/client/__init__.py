"""The typed client of a pressure-scale service."""

from pressure_scale.client.administration import AdministrationMethods
from pressure_scale.client.attachments import AttachmentMethods
from pressure_scale.client.bench import BenchMethods
from pressure_scale.client.certificates import CertificateMethods
from pressure_scale.client.errors import (
    ClientError,
    ConflictError,
    ForbiddenError,
    InvalidError,
    NotFoundError,
    ServiceError,
    UnauthenticatedError,
    UnavailableError,
    UnreachableError,
)
from pressure_scale.client.graphs import GraphMethods
from pressure_scale.client.improvements import ImprovementMethods
from pressure_scale.client.lists import ListMethods
from pressure_scale.client.monte_carlo import MonteCarloMethods
from pressure_scale.client.recalls import RecallMethods
from pressure_scale.client.scale import ScaleMethods
from pressure_scale.client.stability import StabilityMethods
from pressure_scale.client.tables import TableMethods


class Client(
    AttachmentMethods,
    BenchMethods,
    AdministrationMethods,
    CertificateMethods,
    GraphMethods,
    ImprovementMethods,
    ListMethods,
    MonteCarloMethods,
    RecallMethods,
    ScaleMethods,
    StabilityMethods,
    TableMethods,
):
    """One method for each operation of the API, under the same name."""


__all__ = [
    "Client",
    "ClientError",
    "ConflictError",
    "ForbiddenError",
    "InvalidError",
    "NotFoundError",
    "ServiceError",
    "UnauthenticatedError",
    "UnavailableError",
    "UnreachableError",
]
