# The inputs of published comparisons, as a scale document.
title: Inputs of published comparisons

comparisons:
  - id: nist-table-4
    reference: KCRV
    t_ref: 20
    reference_value:
      name: KCRV
      points:
        - {p: 79.4 kPa, value: 84.00491 mm2, u: 2.50 ppm}
        - {p: 137.8 kPa, value: 84.00493 mm2, u: 2.50 ppm}
        - {p: 196.0 kPa, value: 84.00495 mm2, u: 2.50 ppm}
        - {p: 254.5 kPa, value: 84.00497 mm2, u: 2.50 ppm}
        - {p: 312.8 kPa, value: 84.00498 mm2, u: 2.50 ppm}
        - {p: 429.5 kPa, value: 84.00502 mm2, u: 2.50 ppm}
        - {p: 546.2 kPa, value: 84.00505 mm2, u: 2.50 ppm}
        - {p: 663.0 kPa, value: 84.00509 mm2, u: 2.50 ppm}
        - {p: 779.7 kPa, value: 84.00512 mm2, u: 2.50 ppm}
        - {p: 896.4 kPa, value: 84.00516 mm2, u: 2.50 ppm}
    participants:
      - name: NIST
        points:
          - {p: 79.4 kPa, value: 84.00462 mm2, u: 4.63 ppm}
          - {p: 137.8 kPa, value: 84.00473 mm2, u: 4.50 ppm}
          - {p: 196.0 kPa, value: 84.00478 mm2, u: 4.45 ppm}
          - {p: 254.5 kPa, value: 84.00482 mm2, u: 4.43 ppm}
          - {p: 312.8 kPa, value: 84.00485 mm2, u: 4.45 ppm}
          - {p: 429.5 kPa, value: 84.00495 mm2, u: 4.44 ppm}
          - {p: 546.2 kPa, value: 84.00502 mm2, u: 4.45 ppm}
          - {p: 663.0 kPa, value: 84.00508 mm2, u: 4.46 ppm}
          - {p: 779.7 kPa, value: 84.00513 mm2, u: 4.49 ppm}
          - {p: 896.4 kPa, value: 84.00521 mm2, u: 4.52 ppm}
  - id: nist-table-5
    reference: KCRV
    t_ref: 20
    reference_value:
      name: KCRV
      points:
        - {p: 621 kPa, value: 8.388541 mm2, u: 7.20 ppm}
        - {p: 738 kPa, value: 8.388546 mm2, u: 7.20 ppm}
        - {p: 1077 kPa, value: 8.388559 mm2, u: 7.20 ppm}
        - {p: 1766 kPa, value: 8.388586 mm2, u: 7.20 ppm}
        - {p: 2934 kPa, value: 8.388632 mm2, u: 7.20 ppm}
        - {p: 4103 kPa, value: 8.388679 mm2, u: 7.20 ppm}
        - {p: 5271 kPa, value: 8.388725 mm2, u: 7.20 ppm}
        - {p: 6439 kPa, value: 8.388771 mm2, u: 7.20 ppm}
        - {p: 6789 kPa, value: 8.388785 mm2, u: 7.20 ppm}
    participants:
      - name: NIST
        points:
          - {p: 621 kPa, value: 8.388538 mm2, u: 6.92 ppm}
          - {p: 738 kPa, value: 8.388537 mm2, u: 6.85 ppm}
          - {p: 1077 kPa, value: 8.388531 mm2, u: 6.79 ppm}
          - {p: 1766 kPa, value: 8.388566 mm2, u: 6.70 ppm}
          - {p: 2934 kPa, value: 8.388594 mm2, u: 6.88 ppm}
          - {p: 4103 kPa, value: 8.388622 mm2, u: 7.33 ppm}
          - {p: 5271 kPa, value: 8.388673 mm2, u: 8.12 ppm}
          - {p: 6439 kPa, value: 8.388711 mm2, u: 9.02 ppm}
          - {p: 6789 kPa, value: 8.388717 mm2, u: 9.36 ppm}
  # Each value is the mean of the six areas that the laboratory found at that pressure.
  - id: apmp-table-18
    reference: PTB
    t_ref: 20
    participants:
      - name: NIMT
        points:
          - {p: 60 kPa, value: 9.80527567 cm2, u: 6.6 ppm}
          - {p: 100 kPa, value: 9.80527433 cm2, u: 6.6 ppm}
          - {p: 150 kPa, value: 9.80527483 cm2, u: 6.6 ppm}
          - {p: 200 kPa, value: 9.80527300 cm2, u: 6.6 ppm}
          - {p: 250 kPa, value: 9.80527250 cm2, u: 6.6 ppm}
          - {p: 300 kPa, value: 9.80527317 cm2, u: 6.6 ppm}
          - {p: 350 kPa, value: 9.80527350 cm2, u: 6.6 ppm}
      - name: PTB
        points:
          - {p: 60 kPa, value: 9.80531833 cm2, u: 4.8 ppm}
          - {p: 100 kPa, value: 9.80530883 cm2, u: 3.4 ppm}
          - {p: 150 kPa, value: 9.80530817 cm2, u: 3.2 ppm}
          - {p: 200 kPa, value: 9.80529900 cm2, u: 2.9 ppm}
          - {p: 250 kPa, value: 9.80529800 cm2, u: 2.8 ppm}
          - {p: 300 kPa, value: 9.80529817 cm2, u: 2.8 ppm}
          - {p: 350 kPa, value: 9.80529050 cm2, u: 2.7 ppm}
