"""Holds that the pages show the values and states that the API gives, to staff and customers."""

from pytest import approx

from tests.support.pages import signed_in


def listed(api, route):
    return api.read(route, limit=1000)["items"]


def rows(site, address):
    """The cells of each row of a list, on all its pages, by the row's first link."""
    page, found = site.open(address), {}
    while True:
        assert page.status == 200, address
        if page.html.xpath("//table"):
            ids = page.html.xpath("(//table)[1]/tbody/tr[td[2]]/td[1]/descendant::a[1]/text()")
            found |= dict(zip(ids, (row for row in page.rows() if len(row) > 1), strict=True))
        if not page.html.xpath("//a[@rel='next']"):
            return found
        page = page.follow("Next ›")


def number(cell):
    text = cell.split()[0]
    return None if text == "–" else float(text.replace("−", "-"))


def area(result):
    """In mm², to the nine digits of the pages."""
    return result and approx(result["a0"] * 1e6, rel=6e-9)


def hundredths(value, factor=1):
    return None if value is None else approx(value * factor, abs=0.00501)


def badge(cell):
    """A state without its sign, as the API writes it."""
    return cell[2:].replace(" ", "-")


def status(calibration):
    return "fallen-back" if calibration["fallen_back"] else calibration["status"]


class Agreement:
    def __init__(self, api, site, owners):
        self.api, self.site = api, site
        self.customers = [
            (api.as_role("customer", owner), signed_in(api, "customer", owner)) for owner in owners
        ]

    def hold(self):
        self.gauges()
        calibrations = self.calibrations()
        self.changes()
        self.certificates(calibrations, self.cases())

    def gauges(self):
        shown = rows(self.site, "/gauges")
        assert {id: (row[1], number(row[4])) for id, row in shown.items()} == {
            one["id"]: (one["owner"] or "", area(one["current"]))
            for one in listed(self.api, "gauges")
        }

    def calibrations(self):
        given = {one["id"]: one for one in listed(self.api, "calibrations")}
        shown = rows(self.site, "/calibrations")
        assert {
            id: (row[2], number(row[3]), number(row[4]), badge(row[5])) for id, row in shown.items()
        } == {
            id: (one["date"], area(one["issued"]), area(one["current"]), status(one))
            for id, one in given.items()
        }
        return given

    def changes(self):
        assert {id: "withdrawn" in row[0] for id, row in rows(self.site, "/changes").items()} == {
            one["id"]: bool(one["withdrawn_by"]) for one in listed(self.api, "changes")
        }

    def cases(self):
        """Gives the items of every case."""
        given, shown = listed(self.api, "recalls"), rows(self.site, "/recalls")
        assert {
            id: (" cause " in row[3], int(row[4]), int(row[5]), badge(row[6]))
            for id, row in shown.items()
        } == {
            one["id"]: (one["cause_withdrawn"], one["items"], one["unsettled"], one["status"])
            for one in given
        }
        return [item for case in given for item in self.items(case)]

    def items(self, case):
        given = listed(self.api, f"recalls/{case['id']}/items")
        assert {
            id: (number(row[2]), number(row[4]), row[6].split()[1], row[7].strip("✕▲✓ ").split()[0])
            for id, row in rows(self.site, f"/recalls/{case['id']}").items()
        } == {
            one["calibration"]: (
                *(hundredths(one["error"], 1e6), hundredths(one["ratio"])),
                *(one["verdict"], one["state"]),
            )
            for one in given
        }
        assert sum(one["needs_work"] for one in given) == case["unsettled"], case["id"]
        states = [one["state"] for one in given]
        assert {state: states.count(state) for state in case["states"]} == case["states"]
        return given

    def certificates(self, calibrations, items):
        given = {one["id"]: one for one in listed(self.api, "certificates")}
        seen = []
        for api, site in [(self.api, self.site), *self.customers]:
            own = {one["id"]: one["state"] for one in listed(api, "certificates")}
            shown = rows(site, "/certificates")
            assert own == {
                id: badge(row[4].removesuffix(" amendment")) for id, row in shown.items()
            }
            assert own == {id: given[id]["state"] for id in own}
            seen += own if api is not self.api else ()
        assert len(seen) == len(set(seen)), "Two customers see one certificate."
        for one in given.values():
            if one["state"] == "valid":
                self.is_rightly_valid(one, calibrations[one["calibration"]], items)

    def is_rightly_valid(self, certificate, calibration, items):
        """Its result stands within its U, unless a case has settled that with the owner."""
        assert calibration["status"] != "withdrawn", certificate["id"]
        point, current = certificate["points"][0], calibration["current"]
        if current is None or abs(current["a0"] - point["value"]) > 1.1 * point["U"]:
            settled = [one["gauge"] for one in items if one["state"] not in ("open", "notified")]
            assert certificate["gauge"] in settled, certificate["id"]

    def hold_in_detail(self):
        """Each gauge's and calibration's own page, which take longer."""
        for one in listed(self.api, "gauges"):
            cells = self.site.open(f"/gauges/{one['id']}").html.xpath("//*[@id='value']//td/text()")
            assert (number(cells[1]) if cells else None) == area(one["current"])
        for one in listed(self.api, "calibrations"):
            page = self.site.open(f"/calibrations/{one['id']}")
            cells = page.html.xpath("//td[.='A0 / mm²']/following-sibling::td/text()")
            assert list(map(number, cells)) == [
                area(one[k]) for k in ("issued", "current") if one[k]
            ]
            assert badge(page.html.findtext(".//h1/span")) == status(one)
