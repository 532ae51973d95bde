"""A batch on a cluster of two worker processes, compared with the command."""

import json
import os
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from distributed import Client, LocalCluster

import cityconv
import cityconv.dask

TILES = 200
IDS = [f"house-{number:03}" for number in range(TILES)]
needs_limits = pytest.mark.skipif(sys.platform == "win32", reason="needs resource limits")


def tile(number):
    """One triangle, in a ring that is not closed, which gives each tile a finding."""
    x, y = 500_000 + number // 10 * 50, 5_500_000 + number % 10 * 50
    return f"""<CityModel xmlns="http://www.opengis.net/citygml/2.0"
xmlns:gml="http://www.opengis.net/gml" xmlns:bldg="http://www.opengis.net/citygml/building/2.0">
<cityObjectMember><bldg:Building gml:id="{IDS[number]}"><bldg:lod1MultiSurface>
<gml:MultiSurface srsName="EPSG:25832"><gml:surfaceMember><gml:Polygon><gml:exterior>
<gml:LinearRing><gml:posList srsDimension="3">{x} {y} 1 {x + 9} {y} 1 {x} {y + 9} 1</gml:posList>
</gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember></gml:MultiSurface>
</bldg:lod1MultiSurface></bldg:Building></cityObjectMember></CityModel>"""


@pytest.fixture(scope="module")
def tiles(tmp_path_factory):
    folder = tmp_path_factory.mktemp("tiles")
    for number in range(TILES):
        (folder / f"{number:03}.gml").write_text(tile(number))
    return folder


@pytest.fixture(scope="module")
def cluster_client():
    options = {"host": "127.0.0.1", "dashboard_address": None, "threads_per_worker": 1}
    with LocalCluster(n_workers=2, **options) as cluster, Client(cluster) as client:
        yield client


@pytest.fixture
def client(cluster_client, tmp_path, monkeypatch):
    # The workers stay where they are, so all relative paths are put to the test.
    monkeypatch.chdir(tmp_path)
    cluster_client.wait_for_workers(2)
    return cluster_client


@pytest.fixture(scope="module")
def expected(tiles, tmp_path_factory):
    """The files and the report that the command gives."""
    folder = tmp_path_factory.mktemp("command")
    arguments = [tiles, "--to", "cityjson", "-o", folder / "out", "--report", folder / "r.json"]
    subprocess.run([sys.executable, "-m", "cityconv", "convert", *arguments], check=True)
    return contents(folder / "out"), entries(folder / "r.json")


def contents(folder):
    """Each file and folder, hidden ones too."""
    paths = Path(folder).rglob("*")
    return {p.relative_to(folder).as_posix(): p.is_file() and p.read_bytes() for p in paths}


def entries(report):
    inputs = json.loads(Path(report).read_text())["inputs"]
    return [{**entry, "output": Path(entry["output"]).name} for entry in inputs]


def kill_in_the_fourth_task(client, file_size):
    """The system ends the first worker that gets the task, as a file of it passes this size."""
    victim = Path("victim").absolute()

    def prepare():
        import resource

        convert = cityconv.convert

        def limited(*arguments, **flags):
            if flags["shard"] == "4/8" and not victim.exists():
                victim.write_text(str(os.getpid()))
                resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
                resource.setrlimit(resource.RLIMIT_FSIZE, (file_size, file_size))
            return convert(*arguments, **flags)

        signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
        cityconv.convert = limited

    client.run(prepare)
    return lambda: int(victim.read_text()) not in client.run(os.getpid).values()


def test_the_files_and_the_report_are_those_of_the_command(client, tiles, expected):
    summary = cityconv.dask.convert(tiles, "out", client, to="cityjson", report="r.json")
    assert (contents("out"), entries("r.json")) == expected
    assert (summary.converted, summary.members, summary.failed) == (TILES, TILES, {})
    assert set(summary.counts.values()) == {TILES}

    again = cityconv.dask.convert(tiles, "out", to="cityjson", report="r.json", resume=True)
    assert (again.converted, again.skipped, again.counts) == (0, TILES, summary.counts)


@needs_limits
@pytest.mark.parametrize("resume", [False, True])
def test_a_killed_worker_costs_only_a_retry(client, tiles, expected, resume):
    # The journal of the task's report has this size after a few of its tiles.
    has_died = kill_in_the_fourth_task(client, 3000)
    cityconv.dask.convert(tiles, "out", client, to="cityjson", report="r.json", resume=resume)
    assert has_died()
    assert (contents("out"), entries("r.json")) == expected


@needs_limits
def test_a_retry_spares_the_files_that_were_there_before(client, tiles, expected):
    old = dict.fromkeys(sorted(expected[0])[:16], b"mine")
    Path("out").mkdir()
    for name, content in old.items():
        Path("out", name).write_bytes(content)
    has_died = kill_in_the_fourth_task(client, 3000)
    summary = cityconv.dask.convert(tiles, "out", client, to="cityjson", quiet=True)
    assert has_died()
    assert contents("out") == expected[0] | old
    assert (summary.converted, len(summary.failed)) == (TILES - 16, 16)
    assert all("exists already" in error for error in summary.failed.values())

    cityconv.dask.convert(tiles, "out", client, to="cityjson", force=True)
    assert contents("out") == expected[0]


def test_a_task_may_run_twice_at_once(client, tiles, expected, monkeypatch):
    submit = client.map

    def twice(task, numbers, **options):
        def both(number):
            with ThreadPoolExecutor(2) as pool:
                list(pool.map(task, [number, number]))

        return submit(both, numbers, **options)

    monkeypatch.setattr(client, "map", twice)
    cityconv.dask.convert(tiles, "out", client, to="cityjson", report="r.json")
    assert (contents("out"), entries("r.json")) == expected


@needs_limits
def test_a_merged_tileset_has_each_object_once(client, tiles):
    has_died = kill_in_the_fourth_task(client, 3000)
    flags = {"to": "3dtiles", "merge": True, "viewer": True}
    summary = cityconv.dask.convert(tiles, "site", client, **flags)
    assert has_died()
    assert summary.converted == TILES

    site = contents("site")
    assert not [name for name in site if ".cityconv" in name]
    assert [name for name in site if name.endswith("index.html")] == ["index.html"]
    links = json.loads(site["tileset.json"])["root"]["children"]
    assert [link["content"]["uri"] for link in links] == [
        f"parts/{number}/tileset.json" for number in range(1, 9)
    ]
    meshes = b"".join(content for name, content in site.items() if name.endswith(".glb"))
    assert [meshes.count(name.encode()) for name in IDS] == [1] * TILES
    # The ids come part by part, so this order shows that neighbours share a part.
    assert [line.split("\t")[0] for line in site["ids.tsv"].decode().splitlines()] == IDS

    with pytest.raises(cityconv.Error, match="exists already"):
        cityconv.dask.convert(tiles, "site", client, **flags)
    cityconv.dask.convert(tiles / "00*.gml", "site", client, tasks=2, resume=True, **flags)
    assert sorted(os.listdir("site/parts")) == ["1", "2"]
    assert len(Path("site/ids.tsv").read_text().splitlines()) == 10


def test_an_input_that_fails_does_not_stop_the_others(client):
    Path("good.gml").write_text(tile(0))
    Path("bad.gml").write_text(tile(1)[:400])
    with pytest.warns(cityconv.CityconvWarning, match="1 of the inputs failed"):
        summary = cityconv.dask.convert("*.gml", "site", client, to="3dtiles", merge=True)
    assert summary.converted == 1
    assert [Path(path).name for path in summary.failed] == ["bad.gml"]
    assert len(json.loads(Path("site/tileset.json").read_text())["root"]["children"]) == 1


@pytest.mark.parametrize(
    ("output", "flags", "message"),
    [
        ("out", {"to": "cityjson", "merge": True}, 'needs to="3dtiles"'),
        ("all.gml", {}, "must be a folder"),
        ("out", {"shard": "1/2"}, "shard="),
        ("out", {"colour": "red"}, "colour"),
        ("out", {"report": "notes.txt"}, "is no report"),
    ],
)
def test_mistakes_are_refused(client, tiles, output, flags, message):
    Path("notes.txt").write_text("mine")
    with pytest.raises(cityconv.Error, match=message):
        cityconv.dask.convert(tiles, output, client, **flags)
    assert {name: text for name, text in contents(".").items() if text} == {"notes.txt": b"mine"}
