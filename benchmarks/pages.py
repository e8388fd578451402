"""Time the pages on a simulated laboratory of 10,000 gauges, and print a Markdown table.

Run it from the root of the repository.
"""

import argparse
from itertools import count

import httpx

from benchmarks.speed import service_on
from benchmarks.speed_report import hardware
from benchmarks.workload import seconds
from pressure_scale.formats.simulation import simulate

CALIBRATIONS_PER_GAUGE = 5
PAGES = {
    "Front page": "/",
    "The scale": "/scale",
    "Gauges": "/gauges",
    "Search": "/gauges?search=pharma",
    "Gauges below a standard": "/gauges?reference=SIM-G2A",
    "A gauge, with its plot": "/gauges/SIM-G3A",
    "A gauge's budget": "/gauges/SIM-G3A?p=5+MPa",
    "A gauge's history": "/gauges/SIM-G3A/history",
    "All that relies on a primary": "/gauges/SIM-P1/downstream",
    "Calibrations": "/calibrations",
    "Upload form": "/new/calibration",
    "Due dates": "/due",
    "What-if on a primary": "/what-if?0.gauge=SIM-P1&0.shift=5+ppm&run=1",
    "A stored report": "/changes/SIM-new-dimensions",
    "A recall case": "/recalls/SIM-new-dimensions",
    "Its owners": "/recalls/SIM-new-dimensions/owners",
    "Audit trail": "/audit",
}


def timed(browser: httpx.Client, address: str) -> float:
    return seconds(lambda: browser.get(address).raise_for_status())


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks.pages", description=__doc__)
    parser.add_argument("--gauges", type=int, default=10_000, help="about how many")
    document = simulate(parser.parse_args().gauges * CALIBRATIONS_PER_GAUGE)
    sizes = f"{len(document['gauges']):,} gauges, {len(document['calibrations']):,} calibrations"
    spares = ({**document["gauges"][-1], "id": f"spare-{number}"} for number in count())
    with service_on("sqlite") as service:
        service.ask("/v1/imports", document)
        (port,) = service.processes
        browser = httpx.Client(base_url=f"http://127.0.0.1:{port}", timeout=600, trust_env=False)
        browser.post("/sign-in", data={"token": service.token})
        print(f"{sizes}. {hardware()}\n\nMilliseconds, best of three.\n")
        print("| Page | Just after a write | Again |\n|---|--:|--:|")
        for name, address in PAGES.items():
            rounds = []
            for _ in range(3):
                service.ask("/v1/gauges", next(spares))
                rounds.append([timed(browser, address) for _ in range(2)])
            cells = (f"{min(times) * 1e3:.0f}" for times in zip(*rounds, strict=True))
            print(f"| {name} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
