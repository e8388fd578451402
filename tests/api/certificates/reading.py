"""Reading an issued certificate as its recipient would."""

import io

from lxml import etree
from pypdf import PdfReader


def printed(api, id):
    reader = PdfReader(io.BytesIO(api.get(f"/v1/certificates/{id}.pdf").content))
    return " ".join(" ".join(page.extract_text() for page in reader.pages).split())


def dcc(api, id):
    return api.get(f"/v1/certificates/{id}.xml").content


def numbers(xml, ref_type, tag="value"):
    """Of the first quantity of that type."""
    quantity = etree.fromstring(xml).find(f".//{{*}}quantity[@refType='{ref_type}']")
    text = quantity.findtext(f".//{{*}}{tag}") or quantity.findtext(f".//{{*}}{tag}XMLList")
    return [float(number) for number in text.split()]
