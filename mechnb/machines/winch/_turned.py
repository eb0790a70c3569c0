"""The shafts, the gears and the drum, as a workshop makes them."""

import math
from itertools import pairwise

from mechnb.drafting import Bore, Hub, Keyseat, SpurWheel, Step, SteppedShaft, TurnedPart
from mechnb.machines._common import in_mm
from mechnb.machines.winch._design import DEFAULT, FLANGE, GAP, SHOULDER, Design, Span
from mechnb.parts import key_for
from mechnb.rotors import disc_inertia
from mechnb.solids import STEEL
from mechnb.units import mm

SHAFTS = "Input shaft", "Middle shaft", "Drum shaft"
_CHAMFER = ("Chamfer the bore 1 × 45° at both ends.",)
PLATE = STEEL._replace(name="Steel S355JR")


def keyed(design: Design, shaft: int) -> list[Span]:
    """The keys, each 2 mm within its hub."""
    hubs = (span for name, span in design._seats(shaft).items() if name not in "AB")
    return [Span(span.start + 2 * mm, span.end - 2 * mm) for span in hubs]


def seat_span(design: Design, shaft: int) -> Span:
    """It stops 1 mm short, so that the last spacer bears on the hub and not on the shaft."""
    first, last = [("Pinion 1",) * 2, ("Pinion 2", "Wheel 1"), ("Wheel 2", "Whole drum")][shaft]
    return Span(design._spans[first].start, design._spans[last].end - 1 * mm)


def _shaft(design: Design, n: int) -> SteppedShaft:
    journal, seat, spans = design.journals[n], seat_span(design, n), design._seats(n)
    rows = [
        (journal, "k6", "A", 0.0),
        (journal + 2 * SHOULDER, "", "", seat.start),
        (design.seat(n), "h6" if n == 2 else "k6", "", seat.end),
        (journal, "k6", "B", spans["B"].end if n else spans["Coupling"].start),
    ]
    if n == 0:
        end = journal - 2 * mm, "k6", ""
        rows = [(*end, spans["Brake"].end), *rows, (*end, spans["Coupling"].end)]
    steps = []
    stations = pairwise([design._left_end(n), *(row[3] for row in rows)])
    for (diameter, fit, datum, _), (start, stop) in zip(rows, stations, strict=True):
        keys = [key for key in keyed(design, n) if start < key.start < stop]
        steps.append(
            Step(
                round(diameter, 9),
                round(stop - start, 9),
                fit,
                features=[Keyseat(round(key.start - start, 9), key.length) for key in keys],
                fillet=0.8 * mm if fit else 0,
                datum=datum,
                roughness=0.8e-6 if datum else 0,
                runout=0.02 * mm if keys else 0,
            )
        )
    return SteppedShaft(SHAFTS[n], steps, STEEL._replace(name=f"Steel {design.steel}"))


def shafts(design: Design = DEFAULT) -> list[SteppedShaft]:
    """The input, middle and drum shafts. Each has a collar on the left, and is filled from the right."""
    return [_shaft(design, n) for n in range(3)]


def gears(design: Design) -> dict[str, SpurWheel]:
    steel = STEEL._replace(name=f"Steel 42CrMo4+QT, {design.hardness:g} HV")
    made = {}
    for n, stage in enumerate((design.first, design.second)):
        pinion, wheel = f"Pinion {n + 1}", f"Wheel {n + 1}"
        # A pinion too small for its seat fails a check. It is drawn with a bore that it can have.
        bore, root = design.seat(n), stage.pinion.root_diameter
        bore = min(bore, round(root - 2 * key_for(bore).hub_depth - 4 * mm, 3))
        made[pinion] = SpurWheel(
            pinion,
            stage.pinion,
            design._spans[pinion].length,
            Bore(bore),
            steel,
            backlash=0.08 * stage.module,
            runout=0.03 * mm,
            data=(("Mate's teeth", str(stage.wheel_teeth)),),
            notes=_CHAMFER,
        )
        before = (GAP, 2.5 * mm)[n]
        hub = Hub(design.hub_diameter(n + 1), -before, design._spans[wheel].length - before)
        made[wheel] = SpurWheel(
            wheel,
            stage.wheel,
            stage.face_width,
            Bore(design.seat(n + 1)),
            steel,
            hub=hub,
            backlash=0.08 * stage.module,
            runout=0.05 * mm,
            data=(("Mate's teeth", str(stage.pinion_teeth)),),
            notes=_CHAMFER,
        )
    return made


def barrel(design: Design) -> TurnedPart:
    length, radius = design._spans["Barrel"].length, design.barrel_diameter / 2
    rope, start = design.rope_diameter, design._spans["Grooves"].start
    data = [
        ("Grooves, right-hand", f"{design.grooves} turns"),
        ("Their pitch", in_mm(design.pitch)),
        ("Their radius", in_mm(0.53 * rope)),
        ("Ø at their bottom", in_mm(design.drum_diameter - rope)),
        ("Their start, from the left", in_mm(start - design._spans["Barrel"].start)),
    ]
    notes = [
        "The grooves are not drawn. Cut them after welding, and round their crests.",
        "Weld each end to the barrel all round, with a throat of 4.",
        "Tap three M8 holes, 120° apart and 27 from the right end, for the rope's clamps.",
    ]
    bore = Bore(design.barrel_bore, "H8", keyway=False, roughness=3.2e-6)
    outline = [(0, radius), (length, radius)]
    return TurnedPart("Drum's barrel", tuple(outline), bore, PLATE, data=tuple(data), notes=notes)


def drum_end(design: Design) -> TurnedPart:
    sizes = design.flange_diameter, design.barrel_bore, design.hub_diameter(2)
    stations = pairwise((0, FLANGE, 2 * FLANGE, design._spans["Drum"].length))
    outline = [(z, size / 2) for size, ends in zip(sizes, stations, strict=True) for z in ends]
    notes = ["Make two. Finish both bores in line after welding. Only the left needs its keyway."]
    fits = [(design.barrel_bore, "h9")]
    return TurnedPart(
        "Drum's end", tuple(outline), Bore(design.seat(2)), PLATE, fits=tuple(fits), notes=notes
    )


def inertia(design: Design = DEFAULT) -> float:
    """Of the four gears, as solid discs, in kg·m² at the motor. The slow drum and the shafts add little."""
    ratios = 1, design.first.ratio, design.first.ratio, design.ratio
    total = 0.0
    for each, ratio in zip(gears(design).values(), ratios, strict=True):
        diameter = each.gear.pitch_diameter
        mass = STEEL.density * math.pi * diameter**2 / 4 * each.face_width
        total += disc_inertia(mass, diameter) / ratio**2
    return total
