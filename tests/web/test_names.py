import pytest

from tests.formats.certificates.examples import NAMES
from tests.support.entries import calibration, characterization, gauge

SCRIPTS = ["/static/pages.js", "/static/drafts.js"]


@pytest.mark.parametrize(
    "name", [" ".join(NAMES[:4]), " ".join(NAMES[4:])], ids=["scripts", "syntax"]
)
def test_a_name_comes_out_as_it_was_typed(api, site, name):
    primary = {"gauges": [gauge("P", "primary", owner=name)]}
    api.write("imports", primary | {"characterizations": [characterization("P")]})
    typed = {"id": "C", "role": "customer", "medium": "gas", "owner": name, "t_ref": "23"}
    site.open("/new/gauge").press("Save", typed | {"range.0": "1 bar", "range.1": "1 MPa"})
    api.write("calibrations", calibration("C", "2015-01-01", "P"))
    tried = site.open("/what-if").press("Try it", {"0.gauge": "P", "0.shift": "30 ppm"})
    change = tried.press("Commit the change", {"0.reason": name})
    case = change.follow("Open its recall case")
    owners = case.follow("Owners and notices")
    others = ["/", "/scale", "/gauges/C", "/gauges/P/downstream", "/due", "/changes", "/audit"]
    pages = [tried, change, case, owners, owners.follow("Read the notice"), *map(site.open, others)]
    for page in pages:
        assert name in page.text, page.url
        assert [one.get("src") for one in page.html.xpath("//script")] == SCRIPTS
    assert site.open("/gauges/C/update").value("owner") == name
    assert len(site.open("/gauges", search=name).rows()) == 2
    assert "C-2015" in site.open(owners.html.xpath("//td/a/@href")[0]).text
    assert api.read("gauges/C")["owner"] == name
