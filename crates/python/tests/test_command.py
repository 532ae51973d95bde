import os
import re
import signal
import subprocess
import sysconfig
import time
from pathlib import Path

import pytest

import cityconv
from models import ROOT, TOWN, boxes, long_town

COMMAND = Path(sysconfig.get_path("scripts"), "cityconv")


def run(*arguments, **options):
    return subprocess.run([COMMAND, *arguments], capture_output=True, **options)


@pytest.mark.parametrize(
    ("command", "typed"), [("convert", cityconv.ConvertFlags), ("validate", cityconv.ValidateFlags)]
)
def test_the_typed_keywords_are_the_flags_of_the_command(command, typed):
    flags = re.findall(r"^ {2,6}(?:-\w, )?--([\w-]+)", run(command, "--help").stdout.decode(), re.M)
    keywords = {"class_" if flag == "class" else flag.replace("-", "_") for flag in flags}
    assert keywords - {"help", "output"} == typed.__optional_keys__


def test_the_exit_status_is_that_of_the_program(tmp_path):
    assert run("--version").stdout.split() == [b"cityconv", cityconv.__version__.encode()]
    assert run("info", tmp_path / "missing.gml").returncode == 1
    assert run("convert", "--colour").returncode == 2
    assert run("convert", TOWN, "-o", tmp_path / "out.gml", "--crs", "nowhere").returncode == 2


def test_a_pipe_gives_the_bytes_that_the_call_writes(tmp_path):
    model = boxes(tmp_path / "a.json")
    piped = run("convert", "-", "--to", "citygml2", "-o", "-", input=model.read_bytes())
    cityconv.convert(model, tmp_path / "out.gml", to="citygml2")
    assert (piped.returncode, piped.stdout) == (0, (tmp_path / "out.gml").read_bytes())


@pytest.mark.skipif(os.name != "posix", reason="sends SIGINT")
def test_ctrl_c_exits_with_130_and_leaves_no_file(tmp_path):
    model = long_town(tmp_path / "long.gml")
    with subprocess.Popen(
        [COMMAND, "convert", model, "-o", tmp_path / "out.gml", "-j1"]
    ) as process:
        while process.poll() is None and len(list(tmp_path.iterdir())) == 1:
            time.sleep(0.001)
        process.send_signal(signal.SIGINT)
    assert process.returncode == 130
    assert list(tmp_path.iterdir()) == [model]


def test_view_finds_the_packaged_cesium(tmp_path, monkeypatch):
    monkeypatch.delenv("CITYCONV_CESIUM", raising=False)
    arguments = [COMMAND, "view", boxes(tmp_path / "a.json"), "--no-open"]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        url = process.stdout.readline()
        process.terminate()
        assert url.startswith(b"http://127.0.0.1:")
        assert b"cesium.com" not in process.stderr.read()


def test_the_package_has_its_types_and_licences():
    package = Path(cityconv.__file__).parent
    assert (package / "py.typed").is_file()
    assert "Apache" in (package / "Cesium/LICENSE.md").read_text(encoding="utf-8")
    assert "pyo3" in (package / "THIRD-PARTY.txt").read_text(encoding="utf-8")


def test_the_examples_of_the_manual_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MPLBACKEND", "agg")
    Path("town.gml").write_bytes(TOWN.read_bytes())
    manual = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    exec("".join(re.findall(r"```python\n(.*?)```", manual, re.S)), {})
    assert Path("volumes.png").read_bytes().startswith(b"\x89PNG")
