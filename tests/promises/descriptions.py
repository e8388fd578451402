"""What a program that was written against one OpenAPI description would trip over in another."""

LOWER = ("minimum", "exclusiveMinimum", "minLength", "minItems")
UPPER = ("maximum", "exclusiveMaximum", "maxLength", "maxItems")


def breaks(old, new):
    requests, answers = _Schemas(old, new, sent=True), _Schemas(old, new, sent=False)
    for path, methods in old["paths"].items():
        for method, before in methods.items():
            place, after = f"{method.upper()} {path}", new["paths"].get(path, {}).get(method)
            if after is None:
                yield f"{place} is gone"
                continue
            if after["operationId"] != before["operationId"]:
                yield f"{place} is renamed"
            yield from requests.breaks(_parameters(before), _parameters(after), f"{place} ?")
            bodies = (one.get("requestBody", {}) for one in (before, after))
            yield from requests.content(*bodies, f"{place} body")
            for status, answer in before["responses"].items():
                if status not in after["responses"]:
                    yield f"{place} no longer answers {status}"
                else:
                    later = after["responses"][status]
                    yield from answers.content(answer, later, f"{place} {status}")


def _parameters(operation):
    listed = operation.get("parameters", ())
    return {
        "type": "object",
        "properties": {f"{one['in']}:{one['name']}": one["schema"] for one in listed},
        "required": [f"{one['in']}:{one['name']}" for one in listed if one["required"]],
    }


def _alternatives(schema, description):
    if "$ref" in schema:
        name = schema["$ref"].rpartition("/")[2]
        return _alternatives(description["components"]["schemas"][name], description)
    union = schema.get("anyOf") or schema.get("oneOf")
    return (
        [one for part in union for one in _alternatives(part, description)] if union else [schema]
    )


def _values(schema):
    return [schema["const"]] if "const" in schema else schema.get("enum")


class _Schemas:
    """What is `sent` may come to be taken more freely. An answer may gain fields and values."""

    def __init__(self, old, new, sent):
        self.old, self.new, self.sent = old, new, sent
        self.known = {}

    def content(self, before, after, place):
        if after.get("required") and not before.get("required"):
            yield f"{place} is now required"
        for media_type, described in before.get("content", {}).items():
            if media_type not in after.get("content", {}):
                yield f"{place} is no longer {media_type}"
            else:
                later = after["content"][media_type].get("schema", {})
                yield from self.breaks(described.get("schema", {}), later, place)

    def breaks(self, before, after, place=""):
        key = (before.get("$ref"), after.get("$ref"))
        if all(key):
            # A named schema is compared once, which also ends a recursive one.
            if key not in self.known:
                self.known[key] = []
                self.known[key] = list(self._union(before, after))
            found = self.known[key]
        else:
            found = list(self._union(before, after))
        if self.sent and before.get("default") not in (None, after.get("default")):
            found = [*found, " has another default"]
        return [place + one for one in found]

    def _union(self, before, after):
        was, now = _alternatives(before, self.old), _alternatives(after, self.new)
        types = {one.get("type") for one in was}
        if not self.sent and None not in types:
            for gained in {one.get("type") for one in now} - types:
                yield f" may now be {gained or 'anything'}"
        for earlier in was:
            kept = (earlier.get("type"), None) if self.sent else (earlier.get("type"),)
            trials = [list(self._one(earlier, one)) for one in now if one.get("type") in kept]
            if trials:
                yield from min(trials, key=len)
            elif self.sent:
                yield f" no longer takes {earlier.get('type', 'anything')}"

    def _one(self, before, after):
        for name, schema in before.get("properties", {}).items():
            if name in after.get("properties", {}):
                yield from self.breaks(schema, after["properties"][name], f".{name}")
            else:
                yield f".{name} is gone"
        was, now = set(before.get("required", ())), set(after.get("required", ()))
        for name in now - was if self.sent else (was - now) & after.get("properties", {}).keys():
            yield f".{name} is now {'required' if self.sent else 'optional'}"
        for part in ("items", "additionalProperties"):
            if isinstance(before.get(part), dict) and isinstance(after.get(part), dict):
                yield from self.breaks(before[part], after[part], "[]")
        for pair in zip(before.get("prefixItems", ()), after.get("prefixItems", ()), strict=False):
            yield from self.breaks(*pair, "[]")
        if _values(after) and (_values(before) or self.sent):
            for value in _values(before) or ["other values"]:
                if value not in _values(after):
                    yield f" has lost {value!r}"
        if self.sent:
            yield from _narrowed(before, after)


def _narrowed(before, after):
    for limit in (limit for limit in (*LOWER, *UPPER) if limit in after):
        sign = 1 if limit in LOWER else -1
        if limit not in before or sign * after[limit] > sign * before[limit]:
            yield f" has a narrower {limit}"
    if after.get("pattern") not in (None, before.get("pattern")):
        yield " has another pattern"
