"""``python -m tests.drafting.read_step DIR`` reads back what ``mechnb drawings DIR`` wrote as STEP."""

import sys
from pathlib import Path

from mechnb.drafting._sheet import file_stem
from mechnb.publishing.drawings import drawn_machines
from mechnb.solids.fitting import volume

REPAIRS = "SelfIntersection", "IntersectingWires", "SplitFace", "LoopWires", "SmallAreaWire"


def read(path):
    """A file's shapes, with none of the slow searches by which a reader would repair them."""
    from build123d import Compound  # pytest imports this module without it
    from OCP.collections import DataMap_TCollection_AsciiString_TCollection_AsciiString as Settings
    from OCP.STEPControl import STEPControl_Reader
    from OCP.TCollection import TCollection_AsciiString as Word

    reader, settings = STEPControl_Reader(), Settings()
    for repair in REPAIRS:
        settings.Bind(Word(f"FixShape.Fix{repair}Mode"), Word("0"))
    reader.ReadFile(str(path))
    reader.SetShapeFixParameters(settings)
    assert reader.TransferRoots()
    return Compound.cast(reader.OneShape())


def compare(path, solids):
    shape = read(path)
    found = sum(body.volume for body in shape.solids()) / sum(map(volume, solids)) / 1e9
    print(f"{path.parent.name}/{path.name} has {found:.4f} of its volume", flush=True)
    assert abs(found - 1) < 2e-3
    assert any(face.geom_type.name == "CYLINDER" for face in shape.faces())


if __name__ == "__main__":
    for name, machine in drawn_machines().items():
        folder = Path(sys.argv[1], name)
        whole = folder.exists()  # or else only its parts are tried: a large assembly takes minutes
        folder.mkdir(exist_ok=True)
        for sheet in (each for each in machine.part_drawings() if each.solid):
            path = folder / f"{file_stem(sheet.title)}.step"
            compare(path if path.exists() else sheet.save(path), [sheet.solid])
        if not whole:
            continue
        built = [part.body for part in machine.assembly().parts if part.material.density]
        compare(folder / "assembly.step", built)
