"""A program on a released client: `python released_program.py URL TOKEN < CALLS`.

CALLS is a pickled list of (method, arguments, options). It prints, as JSON, what each call gave.
"""

import pickle
import sys
from collections.abc import Iterator

from pydantic_core import to_json

from pressure_scale import client


def outcome(service, method, arguments, options):
    try:
        answer = getattr(service, method)(*arguments, **options)
        answer = list(answer) if isinstance(answer, Iterator) else answer
    except client.ClientError as error:
        return {"failure": f"{method}{arguments!r:.80}: {error} {error.__cause__ or ''}"}
    return {"answer": len(answer) if isinstance(answer, bytes) else answer}


if __name__ == "__main__":
    with client.Client(*sys.argv[1:]) as service:
        outcomes = [outcome(service, *call) for call in pickle.load(sys.stdin.buffer)]
    methods = [name for name in dir(service) if not name.startswith("_")]
    printed = {"file": client.__file__, "methods": methods, "outcomes": outcomes}
    sys.stdout.buffer.write(to_json(printed))
