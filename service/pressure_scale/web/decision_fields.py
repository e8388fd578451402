"""The fields of a form that choose a decision rule."""

from pressure_scale.web.forms import Field, choice

RULES = {
    "": "Guard band: pass, undecided or fail",
    "guarded-acceptance": "Guard band: pass or fail",
    "simple-acceptance": "Simple acceptance",
    "none": "No verdict",
}
DECISION_RULE = [
    choice("decision_rule.kind", "Decision rule", RULES),
    Field("decision_rule.guard_band", "Guard band", "1", "As a multiple of U; 1 if blank."),
]
