"""Values that a schema allows and a programmer may not have thought of."""

import copy
import random
from collections.abc import Iterator
from typing import Any

Schema = dict[str, Any]
NUMBERS = [0, 1, -1, 0.5, 2, 23, 1e5, 1e6, 1e-6, 5e-324, 1e-300, 1e-160, 1e160, 1e308, 2**63]
FACTORS = [0, -1, 1 + 1e-15, 1 + 1e-5, 1.01, 0.5, 2, 1e-3, 1e3, 1e-150]
INTEGERS = [0, 1, 2, 3, 5, 12, 1000, -1, 2**31, 2**63, 10**30]
DAYS = ["1850-01-01", "2200-12-31", "2020-02-29", *(f"{year}-01-01" for year in range(2009, 2025))]
TEXTS = ["", " ", "0", "a/b", "\x00", "ß" * 300, "<b>#[x]$", "=1+1", "\U0001f600", "a\nb", "1 ppm"]
NAMED = {
    "gauges": ("gauge", "of", "to", "reference", "subject"),
    "mass-sets": ("mass_set", "test"),
    "calibrations": ("calibration", "use"),
    "certificates": ("amends",),
}
"""The fields that hold an id of each kind."""


class Values:
    def __init__(self, description: Schema, chance: random.Random) -> None:
        self.schemas, self.chance = description["components"]["schemas"], chance
        self.ids: dict[str, list[str]] = {}

    def forms(self, schema: Schema) -> list[Schema]:
        """The alternatives that a schema allows, but for null."""
        if "$ref" in schema:
            return self.forms(self.schemas[schema["$ref"].rpartition("/")[2]])
        if choices := schema.get("anyOf") or schema.get("oneOf"):
            return [form for choice in choices for form in self.forms(choice)]
        return [] if schema.get("type") == "null" else [schema]

    def new(self, schema: Schema, name: str = "") -> Any:
        forms, pick = self.forms(schema) or [{}], self.chance.choice
        form = pick(forms)
        if "const" in form or "enum" in form:
            return pick(form.get("enum") or [form["const"]])
        match form.get("type"):
            case "object":
                fields, needed = form.get("properties", {}), form.get("required", ())
                chosen = [one for one in fields if one in needed or self.chance.random() < 0.3]
                return {one: self.new(fields[one], one) for one in chosen}
            case "array":
                items = form.get("prefixItems") or [form["items"]] * self.chance.randint(1, 3)
                return [self.new(item, name) for item in items]
            case "boolean":
                return pick([True, False])
            case "integer":
                return pick(INTEGERS)
        if name == "p" and self.chance.random() < 0.8:
            return pick([1e5, 5e5, 1e6, 1.019e6])
        if any(one.get("type") == "number" for one in forms):
            return pick([pick(NUMBERS), 10 ** self.chance.uniform(-14, 10)])
        return pick(DAYS) if form.get("format") == "date" else self._text(name)

    def _text(self, name: str) -> str:
        kind = self.chance.choice(list(self.ids))
        kind = next((kind for kind, names in NAMED.items() if name in names), kind)
        id = self.chance.choice(self.ids[kind])
        if name in ("record", "items"):
            return f"{kind}/{id}"
        return id if self.chance.random() < 0.7 else self.chance.choice([*TEXTS, kind])

    def altered(self, body: dict[str, Any], schema: Schema) -> dict[str, Any]:
        """With one field changed, added or left out. In a list, that may be done to each item."""
        body = copy.deepcopy(body)
        places: dict[str, list[tuple[dict[str, Any], str, Schema]]] = {}
        for path, *place in self._places(body, schema, ""):
            places.setdefault(path, []).append(tuple(place))
        if not places:
            return body
        alike = places[self.chance.choice(list(places))]
        holder, name, field = self.chance.choice(alike)
        value = self._other(holder.get(name), field, name)
        for each, *_ in alike if self.chance.random() < 0.4 else [(holder,)]:
            each[name] = value
            if value is None:
                del each[name]
        return body

    def _other(self, value: Any, schema: Schema, name: str) -> Any:
        pick = self.chance.choice
        if value is not None and self.chance.random() < 0.1:
            return None
        if type(value) is float and self.chance.random() < 0.6:
            return max(-1e308, min(value * pick(FACTORS), 1e308))
        if isinstance(value, list):
            return pick(
                [[], value[:1], value[:2], value[:3], value[:1] * 5, value * 2, value[::-1]]
            )
        return self.new(schema, name)

    def _places(
        self, value: Any, schema: Schema, path: str
    ) -> Iterator[tuple[str, dict[str, Any], str, Schema]]:
        for form in self.forms(schema) or [{}]:
            if isinstance(value, list) and form.get("type", "array") == "array":
                for item in value:
                    yield from self._places(item, form.get("items", {}), path)
                return
            fields = form.get("properties", {})
            kind = fields.get("kind", {}).get("const")
            if isinstance(value, dict) and form.get("type", "object") == "object":
                if kind not in (None, value.get("kind")):
                    continue
                for name in {**fields, **value}:
                    yield f"{path}.{name}", value, name, (field := fields.get(name, {}))
                    yield from self._places(value.get(name), field, f"{path}.{name}")
                return
