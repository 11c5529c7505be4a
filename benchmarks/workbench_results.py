"""Times the results view on the Panamax, in a real FreeCAD window under Xvfb.

    ./run python benchmarks/workbench_results.py [DOCUMENT.FCStd]

It assesses every kind of hold first, unless it is given a document that holds results.
"""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

from midship.examples import example_ships
from tests.workbench.remote_window import RemoteWindow

RECOLOUR_LIMIT = 0.2  # s

_SET_UP = """
import os, statistics

def timed(*actions):
    "The median and the longest time to change the scene, then the median time to draw it."
    changing, drawing = [], []
    for action in actions:
        start = time.perf_counter()
        action()
        panel().refresh()
        changed = time.perf_counter()
        viewport().viewport().repaint()
        changing.append(changed - start)
        drawing.append(time.perf_counter() - changed)
        settle()
    return statistics.median(changing), max(changing), statistics.median(drawing)

api.show_results(document)
settle(1)
view, run = shown_view(), api.results(document)
cases, groups = [case.label for case in view.model.cases], view.model.groups
checks = [check for check in run.checks if run.view_of(check) is view.model]
fields = ("stress", "buckling", "von Mises", "σ1", "σ2", "τ", "thickness", "utilisation")
"""
_RECOLOURING = {
    "Recolour: another field, envelope": "lambda field=field: view.set(field=field) for field in fields",
    "Recolour: another case": "lambda case=case: view.set(case=case) for case in (*cases, None)",
}
_OTHERS = {
    "Hide a group": "lambda off=off: view.set(hidden=frozenset(off)) for off in (*zip(groups), ())",
    "Deflect": "lambda scale=scale: view.set(deflection=scale) for scale in (0.2, 0.5, 1, 0)",
    "Pick an element": "lambda x=x: view.click(Gui.ActiveDocument.ActiveView, (x, 400)) for x in range(300, 600, 50)",
    "Zoom to a check": "lambda check=check: view.go_to(check) for check in checks[:10]",
    "Another model": "lambda model=model: view.set(model=model.name) for model in (*run.models, run.models[0])",
}


def main() -> int:
    with tempfile.TemporaryDirectory() as folder, RemoteWindow(Path(folder) / "home") as window:
        window.run('Gui.activateWorkbench("MidshipWorkbench"); from midship.workbench import api')
        if sys.argv[1:]:
            window.run(f"document = App.openDocument({str(Path(sys.argv[1]).absolute())!r})")
        else:
            window.run(f"document = api.open_ship_file({str(example_ships()['panamax'])!r}).Document")
            window.run('api.assess(document, only=["holds"]).verdict', timeout=1800)
        window.run(_SET_UP)
        models, elements, size = window.run(
            "len(run.models), len(view.model.part), os.path.getsize(document.MidshipResults.Data) / 1e6"
        )
        print(f"{models} models in {size:.1f} MB with the report; the one shown has {elements} elements.")
        print(f"{'seconds':36}{'median':>8}{'longest':>9}{'then drawing, without a GPU':>30}")
        longest = {}
        for name, actions in (_RECOLOURING | _OTHERS).items():
            median, longest[name], drawing = window.run(f"timed(*[{actions}])", timeout=300)
            print(f"{name:36}{median:8.3f}{longest[name]:9.3f}{drawing:30.3f}")
    slowest = max(longest[name] for name in _RECOLOURING)
    print(f"Recolouring takes at most {slowest:.3f} s; the limit is {RECOLOUR_LIMIT} s.")
    return int(slowest > RECOLOUR_LIMIT)


if __name__ == "__main__":
    sys.exit(main())
