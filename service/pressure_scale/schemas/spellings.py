"""Choices and flags as people spell them: `Primary`, `true mass`, `yes`."""

import copy
import re
from collections.abc import Mapping, Sequence
from typing import Any

_FLAGS = {"yes": True, "no": False}


def respelt(given: Any, errors: Sequence[Mapping[str, Any]]) -> Any:
    """A copy of an entry with the spellings that pydantic asks for; None if there are none."""
    meant = [(error, *found) for error in errors if (found := _meant(error))]
    if not meant:
        return None
    mended, changed = copy.deepcopy(given), False
    for error, typed, spelling in meant:
        steps = [*error["loc"]]
        if error["type"] == "union_tag_invalid":
            steps.append(error["ctx"]["discriminator"].strip("'"))
        changed |= _replace(mended, steps, typed, spelling)
    return mended if changed else None


def _meant(error: Mapping[str, Any]) -> tuple[str, str | bool] | None:
    """The text that was typed, and the one allowed value that it stands for."""
    context = error.get("ctx", {})
    typed = context.get("tag", error["input"])
    if not isinstance(typed, str):
        return None
    folded = re.sub(r"[\s_]+", "-", typed.strip().lower())
    if error["type"] == "bool_type" and folded in _FLAGS:
        return typed, _FLAGS[folded]
    if error["type"] in ("literal_error", "union_tag_invalid") and folded != typed:
        allowed = context.get("expected") or context["expected_tags"]
        if f"'{folded}'" in allowed:
            return typed, folded
    return None


def _replace(within: Any, steps: Sequence[str | int], typed: str, spelling: str | bool) -> bool:
    for step in steps:
        in_list = isinstance(within, list) and isinstance(step, int) and step < len(within)
        # A step that is not in the entry is pydantic's name for a member of a union.
        if in_list or (isinstance(within, dict) and step in within):
            if within[step] == typed:
                within[step] = spelling
                return True
            within = within[step]
    return False
