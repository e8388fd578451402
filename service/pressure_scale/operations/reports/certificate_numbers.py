"""The number by which people know a certificate. Its id is for addresses and programs."""

import unicodedata

from pressure_scale.journal.state import State
from pressure_scale.records.certificates import CertificateRecord


def number_of(certificate: CertificateRecord) -> str:
    return certificate.results.number or certificate.id


def number_key(number: str) -> str:
    """Equal for numbers that differ only in letter case or spacing, and never a gauge's id."""
    return "number/" + "".join(unicodedata.normalize("NFKC", number).casefold().split())


def numbered(state: State, number: str) -> list[CertificateRecord]:
    """The records that bear a number: one, or one for each piston-cylinder of an instrument."""
    return [*state.records("certificates", number_key(number))]
