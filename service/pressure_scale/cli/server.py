"""Starting the service: its socket, its first token, and what it prints."""

import gc
import os
import socket
import sys

import uvicorn

from pressure_scale.api.app import create_app
from pressure_scale.cli import display
from pressure_scale.cli.local import local_caller
from pressure_scale.errors import UnavailableError
from pressure_scale.operations.context import Reading, Writing
from pressure_scale.operations.documents import load_demo
from pressure_scale.operations.first_token import (
    ADMIN_TOKEN,
    demo_token,
    first_token,
    set_admin_token,
)
from pressure_scale.operations.gauges import gauge_answer
from pressure_scale.operations.laboratory import Laboratory
from pressure_scale.operations.sessions import link_code


def run_server(database: str, host: str, port: int, demo: bool) -> None:
    listener = _listen(host, port)
    shown_host = "127.0.0.1" if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
    address = f"http://{shown_host}:{listener.getsockname()[1]}"
    gc.disable()
    lab = Laboratory(database)
    lab.snapshot().require_sound()
    given = os.environ.get(ADMIN_TOKEN, "").strip()
    display.warn(set_admin_token(lab, given))
    made = None if given else demo_token(lab) if demo else first_token(lab)
    app = create_app(lab)
    gc.freeze()
    gc.enable()
    if demo:
        load_demo(Writing(lab, local_caller()))
        _show_demo(lab, address, made or f"${ADMIN_TOKEN}")
    elif made:
        display.say(f"The admin token, shown only this once: {made}")
    if (made or demo) and (code := link_code(lab, made or given)):
        display.say(f"Sign in with this link, which works once: {address}/sign-in?code={code}")
    display.say(f"Serving on {address}. The API is described at {address}/docs")
    sys.stdout.flush()
    config = uvicorn.Config(app, log_level="warning", access_log=False)
    try:
        uvicorn.Server(config).run([listener])
    finally:
        lab.close()


def _listen(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family, backlog=2048)
    except OSError as error:
        raise UnavailableError(
            f"Cannot listen on {host}:{port}: {error.strerror}. Choose another --port."
        ) from None


def _show_demo(lab: Laboratory, address: str, token: str) -> None:
    reading = Reading(lab, local_caller(), lab.snapshot().state)
    gauges = reading.records("gauges")
    nist = [one for one in gauges if reading.scale.gauge(one.id).owner == "NIST"]
    display.say("NIST's gas pressure scale, with each standard uncertainty propagated:\n")
    display.gauge_table(gauge_answer(reading, record) for record in nist)
    display.say(f"\nThe demo holds {len(gauges)} gauges in all. Try:\n")
    route = "v1/gauges/PG13/uncertainty?p=5MPa"
    display.say(f'  curl -H "Authorization: Bearer {token}" "{address}/{route}"\n')
