"""A manager who does things at random through the pages, on a simulated scale.

P ── S ── W        A, B and C are customers' gauges, calibrated against S or W

Each action fills a form as the pages serve it, up to its last button. `Walker.send` presses that,
at once or later, and holds that the page says "Saved" exactly when something was stored.
"""

import datetime
import random
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from pytest import approx

from tests.support.entries import PRESSURES, calibration, characterization, gauge
from tests.support.pages import Page, signed_in

OWNERS = ("Acme", "Brandt & Söhne")
REFERENCES = {"S": "P", "W": "PS", "A": "SW", "B": "SW", "C": "SW"}
# Few days, so that records meet on one.
DAYS = ("2016-01-01", "2018-03-01", "2020-03-01")
PPMS = (-40, -12, 0.01, 6, 25)
MOST_ROUNDS = 12
SAVED = "✓ Saved."
SENT = "I have sent it: mark their items as notified"


def scale():
    owners = {"A": OWNERS[0], "B": OWNERS[0], "C": OWNERS[1]}
    customers = [gauge(id, "customer", owner=owner) for id, owner in owners.items()]
    return {
        "gauges": [gauge("P", "primary"), gauge("S"), gauge("W"), *customers],
        "characterizations": [characterization("P", c2=3e-6)],
        "calibrations": [
            calibration("S", "2014-01-01", "P"),
            calibration("W", "2015-01-01", "S"),
            *(calibration(id, DAYS[0], REFERENCES[id][id == "B"]) for id in owners),
        ],
    }


def table(ratio):
    return ("p [Pa],ratio\n" + "".join(f"{p},{ratio!r}\n" for p in PRESSURES)).encode()


def offers(page, text):
    return bool(page.html.xpath("//main//*[self::a or self::button][normalize-space()=$t]", t=text))


def id_of(page):
    return page.url.path.rpartition("/")[2]


@dataclass(frozen=True)
class Filled:
    """A form that waits for its last button."""

    page: Page
    button: str
    holds: Callable[[Page], bool]
    """Given the page that says "Saved", whether the API has what was typed."""
    typed: dict = field(default_factory=dict)
    action: str = ""


class Walker:
    def __init__(self, api, seed):
        self.api, self.site, self.random = api, signed_in(api, "manager"), random.Random(seed)
        self.today = str(datetime.date.today())
        self.happened = Counter()
        self.diary = []
        self.sent, self.uploads, self.tabs = [], {}, []
        self.forms = {
            one.__name__: one
            for one in (
                *(self.enter, self.correct, self.withdraw, self.enter_again),
                *(self.commit, self.correct_change, self.undo, self.edit_gauge, self.sell),
                *(self.issue, self.amend, self.void, self.notify, self.settle, self.close),
            )
        }
        self.habits = {one.__name__: one for one in (self.go_back, self.resubmit, self.stale_tab)}

    def walk(self, rounds):
        """Each round tries every action once, in any order, and yields after each that sent a form.

        Short rounds follow for the actions that have not happened yet, with two others that may
        give them something to work on.
        """
        for done in range(MOST_ROUNDS):
            names = [*self.forms, *self.habits]
            if done >= rounds:
                if not self.missing():
                    return
                names = [*self.missing(), *self.random.sample(["commit", "issue", "withdraw"], 2)]
            for name in self.random.sample(names, len(names)):
                sent = len(self.diary)
                if name in self.habits:
                    self.habits[name]()
                elif filled := self.fill(name):
                    self.happened[name] += self.send(filled)
                if len(self.diary) > sent:
                    yield name

    def missing(self):
        """The forms that never stored anything, and the habits that were never tried."""
        return [name for name in (*self.forms, *self.habits) if not self.happened[name]]

    def fill(self, name):
        filled = self.forms[name]()
        if filled and offers(filled.page, filled.button):
            return replace(filled, action=name)
        assert not filled or filled.page.status < 500, filled.page.text
        return None

    def revision(self):
        return self.api.read("audit", limit=1)["items"][0]["revision"]

    def send(self, filled, how="now"):
        """Whether it was stored. A reason is given where the form asks for one."""
        typed, before = dict(filled.typed), self.revision()
        if filled.page.html.xpath("//textarea[@name='write:reason']"):
            typed["write:reason"] = "Found in the archive"
        page = filled.page.press(filled.button, typed)
        saved = SAVED in page.text
        self.diary.append(f"{filled.action}, {how}: {filled.page.url} {typed} → {page.url}")
        assert page.status < 500, page.text
        assert self.revision() == before + saved, page.text
        if saved:
            assert filled.holds(page), page.text
            self.sent.append(filled)
        else:
            told = page.html.xpath("//*[@role='alert' or @role='status' or @id='questions']")
            assert told or page.status >= 400, f"Nothing was stored, without a word: {page.text}"
        return saved

    def any(self, route, wanted=lambda one: True):
        found = [one for one in self.api.read(route, limit=1000)["items"] if wanted(one)]
        return self.random.choice(found) if found else None

    def ratio(self):
        return 1 + self.random.choice(PPMS) * 1e-6

    def ratio_of(self, page):
        entry = self.api.read(f"audit/calibrations/{id_of(page)}")["entry"]
        return entry["crossfloats"][0]["points"][0]["ratio"]

    # What a user does with forms that they have seen before.

    def resubmit(self):
        if self.sent:
            assert not self.send(self.random.choice(self.sent[-4:]), "again")
            self.happened["resubmit"] += 1

    def go_back(self):
        """Back fetches a form anew, here the last that was reached by its address alone."""
        fetched = [one for one in self.sent if one.page.method == "GET"]
        if fetched and offers(
            page := self.site.open(str(fetched[-1].page.url)), fetched[-1].button
        ):
            self.send(replace(fetched[-1], page=page), "after Back")
            self.happened["go_back"] += 1

    def stale_tab(self):
        """Send the forms that were left open, and leave two others."""
        while self.tabs:
            self.send(self.tabs.pop(), "from a stale tab")
            self.happened["stale_tab"] += 1
        self.tabs += filter(None, map(self.fill, self.random.sample(list(self.forms), 2)))

    # Calibrations.

    def upload(self, of, against, day, ratio):
        typed = {"gauge": of, "reference": against, "date": day, "model": "constant"}
        typed |= {"components.0.c2": "2 ppm", "components.0.k": "1"}
        page = self.site.open("/new/calibration").press("Show the fit", typed, table=table(ratio))

        def holds(done):
            new = self.api.read(f"calibrations/{id_of(done)}")
            said = (new["gauge"], new["date"], self.ratio_of(done))
            return said == (of, day, ratio) and new["status"] != "withdrawn"

        return Filled(page, "Save", holds)

    def enter(self):
        of = self.random.choice(list(REFERENCES))
        day = self.random.choice([*DAYS, self.today])
        return self.upload(of, self.random.choice(REFERENCES[of]), day, self.ratio())

    def enter_again(self):
        if old := self.any("calibrations", lambda one: one["status"] == "withdrawn"):
            entry = self.api.read(f"audit/calibrations/{old['id']}")["entry"]
            (crossfloat,) = entry["crossfloats"]
            ratio = self.random.choice([crossfloat["points"][0]["ratio"], self.ratio()])
            return self.upload(old["gauge"], crossfloat["reference"], old["date"], ratio)
        return None

    def calibration_page(self):
        one = self.any("calibrations", lambda one: one["status"] != "withdrawn")
        return self.site.open(f"/calibrations/{one['id']}" if one else "/calibrations")

    def correct(self):
        if not offers(old := self.calibration_page(), "Correct…"):
            return None
        ratio, day, files = self.ratio(), self.random.choice(DAYS), {}
        typed = self.random.choice([{"rows": "replace"}, {"date": day}, {"note": f"Seen {ratio}"}])
        if "rows" in typed:
            files["table"] = table(ratio)
        page = old.follow("Correct…").press("Show what moves", typed | {"why": "A slip"}, **files)

        def holds(done):
            new = self.api.read(f"calibrations/{id_of(done)}")
            edited = self.ratio_of(done) == ratio if files else typed.items() <= new.items()
            return edited and self.api.read(old.url.path[1:])["status"] == "withdrawn"

        return Filled(page, "Save the correction", holds)

    def withdrawal(self, page, holds):
        if not offers(page, "Withdraw…"):
            return None
        tried = page.follow("Withdraw…").press("Try it")
        return Filled(tried, "Commit the change", holds, {"0.reason": "Wrong"})

    def withdraw(self):
        old = self.calibration_page()
        return self.withdrawal(
            old, lambda _: self.api.read(old.url.path[1:])["status"] == "withdrawn"
        )

    # Changes.

    def shift_of(self, page):
        return self.api.read(f"changes/{id_of(page)}")["entry"]["shift"] * 1e6

    def commit(self):
        ppm = self.random.choice(PPMS)
        typed = {"0.way": "shift", "0.gauge": self.random.choice("PPSW"), "0.shift": f"{ppm} ppm"}
        typed["0.date"] = self.random.choice(["2021-01-01", self.today])
        if self.random.random() < 0.4:
            typed |= {"0.way": "drift", "0.since": "2015-06-01"}
            typed["0.profile"] = self.random.choice(["step", "linear"])
        return Filled(
            self.site.open("/what-if").press("Try it", typed),
            "Commit the change",
            lambda done: self.shift_of(done) == approx(ppm),
            {"0.reason": "Measured again"},
        )

    def change_page(self, *kinds):
        one = self.any("changes", lambda one: one["kind"] in kinds and not one["withdrawn_by"])
        return self.site.open(f"/changes/{one['id']}" if one else "/changes")

    def correct_change(self):
        if not offers(old := self.change_page("recharacterization", "drift"), "Correct…"):
            return None
        ppm = self.random.choice(PPMS)
        typed = {"shift": f"{ppm} ppm", "why": "A slip"}
        return Filled(
            old.follow("Correct…").press("Show what moves", typed),
            "Save the correction",
            lambda done: self.shift_of(done) == approx(ppm),
        )

    def undo(self):
        old = self.change_page("recharacterization", "drift", "withdrawal")
        return self.withdrawal(old, lambda _: self.api.read(old.url.path[1:])["withdrawn_by"])

    # Gauges.

    def update(self, id, name, value, **more):
        return Filled(
            self.site.open(f"/gauges/{id}/update"),
            "Save",
            lambda _: self.api.read(f"gauges/{id}")[name] == value,
            {name: value, "reason": "Seen on the order", **more},
        )

    def edit_gauge(self):
        name = self.random.choice(["serial", "name"])
        return self.update(self.random.choice("SAB"), name, f"No. {self.random.randrange(1000)}")

    def sell(self):
        one = self.any("gauges", lambda one: one["owner"])
        owner = OWNERS[one["owner"] == OWNERS[0]]
        kind = self.random.choice(["sale", "correction"])
        return self.update(one["id"], "owner", owner, owner_change=kind)

    # Certificates.

    def issue(self):
        certified = {one["calibration"] for one in self.api.read("certificates")["items"]}
        of = self.any(
            "calibrations",
            lambda one: (
                one["status"] != "withdrawn"
                and one["gauge"] in "ABC"
                and (one["id"] not in certified or self.random.random() < 0.3)
            ),
        )
        if not of or not offers(
            page := self.site.open(f"/calibrations/{of['id']}"), "Issue a certificate"
        ):
            return None
        return Filled(
            page.follow("Issue a certificate").press("Show what it states"),
            "Issue it",
            lambda done: self.api.read(f"certificates/{id_of(done)}")["calibration"] == of["id"],
        )

    def certificate_page(self):
        one = self.any("certificates", lambda one: one["state"] in ("valid", "in-doubt"))
        return one and self.site.open(f"/certificates/{one['id']}")

    def amend(self):
        if not (old := self.certificate_page()):
            return None
        return Filled(
            old.follow("Amend…").press("Show what it states", {"reason": "It has moved"}),
            "Issue it",
            lambda done: self.api.read(old.url.path[1:])["amended_by"] == id_of(done),
        )

    def void(self):
        if not (old := self.certificate_page()):
            return None
        return Filled(
            old.follow("Void…"),
            "Declare it void",
            lambda _: self.api.read(old.url.path[1:])["state"] == "void",
            {"reason": "Sent in error"},
        )

    # Recall cases.

    def items(self, case):
        return self.api.read(f"recalls/{case['id']}/items", limit=1000)["items"]

    def notify(self):
        if not (case := self.any("recalls", lambda one: one["unsettled"])):
            return None
        owner = self.random.choice(self.items(case))["owner"] or ""
        return Filled(
            self.site.open(f"/recalls/{case['id']}/notice", owner=owner),
            SENT,
            lambda _: all(
                one["state"] != "open" or one["verdict"] == "none"
                for one in self.items(case)
                if (one["owner"] or "") == owner
            ),
        )

    def step(self, case, step, items):
        return Filled(
            self.site.open(f"/recalls/{case['id']}"),
            "Take the step",
            lambda _: all(
                one["state"] == {"amend": "amended"}.get(step, step)
                for one in self.items(case)
                if one["item"] in items
            ),
            {"step": step, "item": items, "reason": "Agreed with the owner"},
        )

    def settle(self):
        if not (case := self.any("recalls")):
            return None
        item = self.random.choice(self.items(case))
        steps = ["amend", "amend", "accepted", "recalibrated"] if item["needs_work"] else ["open"]
        return self.step(case, self.random.choice(steps), [item["item"]])

    def close(self):
        """Accepts what is left of a case first."""
        if not (case := self.any("recalls", lambda one: one["status"] == "open")):
            return None
        if left := [one["item"] for one in self.items(case) if one["needs_work"]]:
            self.send(replace(self.step(case, "accepted", left), action="accept the rest"))
        return Filled(
            self.site.open(f"/recalls/{case['id']}"),
            "Close the case",
            lambda _: self.api.read(f"recalls/{case['id']}")["status"] == "closed",
            {"closing": "All done"},
        )
