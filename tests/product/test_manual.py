"""The README and the tutorial, followed as a reader would."""

import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *(ROOT / "docs").rglob("*.md")]
BLOCK = re.compile(r'^```(\w+)(?: title="(.+?)")?\n(.*?)^```', re.S | re.M)


def merged(old, new):
    if not (isinstance(old, dict) and isinstance(new, dict)):
        return new
    return old | {key: merged(old.get(key), value) for key, value in new.items()}


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("page", "examples"),
    [("README.md", "examples"), ("docs/tutorial.md", "."), ("docs/start-from-your-gear.md", ".")],
)
def test_the_commands_run_and_print_what_the_page_says(page, examples, cli, tmp_path, monkeypatch):
    """A titled block is a file to save, or keys to set in one. A text block quotes the last output."""
    monkeypatch.chdir(tmp_path)
    shutil.copytree(ROOT / "examples", tmp_path / examples, dirs_exist_ok=True)
    printed = ""
    for language, title, body in BLOCK.findall((ROOT / page).read_text(encoding="utf-8")):
        if title.startswith("keys of "):
            file = tmp_path / title.removeprefix("keys of ")
            keys = merged(yaml.safe_load(file.read_bytes()), yaml.safe_load(body))
            file.write_text(yaml.safe_dump(keys), encoding="utf-8")
        elif title:
            (tmp_path / title).write_text(body, encoding="utf-8")
        for line in body.splitlines() if language in ("sh", "text") else ():
            if language == "text" and line != "...":
                assert " ".join(line.split()) in " ".join(printed.split())
            elif line.startswith("gear-cad "):
                outcome = cli(*shlex.split(line, comments=True)[1:])
                assert outcome.code == (1 if "# exit 1" in line else 0), line + outcome.out + outcome.err
                printed = outcome.out + outcome.err
    assert printed


def test_the_example_lacks_only_its_readings_at_assembly(cli):
    findings = cli("check", ROOT / "examples/joint.yaml", "--json").json["findings"]
    assert {f["rule"].split(".")[0] for f in findings if f["status"] in ("fail", "unchecked")} == {"accuracy"}
    assert "fail" not in {f["status"] for f in findings}


@pytest.mark.sweep
def test_the_first_command_sets_itself_up_in_a_fresh_clone(tmp_path):
    subprocess.run(["git", "clone", "--quiet", ROOT, tmp_path / "clone"], check=True)
    command = [sys.executable, "bootstrap.py", "example"]
    done = subprocess.run(command, cwd=tmp_path / "clone", capture_output=True, text=True)
    assert done.returncode == 0 and "Verdict: INCOMPLETE" in done.stdout, done.stdout + done.stderr
    assert (tmp_path / "clone/out/example/assembly.step").stat().st_size > 100_000


def test_every_link_leads_to_a_file():
    links = [
        (p, link) for p in PAGES for link in re.findall(r"\]\(([^)#:]+)[)#]", p.read_text(encoding="utf-8"))
    ]
    assert links and not [(page.name, link) for page, link in links if not (page.parent / link).exists()]


def test_every_link_to_a_section_finds_it():
    def sections(page):
        headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.M)
        return {re.sub(r"[^\w -]", "", heading.lower()).strip().replace(" ", "-") for heading in headings}

    links = [
        (page, file, section)
        for page in PAGES
        for file, section in re.findall(r"\]\(([^)#:]*)#([^)]+)\)", page.read_text(encoding="utf-8"))
    ]
    lost = [link for link in links if link[2] not in sections(link[0].parent / (link[1] or link[0].name))]
    assert links and not lost
