"""Every kind of record, and what follows on a write that moves results."""

from pressure_scale.journal.draft import Catalog
from pressure_scale.operations.bench.mass_sets import MASS_SET_VALUES, MASS_SETS
from pressure_scale.operations.calibrating.calibration_kind import CALIBRATIONS
from pressure_scale.operations.calibrating.pressure_calibrations import PRESSURE_CALIBRATIONS
from pressure_scale.operations.certificates.issuer import LABORATORY
from pressure_scale.operations.certificates.issuing import CERTIFICATES
from pressure_scale.operations.certificates.logos import LOGOS
from pressure_scale.operations.certificates.voiding import VOIDINGS
from pressure_scale.operations.changing.changes import CHANGES
from pressure_scale.operations.changing.what_if import CHANGE_SETS
from pressure_scale.operations.gauges.attachments import ATTACHMENTS, REMOVALS
from pressure_scale.operations.gauges.characterizations import CHARACTERIZATIONS
from pressure_scale.operations.gauges.register import GAUGES
from pressure_scale.operations.recalls.opening import RECALLS, open_if_needed
from pressure_scale.operations.recalls.steps import CLOSURES, STEPS
from pressure_scale.operations.recalls.thresholds import THRESHOLDS
from pressure_scale.operations.stability.check_kind import CHECK_KIND
from pressure_scale.operations.stability.comparisons import COMPARISONS
from pressure_scale.operations.using.uses import USES

CATALOG = Catalog(
    kinds=[
        GAUGES,
        MASS_SETS,
        MASS_SET_VALUES,
        CHARACTERIZATIONS,
        ATTACHMENTS,
        REMOVALS,
        CALIBRATIONS,
        PRESSURE_CALIBRATIONS,
        CHECK_KIND,
        COMPARISONS,
        USES,
        CHANGES,
        CHANGE_SETS,
        LABORATORY,
        LOGOS,
        CERTIFICATES,
        VOIDINGS,
        THRESHOLDS,
        RECALLS,
        STEPS,
        CLOSURES,
    ],
    after_impact=[open_if_needed],
)
