"""The columns of each kind of table. `finding.open_table` reads a file by any such layout."""

from pressure_scale.formats.tables.headings import Column, Layout
from pressure_scale.metrology.units import Dimension

AREA = (Dimension.AREA,)
PRESSURE = (Dimension.PRESSURE,)
TEMPERATURE = (Dimension.TEMPERATURE,)
RELATIVE = (Dimension.RELATIVE,)
DENSITY = (Dimension.DENSITY,)
MASS = (Dimension.MASS,)
LENGTH = (Dimension.LENGTH,)
VOLUME = (Dimension.VOLUME,)
PER_KELVIN = (Dimension.PER_KELVIN,)
PER_PRESSURE = (Dimension.PER_PRESSURE,)

_DATE = Column("date", "date time,timestamp,measurement date,calibration date,cal date", dates=True)
_K = Column("k", "coverage factor", RELATIVE)
_OF_A_ROW = (
    Column("excluded", "exclude,exclusion,excluded reason,exclusion reason,omit,rejected"),
    Column("included", "include,use,used,valid,use fit,used fit"),
    Column("gauge", "test,test id,gauge id,gauge name,gauge under test,unit under test"),
    Column("mode", "pressure mode"),
    _DATE,
)
_CONDITIONS = (
    Column("air_density", "", DENSITY, "kg/m3"),
    Column("air_temperature", "ambient temperature,room temperature", TEMPERATURE, "°C"),
    Column("air_pressure", "ambient p,barometric p,atmospheric p", PRESSURE, "hPa"),
    Column("humidity", "air humidity,rel humidity,air rel humidity,rh", RELATIVE),
    Column("dp", "delta p,δp,differential p", PRESSURE, "Pa"),
)
_OF_A_POINT = (
    Column("reference", "reference id"),
    Column("u_rel", "u a a,u rel area,u rel ratio", RELATIVE, uncertainty=True),
    _K,
    *_OF_A_ROW,
)


def _gauge(side: str) -> tuple[Column, ...]:
    return (
        Column(f"{side}_pieces"),
        Column(f"{side}_trim", f"{side} trim mass,{side} trim nominal", MASS, "mg"),
        Column(f"{side}_temperature", "", TEMPERATURE, "°C"),
        Column(f"{side}_residual_pressure", f"{side} residual,{side} vacuum", PRESSURE, "Pa"),
    )


POINTS = Layout(
    "points",
    (
        Column(
            "p",
            "reference p,test p,measured p,applied p,generated p",
            PRESSURE,
            "kPa",
            megapascals=True,
        ),
        Column("nominal_p", "", PRESSURE, "kPa", megapascals=True),
        Column("area", "a p,area test,measured area,piston area", AREA, "mm2", at_temperature=True),
        Column("ratio", "area ratio", RELATIVE),
        Column("u", "u area", (*AREA, *RELATIVE), "ppm", uncertainty=True),
        *_OF_A_POINT,
    ),
    required=(("p", "nominal_p"), ("area", "ratio")),
    strict=False,
    side_by_side=("p", "area", "ratio", "u", "u_rel", "excluded"),
)

OBSERVATIONS = Layout(
    "observations",
    (
        *_gauge("reference"),
        *_gauge("test"),
        *_CONDITIONS,
        Column("reference_pressure", "", PRESSURE, "kPa", megapascals=True),
        Column("u_reference_pressure", "", (*PRESSURE, *RELATIVE), "Pa", uncertainty=True),
        Column("manometer_column", "manometer height", (Dimension.LENGTH,), "mm"),
        Column("manometer_temperature", "", TEMPERATURE, "°C"),
        Column("manometer_residual_pressure", "manometer residual", PRESSURE, "Pa"),
        *_OF_A_POINT,
    ),
    required=(("reference_pieces", "reference_pressure", "manometer_column"), ("test_pieces",)),
    strict=True,
)

READINGS = Layout(
    "readings",
    (
        Column("reading", "indication,indicated p", PRESSURE, "kPa", megapascals=True),
        Column("series", "serie,reihe,messreihe"),
        *_gauge("reference"),
        *(column for column in _gauge("test") if column.name != "test_trim"),
        *_CONDITIONS,
        *_OF_A_ROW,
    ),
    required=(("reading",), ("reference_pieces",)),
    strict=True,
)

_ASSET_NUMBER = Column(
    "asset_number",
    "asset,asset no,asset id,asset tag,inventory number,inventory no,equipment no,"
    "equipment number,inventarnummer",
)
_LOW = Column(
    "low", "p min,p low,range low,range min,range from", PRESSURE, "kPa", megapascals=True
)
_HIGH = Column(
    "high", "p max,p high,range high,range max,range to", PRESSURE, "kPa", megapascals=True
)
_A0 = Column("a0", "area,area a0,area at zero p", AREA, "mm2", at_temperature=True)
_B1 = Column("b1", "lambda,λ", PER_PRESSURE, "/MPa", megapascals=True)
_B2 = Column("b2", "", (Dimension.PER_PRESSURE_SQUARED,), "/MPa2", megapascals=True)
WORKED_OUT = (
    *map(Column, ("status", "last_calibrated", "due")),
    Column("mid_range", "", PRESSURE),
    *(Column(f"current_{one.name}", "", one.dimensions) for one in (_A0, _B1, _B2)),
    Column("current_tare", "", (Dimension.FORCE,)),
    Column("current_u", "", RELATIVE),
)
"""An exported list of gauges has these, and they are not read when it comes back."""

GAUGES = Layout(
    "gauges",
    (
        Column("id", "gauge"),
        *map(Column, ("role", "medium", "instrument", "name", "owner", "correlation_group")),
        Column("serial", "serial number,serial no"),
        _ASSET_NUMBER,
        Column("manufacturer", "maker,make,hersteller"),
        Column("model", "model no,model number,modell"),
        Column("site", "location,room,standort"),
        Column("part_of", "belongs to,parent"),
        _LOW,
        _HIGH,
        Column("t_ref", "", TEMPERATURE, "°C"),
        Column("thermal_expansion", "alpha", PER_KELVIN, "/K"),
        Column("u_thermal_expansion", "u alpha", (*PER_KELVIN, *RELATIVE), "/K", uncertainty=True),
        Column("absolute_mode_u", "", RELATIVE, "ppm"),
        Column("tolerance", "", RELATIVE, "ppm"),
        Column("piston_volume", "", VOLUME, "cm3"),
        Column("u_piston_volume", "", (*VOLUME, *RELATIVE), "cm3", uncertainty=True),
        Column("circumference", "", LENGTH, "mm"),
        Column("u_circumference", "", (*LENGTH, *RELATIVE), "mm", uncertainty=True),
        Column("rated_stability", "", RELATIVE, "ppm"),
        Column("rated_stability_k", "", RELATIVE),
        Column("rated_stability_years", "", RELATIVE),
        Column(
            "calibration_interval",
            ",".join(
                f"{what} interval {unit}"
                for what in ("", "cal", "calibration", "recalibration")
                for unit in ("", "months", "years")
            ),
        ),
        _DATE,
        _A0,
        _B1,
        _B2,
        Column("c1", "", PRESSURE, "Pa"),
        Column("c2", "", RELATIVE, "ppm"),
        Column("c3", "", PER_PRESSURE, "/MPa", megapascals=True),
        Column("p_ave", "", PRESSURE, "kPa", megapascals=True),
        Column("c4", "", PER_PRESSURE, "/MPa", megapascals=True),
        Column("expression_k", "k", RELATIVE),
        Column("combine"),
        *WORKED_OUT,
    ),
    required=(("id", "asset_number"), ("role",), ("medium",), ("low",), ("high",), ("t_ref",)),
    strict=True,
)

HISTORY = Layout(
    "history",
    (
        Column("gauge", "gauge id,gauge name,test,test id,gauge under test,unit under test"),
        _ASSET_NUMBER,
        Column("date", f"{_DATE.aliases},date calibrated,calibrated on", dates=True),
        Column("reference", "reference id,references,against,calibrated against"),
        _A0,
        _B1,
        _B2,
        Column("u", "u a0,u area,u rel", (*RELATIVE, *AREA), "ppm", uncertainty=True),
        Column("u_b1", "u lambda,u λ", PER_PRESSURE, "/MPa", uncertainty=True, megapascals=True),
        _K,
        Column(
            "certificate",
            ",".join(
                f"{what} {number}"
                for what in ("certificate", "cert", "report", "kalibrierschein")
                for number in ("", "no", "nr", "number", "id")
            ),
        ),
        Column("certificate_date", "cert date,report date,issued,issued on,issue date", dates=True),
        _LOW,
        _HIGH,
        Column("mode", "pressure mode"),
        Column("reference_a0", "", AREA, "mm2"),
        Column("reference_b1", "reference lambda", PER_PRESSURE, "/MPa", megapascals=True),
        Column("calibration", "calibration id"),
    ),
    required=(("gauge", "asset_number"), ("date",), ("reference",), ("a0",), ("u",)),
    strict=True,
)

MASS_SET = Layout(
    "pieces",
    (
        Column("piece", "id,piece id,name,weight,weight id,marking"),
        Column("mass", "m,mass value,value", MASS, "g"),
        Column("true_mass", "", MASS, "g"),
        Column("conventional_mass", "conventional value,conventional mass value", MASS, "g"),
        Column("apparent_mass", "apparent brass mass,apparent mass vs brass", MASS, "g"),
        Column("nominal_mass", "nominal,nominal value", MASS, "g"),
        Column("correction", "mass correction,correction from nominal", MASS, "mg"),
        Column("true_correction", "true mass correction", MASS, "mg"),
        Column("conventional_correction", "conventional mass correction", MASS, "mg"),
        Column("apparent_correction", "apparent mass correction", MASS, "mg"),
        Column(
            "u_mass",
            "u,u m,u rel,u true mass,u conventional mass",
            (*MASS, *RELATIVE),
            "mg",
            uncertainty=True,
        ),
        Column("u_shared", "u mass shared", (*MASS, *RELATIVE), "mg", uncertainty=True),
        Column("density", "", DENSITY, "kg/m3", at_temperature=True),
        Column("u_density", "", (*DENSITY, *RELATIVE), "kg/m3", uncertainty=True),
        Column("volume", "v", VOLUME, "cm3", at_temperature=True),
        Column("u_volume", "u v", (*VOLUME, *RELATIVE), "cm3", uncertainty=True),
        _K,
        Column("always_loaded"),
        Column(
            "marked_pressure", "marked,marked value,p marked", PRESSURE, "kPa", megapascals=True
        ),
        Column("mass_set", "set,set id,mass set id"),
        Column("basis", "mass basis"),
        _DATE,
    ),
    required=(
        ("piece",),
        (
            *("mass", "true_mass", "conventional_mass", "apparent_mass"),
            *("correction", "true_correction", "conventional_correction", "apparent_correction"),
        ),
    ),
    strict=True,
)
