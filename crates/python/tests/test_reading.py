import numpy as np
import pandas as pd
import pytest

import cityconv
from models import ORIGIN, TOWN, boxes, write_model


def test_the_triangles_of_a_box_face_outward_and_keep_their_coordinates(tmp_path):
    reader = cityconv.read(boxes(tmp_path / "a.json", {"floors": 2, "owner": "Ö"}))
    [box] = reader
    assert (box.id, box.type, box.lod) == ("b0", "Building", "1")
    assert box.attributes == {"floors": 2, "owner": "Ö"}
    assert reader.crs.endswith("25832")
    triangles = box.triangles()
    assert (triangles.shape, triangles.dtype) == ((12, 3, 3), np.float64)
    assert tuple(triangles.min(axis=(0, 1))) == ORIGIN
    assert np.linalg.det(triangles - ORIGIN).sum() / 6 == pytest.approx(4 * 3 * 5)


def test_a_part_with_a_hole_is_a_child(tmp_path):
    corners = [(0, 0), (10, 0), (10, 10), (0, 10), (4, 4), (4, 6), (6, 6), (6, 4)]
    geometry = {"type": "MultiSurface", "lod": "2", "boundaries": [[[0, 1, 2, 3], [4, 5, 6, 7]]]}
    objects = {
        "whole": {"type": "Building", "children": ["part"]},
        "part": {"type": "BuildingPart", "parents": ["whole"], "geometry": [geometry]},
    }
    model = write_model(tmp_path / "a.json", objects, [[x, y, 0] for x, y in corners])
    [whole] = cityconv.read(model)
    assert [each.type for each in whole.walk()] == ["Building", "BuildingPart"]
    assert whole.triangles(children=False).shape == (0, 3, 3)
    a, b, c = whole.triangles().transpose(1, 0, 2)
    assert np.cross(b - a, c - a)[:, 2].sum() / 2 == 96
    assert cityconv.to_geopandas(model, footprints=True, quiet=True).area.tolist() == [96]


def test_read_filters_and_transforms(tmp_path):
    model = boxes(tmp_path / "a.json", {"floors": 1}, {"floors": 3})
    [tall] = cityconv.read(model, where="floors > 2", crs=4258)
    assert tall.id == "b1"
    assert sorted(tall.triangles()[0, 0, :2]) == pytest.approx([9.0, 51.45], abs=0.01)
    assert len(tall.triangles()) == 12


@pytest.mark.parametrize("call", [cityconv.read, cityconv.to_geopandas])
def test_mistakes_are_raised_by_the_call(call, tmp_path):
    with pytest.raises(cityconv.UsageError, match="pretty="):
        call(TOWN, pretty=True)
    (tmp_path / "cut.gml").write_bytes(TOWN.read_bytes()[:5000])
    with pytest.raises(cityconv.InputError, match=r"cut\.gml"):
        call(tmp_path / "cut.gml")


def test_a_frame_has_footprints_measures_and_the_crs(tmp_path):
    frame = cityconv.to_geopandas(
        boxes(tmp_path / "a.json", {}, {}), footprints=True, measures=True
    )
    assert frame.crs.to_epsg() == 25832
    assert frame["id"].tolist() == ["b0", "b1"]
    assert frame.area.tolist() == [12, 12]
    assert frame["measure.volume"].tolist() == [60, 120]
    assert tuple(frame.total_bounds[:2]) == ORIGIN[:2]


def test_columns_have_the_types_of_their_values(tmp_path):
    first = {"full": 1, "gap": 2**60 + 1, "ratio": 1, "flag": True, "day": "2024-02-29", "mixed": 1}
    second = {"full": 2, "ratio": 0.5, "mixed": "x", "geometry": "round"}
    frame = cityconv.to_geopandas(boxes(tmp_path / "a.json", first, second))
    types = [str(frame[name].dtype) for name in ["full", "gap", "ratio", "flag", "day"]]
    assert types == ["int64", "Int64", "float64", "boolean", "datetime64[s]"]
    assert frame["gap"].tolist() == [2**60 + 1, pd.NA]
    assert frame["ratio"].tolist() == [1.0, 0.5]
    assert frame["day"].tolist() == [pd.Timestamp(2024, 2, 29), pd.NaT]
    assert frame["mixed"].tolist() == ["1", "x"]
    assert frame["geometry_attribute"][1] == "round"
    assert frame.has_z.all()


def test_a_row_for_each_surface_of_several_inputs(tmp_path):
    models = [boxes(tmp_path / "a.json"), boxes(tmp_path / "b.json")]
    frame = cityconv.to_geopandas(models, rows="surface", quiet=True)
    assert sorted(frame["area"]) == [12] * 4 + [15] * 4 + [20] * 4


def test_a_filter_can_leave_an_empty_frame(tmp_path):
    with pytest.warns(cityconv.CityconvWarning):
        assert len(cityconv.to_geopandas(boxes(tmp_path / "a.json"), type="Bridge")) == 0


def test_a_frame_goes_back_as_buildings(tmp_path):
    frame = cityconv.to_geopandas(boxes(tmp_path / "a.json", {"floors": 2}), footprints=True)
    frame[["floors", "geometry"]].to_file(tmp_path / "plan.gpkg")
    flags = {
        "class_": "Building",
        "extrude": 7,
        "base": -1,
        "map": {"floors": "storeysAboveGround"},
    }
    [building] = cityconv.read(tmp_path / "plan.gpkg", **flags)
    assert building.attributes["storeysAboveGround"] == 2
    assert set(building.triangles()[..., 2].flat) == {-1, 6}
