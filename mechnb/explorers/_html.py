"""An explorer as HTML, for the notebook's widget and for the published page alike."""

from collections.abc import Callable, Mapping
from html import escape
from typing import Any

from mechnb.checks import Check, comparison_text, verdict_text
from mechnb.drawing import to_svg
from mechnb.explorers._model import Choice, Explorer, Outcome, Slider
from mechnb.validate import InputError

TO_WAKE = "choose Run All Cells in the Run menu"


def _verdict(check: Check) -> str:
    kind = check.verdict.replace(" ", "-")
    return (
        f'<div class="mechnb-{kind}"><b>{verdict_text(check)}</b> {escape(check.name)}: '
        f"{comparison_text(check)}</div>"
    )


def _outcome(outcome: Outcome, picture: Callable[[str], str] = str) -> str:
    readings = "".join(
        f"<div><span>{escape(each.label)}</span> <b>{escape(each.text)}</b></div>"
        for each in outcome.readings
    )
    note = f"<div>{escape(outcome.note)}</div>" if outcome.note else ""
    return (
        f'<div class="mechnb-drawing">{"".join(map(picture, to_svg(outcome.drawing)))}</div>'
        f'<div class="mechnb-readings">{readings}</div>'
        f'<div class="mechnb-verdicts">{"".join(map(_verdict, outcome.checks))}{note}</div>'
    )


def result_html(explorer: Explorer, settings: Mapping[str, Any]) -> str:
    """The outcome of ``settings``, or the reason why they make no machine."""
    try:
        return _outcome(explorer.run(**settings))
    except InputError as error:
        return f'<div class="mechnb-message" role="alert">{escape(str(error))}</div>'


def still_html(explorer: Explorer) -> str:
    """What a saved notebook shows until it is run. The book puts :func:`page_html` in its place.

    The drawing is an image, because JupyterLab strips inline SVG from a notebook that it has not run.
    """
    outcome = explorer.run()
    alt = escape(outcome.drawing.alt)

    def image(svg: str) -> str:
        white = svg.replace("<svg ", '<svg style="background:#fff" ', 1).replace("%", "%25")
        source = escape(white.replace("'", "&#39;").replace('"', "'"), quote=False).replace(
            "#", "%23"
        )
        return f'<img alt="{alt}" src="data:image/svg+xml;utf8,{source}">'

    return (
        f'<div class="mechnb-still" data-explorer="{escape(explorer.address)}">'
        f"<p><b>{escape(explorer.title)}.</b> This is a still picture. To wake the "
        f"sliders, {TO_WAKE}.</p>"
        f"{_outcome(outcome, image)}</div>"
    )


def caption(control: Slider | Choice) -> str:
    unit = f" ({control.unit})" if isinstance(control, Slider) and control.unit else ""
    return control.label + unit


def _control(name: str, control: Slider | Choice) -> str:
    text = escape(caption(control))
    if isinstance(control, Choice):
        options = "".join(f"<option>{escape(option)}</option>" for option in control.options)
        field = f'<select name="{name}" disabled>{options}</select>'
        return f'<div class="mechnb-control"><label><span>{text}</span>{field}</label></div>'
    shared = f'min="{control.minimum:.10g}" max="{control.maximum:.10g}" '
    shared += f'step="{control.step:.10g}" value="{control.default:.10g}" disabled'
    return (
        f'<div class="mechnb-control"><label><span>{text}</span>'
        f'<input type="range" data-for="{name}" {shared}></label>'
        f'<input type="number" name="{name}" aria-label="{text}, typed" {shared}></div>'
    )


def page_html(explorer: Explorer) -> str:
    """The whole explorer at its defaults. Its controls stay disabled until a script can serve them."""
    controls = "".join(_control(name, control) for name, control in explorer.controls.items())
    return (
        f'<form class="mechnb-explorer" data-explorer="{escape(explorer.address)}" '
        f'aria-label="{escape(explorer.title)}" autocomplete="off" novalidate>'
        f'<div class="mechnb-title">{escape(explorer.title)}</div>'
        f'<div class="mechnb-controls">{controls}</div>'
        f'<div class="mechnb-bar"><button type="reset" disabled>{escape(explorer.reset_label)}</button> '
        '<span class="mechnb-status" role="status">A still picture: run the notebook to move the '
        "sliders.</span></div>"
        f'<output aria-live="off">{_outcome(explorer.run())}</output></form>'
    )
