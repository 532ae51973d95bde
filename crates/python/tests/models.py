"""Small models whose values are easy to work out by hand."""

import json
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
TOWN = ROOT / "testdata/town.gml"
ORIGIN = (500000.125, 5700000.25, 10.0)
SIDES = [[0, 3, 2, 1], [4, 5, 6, 7], [0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7]]


def write_model(path, objects, vertices, crs=25832):
    model = {
        "type": "CityJSON",
        "version": "2.0",
        "transform": {"scale": [1, 1, 1], "translate": ORIGIN},
        "metadata": {"referenceSystem": f"https://www.opengis.net/def/crs/EPSG/0/{crs}"}
        if crs
        else {},
        "CityObjects": objects,
        "vertices": vertices,
    }
    path.parent.mkdir(exist_ok=True)
    path.write_text(json.dumps(model))
    return path


def boxes(path, *attributes, crs=25832, sides=SIDES):
    """Buildings b0, b1, ... of 4 by 3 metres, 10 apart, and 5, 10, ... high."""
    objects = {}
    vertices = []
    for index, values in enumerate(attributes or [{}]):
        shell = [[[len(vertices) + corner for corner in side]] for side in sides]
        geometry = {"type": "Solid", "lod": "1", "boundaries": [shell]}
        objects[f"b{index}"] = {"type": "Building", "attributes": values, "geometry": [geometry]}
        for z in (0, 5 * (index + 1)):
            vertices += [[10 * index + x, y, z] for x, y in [(0, 0), (4, 0), (4, 3), (0, 3)]]
    return write_model(path, objects, vertices, crs)


def long_town(path, times=30):
    """Takes long enough to be interrupted."""
    text = TOWN.read_text(encoding="utf-8")
    start = text.rindex("<", 0, text.index("cityObjectMember>"))
    end = text.rindex("cityObjectMember>") + len("cityObjectMember>")
    path.write_text(text[:start] + text[start:end] * times + text[end:], encoding="utf-8")
    return path
