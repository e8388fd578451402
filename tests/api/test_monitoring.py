import logging

from prometheus_client.parser import text_string_to_metric_families

from pressure_scale.operations.gauges import register
from tests.support.api import Api
from tests.support.entries import gauge


def metrics(api):
    families = text_string_to_metric_families(api.get("/metrics").text)
    samples = (sample for family in families for sample in family.samples)
    return {(one.name, *map(one.labels.get, sorted(one.labels))): one.value for one in samples}


def test_metrics_count_requests_by_route_and_records_by_kind(api):
    for id in "AB":
        api.write("gauges", gauge(id))
        api.read(f"gauges/{id}")
    api.get("/v1/no-such-thing")
    found = metrics(api)
    assert found["pressure_scale_request_seconds_count", "GET", "/v1/gauges/{id}", "200"] == 2
    assert found["pressure_scale_records", "gauges"] == found["pressure_scale_revision",] == 2
    assert "no-such-thing" not in str(found)


def test_readiness_follows_the_database_and_health_does_not(api, lab):
    def statuses_after(statement):
        with lab.engine.begin() as connection:
            connection.exec_driver_sql(statement)
        return [Api(api.app).get(path).status_code for path in ("/readyz", "/healthz")]

    assert statuses_after("DELETE FROM head") == [503, 200]
    assert statuses_after("INSERT INTO head VALUES (1, 0, '', 99)") == [200, 200]


def test_a_request_keeps_a_plain_id_of_its_own_and_else_gets_one(api):
    def id_for(given):
        return api.get("/healthz", headers={"X-Request-ID": given}).headers["x-request-id"]

    assert id_for("job-7") == "job-7"
    made = {id_for(given) for given in ("", '"} {', "x" * 65)}
    assert [len(id) for id in made] == [16] * 3


def test_a_failure_is_told_by_its_request_id_and_its_cause_only_to_the_log(
    api, monkeypatch, caplog
):
    def fail(*arguments):
        raise RuntimeError("The inner cause")

    monkeypatch.setattr(register, "get_gauge", fail)
    response = Api(api.app, headers=api.headers, raise_server_exceptions=False).get("/v1/gauges/G")
    (line,) = (one for one in caplog.records if one.levelno == logging.ERROR)
    assert (response.status_code, str(line.exc_info[1])) == (500, "The inner cause")
    assert line.fields["request_id"] == response.headers["x-request-id"]
    assert line.fields["request_id"] in response.json()["detail"]
    assert "inner cause" not in response.text
