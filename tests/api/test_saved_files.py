"""Files as people save them. Each gives what its clean twin gives, or a refusal with the cause."""

import csv
from pathlib import Path

import pytest

FILES = Path(__file__).parent / "saved_files"
CASES = list(csv.DictReader((FILES / "cases.csv").read_text("utf-8").splitlines()))
# These files can be read in two ways, and so are refused.
REFUSED = {
    "hash-row.csv": 'Row 3, column A ("piece"): "# 1" may be a name, or its "#" may put the row',
    "serial-date.csv": "a spreadsheet's serial number for 2024-04-01",
}


def send(api, case, name, **form):
    data, route = (FILES / name).read_bytes(), case["route"]
    if route != "/v1/fits":
        route += "&dry_run=true" if "?" in route else "?dry_run=true"
    if name.endswith((".xml", ".yaml")):
        return api.post(route, content=data)
    if case["entry"]:
        form["entry"] = (FILES / case["entry"]).read_text("utf-8")
    return api.post(route, files={"file": data}, data=form)


def result(answer):
    """Without what tells where in the file things stood."""
    assert answer.status_code == 200, answer.text
    found = {name: one for name, one in answer.json().items() if name not in ("warnings", "table")}
    if found.pop("rows", None):
        return found["n"], sorted((point["p"], point["area"]) for point in found["fit"]["points"])
    return found


@pytest.fixture
def scale(api):
    assert api.post("/v1/imports", content=(FILES / "setup.yaml").read_bytes()).status_code == 201
    return api


def test_each_file_gives_the_result_of_its_clean_twin(scale):
    for case in CASES:
        if case["file"] not in REFUSED:
            saved, clean = (send(scale, case, case[name]) for name in ("file", "clean"))
            assert result(saved) == result(clean), case["file"]


@pytest.mark.parametrize(
    ("name", "form"),
    [
        ("hash-row.csv", {"read_rows": "3-4"}),
        ("serial-date.csv", {"columns": '{"date": "date [serial]"}'}),
    ],
)
def test_an_ambiguous_file_is_refused_until_the_user_says_how_to_read_it(scale, name, form):
    (case,) = (one for one in CASES if one["file"] == name)
    assert REFUSED[name] in send(scale, case, name).json()["detail"]
    saved, clean = send(scale, case, name, **form), send(scale, case, case["clean"])
    assert str(result(saved)).replace("# ", "#") == str(result(clean))
