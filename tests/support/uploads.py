"""Sending a table with its entry."""

import json


def upload(api, data, entry, route="calibrations", params=None, **form):
    form["entry"] = json.dumps(entry)
    return api.post(f"/v1/uploads/{route}", files={"file": data}, data=form, params=params)
