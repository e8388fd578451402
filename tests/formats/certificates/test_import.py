import random
import re
from dataclasses import asdict, replace
from datetime import date

import pytest
from pytest import approx

from pressure_scale.errors import InvalidError, RefusalError
from pressure_scale.formats.certificates.dcc_areas import characterization_of
from pressure_scale.formats.certificates.dcc_masses import mass_set_of
from pressure_scale.formats.certificates.dcc_reader import read_dcc
from pressure_scale.formats.certificates.dcc_writer import write_dcc
from pressure_scale.formats.certificates.dsi import read_unit
from pressure_scale.metrology.expression import Expression
from tests.formats.certificates.examples import AREA, EXPRESSION, certificate, findings
from tests.formats.certificates.foreign import A0, LAMBDA, MM2, T_REF, document, quantity, read
from tests.support.outside import outside

WEIGHT = [
    quantity("Nominal value", 1, r"\kilogram", ref_type="basic_nominalValue"),
    quantity("Conventional mass", 1000.00012, r"\gram", 0.00016),
    quantity("Density", 7950, r"\kilogram\per\metre\tothe{3}", 140),
]


def test_our_own_dcc_imports_to_the_same_value_and_uncertainty():
    area = replace(AREA, b2=-1.2345e-21, tare=3.21e-4)
    fields, warnings = characterization_of(
        read_dcc(write_dcc(certificate(findings=findings(area))))
    )
    expression = {**asdict(EXPRESSION), "k": 1}
    del expression["exact"]
    assert fields == {
        "date": date(2024, 3, 1),
        "t_ref": 20,
        "range": (10e6, 100e6),
        **asdict(area),
        "uncertainty": expression,
    }
    assert warnings == []


def test_a_dcc_whose_stated_result_was_edited_is_refused():
    xml = write_dcc(certificate()).replace(b">0.00000490235<", b">0.00000490255<", 1)
    with pytest.raises(InvalidError, match="differs from its unrounded value"):
        characterization_of(read_dcc(xml))


def test_another_laboratorys_area_is_known_by_its_units():
    nominal = quantity("Nominal area", 50, MM2)
    fields, warnings = characterization_of(read(piston=[nominal, A0, LAMBDA, T_REF]))
    assert (fields["date"], fields["t_ref"]) == (date(2021, 5, 4), 20)
    assert (fields["a0"], fields["b1"]) == (49.0198e-6, 8e-13)
    assert fields["uncertainty"]["c2"] == approx(0.00049 / 49.0198, rel=1e-12, abs=0)
    assert fields["uncertainty"]["c4"] == 6e-14
    assert warnings == ["The errors of A0 and b1 are taken to be independent."]


def test_an_import_never_claims_less_than_the_table_of_areas():
    table = [
        quantity("Pressure", "0.1 1 10", r"\mega\pascal"),
        quantity("Area", "49.0198 49.0198 49.0202", MM2, "0.0030 0.0010 0.00098"),
    ]
    fields, _ = characterization_of(read(piston=[A0, LAMBDA, T_REF, *table]))
    del fields["uncertainty"]["k"]
    u = Expression(**fields["uncertainty"]).at([1e5, 1e7])
    assert u == approx([0.0015 / 49.0198, 1e-5], rel=0.01)


@pytest.mark.parametrize(
    ("quantities", "message"),
    [
        ([A0, LAMBDA], "t_ref: The DCC states no reference temperature"),
        ([A0, A0, T_REF], "more than one area"),
        ([quantity("Area", 49.0198, MM2), T_REF], "needs a positive value and an uncertainty"),
        ([A0, T_REF, quantity("Distortion", 5e-9, r"\psi\tothe{-1}")], "cannot be read as b1"),
        ([A0, T_REF, quantity("Tare", 12, r"\milli\gram")], "Leaving it out would change"),
        ([quantity("Area", "49,0198", MM2, 0.001), T_REF], r'Line \d+, "Area": "49,0198" is not'),
        ([quantity("Area", "NaN", MM2, 0.001), T_REF], '"NaN" is not a number'),
        (WEIGHT, r'no effective area.*"Conventional mass" in \\gram'),
    ],
)
def test_what_could_be_misread_is_refused(quantities, message):
    with pytest.raises(InvalidError, match=message):
        characterization_of(read(piston=quantities))


def test_a_given_reference_temperature_must_be_the_certificates():
    assert characterization_of(read(piston=[A0]), t_ref=23.0)[0]["t_ref"] == 23
    with pytest.raises(InvalidError, match="states 20 °C"):
        characterization_of(read(piston=[A0, T_REF]), t_ref=23.0)


def test_one_of_two_pistons_is_chosen_by_its_item():
    dcc = read(low=[A0, T_REF], high=[quantity("A0", 4.90235, MM2, 0.0002), LAMBDA, T_REF])
    assert characterization_of(dcc, item="low")[0]["b1"] == 0
    assert characterization_of(dcc, item="high")[0]["a0"] == 4.90235e-6


def test_weights_become_pieces_with_their_own_density():
    by_error = [WEIGHT[0], quantity("Conventional mass error", -0.25, r"\milli\gram", 0.16)]
    steel = {"value": 8000, "u": 50}
    fields = mass_set_of(read(w1=WEIGHT, w2=by_error), density=steel)
    assert fields["basis"] == "conventional"
    assert fields["pieces"] == [
        {"id": "w1", "mass": {"value": 1.00000012, "u": 8e-8}, "density": {"value": 7950, "u": 70}},
        {"id": "w2", "mass": {"value": 0.99999975, "u": 8e-8}, "density": steel},
    ]


def test_a_mass_of_unstated_basis_or_density_is_not_guessed():
    dcc = read(w1=[quantity("Mass", 1.0000001, r"\kilogram", 1e-7)])
    with pytest.raises(InvalidError, match="basis: The DCC does not say"):
        mass_set_of(dcc)
    with pytest.raises(InvalidError, match="density: The DCC has no density or volume"):
        mass_set_of(dcc, "true-mass")
    with pytest.raises(InvalidError, match="states conventional masses, not true-mass"):
        mass_set_of(read(w1=WEIGHT), "true-mass")


def test_ptbs_weight_imports_with_its_volume():
    dcc = read_dcc(outside("dcc/examples/ptb-singleweight-3.0.0.xml").read_bytes())
    assert mass_set_of(dcc, "true-mass")["pieces"] == [
        {
            "id": "TH477D",
            "mass": {"value": 0.999997191, "u": 1.5e-8},
            "volume": {"value": 429.35318e-6, "u": 1e-10},
        }
    ]


@pytest.mark.parametrize("importer", [characterization_of, mass_set_of])
@pytest.mark.parametrize(
    ("name", "holds"),
    [
        ("dcclib-valid.xml", r'"Measurement error" in \\kelvin'),
        ("dcclib-valid_bom.xml", r'"Measurement error" in \\kelvin'),
        ("ptb-vacuum-SRG-3.1.1.xml", r"in \\one"),
    ],
)
def test_a_dcc_with_no_such_result_says_what_it_holds(importer, name, holds):
    with pytest.raises(InvalidError, match=f"It is for .*, and holds .*{holds}"):
        importer(read_dcc(outside(f"dcc/examples/{name}").read_bytes()))


@pytest.mark.parametrize(
    ("text", "size"),
    [
        (r"\centi\metre\tothe{2}", 1e-4),
        (r"\ppm\per\mega\pascal", 1e-12),
        (r"\kilogram\tothe{-1}\metre\second\tothe{2}", 1),
        (r"\gram\centi\metre\tothe{-3}", 1000),
        (r"\bar\tothe{-2}", 1e-10),
        ("/kilogram", 1),
    ],
)
def test_d_si_units_are_read_with_their_prefixes(text, size):
    assert read_unit(text).unit.to_si("1") == size


@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("cp1252"),
        lambda text: text.replace("UTF-8", "IBM850").encode("cp850"),
        lambda text: text.replace("UTF-8", "ISO-8859-1").encode(),
        lambda text: ("\n " + text).replace("\n", "\r\n").encode(),
    ],
)
def test_a_dcc_reads_alike_however_it_was_saved(save):
    dcc = read_dcc(save(document(piston=[A0, T_REF])))
    assert dcc.laboratory == "Prüflabor Süd"
    assert characterization_of(dcc)[0]["a0"] == 49.0198e-6


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_entities_are_neither_expanded_nor_fetched(tmp_path, encoding):
    private = tmp_path / "private.txt"
    private.write_text("not for the certificate")
    laughs = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(12))
    for entities in (f'<!ENTITY e0 "ha">{laughs}', f'<!ENTITY e12 SYSTEM "{private.as_uri()}">'):
        text = document(piston=[A0]).replace("?>", f"?><!DOCTYPE x [{entities}]>", 1)
        with pytest.raises(InvalidError, match="entities are not read"):
            read_dcc(text.replace("K-17", "&e12;").encode(encoding))


@pytest.mark.parametrize(
    "data", [b"<a>" * 5000, b"<a/>" * 500_000, b" " * (21 << 20), b"", b"%PDF"], ids=len
)
def test_deep_large_and_empty_files_are_refused(data):
    with pytest.raises(RefusalError):
        read_dcc(data)


def test_a_damaged_dcc_is_read_or_refused_and_nothing_else():
    table = [quantity("p", "1 2", r"\bar"), quantity("A", "49.02 49.02", MM2, "0.003 0.001")]
    samples = [
        write_dcc(
            certificate(findings=replace(findings(), results=findings().results[:3]))
        ).decode(),
        document(piston=[A0, LAMBDA, T_REF, *table]),
        document(w1=WEIGHT, w2=WEIGHT),
    ]
    values = ["", "0", "-1", "1e308", "1e999", "1e-320", "NaN", "1 2", "0 0", "1e300 1e300", "x"]
    values += [MM2, r"\kilogram", r"\pascal", r"\pascal\tothe{-1}", r"\kelvin", "A0", "tare"]
    rng = random.Random(5)
    outcomes = set()
    for _ in range(600):
        text = rng.choice(samples)
        for _ in range(rng.randint(1, 3)):
            pattern, replacements = rng.choice(
                [
                    (r"(?<=>)[^<>\n]+(?=</si:)", values),
                    (r"(?<=>)[^<>\n]+(?=<)", values),
                    (r'(?<==")[^"]*(?=")', ["", "w1", "pressureScale_a0", "rot13"]),
                    (r"<([\w:]+)>[^<]*</\1>", ["", r"\g<0>\g<0>"]),
                    (r"[<&é\s]\w*", ["", "&", "\0", "\udcff"]),
                ]
            )
            found = rng.choice(list(re.finditer(pattern, text)))
            new = rng.choice(replacements).replace(r"\g<0>", found[0])
            text = text[: found.start()] + new + text[found.end() :]
        for importer in (characterization_of, mass_set_of):
            try:
                importer(read_dcc(text.encode(errors="surrogateescape")))
                outcomes.add((importer, "read"))
            except RefusalError:
                outcomes.add((importer, "refused"))
    assert len(outcomes) == 4


def test_a_dcc_of_version_2_4_reads_as_one_of_version_3():
    text = document(piston=[A0, LAMBDA, T_REF])
    old = read_dcc(text.replace("3.2.1", "2.4.0").encode())
    assert characterization_of(old)[0]["a0"] == 49.0198e-6
    with pytest.raises(InvalidError, match=r"Versions 2\.4 and 3"):
        read_dcc(text.replace("3.2.1", "2.3.0").encode())


@pytest.mark.parametrize(
    ("name", "value", "unit"),
    [
        ("Conventional mass: deviation from nominal value", 0.3, r"\milli\gram"),
        ("Konventionell, Abweichung vom Nennwert", 0.3, r"\milli\gram"),
        ("Conventional mass (nominal 1 kg)", 1000.0003, r"\gram"),
    ],
)
def test_the_word_nominal_does_not_make_a_result_a_nominal_value(name, value, unit):
    weight = [WEIGHT[0], quantity(name, value, unit, 0.5), WEIGHT[2]]
    (piece,) = mass_set_of(read(w1=weight))["pieces"]
    assert piece["mass"]["value"] == approx(1.0000003, rel=1e-15)


def without_ref_ids(first, second):
    heavier = [quantity("Nominal", 2000, r"\gram"), WEIGHT[1].replace("1000.", "2000."), WEIGHT[2]]
    text = re.sub(r' refId="\w+"', "", document(w1=heavier, w2=WEIGHT))
    return text.replace("Item w1", first).replace("Item w2", second)


def test_a_result_without_a_ref_id_goes_to_the_item_of_its_nominal_value():
    pieces = mass_set_of(read_dcc(without_ref_ids("Weight 1 kg", "2kg").encode()))["pieces"]
    assert {one["id"]: one["mass"]["value"] for one in pieces} == {
        "w1": 1.00000012,
        "w2": 2.00000012,
    }


def test_a_result_without_a_ref_id_goes_to_the_item_that_it_names():
    text = without_ref_ids("A", "B")
    for name in "BA":
        named = f"<dcc:result ><dcc:name><dcc:content>Weight {name}</dcc:content></dcc:name>"
        text = text.replace("<dcc:result>", named, 1)
    pieces = mass_set_of(read_dcc(text.encode()))["pieces"]
    assert [round(one["mass"]["value"]) for one in pieces] == [1, 2]


@pytest.mark.parametrize("names", [("1 kg", "1 kg*"), ("1 kg", "Piston")])
def test_a_result_that_may_be_for_either_weight_is_refused(names):
    with pytest.raises(InvalidError, match="which weight this mass belongs to"):
        mass_set_of(read_dcc(without_ref_ids(*names).encode()))


@pytest.mark.parametrize(
    ("share", "unit"), [("20e-6", r"\one"), ("0.002", r"\percent"), ("20", r"\ppm")]
)
def test_a_relative_uncertainty_is_read_as_an_expanded_one(share, unit):
    def with_relative(given, unit=unit):
        relative = (
            "<dcc:relativeUncertainty><dcc:relativeUncertaintySingle>"
            f"<si:value>{share}</si:value><si:unit>{unit}</si:unit>"
            "</dcc:relativeUncertaintySingle></dcc:relativeUncertainty></dcc:quantity>"
        )
        return read(a=[given.replace("</dcc:quantity>", relative), T_REF])

    bare = quantity("Effective area A0", 49.0198, MM2)
    (area, _), (warning,) = with_relative(bare).readings, with_relative(bare).assumptions()
    assert area.u == approx(10e-6 * 49.0198e-6)
    assert "k = 2" in warning
    assert characterization_of(with_relative(bare))[0]["a0"] == approx(49.0198e-6)
    both = with_relative(quantity("Effective area A0", 49.0198, MM2, 0.002))
    assert (both.readings[0].u, both.assumptions()) == (approx(0.001e-6), [])
    with pytest.raises(InvalidError, match="relative uncertainty is in"):
        characterization_of(with_relative(bare, MM2))
