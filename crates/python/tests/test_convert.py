import json
import pickle
import signal
import threading
import time

import pytest

import cityconv
from models import SIDES, TOWN, boxes, long_town


def test_one_file_gives_its_outcome(tmp_path):
    model = boxes(tmp_path / "ö [1].json", {}, {})
    outcome = cityconv.convert(model, tmp_path / "out.gml", to="citygml2")
    assert (outcome.path, outcome.output) == (model, tmp_path / "out.gml")
    assert (outcome.status, outcome.members, outcome.target_format) == ("ok", 2, "citygml2")
    assert cityconv.info(outcome.output).version == "2.0"


def test_findings_are_those_of_the_report_and_can_be_pickled(tmp_path):
    outcome = cityconv.convert(TOWN, tmp_path / "out.stl", report=tmp_path / "report.json")
    [entry] = json.loads((tmp_path / "report.json").read_text(encoding="utf-8"))["inputs"]
    assert outcome.counts == entry["counts"] != {}
    assert [each.message for each in outcome.findings] == [
        each["message"] for each in entry["findings"]
    ]
    assert pickle.loads(pickle.dumps(outcome)) == outcome


@pytest.mark.parametrize("inputs", ["in", "in/*.json", ["in/a.json", "in/b.json", "in/c.json"]])
def test_a_broken_input_does_not_stop_a_batch(tmp_path, monkeypatch, inputs):
    monkeypatch.chdir(tmp_path)
    whole = boxes(tmp_path / "in/a.json").read_text()
    (tmp_path / "in/b.json").write_text(whole[:-20])
    boxes(tmp_path / "in/c.json", {}, {})
    with pytest.warns(cityconv.CityconvWarning, match="1 of 3 inputs failed"):
        batch = cityconv.convert(inputs, "out", to="csv")
    assert [outcome.status for outcome in batch] == ["ok", "failed", "ok"]
    assert batch.members == 3
    with pytest.raises(cityconv.InputError, match=r"b\.json"):
        pickle.loads(pickle.dumps(batch)).raise_for_errors()


def test_shards_are_combined_into_one_report(tmp_path):
    for name in "abc":
        boxes(tmp_path / f"in/{name}.json")
    reports = [tmp_path / "1.json", tmp_path / "2.json"]
    for number, report in enumerate(reports, 1):
        cityconv.convert(
            tmp_path / "in", tmp_path / "out", to="csv", shard=(number, 2), report=report
        )
    cityconv.combine(reports, tmp_path / "all.json")
    assert len(json.loads((tmp_path / "all.json").read_text())["inputs"]) == 3


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ({"colour": "red"}, "there is no keyword colour="),
        ({"to": "dxf"}, 'to="dxf": it must be one of citygml1, '),
        ({"lod": 7}, 'lod="7": it must be 0 to 4'),
        ({"force": "no"}, "force= takes True or False"),
        ({"theme": True}, "theme= takes a value"),
        ({"theme": ["a", "b"]}, "theme= takes only one value"),
        ({"theme": object()}, "theme= cannot be of the type object"),
        ({"id": []}, "id= is empty"),
        ({"snap": 0.1}, "repair= is needed too"),
        ({"ground": True, "geoid": "none"}, "ground= cannot be used with geoid="),
        ({"texture_size": 64}, "texture_size=: the output format has no use"),
        ({"footprints": True}, "footprints=: the output format has no use"),
        ({"crs": "nowhere"}, "crs= "),
    ],
)
def test_wrong_keywords_are_refused(tmp_path, flags, message):
    with pytest.raises(cityconv.UsageError) as raised:
        cityconv.convert(TOWN, tmp_path / "out.gml", **flags)
    assert message in str(raised.value)
    assert "--" not in str(raised.value).replace(str(tmp_path), "")
    assert list(tmp_path.iterdir()) == []


def test_an_error_names_the_keyword_that_helps(tmp_path):
    model = boxes(tmp_path / "a.json", crs=None)
    with pytest.raises(cityconv.CrsError, match="source_crs=") as raised:
        cityconv.convert(model, tmp_path / "out.gml", crs=4979)
    copy = pickle.loads(pickle.dumps(raised.value))
    assert (type(copy), str(copy), copy.path) == (cityconv.CrsError, str(raised.value), model)


def test_an_output_is_replaced_only_by_force(tmp_path):
    model = boxes(tmp_path / "a.json")
    output = tmp_path / "out.csv"
    output.write_text("mine")
    with pytest.raises(cityconv.ExistsError, match="force= replaces it"):
        cityconv.convert(model, output, force=False)
    assert output.read_text() == "mine"
    cityconv.convert(model, output, force=True)
    assert "b0" in output.read_text()


def test_a_filter_that_meets_nothing_warns(tmp_path):
    with pytest.warns(cityconv.CityconvWarning, match='id=: no object has the id "x"'):
        cityconv.convert(boxes(tmp_path / "a.json"), tmp_path / "out.gml", id=["b0", "x"])


def test_progress_ends_at_the_size_of_the_input(tmp_path):
    calls = []
    cityconv.convert(TOWN, tmp_path / "out.gml", progress=lambda *call: calls.append(call))
    assert calls[-1] == (TOWN.stat().st_size,) * 2


@pytest.fixture
def ctrl_c():
    """A process that a shell starts in the background ignores the signal."""
    earlier = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, earlier)


def test_another_thread_runs_and_its_ctrl_c_leaves_no_file(tmp_path, ctrl_c):
    model = long_town(tmp_path / "long.gml")
    ended = threading.Event()

    def interrupt_once_started():
        while not ended.is_set():
            if len(list(tmp_path.iterdir())) > 1:
                return signal.raise_signal(signal.SIGINT)
            time.sleep(0.001)

    threading.Thread(target=interrupt_once_started).start()
    try:
        with pytest.raises(KeyboardInterrupt):
            cityconv.convert(model, tmp_path / "out.gml", report=tmp_path / "report.json", jobs=1)
    finally:
        ended.set()
    assert list(tmp_path.iterdir()) == [model]


def test_an_exception_in_the_callback_stops_the_run(tmp_path):
    model = long_town(tmp_path / "long.gml")
    with pytest.raises(ZeroDivisionError):
        cityconv.convert(model, tmp_path / "out.gml", jobs=1, progress=lambda done, _: done / 0)
    assert list(tmp_path.iterdir()) == [model]


def test_the_viewer_gets_the_packaged_cesium(tmp_path, monkeypatch):
    monkeypatch.delenv("CITYCONV_CESIUM", raising=False)
    cityconv.convert(boxes(tmp_path / "a.json"), tmp_path / "site", to="3dtiles", viewer=True)
    assert (tmp_path / "site/Cesium/Cesium.js").is_file()


def test_a_box_without_a_side_is_invalid(tmp_path):
    assert cityconv.validate(boxes(tmp_path / "whole.json")).valid is True
    outcome = cityconv.validate(boxes(tmp_path / "open.json", sides=SIDES[1:]))
    assert outcome.valid is False
    assert [(each.member, each.val3dity) for each in outcome.findings] == [("b0", 302)]
    assert not cityconv.validate(tmp_path).valid


def test_info_counts_objects_and_polygons(tmp_path):
    info = cityconv.info(boxes(tmp_path / "a.json", {"owner": "x"}, {}))
    assert (info.members, info.polygons, info.attributes) == (2, 12, {"owner": 1})
    assert info.classes["Building"] == cityconv.ClassInfo(2, {"1": 2})
    with pytest.raises(cityconv.IoError):
        cityconv.info(tmp_path / "missing.gml")


def test_diff_lists_what_changed(tmp_path):
    a = boxes(tmp_path / "a.json", {"floors": 1}, {"floors": 1})
    b = boxes(tmp_path / "b.json", {"floors": 2}, {"floors": 3})
    assert cityconv.diff(a, a) == []
    changes = [(each.object, each.name, each.after) for each in cityconv.diff(a, b)]
    assert changes == [("b0", "floors", "2"), ("b1", "floors", "3")]
    assert len(cityconv.diff(a, b, limit=1)) == 1
