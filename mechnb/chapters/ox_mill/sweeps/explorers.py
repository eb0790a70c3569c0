"""A sweep of the ox mill: its section, and its tie rod."""

from dataclasses import replace

from mechnb import sections
from mechnb.chapters.ox_mill.shared._controls import OX_MASS, OXEN_RADIUS, RESET
from mechnb.drawing import Arrow, Axis, Curve, Drawing, Label, Mark, Panel, Rule
from mechnb.drawing.diagrams import diagram, stacked
from mechnb.drawing.shapes import box, dot
from mechnb.explorers import Choice, Outcome, Reading, Slider, explorer
from mechnb.explorers._charts import Bar, bar_chart
from mechnb.machines.ox_mill import OxMill, sweeps
from mechnb.units import MPa, format_quantity, mm, percent

__all__ = ["section", "tie_rod"]

_THESIS = OxMill()


@explorer(
    "The section of a sweep",
    reset_label=RESET,
    breadth=Slider("Breadth, along the pull", "mm", 60, 260, 5, _THESIS.sweep_breadth / mm),
    height=Slider("Height", "mm", 60, 260, 5, _THESIS.sweep_height / mm),
    radius=OXEN_RADIUS,
    density=Slider("Density of the timber", "kg/m³", 400, 900, 10, _THESIS.sweep_density),
    mass=OX_MASS,
)
def section(breadth: float, height: float, radius: float, density: float, mass: float) -> Outcome:
    mill = OxMill(
        sweep_breadth=breadth,
        sweep_height=height,
        radius=radius,
        sweep_density=density,
        ox_mass=mass,
    )
    pulled, total = sweeps.root_moments(mill)[0], sweeps.root_stress(mill)
    by_pull = sections.bending_stress(pulled, sections.rectangle_section_modulus(height, breadth))
    x, y = breadth / mm / 2, height / mm / 2
    cut: list[Mark] = [
        box((-x, -y), (x, y), "orange", fill=0.3),
        Arrow((x, 0), (x + 45, 0), "blue"),
        Label((x + 45, 0), "pull", "blue", offset=(4, 0), align="left"),
        Arrow((0, -y), (0, -y - 45), "green"),
        Label((0, -y - 30), "weight", "green", offset=(8, 0), align="left"),
        dot((-x, y), "red"),
        Label((-x, y), "most tension", "red", offset=(0, 13)),
    ]
    bars = [
        Bar("pull", by_pull / MPa, "blue"),
        Bar("weight", (total - by_pull) / MPa, "green"),
        Bar("both", total / MPa, "red"),
    ]
    allowable = Rule(y=mill.sweep_allowable / MPa, name="allowable")
    sketch = Panel(cut, x=Axis(limits=(-200, 230)), y=Axis(limits=(-185, 165)), to_scale=True)
    chart = bar_chart(
        bars, "Cause", "Stress at the root (MPa)", top=12, marks=[allowable], digits=None
    )
    alt = "The sweep's section to scale, and bars of the stress from the pull, the weight and both."
    readings = [
        Reading("Stress from the pull", by_pull, "MPa", 3),
        Reading("Stress from the weight", total - by_pull, "MPa", 3),
        Reading("Mass of the two sweeps", sweeps.mass(mill), "kg", 3),
    ]
    return Outcome(Drawing([[sketch], [chart]], alt=alt), readings, sweeps.checks(mill)[:1])


@explorer(
    "A tie rod",
    reset_label=RESET,
    reach=Slider("Reach along the sweep", "%", 20, 100, 1, _THESIS.tie_reach / percent),
    offset=Slider("Offset of the anchor", "m", 0.1, 0.8, 0.01, _THESIS.tie_offset),
    diameter=Slider("Diameter of the rod", "mm", 6, 24, 1, _THESIS.tie_diameter / mm),
    root=Choice("The root is", ["bolted tight", "a hinge"]),
)
def tie_rod(reach: float, offset: float, diameter: float, root: str) -> Outcome:
    mill = OxMill(tie_reach=reach, tie_offset=offset, tie_diameter=diameter)
    solved = sweeps.tied_beam(mill, hinged=root == "a hinge").solve()
    free_moment = sweeps.root_moments(mill)[0]
    tension = sweeps.tie_tension(mill) * (1 - solved.moment(0) / free_moment)
    tip, end = mill.radius, reach * mill.radius
    plan: list[Mark] = [
        Curve([(0, -offset), (0, 0)], "grey", width=4),
        Curve([(0, 0), (tip, 0)], "orange", width=6),
        Curve([(0, -offset), (end, 0)], "blue"),
        Arrow((tip, 0), (tip, 0.6)),
        Label((tip, 0.4), format_quantity(mill.pull, "N"), "red", offset=(-8, 0), align="right"),
    ]
    moments = diagram(solved.moment, "M", "N·m", colour="red", height=170)
    untied = Curve([(0, free_moment), (tip, 0)], "grey", width=1, dashed=True, name="no rod")
    moments = replace(moments, marks=[*moments.marks, untied], y=Axis("M (N·m)", (-700, 2000)))
    above = Panel(
        plan, x=Axis(limits=(-0.2, 4.2)), y=Axis(limits=(-0.9, 0.7)), to_scale=True, height=170
    )
    alt = "The sweep and its tie rod from above, and the sweep's bending moment with and without the rod."
    readings = [
        Reading("Greatest moment", abs(solved.moment.peak().value), "N·m", 3),
        Reading("Tension in the rod", tension, "N"),
        Reading("Deflection of the tip", solved.deflection(tip), "mm", 3),
    ]
    check = replace(sweeps.checks(mill)[1], demand=tension / sections.circle_area(diameter))
    return Outcome(Drawing([[above], stacked([moments])], alt=alt), readings, [check])
