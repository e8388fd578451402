"""Every route with every role. The rules are stated here apart from the routes' own."""

import pytest
from fastapi import Response
from fastapi.routing import APIRoute
from starlette.routing import Mount, Route

from pressure_scale.api.app import routers
from pressure_scale.api.routing import v1_router
from pressure_scale.web.routing import PageRoute
from tests.support.api import Api
from tests.support.entries import calibration, change
from tests.support.questions import IDS, operations
from tests.support.story import OWNER, RIVAL

ROLES = ["nobody", "customer", "viewer", "technician", "manager", "admin"]
# All else takes a viewer to GET, and a technician to POST.
RULES = {
    "nobody": "get_health get_readiness",
    "customer": """get_caller list_gauges get_gauge get_uncertainty get_ratio get_covariance
        get_stability get_forecast list_due list_characterizations get_characterization
        list_calibrations get_calibration list_observations list_pressure_calibrations
        get_pressure_calibration list_certificates get_certificate get_certificate_pdf
        get_certificate_xml get_graph get_error_history get_known_then
        export_gauges export_calibrations""",
    "viewer": "get_pressure get_load get_marked_weights evaluate_primary fit_table",
    "manager": """add_change add_change_set add_certificate set_laboratory set_thresholds
        add_recall_step amend_recall close_recall void_certificate set_logo remove_logo""",
    "admin": """add_token list_tokens revoke_token add_webhook list_webhooks remove_webhook
        list_deliveries retry_webhook backup""",
}
LEAST = {name: role for role, names in RULES.items() for name in names.split()}
OTHERS = {
    "gauges": ["RIVAL", "S"],
    "characterizations": ["RIVAL-2011", "P-2010"],
    "calibrations": ["RIVAL-2017", "S-2012"],
    "pressure-calibrations": ["RIVAL-T-2019"],
    "certificates": ["RIVAL-1"],
}
NAMING = {"gauge": "RIVAL", "of": "RIVAL", "to": "RIVAL", "calibration": "RIVAL-2017"}
NAMING |= {"reference": "RIVAL", "owner": RIVAL, "search": "rival"}


def least_role(operation):
    return LEAST.get(operation.name) or {"GET": "viewer", "POST": "technician"}[operation.method]


def customers_operations(api):
    return [one for one in operations(api.app) if least_role(one) == "customer"]


def names(items):
    return [one.get("id") or one["gauge"] for one in items]


def test_every_route_admits_its_roles_and_no_others(api):
    """The unknown parameter is refused right after the role, so no route does its work."""
    callers = {role: api.as_role(role, OWNER if role == "customer" else None) for role in ROLES[1:]}
    callers["nobody"] = Api(api.app)
    wrong = []
    for operation in operations(api.app):
        least = least_role(operation)
        for role, caller in callers.items():
            if ROLES.index(role) >= ROLES.index(least):
                due = 200 if least == "nobody" else 422
            else:
                due = 401 if role == "nobody" else 403
            status = caller.request(operation.method, operation.url(unknown=1)).status_code
            if status != due:
                wrong.append(f"{operation.name} gives {role} {status}, and not {due}")
    assert wrong == []
    assert LEAST.keys() <= {operation.name for operation in operations(api.app)}


def test_no_route_is_hidden_from_that_walk(api):
    declared = {route.name for router in routers() for route in router.routes}
    assert declared == {operation.name for operation in operations(api.app)}
    others = {
        route.path
        for route in api.app.routes
        if isinstance(route, Route | APIRoute | Mount)
        and route.name not in declared
        and not (isinstance(route, PageRoute) and route.rule)
    }
    documentation = {"/docs", "/docs/oauth2-redirect", "/openapi.json", "/static-offline-docs"}
    assert others == {*documentation, "/static", "/sign-in"}


def test_a_route_without_a_rule_cannot_be_declared():
    def unguarded() -> Response: ...

    with pytest.raises(TypeError, match="/v1/new needs exactly one rule"):
        v1_router("New").get("/new")(unguarded)


def test_a_document_gives_a_technician_no_managers_powers(whole):
    technician = whole.as_role("technician")
    for document in (
        {"changes": [change("P", "2025-01-01", shift="1 ppm")]},
        {"laboratory": [{"name": "Another"}]},
        {"thresholds": [{"recall": 9, "notify": 9, "u_growth": 9}]},
    ):
        assert "manager" in technician.refused("imports", document, 403)


def test_what_a_customer_may_read_names_no_other_customer(whole):
    """Though their gauge has calibrated the other's, been checked against it, and moved it."""
    customer, newest = whole.as_role("customer", OWNER), whole.read("verification")["revision"]
    assert "RIVAL" in whole.get("/v1/calibrations/C-2016").text
    for operation in customers_operations(whole):
        ids = IDS[operation.list_name] if "{" in operation.path else [""]
        for id in (id for id in ids if not id.startswith("S")):
            for known in ({}, {"revision": newest - 1}):
                response = customer.get(operation.url(id, **known))
                assert response.status_code == 200, response.text
                assert b"rival" not in response.content.lower(), response.url


def test_a_customers_lists_hold_all_of_their_own_and_nothing_else(whole):
    customer = whole.as_role("customer", OWNER)
    for operation in customers_operations(whole):
        if operation.name.startswith("list_") and "{" not in operation.path:
            url = operation.url(**({"within_days": 36500} if operation.name == "list_due" else {}))
            everything = whole.get(url).json()["items"]
            own = [one for one in everything if one.get("gauge", one.get("id")) in ("C", "T")]
            assert 0 < len(own) < len(everything), url
            assert names(customer.get(url).json()["items"]) == names(own), url


def test_to_a_customer_the_records_of_others_do_not_exist(whole):
    """In a path or in a filter, another's name gets the answer that an unknown one gets."""
    customer = whole.as_role("customer", OWNER)

    def answer(url, name):
        response = customer.get(url)
        return response.status_code, response.text.replace(name, "NAME")

    for operation in customers_operations(whole):
        for id in OTHERS[operation.list_name] if "{" in operation.path else ():
            status, text = answer(operation.url(id), f'"{id}\\"')
            assert (status, text) == answer(operation.url("NONE"), '"NONE\\"'), operation.url(id)
            assert status == 404
        for parameter in NAMING.keys() & operation.parameters.keys():
            name = NAMING[parameter]
            unknown = answer(operation.url(**{parameter: "NONE"}), "NONE")
            assert answer(operation.url(**{parameter: name}), name) == unknown, operation.name


def test_a_sold_gauge_goes_to_its_buyer_and_the_sellers_certificates_do_not(whole):
    seller, buyer = (whole.as_role("customer", owner) for owner in (RIVAL, OWNER))
    sale = change("RIVAL", "2025-01-01", "gauge-update", set={"owner": OWNER})
    before = whole.write("changes", sale)["revision"] - 1
    whole.write("certificates", {"id": "amended", "amends": "RIVAL-1", "reason": "P moved"})
    whole.write("calibrations", calibration("RIVAL", "2025-01-02", "S", ratio=0.25))
    whole.write("certificates", {"id": "new", "calibration": "RIVAL-2025"})
    assert names(buyer.read("certificates", gauge="RIVAL")["items"]) == ["new"]
    for known in ({}, {"revision": before}):
        assert seller.get("/v1/gauges/RIVAL", params=known).status_code == 404
        assert buyer.get("/v1/gauges/RIVAL", params=known).status_code == 200
        assert buyer.get("/v1/certificates/RIVAL-1.pdf", params=known).status_code == 404
