"""The laboratory's details, the thresholds of a recall, and tokens."""

from starlette.responses import Response

from pressure_scale.errors import at
from pressure_scale.journal.access import ROLES
from pressure_scale.operations.administration import tokens
from pressure_scale.operations.certificates import issuer, logos
from pressure_scale.operations.recalls import thresholds
from pressure_scale.schemas.certificates import LaboratoryEntry
from pressure_scale.schemas.recalls import ThresholdsEntry
from pressure_scale.schemas.tokens import TokenEntry
from pressure_scale.web import fields
from pressure_scale.web.filling import filled
from pressure_scale.web.forms import Field, Section, choice
from pressure_scale.web.routing import Pages
from pressure_scale.web.visit import Visit, own_page, redirect, told, unchanged

pages = Pages()

MOST_CAPABILITIES = 200
LETTERHEAD = Section(
    "The letterhead of certificates",
    [
        *fields.contact(need=True),
        Field("accreditation", "Accreditation", kind="lines"),
        Field("authorized_by", "Authorized by", hint="Unless a certificate names another."),
    ],
)
PRINTING = Section(
    "How certificates are printed",
    [
        Field(
            "number_pattern",
            "Numbers",
            "{year}/{nnn}",
            "{nnn} counts on from the highest so far. Also {yy} and {month}.",
        ),
        choice("language", "Language", {"": "Not set: English", **fields.LANGUAGES}),
        choice("paper", "Paper", {"": "Not set: A4", "a4": "A4", "letter": "Letter"}),
    ],
)
LOGO = Section(
    "",
    [
        Field(
            "logo",
            "Logo",
            hint="A PNG or a JPEG, for all later certificates.",
            kind="file",
            required=True,
        )
    ],
)
USUAL = Section(
    "Calibrations of an area",
    [choice("type_a", "Type A", {"": "Not set: of the fitted curve", **fields.TYPE_A})],
    "For later calibrations that choose none. A certificate says so where it departs from cg-3.",
)
THRESHOLDS = Section(
    "The verdicts of a change",
    [
        Field("recall", "Recall above the ratio", "1", required=True),
        Field("notify", "Notify above the ratio", "0.3", required=True),
        fields.sized("u_growth", "Notify if U grows by", "10 %", need=True),
    ],
    "The ratio is how far a result has moved, over its issued U. They judge later changes only.",
)
TOKEN = Section(
    "A new token",
    [
        Field("name", "Name", hint="As the audit trail will show it.", required=True),
        choice("role", "Role", {role: role.capitalize() for role in ROLES}, required=True),
        fields.owner("For a customer: as on their gauges."),
        Field("expires", "Expires on", kind="date"),
    ],
)


def _capability(index: int, title: str) -> Section:
    name = f"capabilities.{index}"
    listed = [
        fields.sized(f"{name}.range.0", "From", "20 kPa"),
        fields.sized(f"{name}.range.1", "To", "7000 kPa"),
        choice(f"{name}.medium", "Medium", {"": "Both", **fields.MEDIA}),
        choice(f"{name}.mode", "Mode", {"": "All", **fields.BENCH_MODES}),
        choice(f"{name}.quantity", "Of", {"": "Both", "area": "Area", "pressure": "Pressure"}),
        *fields.expression(f"{name}.uncertainty"),
    ]
    return Section(title, listed, "No certificate states less. Blank it to remove it.", folded=True)


@pages.form("/settings", "manager")
def set_laboratory(visit: Visit) -> Response:
    held = issuer.issuer(visit.state)
    count = len(held.capabilities) if held else 0
    # A form that was opened before a capability was removed still has room for it.
    while f"capabilities.{count + 1}.range.0" in visit.typed and count < MOST_CAPABILITIES:
        count += 1
    titles = [*(f"Capability {number + 1}" for number in range(count)), "Add a capability (CMC)"]
    sections = [LETTERHEAD, PRINTING, USUAL]
    sections += [_capability(*numbered) for numbered in enumerate(titles)]
    form = visit.form(*sections, **filled(sections, held))
    if visit.posted:
        with form:
            entry = form.parse(LaboratoryEntry)
            onward = own_page(visit.query.get("next", ""), "/settings")
            if not form.edited:
                return unchanged(onward)
            issuer.set_laboratory(visit.writing, entry)
            return redirect(onward)
    return visit.show("settings.html", form=form)


@pages.form("/settings/logo", "manager")
def set_logo(visit: Visit) -> Response:
    form = visit.form(LOGO)
    if visit.posted:
        with form:
            picture = form.given()["logo"].data
            with at("logo"):
                stored = logos.set_logo(visit.writing, picture).created
            return redirect(told("/settings/logo", stored=stored))
    return visit.show("logo.html", form=form, has_logo=logos.has_logo(visit.state))


@pages.post("/settings/logo/removal", "manager")
def remove_logo(visit: Visit) -> Response:
    removed = "remove" in visit.typed and logos.set_logo(visit.writing, None).created
    return redirect(told("/settings/logo", stored=removed))


@pages.form("/settings/thresholds", "manager")
def set_thresholds(visit: Visit) -> Response:
    held = thresholds.get_thresholds(visit.context)
    form = visit.form(THRESHOLDS, **filled([THRESHOLDS], held))
    if visit.posted:
        with form:
            entry = form.parse(ThresholdsEntry)
            if not form.edited:
                return unchanged("/settings/thresholds")
            thresholds.set_thresholds(visit.writing, entry)
            return redirect("/settings/thresholds")
    return visit.show("settings.html", form=form)


@pages.form("/settings/tokens", "admin")
def add_token(visit: Visit) -> Response:
    form, made = visit.form(TOKEN), None
    if visit.posted:
        with form:
            # With an id that follows from the form, sending it twice makes one token.
            id = visit.request_key and f"token-{visit.request_key[:8]}"
            entry = form.parse(TokenEntry, form.given() | {"id": id})
            made = tokens.add_token(visit.writing, entry).answer
            form.typed.clear()
    page = tokens.list_tokens(visit.context, visit.newest_first)
    return visit.show("tokens.html", form=form, made=made, page=page)


@pages.post("/settings/tokens/{id}/revocation", "admin")
def revoke_token(visit: Visit, id: str) -> Response:
    revoked = tokens.revoke_unless_last_admin(visit.writing, id).created
    return redirect(told("/settings/tokens", stored=revoked))
