"""Signing in, by a token or a link, and signing out."""

from anyio import from_thread
from starlette.responses import Response

from pressure_scale.api import sessions
from pressure_scale.errors import at
from pressure_scale.web.forms import Field, Section
from pressure_scale.web.routing import Pages
from pressure_scale.web.visit import Visit, own_page, redirect

pages = Pages()

_HINT = "The laboratory's administrator makes one for you."
TOKEN = Section("", [Field("token", "Token", hint=_HINT, kind="secret", required=True)])


@pages.form("/sign-in", None)
def sign_in(visit: Visit) -> Response:
    form, wanted = visit.form(TOKEN), visit.typed.get("next", "")
    response = redirect(own_page(wanted, "/"))
    with form:
        if visit.posted:
            with at("token"):
                from_thread.run(sessions.sign_in, visit.request, response, form.given()["token"])
            return response
        if code := visit.query.get("code"):
            from_thread.run(sessions.sign_in, visit.request, response, code)
            return response
    return visit.show("sign_in.html", title="Sign in", form=form)


@pages.post("/sign-out", "customer")
def sign_out(visit: Visit) -> Response:
    response = redirect("/sign-in")
    from_thread.run(sessions.sign_out, visit.request, response)
    return response
