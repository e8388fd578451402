"""The columns of each kind of table."""

from pressure_scale.formats.tables.headings import Column, Layout
from pressure_scale.metrology.units import Dimension

PRESSURE = (Dimension.PRESSURE,)
TEMPERATURE = (Dimension.TEMPERATURE,)
RELATIVE = (Dimension.RELATIVE,)
DENSITY = (Dimension.DENSITY,)
MASS = (Dimension.MASS,)
VOLUME = (Dimension.VOLUME,)
PER_KELVIN = (Dimension.PER_KELVIN,)
PER_PRESSURE = (Dimension.PER_PRESSURE,)

_DATE = Column("date", "date time,timestamp")
_K = Column("k", "coverage factor", RELATIVE)
_EXCLUDED = Column("excluded", "exclude,exclusion,excluded reason,exclusion reason")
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
    _EXCLUDED,
    _DATE,
)


def _gauge(side: str) -> tuple[Column, ...]:
    return (
        Column(f"{side}_pieces"),
        Column(f"{side}_trim", f"{side} trim mass", MASS, "mg"),
        Column(f"{side}_temperature", "", TEMPERATURE, "°C"),
        Column(f"{side}_residual_pressure", f"{side} residual,{side} vacuum", PRESSURE, "Pa"),
    )


POINTS = Layout(
    "points",
    (
        Column(
            "p",
            "reference p,test p,measured p,applied p,absolute p,abs p",
            PRESSURE,
            "kPa",
            megapascals=True,
        ),
        Column("nominal_p", "p nom", PRESSURE, "kPa", megapascals=True),
        Column("area", "a p,area test,measured area", (Dimension.AREA,), "mm2"),
        Column("ratio", "area ratio", RELATIVE),
        Column("u", "u area", (Dimension.AREA, *RELATIVE), "ppm", uncertainty=True),
        *_OF_A_POINT,
    ),
    required=(("p", "nominal_p"), ("area", "ratio")),
    strict=False,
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
        *_gauge("reference"),
        *(column for column in _gauge("test") if column.name != "test_trim"),
        *_CONDITIONS,
        _EXCLUDED,
        _DATE,
    ),
    required=(("reading",), ("reference_pieces",)),
    strict=True,
)

GAUGES = Layout(
    "gauges",
    (
        Column("id", "gauge"),
        *map(Column, ("role", "medium", "instrument", "name", "owner", "correlation_group")),
        Column("serial", "serial number,serial no"),
        Column("low", "p min,p low,range low,range min", PRESSURE, "kPa", megapascals=True),
        Column("high", "p max,p high,range high,range max", PRESSURE, "kPa", megapascals=True),
        Column("t_ref", "", TEMPERATURE, "°C"),
        Column("thermal_expansion", "alpha", PER_KELVIN, "/K"),
        Column("u_thermal_expansion", "u alpha", (*PER_KELVIN, *RELATIVE), "/K", uncertainty=True),
        Column("absolute_mode_u", "", RELATIVE, "ppm"),
        Column("tolerance", "", RELATIVE, "ppm"),
        _DATE,
        Column("a0", "area", (Dimension.AREA,), "mm2"),
        Column("b1", "lambda,λ", PER_PRESSURE, "/MPa", megapascals=True),
        Column("b2", "", (Dimension.PER_PRESSURE_SQUARED,), "/MPa2", megapascals=True),
        Column("c1", "", PRESSURE, "Pa"),
        Column("c2", "", RELATIVE, "ppm"),
        Column("c3", "", PER_PRESSURE, "/MPa", megapascals=True),
        Column("p_ave", "", PRESSURE, "kPa", megapascals=True),
        Column("c4", "", PER_PRESSURE, "/MPa", megapascals=True),
        Column("expression_k", "k", RELATIVE),
    ),
    required=(("id",), ("role",), ("medium",), ("low",), ("high",), ("t_ref",)),
    strict=True,
)

MASS_SET = Layout(
    "pieces",
    (
        Column("piece", "id,piece id,name,weight,weight id,marking"),
        Column("mass", "m,mass value,value", MASS, "g"),
        Column("true_mass", "", MASS, "g"),
        Column("conventional_mass", "", MASS, "g"),
        Column("apparent_mass", "apparent brass mass,apparent mass vs brass", MASS, "g"),
        Column("u_mass", "u,u m,u rel", (*MASS, *RELATIVE), "mg", uncertainty=True),
        Column("u_shared", "u mass shared", (*MASS, *RELATIVE), "mg", uncertainty=True),
        Column("density", "", DENSITY, "kg/m3"),
        Column("u_density", "", (*DENSITY, *RELATIVE), "kg/m3", uncertainty=True),
        Column("volume", "v", VOLUME, "cm3"),
        Column("u_volume", "u v", (*VOLUME, *RELATIVE), "cm3", uncertainty=True),
        _K,
        Column("always_loaded"),
        Column("mass_set", "set,set id,mass set id"),
        Column("basis", "mass basis"),
        _DATE,
    ),
    required=(("piece",), ("mass", "true_mass", "conventional_mass", "apparent_mass")),
    strict=True,
)
