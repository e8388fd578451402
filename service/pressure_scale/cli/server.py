"""Starting the service: its socket, its first token, and what it prints."""

import gc
import logging
import os
import signal
import socket
import sys
from contextlib import ExitStack, closing

import uvicorn

from pressure_scale.cli import display
from pressure_scale.cli.local import local_caller
from pressure_scale.cli.logs import structured_logs
from pressure_scale.errors import UnavailableError
from pressure_scale.journal.context import Context, Writing
from pressure_scale.journal.laboratory import Laboratory
from pressure_scale.operations.administration.delivery import delivering
from pressure_scale.operations.administration.first_token import (
    ADMIN_TOKEN,
    demo_token,
    first_token,
    set_admin_token,
)
from pressure_scale.operations.administration.sessions import link_code
from pressure_scale.operations.catalog.laboratory import open_laboratory
from pressure_scale.operations.documents.exchange import load_demo
from pressure_scale.operations.gauges.register import gauge_answer
from pressure_scale.server import create_app

# While an import or a simulation computes, other requests get the interpreter this often.
SWITCH_SECONDS = 0.001
STOP_SECONDS = 60
log = logging.getLogger(__name__)


def run_server(
    database: str, host: str, port: int, demo: bool, log_level: str, webhooks: bool
) -> None:
    listener = _listen(host, port)
    shown_host = "127.0.0.1" if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
    address = f"http://{shown_host}:{listener.getsockname()[1]}"
    given = os.environ.get(ADMIN_TOKEN, "").strip()
    # uvicorn finishes the requests in hand, and then passes the signal on to this handler.
    for stop in (signal.SIGINT, signal.SIGTERM):
        signal.signal(stop, lambda *_: sys.exit(0))
    gc.disable()
    with ExitStack() as stack:
        lab = stack.enter_context(closing(open_laboratory(database)))
        stack.enter_context(structured_logs(log_level, [given, lab.engine.url.password or ""]))
        lab.snapshot().require_sound()
        app = create_app(lab)
        gc.freeze()
        gc.enable()
        _welcome(lab, address, given, demo)
        if webhooks:
            stack.enter_context(delivering(lab))
        log.info("Started, at revision %d.", lab.snapshot().head.revision)
        stack.callback(log.info, "Stopped.")
        sys.setswitchinterval(SWITCH_SECONDS)
        config = uvicorn.Config(
            app,
            log_config=None,
            access_log=False,
            server_header=False,
            ws="none",
            timeout_graceful_shutdown=STOP_SECONDS,
        )
        uvicorn.Server(config).run([listener])


def _welcome(lab: Laboratory, address: str, given: str, demo: bool) -> None:
    """A token is made last, so that a start which fails loses none."""
    for note in set_admin_token(lab, given):
        log.warning(note)
    if demo:
        load_demo(Writing(lab, local_caller()))
    made = None if given else demo_token(lab) if demo else first_token(lab)
    if demo:
        _show_demo(lab, address, made or f"${ADMIN_TOKEN}")
    elif made:
        display.say(f"The admin token, shown only this once: {made}")
    if (made or demo) and (code := link_code(lab, made or given)):
        display.say(f"Sign in with this link, which works once: {address}/sign-in?code={code}")
    display.say(f"Serving on {address}. The API is described at {address}/docs")
    sys.stdout.flush()


def _listen(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        listener = socket.create_server((host, port), family=family, backlog=2048)
    except OSError as error:
        raise UnavailableError(
            f"Cannot listen on {host}:{port}: {error.strerror}. Choose another --port."
        ) from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _show_demo(lab: Laboratory, address: str, token: str) -> None:
    context = Context(lab, local_caller(), lab.snapshot().state)
    gauges = context.records("gauges")
    nist = [one for one in gauges if context.scale.gauge(one.id).owner == "NIST"]
    display.say("NIST's gas pressure scale, with each standard uncertainty propagated:\n")
    display.gauge_table(gauge_answer(context, record) for record in nist)
    display.say(f"\nThe demo holds {len(gauges)} gauges in all. Try:\n")
    route = "v1/gauges/PG13/uncertainty?p=5MPa"
    display.say(f'  curl -H "Authorization: Bearer {token}" "{address}/{route}"\n')
