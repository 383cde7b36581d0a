"""Seeded synthetic cases: invented traffic on the bundled network, and grid-shaped yards.

The network has 47 stations. A larger case gets invented ones, along its lines and on short spurs.
"""
from __future__ import annotations

import random
import xml.etree.ElementTree as ET
from dataclasses import dataclass, field
from pathlib import Path

NETWORK = Path(__file__).resolve().parents[2] / "data/examples/switzerland.xml"
SPUR_CHANCE = 0.3
SHIPMENTS_PER_STATION = 3


@dataclass
class Night:
    stations: int
    seed: int = 1
    trains: dict[str, str] = field(default_factory=dict)
    hub: dict[str, str] = field(default_factory=dict)
    shipments: dict[str, str] = field(default_factory=dict)
    has_sizes: bool = False

    def write(self, path: Path) -> None:
        dice = random.Random(self.seed)
        tree = ET.parse(NETWORK)
        network, hub, trains, shipments = (next(tree.iter(tag))
                                           for tag in ("network", "hub", "trains", "shipments"))
        for station in network.iter("station"):
            station.attrib.pop("ready", None)
            station.attrib.pop("due", None)
        served = [s.attrib["id"] for s in network.iter("station")
                  if s.attrib["id"] != hub.attrib["station"]]
        served += add_stations(network, self.stations - len(served), dice)
        served = dice.sample(served, self.stations)
        del hub.attrib["capacity"]
        hub.attrib.update(self.hub)
        trains.attrib.update(self.trains)
        shipments.clear()
        shipments.attrib.update(self.shipments)
        for origin in served:
            for _ in range(SHIPMENTS_PER_STATION):
                ET.SubElement(shipments, "shipment", {
                    "from": origin, "to": dice.choice([s for s in served if s != origin]),
                    "cars": str(dice.choice((1, 1, 2, 2, 3, 5)))})
        if self.has_sizes:
            tree.getroot().set("version", "2")
            for shipment in shipments:
                shipment.attrib.update({"car-metres": f"{dice.uniform(12, 23):.1f}",
                                        "car-tonnes": str(dice.randint(20, 90))})
        tree.getroot().attrib.update(name=path.stem, credit="SBB open data · synthetic traffic")
        tree.write(path, encoding="UTF-8")


def add_stations(network: ET.Element, count: int, dice: random.Random) -> list[str]:
    points = {p.attrib["id"]: p for p in network if p.tag != "track"}
    lines = network.findall("track")
    ids = [f"synthetic-{k + 1}" for k in range(count)]
    for name in ids:
        track = dice.choices(lines, [float(t.attrib["km"]) for t in lines])[0]
        start, end, km = track.attrib["from"], track.attrib["to"], float(track.attrib["km"])
        part, on_spur = dice.uniform(0.2, 0.8), dice.random() < SPUR_CHANCE
        place = {axis: float(points[start].attrib[axis]) * (1 - part)
                 + float(points[end].attrib[axis]) * part for axis in ("lat", "lon")}
        fork = f"{name}-fork" if on_spur else name
        points[fork] = ET.SubElement(network, "junction" if on_spur else "station", id=fork,
                                     lat=f"{place['lat']:.5f}", lon=f"{place['lon']:.5f}")
        track.attrib = {"from": start, "to": fork, "km": f"{km * part:.3f}"}
        lines.append(ET.SubElement(network, "track",
                                   {"from": fork, "to": end, "km": f"{km * (1 - part):.3f}"}))
        if on_spur:
            spur = dice.uniform(2, 12)
            ET.SubElement(network, "station", id=name, lon=f"{place['lon']:.5f}",
                          lat=f"{place['lat'] + dice.choice((-1, 1)) * spur / 130:.5f}")
            ET.SubElement(network, "track", {"from": fork, "to": name, "km": f"{spur:.3f}"})
    return ids


@dataclass
class GridYard:
    """An inbound train for each point of a square grid, and an outbound train for each edge."""
    side: int

    def write(self, path: Path) -> None:
        root = ET.Element("humpyard", version="1", name=f"Synthetic {path.stem}")
        yard = ET.SubElement(root, "yard")
        cells = [(x, y) for x in range(self.side) for y in range(self.side)]
        for x, y in cells:
            ET.SubElement(yard, "inbound", id=f"I{x}-{y}")
        for x, y in cells:
            for a, b in ((x + 1, y), (x, y + 1)):
                if max(a, b) < self.side:
                    train = ET.SubElement(yard, "outbound", id=f"O{x}-{y}-{a}-{b}").attrib["id"]
                    for source in (f"I{x}-{y}", f"I{a}-{b}"):
                        ET.SubElement(yard, "transfer", {"from": source, "to": train, "cars": "1"})
        ET.ElementTree(root).write(path, encoding="UTF-8")


@dataclass
class Scatter:
    """A VRPLIB case: nodes strewn over a square around the hub, about ten to a train."""
    nodes: int

    def write(self, path: Path) -> None:
        dice = random.Random(self.nodes)
        others = range(2, self.nodes + 1)
        path.write_text("\n".join([
            f"NAME: Synthetic {path.stem}", "TYPE: OVRP", f"DIMENSION: {self.nodes}",
            "EDGE_WEIGHT_TYPE: EUC_2D", "CAPACITY: 100", "NODE_COORD_SECTION", "1 500 500",
            *(f"{k} {dice.uniform(0, 1000):.2f} {dice.uniform(0, 1000):.2f}" for k in others),
            "DEMAND_SECTION", "1 0", *(f"{k} {dice.randint(1, 20)}" for k in others),
            "DEPOT_SECTION", "1", "-1", "EOF", ""]))


def paper(seed: int, fleet: int, factor: float) -> Night:
    """The report's recipe: a fixed fleet of roomy trains, with a tight limit on their routes."""
    return Night(38, seed, {"inbound": str(fleet), "max-cars": str(1000 // fleet), "cost-km": "0",
                            "max-km-factor": str(factor), "couple-minutes": "0"})


def tight(stations: int, seed: int, due: str) -> Night:
    """Due times and a small yard rule out the cheapest routes."""
    return Night(stations, seed, {"split": "free"}, {"capacity": str(stations * 11 // 2)},
                 {"due": due})


def railway(stations: int, seed: int) -> Night:
    """Metres and tonnes limit the trains, and the clock has turning, headways and brake tests."""
    return Night(stations, seed, {"max-cars": "36", "max-metres": "560", "max-tonnes": "1450",
                                  "speed-kmh": "100", "turn-minutes": "12"},
                 {"headway-minutes": "4", "brake-test-minutes": "20"}, {"due": "07:00"}, True)


# By name: what is measured (see cases.MEASURES), and the case.
SUITE: dict[str, tuple[str, Night | GridYard | Scatter]] = {
    **{f"paper38-k{fleet}-{factor}": ("inbound_cost", paper(seed, fleet, factor))
       for seed, (fleet, factor) in enumerate([(8, 1.1), (8, 1.5), (11, 1.1), (11, 1.25)], 1)},
    **{f"routes{n}-{seed}": ("inbound_cost", Night(n, seed))
       for n, seeds in ((46, 2), (70, 2), (100, 2), (150, 1), (200, 1), (500, 1), (2000, 1))
       for seed in range(1, seeds + 1)},
    "scatter5000": ("inbound_cost", Scatter(5000)),
    **{f"loads{n}": ("inbound_cost", railway(n, 1)) for n in (46, 100)},
    "railway46": ("cost", railway(46, 2)),
    "night46": ("cost", Night(46, 3, shipments={"due": "08:00"})),
    **{f"tight46-{seed}": ("cost", tight(46, seed, "06:00")) for seed in (1, 2)},
    "due46": ("cost", Night(46, 3, shipments={"due": "04:10"})),
    "tight200": ("cost", tight(200, 1, "11:00")),
    "peak46": ("peak_cars", Night(46, 4, {"split": "free"})),
    **{f"grid{side}": ("cut_width", GridYard(side)) for side in (9, 15)},
}
