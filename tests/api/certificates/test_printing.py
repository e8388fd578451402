"""How a certificate looks: its letterhead, its language and unit, and its draft."""

import io
import shutil
import subprocess

import pytest
from lxml import etree
from PIL import Image
from pypdf import PdfReader

from tests.api.certificates.reading import dcc, printed
from tests.formats.certificates.examples import assert_valid
from tests.support import transducers
from tests.support.entries import change
from tests.support.pages import signed_in
from tests.support.pictures import picture

K = {"id": "K", "calibration": "C-2020"}
PSI = 6894.757293168361


def pdf(api, id="K"):
    return api.get(f"/v1/certificates/{id}.pdf").content


def cover(api, id="K"):
    return PdfReader(io.BytesIO(pdf(api, id))).pages[0]


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        ("en", ["Calibration Certificate", "Germany", "(250.0000 ± 0.0029) mm²"]),
        ("de", ["Kalibrierschein", "Deutschland", "(250,0000 ± 0,0029) mm²", "Seite 2 von"]),
        ("es", ["Certificado de calibración", "Alemania", "Área efectiva a presión nula"]),
        ("fr", ["Certificat d’étalonnage", "Allemagne", "Section effective à pression nulle"]),
    ],
)
def test_a_certificate_and_its_amendment_are_in_its_language(small, language, expected):
    """U(A0) = 2 √(5² + 2² + 2²) ppm × 250 mm² = 0.0029 mm²."""
    small.write("laboratory", {"name": "Simulated", "country": "DE", "language": language})
    small.write("certificates", K | {"unit": "bar"})
    small.write("laboratory", {"name": "Simulated", "country": "DE"})
    small.write("certificates", {"id": "L", "amends": "K", "reason": "Simulated"})
    text, xml = printed(small, "L"), dcc(small, "L")
    assert [one for one in [*expected, "1 bar = 100000 Pa"] if one not in text] == []
    assert set(etree.fromstring(xml).xpath("//@lang")) == {language}
    assert_valid(xml)


def test_the_pdf_the_dcc_and_the_pages_state_the_same_in_psi(api):
    """The transducer reads 0.01 psi too much, and the capability is 10 Pa, or 0.001 45 psi."""
    api.write("imports", transducers.document())
    capability = {"range": [0, 1e6], "uncertainty": {"c1": 10, "k": 2}}
    api.write("laboratory", {"name": "Simulated", "capabilities": [capability]})
    steps = transducers.up_and_down([20 * PSI, 40 * PSI, 60 * PSI], 2)
    readings = [transducers.reading(p, 0.01 * PSI, series) for p, series in steps]
    api.write("pressure-calibrations", transducers.calibration(readings))
    assert (
        api.write("certificates", {"id": "K", "calibration": "X", "unit": "psig"})["unit"] == "psi"
    )
    assert "40.0100 40.0000 0.0100 0.0015" in printed(api, "K")
    error = etree.fromstring(dcc(api, "K")).find(
        ".//*[@refType='basic_measurementError']/{*}hybrid"
    )
    stated = [(one.findtext("{*}unitXMLList"), one.findtext("{*}valueXMLList")) for one in error]
    assert stated == [(r"\pascal", "69 69 69"), ("|psi", "0.0100 0.0100 0.0100")]
    assert_valid(dcc(api, "K"))
    site = signed_in(api, "customer", "Simulated Ltd")
    for path in ("/certificates/K", "/pressure-calibrations/X"):
        assert "+690.0100psi100.0015psi" in site.open(path).text.replace(" ", "")
    page = site.open("/pressure-calibrations/X")
    assert "0.00069 bar" in page.press("Show", {"unit": "bar"}).text
    assert "unit of mass" in page.press("Show", {"unit": "kg"}).faults["unit"]


def test_an_amendment_that_only_adds_a_unit_changes_no_result(small):
    small.write("certificates", K)
    small.write("certificates", {"id": "L", "amends": "K", "reason": "Simulated", "unit": "psi"})
    assert "changed: unit. The results and their uncertainties are unchanged" in printed(small, "L")


def test_a_logo_and_the_paper_hold_for_later_certificates_only(small):
    small.write("certificates", K)
    before = pdf(small)
    small.write("laboratory", {"name": "Simulated", "paper": "letter"})
    site = signed_in(small)
    page = site.open("/settings/logo").press("Save", logo=picture("JPEG", "CMYK"))
    small.write("certificates", K | {"id": "L"})
    page.press("Remove the logo")
    small.write("certificates", K | {"id": "M"})
    assert [len(cover(small, id).images) for id in "KLM"] == [0, 1, 0]
    assert [round(cover(small, id).mediabox.height) for id in "KL"] == [842, 792]
    assert b"<pdfaid:part>3</pdfaid:part>" in pdf(small, "L")
    assert pdf(small) == before
    assert small.get("/v1/laboratory/logo").status_code == 404


def test_only_the_pixels_of_a_logo_are_kept(api):
    sent = picture("JPEG", comment=b"<script>") + b"<script>"
    statuses = [api.post("/v1/laboratory/logo", content=sent).status_code for _ in range(2)]
    served = api.get("/v1/laboratory/logo")
    assert (statuses, served.headers["content-type"]) == ([201, 200], "image/png")
    assert b"script" not in served.content
    assert Image.open(io.BytesIO(served.content)).size == (60, 20)


def test_what_is_no_whole_and_modest_picture_is_refused(api):
    huge = io.BytesIO()
    Image.new("1", (6000, 6000)).save(huge, "PNG")
    files = [b"", b"<svg/>", picture()[:60], picture("GIF"), huge.getvalue()]
    statuses = [api.post("/v1/laboratory/logo", content=one).status_code for one in files]
    assert statuses == [422, 422, 422, 422, 413]


def test_a_draft_is_marked_on_every_page_and_uses_up_nothing(small):
    revision = small.write("laboratory", {"name": "S", "number_pattern": "N{nnn}"})["revision"]
    entry = K | {"authorized_by": "The head of the section"}
    answer = small.as_role("technician").post("/v1/certificate-drafts", json=entry)
    form = signed_in(small).open("/new/certificate", calibration="C-2020")
    fields = dict(form.html.xpath("//main//form")[0].form_values())
    for draft in (answer, form.site.post("/new/certificate", data=fields | {"draft": "yes"})):
        reader = PdfReader(io.BytesIO(draft.content))
        texts = [page.extract_text() for page in reader.pages]
        assert all("DRAFT" in text and "It is not a certificate" in text for text in texts)
        assert "(250.0000 ± 0.0029) mm²" in texts[1]
        assert not (reader.attachments or "N001" in texts[0] or "The head" in texts[0])
    issued = small.write("certificates", K)
    assert (issued["number"], issued["revision"]) == ("N001", revision + 1)
    assert small.as_role("viewer").post("/v1/certificate-drafts", json=K).status_code == 403


def test_the_item_is_named_in_full_and_a_changes_reason_stays_inside(small):
    marks = {"manufacturer": "Simulated Works", "model": "PG 7", "asset_number": "DL 04/117"}
    small.write("changes", change("C", "2019-01-01", "gauge-update", set=marks))
    secret = {"reason": "It was dropped", "a0": 1.00001e-3, "uncertainty": {"c2": 5e-6, "k": 1}}
    small.write("changes", change("P", "2022-01-01", **secret))
    small.write("certificates", K | {"reason": "A standard was measured again"})
    for text in (printed(small, "K"), dcc(small, "K").decode()):
        assert [one for one in [*marks.values(), "Recharacterization"] if one not in text] == []
        assert "dropped" not in text
    assert_valid(dcc(small, "K"))


def test_a_missing_address_or_ambient_temperature_earns_a_warning(small):
    def warnings(**fields):
        return " ".join(small.write("certificates", K | fields, dry_run=True)["warnings"])

    assert "customer's address" in warnings(customer={"name": "Example Ltd"})
    assert "ambient temperature" in warnings()
    complete = {"customer": {"name": "Example Ltd", "address": "1 Road"}, "conditions": "21 °C"}
    assert "17025" not in warnings(**complete)


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="poppler's pdftotext is not installed")
def test_a_long_word_stays_within_the_margins(small):
    word = "W" * 99
    small.write("laboratory", {"name": word, "address": word, "accreditation": word * 2})
    texts = dict.fromkeys(("number", "order", "remarks", "conditions", "authorized_by"), word)
    small.write("certificates", K | texts | {"reason": word, "customer": {"name": word}})
    boxes = subprocess.run(["pdftotext", "-bbox", "-", "-"], input=pdf(small), capture_output=True)
    right = [float(one.get("xmax")) for one in etree.HTML(boxes.stdout).iter("word")]
    assert max(right) < (210 - 21) / 25.4 * 72
    assert "".join(printed(small, "K").split()).count(word) >= 10
