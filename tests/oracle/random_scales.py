"""Seeded random histories of a small scale, which use every option of every record."""

from datetime import date, timedelta
from random import Random

import numpy as np

from tests.oracle.history import ImpossibleError, Oracle, day_of
from tests.oracle.rules import powers

START = date(2001, 1, 1)
DAYS = 7000
GAUGES, PRIMARIES = 7, 2
SAME_DAY, BACK_DATED, WITHDRAWN = 0.15, 0.25, 0.15
GROUPS = (None, None, "thermometer", "dimensions")


class RandomScale:
    """`writes()` yields (list, entry). The caller hands those that it keeps to `oracle`."""

    def __init__(self, seed, withdrawals=True):
        self.random = Random(seed)
        self.oracle = Oracle()
        self.truth, self.sent = {}, {}
        self.withdrawals = withdrawals

    def chance(self, probability):
        return self.random.random() < probability

    def writes(self, count):
        random = self.random
        for number in range(GAUGES):
            yield "gauges", self.gauge(number)
        for number in range(PRIMARIES):
            head = {"id": f"root-{number}", "gauge": f"G{number}", "date": START.isoformat()}
            yield "characterizations", head | self.characterization(head["gauge"])
        days = sorted(random.sample(range(10, DAYS, 2), count))
        for i in range(count):
            if self.chance(SAME_DAY):
                days[i] = days[max(i - 1, 0)]
        for i in range(count):
            if self.chance(BACK_DATED):
                days.insert(random.randrange(i, count), days.pop(random.randrange(i + 1)))
        for number, day in enumerate(days):
            part, entry = self.entry(f"R{number}", START + timedelta(days=day))
            for one in (entry, entry.get("replacement", entry)):
                self.sent[one["id"]] = one
            yield part, entry
            if entry.keys() & {"record", "replacement"} == {"record"} and number % 3:
                yield from self.entered_again(entry["record"], f"R{number}-again")

    def entered_again(self, origin, name):
        """A withdrawn value once more, under another id."""
        part, _, id = origin.partition("/")
        if part != "changes" and id in self.sent and id in self.oracle.now.out:
            yield part, self.sent[id] | {"id": name}

    def entry(self, name, day):
        random = self.random
        valued = [gauge for gauge in self.truth if self.has_value(gauge, day)]
        head = {"id": name, "date": day.isoformat()}
        if (
            self.withdrawals
            and self.chance(WITHDRAWN)
            and (withdrawal := self.withdrawal(name, day))
        ):
            return "changes", head | withdrawal
        if len(valued) < 2:
            gauge = "G1" if "G0" in valued else "G0"
            return "characterizations", head | {"gauge": gauge} | self.characterization(gauge)
        kind = random.choices(("calibration", "root", "change"), (12, 1, 5))[0]
        if kind == "change":
            gauge = random.choice(valued)
            make = random.choice((self.drift, self.shift, self.stated, self.use))
            return "changes", head | {"gauge": gauge, "reason": "Simulated"} | make(gauge, day)
        gauge = random.choice(list(self.truth))
        if kind == "root":
            return "characterizations", head | {"gauge": gauge} | self.characterization(gauge)
        others = [other for other in valued if other != gauge]
        return "calibrations", head | {"gauge": gauge} | self.calibration(gauge, others)

    def withdrawal(self, name, day):
        """Of any record in force but the first root, and often with a corrected copy."""
        now = self.oracle.now
        records = [
            record
            for record in now.records.values()
            if record.id != "root-0" and max(record.day, record.replaced_on) <= day_of(day)
        ]
        if not records:
            return None
        old = self.random.choice(records)
        part = "changes" if "kind" in old.entry else f"{old.kind}s"
        entry = {"kind": "withdrawal", "record": f"{part}/{old.id}", "reason": "Simulated"}
        if old.kind == "withdrawal":
            target, heir = old.entry["record"], old.entry.get("replacement", {}).get("id")
            undid = any(
                f"changes/{r.id}" == target for r in self.oracle.records if "record" in r.entry
            )
            return None if undid or (heir and heir in now.out) else entry
        head = {"id": f"{name}-r", "gauge": old.entry["gauge"], "date": old.entry["date"]}
        gauge = head["gauge"]
        if self.chance(0.4):
            return entry
        if old.kind == "characterization":
            return entry | {"replacement": head | self.characterization(gauge)}
        if old.kind == "calibration":
            others = sorted({crossfloat["reference"] for crossfloat in old.entry["crossfloats"]})
            return entry | {"replacement": head | self.calibration(gauge, others)}
        if "shift" in old.entry:
            return entry | {"replacement": old.entry | head | {"shift": old.entry["shift"] / 2}}
        return entry

    def has_value(self, gauge, day):
        try:
            self.oracle.value(gauge, day)
        except ImpossibleError:
            return False
        return True

    def gauge(self, number):
        random, name = self.random, f"G{number}"
        a0 = random.choice((8.4e-6, 4.9e-5, 3.4e-4)) * random.gauss(1, 1e-3)
        shape = [random.gauss(0, 0.1), 1, random.gauss(3e-12, 3e-12), random.gauss(0, 2e-19)]
        self.truth[name] = a0 * np.array(shape)
        return {
            "id": name,
            "role": "primary" if number < PRIMARIES else random.choice(("secondary", "customer")),
            "medium": "gas",
            "range": [random.choice((5e4, 1e5, 3e5)), random.choice((2e6, 5e6, 7e6))],
            "t_ref": random.choice((20, 23)),
            "thermal_expansion": {"value": 9.1e-6, "u": 4e-7},
        } | ({"absolute_mode_u": random.uniform(1e-6, 4e-6)} if self.chance(0.6) else {})

    def expression(self):
        random = self.random
        sizes = {"c1": 0.3, "c3": 1e-12, "c4": 1e-12}
        expression = {c: size * random.random() for c, size in sizes.items() if self.chance(0.5)}
        if "c3" in expression:
            expression["p_ave"] = random.uniform(3e5, 2e6)
        return expression | {"c2": random.uniform(1e-6, 5e-6), "k": random.choice((1, 2))}

    def near_truth(self, gauge, model="quadratic"):
        gauss = self.random.gauss
        _, a0, linear, square = self.truth[gauge].tolist()
        value = {"a0": a0 * gauss(1, 4e-6), "b1": gauss(linear / a0, 1e-12), "b2": square / a0}
        return dict(list(value.items())[: 1 + ("constant", "linear", "quadratic").index(model)])

    def root(self, gauge):
        group = self.random.choice(GROUPS)
        value = self.near_truth(gauge) | ({} if self.chance(0.3) else {"b2": 0})
        return value | {"uncertainty": self.expression(), "correlation_group": group}

    def characterization(self, gauge):
        return self.root(gauge) | ({"t_ref": 21.5} if self.chance(0.25) else {})

    def calibration(self, gauge, others):
        random = self.random
        model = random.choice(("constant", "linear", "linear", "linear", "quadratic", "auto"))
        entry = {"model": model, "components": []}
        for number in range(random.randrange(3)):
            component = {"name": f"term {number}"} | self.expression()
            if group := random.choice(GROUPS):
                component |= {"correlation_group": group, "sign": random.choice((1, 1, -1))}
            entry["components"].append(component)
        reported = model != "auto" and self.chance(0.2)
        if reported:
            entry["reported"] = self.near_truth(gauge, model)
        else:
            entry["type_a"] = random.choice(("mean", "single"))
            entry["tare"] = random.choice(("none", "none", "fit", "uncertainty"))
            entry["weighted"] = self.chance(0.3)
        references = random.sample(others, min(len(others), random.choice((1, 1, 2, 3))))
        entry["crossfloats"] = [self.crossfloat(gauge, other, reported) for other in references]
        slope = random.choice(("fitted", "given", "distortion")) if model == "linear" else "fitted"
        if slope == "given":
            b1 = entry.get("reported", self.near_truth(gauge))["b1"]
            entry["b1"] = {"value": b1, "u": random.uniform(2e-13, 1e-12)}
        if slope == "distortion":
            entry["crossfloats"] += [
                self.crossfloat(gauge, other, reported) | {"transfers": "distortion"}
                for other in random.sample(others, min(len(others), random.choice((1, 1, 2))))
            ]
        return entry

    def crossfloat(self, gauge, reference, reported):
        random = self.random
        ranges = [self.oracle.gauges[name]["range"] for name in (gauge, reference)]
        low = max(low for low, _ in ranges) * random.uniform(1, 1.5)
        high = min(high for _, high in ranges) * random.uniform(0.7, 1)
        crossfloat = {"reference": reference} | ({"mode": "absolute"} if self.chance(0.25) else {})
        areas = reported or self.chance(0.3)
        if areas and self.chance(0.5):
            crossfloat["reference_used"] = self.near_truth(reference, "linear")
        if reported:
            return crossfloat | {"range": [low, high]}
        points = []
        for p in np.linspace(low, high, random.randrange(6, 10)).tolist():
            u = random.uniform(3e-7, 2e-6)
            area = float(powers(p) @ self.truth[gauge]) * random.gauss(1, u)
            ratio = area / float(powers(p) @ self.truth[reference])
            points.append({"p": p, "u_rel": u} | ({"area": area} if areas else {"ratio": ratio}))
        if self.chance(0.2):
            wrong = {key: size * (1 + 4e-5) for key, size in random.choice(points).items()}
            points.insert(1, wrong | {"p": (low + high) / 2, "excluded": "Simulated leak"})
        return crossfloat | {"points": points}

    def earlier(self, gauge, day):
        """Often the very day of a record."""
        first = min(self.oracle.now.spans[gauge][0].start[0], day_of(day) - 1)
        busy = [record.day for record in self.oracle.records if first <= record.day < day_of(day)]
        days = busy if busy and self.chance(0.3) else range(first, day_of(day))
        return date.fromordinal(self.random.choice(days))

    def maybe_since(self, gauge, day):
        return {"since": self.earlier(gauge, day).isoformat()} if self.chance(0.4) else {}

    def drift(self, gauge, day):
        random, since = self.random, self.earlier(gauge, day)
        entry = {"kind": "drift", "since": since.isoformat(), "profile": "step"}
        if self.chance(0.6):
            until = since + timedelta(days=random.randint(1, (day - since).days))
            entry |= {"profile": "linear", "until": until.isoformat()}
        return entry | {"shift": random.gauss(0, 1e-5), "u": random.uniform(5e-7, 3e-6)}

    def shift(self, gauge, day):
        entry = {"kind": "recharacterization", "shift": self.random.gauss(0, 1e-5)}
        return entry | self.maybe_since(gauge, day) | ({"u": 2e-6} if self.chance(0.5) else {})

    def stated(self, gauge, day):
        entry = {"kind": "recharacterization", "detach": True, "tare": 0}
        return entry | self.root(gauge) | self.maybe_since(gauge, day)

    def use(self, gauge, day):
        """Falls back on a shift where the gauge has no calibration to apply backwards."""
        own = self.oracle.now.of_kind(gauge, "characterization", "calibration")
        usable = [r for r in own[1:] if r.kind == "calibration" and r.day < day_of(day)]
        if not usable:
            return self.shift(gauge, day)
        used = self.random.choice(usable)
        entry = {"kind": "recharacterization", "use": used.id}
        return entry | self.maybe_since(gauge, used.entry["date"])
