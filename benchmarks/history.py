"""Time a table of old results through the page, beside the same records as a document.

The page's time is that of showing the table and then saving it. Times are the service's processor
seconds, which only Linux tells. The data are simulated. Run it from the root of the repository.
"""

import argparse
import datetime
import random
import time
from collections.abc import Callable
from typing import Any

import httpx
import lxml.html

from benchmarks.servers import Service
from benchmarks.speed import service_on
from benchmarks.speed_report import hardware

YEARS = 10
STANDARDS = ("S1", "S2", "S3", "S4")
HEADER = "gauge,date,reference,a0 [mm2],b1 [/MPa],U (k=2) [ppm],certificate"


def inventory(customers: int) -> dict[str, Any]:
    roles = {"P": "primary"} | dict.fromkeys(STANDARDS, "secondary")
    roles |= {f"C{number}": "customer" for number in range(customers)}
    usual = {"medium": "gas", "range": [1e5, 7e6], "t_ref": 20}
    uncertainty = {"c1": 0.1, "c2": 3e-6, "c4": 2e-13, "k": 1}
    value = {"gauge": "P", "date": "2009-01-01", "a0": 1e-4, "uncertainty": uncertainty}
    gauges = [{"id": id, "role": role, **usual} for id, role in roles.items()]
    return {"gauges": gauges, "characterizations": [value]}


def table(customers: int) -> bytes:
    """Every gauge is calibrated each year: the standards in January, and the others after."""
    chance, rows = random.Random(1), [HEADER]
    for year in range(2010, 2010 + YEARS):
        rows += [f"{id},{year}-01-05,P,49.02,1e-6,10,{year}/{id}" for id in STANDARDS]
        for number in range(customers):
            day = datetime.date(year, 2, 1) + datetime.timedelta(number % 300)
            a0, reference = 8.4 * (1 + chance.gauss(0, 3e-6)), chance.choice(STANDARDS)
            expanded = chance.choice((20, 25, 30))
            rows.append(f"C{number},{day},{reference},{a0:.7f},1e-6,{expanded},{year}/{number}")
    return "\n".join(rows).encode()


def timed(service: Service, work: Callable[[], Any]) -> tuple[Any, float, float]:
    """What the work gives, with its processor seconds and its seconds on the clock."""
    processor, clock = service.processor_time(), time.perf_counter()
    answer = work()
    return answer, service.processor_time() - processor, time.perf_counter() - clock


def press(browser: httpx.Client, page: httpx.Response, name: str, **files: Any) -> httpx.Response:
    button, *_ = lxml.html.fromstring(page.text).xpath("//button[text()=$name]", name=name)
    sent = dict(next(button.iterancestors("form")).form_values())
    if button.get("name"):
        sent[button.get("name")] = button.get("value")
    return browser.post("/new/history", data=sent, files=files or None)


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks.history", description=__doc__)
    parser.add_argument("--rows", type=int, default=20_000)
    customers = parser.parse_args().rows // YEARS - len(STANDARDS)
    with service_on("sqlite") as service:
        service.ask("/v1/imports", inventory(customers))
        (port,) = service.processes
        browser = httpx.Client(base_url=f"http://127.0.0.1:{port}", timeout=3600, trust_env=False)
        browser.post("/sign-in", data={"token": service.token})
        form, file = browser.get("/new/history"), ("history.csv", table(customers))
        shown, *showing = timed(
            service, lambda: press(browser, form, "Show the calibrations", table=file)
        )
        saved, *saving = timed(service, lambda: press(browser, shown, "Save"))
        if not saved.is_redirect:
            raise RuntimeError(f"The page did not save the table: {saved.text[:2000]}")
        document = {"calibrations": service.ask("/v1/export")["calibrations"]}
    with service_on("sqlite") as service:
        service.ask("/v1/imports", inventory(customers))
        _, *importing = timed(service, lambda: service.ask("/v1/imports", document))
    print(f"{len(document['calibrations']):,} rows. {hardware()}\n")
    print("| | Processor / s | Clock / s |\n|---|--:|--:|")
    times = {"Page: show": showing, "Page: save": saving, "JSON document": importing}
    for name, (processor, clock) in times.items():
        print(f"| {name} | {processor:.1f} | {clock:.1f} |")
    print(f"\nPage over document: {(showing[0] + saving[0]) / importing[0]:.2f}")


if __name__ == "__main__":
    main()
