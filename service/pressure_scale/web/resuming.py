"""A form that is sent after its sign-in has ended: the user signs in, and gets it back."""

from starlette.datastructures import ImmutableMultiDict
from starlette.responses import RedirectResponse, Response

from pressure_scale.api import sessions
from pressure_scale.errors import at
from pressure_scale.web.forms import Field, Form, Section
from pressure_scale.web.visit import Visit

TOKEN = "sign-in:token"
_SECTION = Section("", [Field(TOKEN, "Token", kind="secret", required=True)])


async def sign_in_again(visit: Visit) -> Response:
    """All that was typed travels in the sign-in form, so the service keeps none of it."""
    form = Form([_SECTION], visit.typed)
    if TOKEN in visit.typed:
        # With 307 the browser sends the same form once more, now with its new session.
        onward = RedirectResponse(visit.here, 307)
        with form, at(TOKEN):
            await sessions.sign_in(visit.request, onward, form.given()[TOKEN])
            return onward
    replaced = (TOKEN, *(f"{name}:{part}" for name in visit.uploads for part in ("kept", "name")))
    carried = [pair for pair in visit.typed.multi_items() if pair[0] not in replaced]
    for name, upload in visit.uploads.items():
        carried += [(f"{name}:kept", upload.kept), (f"{name}:name", upload.name)]
    return visit.show("sign_in_again.html", title="Sign in again", form=form, carried=carried)


def refill(visit: Visit) -> None:
    """Have the page show its form as it was posted, without acting on it."""
    visit.posted, visit.refilled = False, True
    typed = [pair for pair in visit.typed.multi_items() if pair[0] != TOKEN]
    visit.typed = ImmutableMultiDict(typed)
