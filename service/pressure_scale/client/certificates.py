"""The client's methods for certificates."""

from collections.abc import Iterator, Sequence
from typing import Unpack

from pydantic import BaseModel
from pydantic_core import to_json

from pressure_scale.client.base import BaseClient, Fields, ReadOptions, WriteOptions, path
from pressure_scale.schemas.certificates import (
    Certificate,
    CertificateEntry,
    CertificateState,
    LaboratoryDetails,
    LaboratoryEntry,
    Logo,
    VoidingEntry,
)
from pressure_scale.schemas.gauges import Characterization
from pressure_scale.schemas.mass_sets import Basis, MassSet


class CertificateMethods(BaseClient):
    def set_laboratory(
        self, entry: LaboratoryEntry | Fields, **options: Unpack[WriteOptions]
    ) -> LaboratoryDetails:
        return self._post(LaboratoryDetails, "/v1/laboratory", entry, **options)

    def get_laboratory(self, **options: Unpack[ReadOptions]) -> LaboratoryDetails:
        return self._get(LaboratoryDetails, "/v1/laboratory", **options)

    def set_logo(self, picture: bytes, **options: Unpack[WriteOptions]) -> Logo:
        return self._post(Logo, "/v1/laboratory/logo", picture, **options)

    def get_logo(self, **options: Unpack[ReadOptions]) -> bytes:
        return self._request("GET", "/v1/laboratory/logo", options).content

    def remove_logo(self, **options: Unpack[WriteOptions]) -> Logo:
        return self._post(Logo, "/v1/laboratory/logo/removal", b"", **options)

    def draft_certificate(
        self, entry: CertificateEntry | Fields, **options: Unpack[ReadOptions]
    ) -> bytes:
        """The PDF that the entry would give, marked as a draft. Nothing is stored."""
        body = entry.model_dump(exclude_unset=True) if isinstance(entry, BaseModel) else dict(entry)
        return self._request("POST", "/v1/certificate-drafts", options, to_json(body)).content

    def add_certificate(
        self, entry: CertificateEntry | Fields, **options: Unpack[WriteOptions]
    ) -> Certificate:
        """An entry with a `reason` is an amendment."""
        return self._post(Certificate, "/v1/certificates", entry, **options)

    def void_certificate(
        self, id: str, entry: VoidingEntry | Fields, **options: Unpack[WriteOptions]
    ) -> Certificate:
        return self._post(Certificate, path("/v1/certificates/{}/voiding", id), entry, **options)

    def get_certificate(self, id: str, **options: Unpack[ReadOptions]) -> Certificate:
        return self._get(Certificate, path("/v1/certificates/{}", id), **options)

    def list_certificates(
        self,
        *,
        gauge: str | None = None,
        calibration: str | None = None,
        state: CertificateState | None = None,
        number: str | None = None,
        **options: Unpack[ReadOptions],
    ) -> Iterator[Certificate]:
        return self._items(
            Certificate,
            "/v1/certificates",
            gauge=gauge,
            calibration=calibration,
            state=state,
            number=number,
            **options,
        )

    def get_certificate_pdf(self, id: str, **options: Unpack[ReadOptions]) -> bytes:
        return self._request("GET", path("/v1/certificates/{}.pdf", id), options).content

    def get_certificate_xml(self, id: str, **options: Unpack[ReadOptions]) -> bytes:
        return self._request("GET", path("/v1/certificates/{}.xml", id), options).content

    def import_dcc_characterization(
        self,
        dcc: bytes,
        gauge: str,
        *,
        id: str | None = None,
        t_ref: float | str | None = None,
        item: str | None = None,
        correlation_group: str | None = None,
        correlation: float | None = None,
        **options: Unpack[WriteOptions],
    ) -> Characterization:
        return self._post(
            Characterization,
            "/v1/dcc/characterizations",
            dcc,
            gauge=gauge,
            id=id,
            t_ref=t_ref,
            item=item,
            correlation_group=correlation_group,
            correlation=correlation,
            **options,
        )

    def import_dcc_mass_set(
        self,
        dcc: bytes,
        id: str,
        *,
        basis: Basis | None = None,
        density: float | str | None = None,
        u_density: float | str | None = None,
        always_loaded: Sequence[str] = (),
        correlation_group: str | None = None,
        **options: Unpack[WriteOptions],
    ) -> MassSet:
        return self._post(
            MassSet,
            "/v1/dcc/mass-sets",
            dcc,
            id=id,
            basis=basis,
            density=density,
            u_density=u_density,
            always_loaded=[*always_loaded],
            correlation_group=correlation_group,
            **options,
        )
