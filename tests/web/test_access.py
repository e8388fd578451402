"""Who may see and send what. The roles here are stated apart from the pages' own."""

import re

import pytest

from pressure_scale.web.app import page_routes
from tests.support.pages import Page, Site, signed_in
from tests.support.story import OWNER

ROLES = ["customer", "viewer", "technician", "manager", "admin"]
LEAST = {
    "customer": """/ /due /gauges /gauges/C /gauges/C/history /gauges/C/records /uncertainties
        /calibrations /calibrations/C-2021 /calibrations/C-2021/observations /certificates
        /certificates/C-1 /pressure-calibrations /pressure-calibrations/T-2019 POST/sign-out""",
    "viewer": """/scale /gauges/C/upstream /gauges/C/downstream /mass-sets /mass-sets/MS-R
        /checks /checks/K1 /control-chart
        /calculator/marked-weights
        /calculator /calculator/load /changes /changes/R /records/gauges/C /audit /imports /recalls
        /recalls/R /recalls/R/owners /recalls/R/notice?owner=Example+Ltd /recalls/R/steps""",
    "technician": """/new/gauge /new/gauges /new/characterization /new/calibration /new/check
        /new/history /progress
        /new/pressure-calibration /new/mass-set /new/mass-set/dcc /mass-sets/MS-R/values
        /attach/characterizations/C-2011 /attachments/C-2011-scan-2/removal POST/imports""",
    "manager": """/what-if /gauges/C/update /gauges/C/status /new/certificate /settings
        /certificates/C-1/amendment /certificates/C-1/voiding /correct/checks/K1
        /settings/logo POST/settings/logo/removal
        /settings/thresholds POST/recalls/R POST/recalls/R/notice?owner=Nobody""",
    "admin": "/settings/tokens POST/settings/tokens/none/revocation",
}


def requests():
    """The method, address and least role of each thing that any page but signing in takes."""
    listed = [(text, role) for role, texts in LEAST.items() for text in texts.split()]
    for route in page_routes():
        for method in sorted(route.methods - {"HEAD"}) if route.path != "/sign-in" else ():
            found = [
                (method, text.removeprefix("POST"), role)
                for text, role in listed
                if text.startswith("POST") == (route.methods == {"POST"})
                and route.path_regex.match(text.removeprefix("POST").partition("?")[0])
            ]
            assert len(found) == 1, f"State the least role of {method} {route.path}."
            yield found[0]


def as_role(api, role):
    return signed_in(api, role, OWNER if role == "customer" else None)


def revision(api):
    return api.read("audit", limit=1)["items"][0]["revision"]


@pytest.mark.parametrize("role", ROLES)
def test_every_page_admits_its_roles_and_no_other(full, role):
    site, before = as_role(full, role), revision(full)
    csrf = {"csrf": site.open("/gauges").html.forms[1].fields["csrf"]}
    for method, address, least in sorted(requests(), key=lambda one: one[1] == "/sign-out"):
        response = site.request(method, address, data=csrf if method == "POST" else None)
        if ROLES.index(role) < ROLES.index(least):
            assert response.status_code == 403, (method, address)
        else:
            blank_form = (404, 409, 422) if method == "POST" else ()
            assert response.status_code in (200, *blank_form), (method, address)
        assert "default-src 'none'" in response.headers["content-security-policy"]
    assert revision(full) == before


def test_every_page_sends_a_stranger_to_sign_in(full):
    site = Site(full.app, follow_redirects=False)
    for method, address, _ in requests():
        assert site.request(method, address).headers["location"].startswith("/sign-in")


def test_no_form_is_taken_without_its_sessions_mark_or_from_another_site(full):
    site, other = signed_in(full), signed_in(full)
    own, others = (one.open("/gauges").html.forms[1].fields["csrf"] for one in (site, other))
    attempts = [
        ({}, {}),
        ({"csrf": others}, {}),
        ({"csrf": own}, {"Sec-Fetch-Site": "cross-site"}),
        ({"csrf": own}, {"Origin": "http://elsewhere.example"}),
    ]
    for address in (address for method, address, _ in requests() if method == "POST"):
        for data, headers in attempts:
            assert site.post(address, data=data, headers=headers).status_code == 403, address


def test_a_session_reads_the_api_and_cannot_write_to_it(full):
    site = signed_in(full)
    assert site.get("/v1/certificates/C-1.pdf").content.startswith(b"%PDF")
    assert site.post("/v1/laboratory", json={"name": "Other"}).status_code == 401


def test_no_link_leads_a_viewer_to_a_refusal(full):
    paths = {page.url.path for page in as_role(full, "viewer").crawl()}
    assert {
        "/records/uses/job-1",
        "/recalls/R/notice",
        "/checks/K1",
        "/calibrations/RIVAL-2017",
    } <= paths


def test_a_customer_finds_nothing_of_another_by_any_link(full):
    pages = list(as_role(full, "customer").crawl())
    assert {"/gauges/T", "/certificates/C-1", "/due"} <= {page.url.path for page in pages}
    for page in pages:
        assert "rival" not in re.sub(r'"data:[^"]*"|value="\w{64}"', "", page.source).lower()


@pytest.mark.parametrize(
    "address",
    [
        "/gauges/RIVAL",
        "/gauges/RIVAL/history",
        "/gauges/RIVAL/records",
        "/gauges?search=RIVAL",
        "/gauges?reference=RIVAL",
        "/uncertainties?gauges=C+RIVAL",
        "/due?owner=RIVAL",
        "/calibrations?gauge=RIVAL",
        "/calibrations/RIVAL-2017",
        "/calibrations/RIVAL-2017/observations",
        "/pressure-calibrations?gauge=RIVAL",
        "/certificates?gauge=RIVAL",
        "/certificates/RIVAL-1",
    ],
)
def test_to_a_customer_anothers_gauge_is_as_one_that_does_not_exist(full, address):
    site = as_role(full, "customer")
    there, absent = site.open(address), site.open(address.replace("RIVAL", "NOONE"))
    assert (there.status, there.text) == (absent.status, absent.text.replace("NOONE", "RIVAL"))
    assert not there.html.xpath("//main//img")


def test_a_cookie_is_hidden_from_scripts_and_is_secure_behind_tls(api):
    secret = api.write("tokens", {"name": "V", "role": "viewer"})["secret"]
    for scheme in ("http", "https"):
        site = Site(api.app, base_url=f"{scheme}://testserver", follow_redirects=False)
        cookie = site.post("/sign-in", data={"token": secret}).headers["set-cookie"]
        assert {"HttpOnly", "SameSite=lax"} <= set(cookie.split("; "))
        assert ("; Secure" in cookie) == (scheme == "https")
        assert secret not in cookie


def test_a_session_ends_with_signing_out_even_if_its_cookie_is_kept(site):
    kept = dict(site.cookies)
    assert site.open("/").press("Sign out").url.path == "/sign-in"
    assert Site(site.app, cookies=kept).open("/gauges").url.path == "/sign-in"


def test_a_token_is_made_and_revoked_in_the_pages_and_its_session_ends_with_it(api):
    made = signed_in(api).open("/settings/tokens")
    made = made.press("Make the token", {"name": "Bench", "role": "viewer"})
    secret, site = made.html.get_element_by_id("secret").text, Site(api.app)
    assert site.open("/checks").press("Sign in", {"token": secret}).url.path == "/checks"
    listed = made.press("Revoke")
    assert secret not in listed.source
    assert site.open("/checks").url.path == "/sign-in"


@pytest.mark.parametrize("wanted", ["//elsewhere.example", "http://elsewhere.example", "/\\x"])
def test_signing_in_goes_on_to_no_other_site(api, wanted):
    secret = api.write("tokens", {"name": "V", "role": "viewer"})["secret"]
    site = Site(api.app, follow_redirects=False)
    assert site.post("/sign-in", data={"token": secret, "next": wanted}).headers["location"] == "/"


def test_a_wrong_token_is_not_shown_back_and_many_are_slowed(api):
    site = Site(api.app)
    tried = [Page(site, site.post("/sign-in", data={"token": f"wrong-{n}"})) for n in range(40)]
    assert (tried[0].status, tried[-1].status) == (401, 429)
    assert "token" in tried[0].faults
    assert "wrong-0" not in tried[0].source
