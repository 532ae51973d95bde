import re

import cityconv
from models import ROOT, TOWN


def test_the_python_of_the_guide_prints_what_its_comments_say(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    cityconv.convert(TOWN, "tiles/", type="Building", split="count:20")
    guide = (ROOT / "docs/guide.md").read_text(encoding="utf-8")
    code = "".join(re.findall(r"```python\n(.*?)```", guide, re.S))
    expected = re.findall(r"^# (.*)", code, re.M)
    assert expected
    exec(code, {})
    assert capsys.readouterr().out.splitlines() == expected
