"""The set-up: run.py, and the lists of packages."""

import json
import re
import subprocess
import sys
import tomllib

import pytest
import yaml

import run
from tests.support import ROOT

EXTRAS = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"][
    "optional-dependencies"
]


def test_environment_yml_is_in_step_with_pyproject():
    listed = yaml.safe_load((ROOT / "environment.yml").read_text("utf-8"))["dependencies"]
    pins = {
        pin for name in EXTRAS.keys() - {"bench", "lint"} for pin in EXTRAS[name] if "[" not in pin
    }
    assert all("==" in pin for pin in pins)
    assert set(listed[-1]["pip"]) == pins | {"-e ."}
    assert "python=3.11" in listed
    assert set(run.EXTRAS.values()) <= EXTRAS.keys()


def test_the_explorers_import_without_any_other_package():
    program = "from tests.support import explorers; [e.run() for e in explorers().values()]"
    assert subprocess.run([sys.executable, "-S", "-c", program], cwd=ROOT).returncode == 0


@pytest.fixture
def pip(tmp_path, monkeypatch):
    """Stand in for the programs that run.py starts. Holds the installs asked for."""

    class Pip(list):
        fails = False

    installs = Pip()

    def call(command, quiet=False):
        if "install" in command:
            installs.append(command)
            return int(installs.fails)
        return 0

    monkeypatch.setattr(run, "call", call)
    monkeypatch.setattr(run, "STATE", tmp_path / "state.json")
    return installs


def test_each_extra_is_installed_once(pip):
    for extra in ("book", "book", "lab", "book"):
        run.install(extra)
    assert [command[-1] for command in pip] == [".[book]", ".[lab]"]


def test_a_changed_project_is_installed_again(pip):
    run.STATE.write_text(json.dumps({"book": "another hash"}))
    run.install("book")
    assert len(pip) == 1


def test_an_interrupted_install_is_done_over(pip):
    pip.fails = True
    with pytest.raises(SystemExit, match="Run the same command again"):
        run.install("book")
    pip.fails = False
    run.install("book")
    run.install("book")
    assert ["--ignore-installed" in command for command in pip] == [False, True]


def test_an_unknown_command_prints_the_usage_and_installs_nothing(pip, capsys):
    assert run.main(["boook"]) == 2
    assert set(re.findall(r"python run.py (\w+)", capsys.readouterr().out)) == run.EXTRAS.keys()
    assert pip == []
