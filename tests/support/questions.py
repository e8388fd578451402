"""A request for each route that reads, about the laboratory of `story`."""

import re
from typing import NamedTuple

import httpx

from tests.support.story import AS_OF

# By the first part of the path. The first of each is Example Ltd's, where that has any.
IDS = {
    "gauges": ["C", "S"],
    "characterizations": ["C-2011"],
    "calibrations": ["C-2016", "C-2013", "C-2021", "S-2012", "S-2020b"],
    "pressure-calibrations": ["T-2019"],
    "certificates": ["C-1", "T-1"],
    "mass-sets": ["MS-R"],
    "checks": ["K1", "RIVAL-K"],
    "comparisons": ["X"],
    "uses": ["job-1"],
    "changes": ["R", "D", "STATED", "USE", "M", "W"],
    "change-sets": ["SET"],
    "recalls": ["R"],
    "audit": ["R"],
    "impacts": ["R"],
    "webhooks": ["lims"],
}
REQUIRED = {"p": "500 kPa", "of": "C", "to": "C", "gauge": "C", "owner": "Example Ltd"}
PAIR = {"of": "S", "to": "P"}
PARAMETERS = {
    "get_improvement": {"origin": "changes/STATED"},
    "get_forecast": {"date": "2027-01-01"},
    "get_closure": {"gauge": ["P", "S", "C"]},
    "get_control_chart": PAIR,
    "get_ratio_stability": PAIR,
}
NOT_ABOUT_RECORDS = {"backup", "get_monte_carlo", "get_progress", "get_template", "validate"}
# The same questions go to the database of release 0.1.0, which has no attachment or logo.
NOT_ABOUT_RECORDS |= {"get_attachment", "get_attachment_file", "get_logo"}


class Operation(NamedTuple):
    name: str
    method: str
    path: str
    parameters: dict[str, bool]
    """Those of the query, and whether each is required."""

    @property
    def list_name(self):
        return self.path.split("/")[2]

    def url(self, id="any", **given):
        path = re.sub(r"\{\w+\}", id, self.path.replace("{kind}", "changes"))
        query = {name: REQUIRED.get(name) for name, needed in self.parameters.items() if needed}
        query |= {"as_of": AS_OF} if "as_of" in self.parameters else {}
        return str(httpx.URL(path, params=query | PARAMETERS.get(self.name, {}) | given))


def operations(app):
    return [
        Operation(
            described["operationId"],
            method.upper(),
            path,
            {
                p["name"]: p["required"]
                for p in described.get("parameters", ())
                if p["in"] == "query"
            },
        )
        for path, methods in app.openapi()["paths"].items()
        for method, described in methods.items()
    ]


def questions(app):
    return [
        one.url(id)
        for one in operations(app)
        if one.method == "GET" and one.path.startswith("/v1/") and one.name not in NOT_ABOUT_RECORDS
        for id in (IDS[one.list_name] if "{" in one.path else [""])
    ]
