"""Simulated DCCs as other laboratories might write them."""

from pressure_scale.formats.certificates.dcc_reader import read_dcc

MM2 = r"\milli\metre\tothe{2}"


def quantity(name, value, unit, expanded=None, ref_type="basic_measuredValue"):
    end = "XMLList" if " " in str(value) else ""
    uncertainty = (
        f"<si:expandedUnc{end}><si:uncertainty{end}>{expanded}</si:uncertainty{end}>"
        f"<si:coverageFactor{end}>2</si:coverageFactor{end}></si:expandedUnc{end}>"
    )
    tag = "realListXMLList" if end else "real"
    return f"""
    <dcc:quantity refType="{ref_type}"><dcc:name><dcc:content>{name}</dcc:content></dcc:name>
      <si:{tag}><si:value{end}>{value}</si:value{end}><si:unit{end}>{unit}</si:unit{end}>
      {uncertainty if expanded else ""}</si:{tag}></dcc:quantity>"""


def document(**items):
    """Each keyword is an item's XML id, and its value a list of quantities."""
    listed = "".join(
        f'<dcc:item id="{id}"><dcc:name><dcc:content>Item {id}</dcc:content></dcc:name></dcc:item>'
        for id in items
    )
    results = "".join(
        f'<dcc:measurementResult refId="{id}"><dcc:results><dcc:result><dcc:data>'
        f"{''.join(quantities)}</dcc:data></dcc:result></dcc:results></dcc:measurementResult>"
        for id, quantities in items.items()
    )
    return f"""<?xml version="1.0" encoding="UTF-8"?>
    <dcc:digitalCalibrationCertificate xmlns:dcc="https://ptb.de/dcc" xmlns:si="https://ptb.de/si"
      schemaVersion="3.2.1"><dcc:administrativeData>
      <dcc:coreData><dcc:uniqueIdentifier>K-17</dcc:uniqueIdentifier>
        <dcc:endPerformanceDate>2021-05-04+02:00</dcc:endPerformanceDate></dcc:coreData>
      <dcc:items>{listed}</dcc:items>
      <dcc:calibrationLaboratory><dcc:contact><dcc:name><dcc:content>Prüflabor Süd</dcc:content>
      </dcc:name></dcc:contact></dcc:calibrationLaboratory></dcc:administrativeData>
      <dcc:measurementResults>{results}</dcc:measurementResults>
    </dcc:digitalCalibrationCertificate>"""


def read(**items):
    return read_dcc(document(**items).encode())


A0 = quantity("Effective area A0", 49.01980, MM2, 0.00098)
LAMBDA = quantity("Distortion coefficient", 8.0e-7, r"\mega\pascal\tothe{-1}", 1.2e-7)
T_REF = quantity("Reference temperature", 293.15, r"\kelvin")
