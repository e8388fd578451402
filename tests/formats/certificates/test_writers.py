import io
import shutil
import subprocess
from dataclasses import replace

import pytest
from lxml import etree
from pypdf import PdfReader

from pressure_scale.errors import InvalidError
from pressure_scale.formats.certificates.content import Item, Party
from pressure_scale.formats.certificates.dcc_writer import write_dcc
from pressure_scale.formats.certificates.pdf import write_pdf
from tests.formats.certificates.examples import AREA, NAMES, assert_valid, certificate, findings


def files(stated):
    xml = write_dcc(stated)
    return write_pdf(stated, xml), xml


def pages(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]


def test_the_pdf_is_pdf_a_and_carries_its_dcc():
    pdf, xml = files(certificate())
    reader = PdfReader(io.BytesIO(pdf))
    metadata = reader.trailer["/Root"]["/Metadata"].get_data().decode()
    assert "<pdfaid:part>3</pdfaid:part>" in metadata
    assert reader.attachments["SIM-2024-017.xml"] == [xml]


def test_the_same_certificate_gives_the_same_bytes():
    assert files(certificate()) == files(certificate())


def test_every_page_has_the_certificate_number_and_page_x_of_y():
    texts = pages(files(certificate())[0])
    for number, text in enumerate(texts, 1):
        assert "SIM-2024-017" in text
        assert f"Page {number} of {len(texts)}" in text
    assert "End of certificate" in texts[-1]


def test_pdf_and_dcc_state_the_same_rounded_result():
    """U(A0) = 2 √(11² + 2.2²) ppm × 4.902 mm² = 0.000110 mm²."""
    pdf, xml = files(certificate())
    assert "(4.90235 ± 0.00011) mm²" in pages(pdf)[1]
    a0 = etree.fromstring(xml).find(".//*[@refType='pressureScale_a0']")
    assert float(a0.findtext(".//{*}value")) == 4.90235e-6
    assert float(a0.findtext(".//{*}valueExpandedMU")) == 0.00011e-6


@pytest.mark.parametrize("mode", ["gauge", "absolute", "negative-gauge"])
def test_the_fullest_certificate_prints_and_validates(mode):
    area = replace(AREA, b2=-1.2e-21, tare=3e-4)
    stated = findings(area, dof=6.0, mode=mode, volume=(1.2e-7, 1e-9), humidity=(0.41, 0.47))
    pdf, xml = files(certificate(findings=stated, order="4711", location="On site"))
    assert "k = 2.45" in pages(pdf)[0]
    assert_valid(xml)


def named(name):
    return certificate(
        laboratory=Party(name, name), customer=Party(name), item=Item("C7", "Balance", name, name)
    )


@pytest.mark.parametrize("name", NAMES)
def test_names_come_out_of_the_dcc_as_typed(name):
    xml = write_dcc(named(name))
    assert etree.fromstring(xml).findtext(".//{*}customer/{*}name/{*}content") == name
    assert_valid(xml)


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="poppler's pdftotext is not installed")
@pytest.mark.parametrize("name", NAMES)
def test_names_come_out_of_the_pdf_as_typed(name):
    command = ["pdftotext", "-raw", "-l", "1", "-", "-"]
    text = subprocess.run(command, input=files(named(name))[0], capture_output=True).stdout.decode()
    assert "".join(text.split()).count("".join(name.split())) == 5


def test_a_script_with_no_font_is_refused_and_named():
    with pytest.raises(InvalidError, match=r"U\+1200 in \"ሀ Ltd\".*PRESSURE_SCALE_FONTS"):
        files(certificate(customer=Party("ሀ Ltd")))


def test_a_control_character_is_refused():
    with pytest.raises(InvalidError, match="control character"):
        files(certificate(customer=Party("Bell\x07")))
