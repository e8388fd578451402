"""Answers as they are frozen, and how a later one may differ: by more fields, and by rounding."""

import hashlib
import math

from tests.support.questions import questions

AREAS = {"a0", "area"}
AREA_TOLERANCE = 1e-11
# Shifts and rates are small differences of areas, which keep fewer digits.
TOLERANCE = 1e-6
# Each of these moves an area by 1e-12 of itself at 1 MPa, the top of the laboratory's range.
NEGLIGIBLE = {"b1": 1e-18, "b2": 1e-24, "tare": 1e-10}
# What the product words, a later release may word better.
WORDING = {"warnings", "text", "message", "detail", "finding"}


def answer_to(api, url):
    response = api.get(url)
    assert response.is_success, f"{url}, of tests/support/questions.py: {response.text}"
    if response.headers["content-type"] == "application/json":
        return response.json()
    return {"sha256": hashlib.sha256(response.content).hexdigest()}


def all_answers(api):
    """Spreadsheets are left out: they are made anew each time, from what other routes give."""
    urls = (
        url for url in questions(api.app) if url.startswith("/v1/export") or "/export" not in url
    )
    return {url: answer_to(api, url) for url in urls}


def differences(old, new, place, ignored=()):
    field = place.rpartition(".")[2].partition("[")[0]
    if field in WORDING or field in ignored or (field == "summary" and isinstance(old, str)):
        return
    if isinstance(old, dict) and isinstance(new, dict):
        for name, value in old.items():
            if name in new:
                yield from differences(value, new[name], f"{place}.{name}", ignored)
            else:
                yield f"{place}.{name} is gone"
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for index, pair in enumerate(zip(old, new, strict=True)):
            yield from differences(*pair, f"{place}[{index}]", ignored)
    elif not (old == new or _rounded_alike(field, old, new)):
        yield f"{place} was {old!r:.80} and is {new!r:.80}"


def _rounded_alike(field, old, new):
    if not (isinstance(old, float) and isinstance(new, float)):
        return False
    if field in AREAS:
        return math.isclose(old, new, rel_tol=AREA_TOLERANCE)
    return math.isclose(old, new, rel_tol=TOLERANCE, abs_tol=NEGLIGIBLE.get(field, 0.0))
