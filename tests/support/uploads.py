"""Sending a table with its entry."""

import json


def upload(api, data, entry, route="calibrations", params=None, **form):
    form["entry"] = json.dumps(entry)
    return api.post(f"/v1/uploads/{route}", files={"file": data}, data=form, params=params)


def upload_table(api, route, table, **params):
    """A table that takes no entry, as text or as a file's bytes."""
    data = table.encode() if isinstance(table, str) else table
    return api.post(f"/v1/uploads/{route}", files={"file": data}, params=params)
