"""One gear or joint to build: what it is called, what it depends on, and the making of its files."""

import hashlib
import os
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from gear_cad import progress
from gear_cad.catalog import Catalog
from gear_cad.errors import InputError
from gear_cad.model.gear import Options
from gear_cad.output.changes import part_marks
from gear_cad.output.folder import Staged, stage
from gear_cad.output.formats import GEAR_DEFAULT, JOINT_DEFAULT, JOINT_ONLY, WRITERS, Subject
from gear_cad.output.manifest import Item
from gear_cad.output.names import safe_name
from gear_cad.resources import TEMPLATES
from gear_cad.version import __version__

if TYPE_CHECKING:
    from gear_cad.design import Design

_LIBRARIES = {"OCP": "cadquery_ocp", "ezdxf": "ezdxf"}  # whose releases may change a file's bytes


@dataclass(frozen=True, slots=True)
class Job:
    name: str  # in the manifest
    label: str  # for people
    source: "str | Path | Design"  # an order code, or a design
    formats: tuple[str, ...]
    fingerprint: str
    batch: str  # jobs of one batch share their solids
    options: Options
    subfolder: str = ""

    @property
    def is_joint(self) -> bool:
        return not isinstance(self.source, str)

    @property
    def shares_well(self) -> bool:
        """There is work besides the kernel's, and of that `bodies` gives all that is needed."""
        formats = {*self.formats}
        return formats <= {*JOINT_DEFAULT} and (self.is_joint or formats > {"step"})


def names_a_design(text: str) -> bool:
    looks_so = text.casefold().endswith((".yaml", ".yml")) or "/" in text or os.sep in text
    return looks_so or os.path.isfile(text)  # noqa: PTH113  (Path.is_file raises on an overlong name)


def gear_job(code: str, formats: Sequence[str] | None, options: Options, catalog: Catalog) -> Job:
    variant = catalog.variant(code)
    chosen = tuple(name for name in formats or GEAR_DEFAULT if name not in JOINT_ONLY)
    if not chosen:
        raise InputError(
            f"{', '.join(formats or ())}: only a joint has a parts list and an assembly sheet. "
            f"Start one with: gear-cad new {variant.code} -o joint.yaml"
        )
    bore = options.bore_mm and float(options.bore_mm)
    fingerprint = _fingerprint(catalog, ascii((variant.code, replace(options, bore_mm=bore))).encode())
    batch = f"{variant.type} {variant.size}"
    return Job(safe_name(variant.code), variant.code, variant.code, chosen, fingerprint, batch, options)


def joint_job(source: "Path | Design", formats: Sequence[str] | None, catalog: Catalog, alone: bool) -> Job:
    """A design's parts have plain names, so each of several designs gets a folder."""
    if isinstance(source, Path):
        from gear_cad.inputs.text import read_text
        from gear_cad.inputs.yaml_file import MAX_BYTES

        stem, label, content = source.stem, str(source), read_text(source, MAX_BYTES)
    else:
        stem = label = source.name or source.gear or "design"
        content = source.model_dump_json()
    subfolder = "" if alone else f"{safe_name(stem)}/"
    fingerprint = _fingerprint(catalog, ascii(content).encode() + _duty_table(source, content))
    name = f"{subfolder}assembly"
    return Job(name, label, source, tuple(formats or JOINT_DEFAULT), fingerprint, name, Options(), subfolder)


def _duty_table(source: "Path | Design", content: str) -> bytes:
    """Bearings, belts and motors are chosen for the duty, so a change to its table must build anew."""
    if not re.search(r"(?i)table\W*:", content):  # an unchanged rebuild has no time to validate a design
        return b""
    from gear_cad.design import load_design

    design = load_design(source) if isinstance(source, Path) else source
    if not (design.duty and design.duty.table):
        return b""
    file = design.folder / design.duty.table.file
    with suppress(OSError, ValueError):  # whatever needs the table reports that it cannot be read
        if file.is_file():
            with file.open("rb") as table:
                return hashlib.file_digest(table, "sha256").digest()
    return b""


def make(job: Job, staging: Path, tables: Sequence[Path], catalog: Catalog) -> Staged:
    subject = _subject(job, tables, catalog)
    subject.expect_solids("step" in job.formats)
    files = {}
    for name in sorted(job.formats, key="step".__eq__):  # last, to give the kernel time
        for path, content in WRITERS[name](subject, name):
            if job.is_joint:  # gears are counted by `build`
                progress.step(f"Writing {job.subfolder}{path}")
            files[job.subfolder + path] = stage(staging, job.name, job.subfolder + path, name, content)
    gear = subject.gear
    formats, notes = [*job.formats], [*gear.caveats]
    item = Item(gear.code, __version__, catalog.version, job.fingerprint, formats, notes, subject.figures)
    item = replace(item, parts=part_marks(subject.joint))
    return Staged(job.name, item, files)


def _subject(job: Job, tables: Sequence[Path], catalog: Catalog) -> Subject:
    from gear_cad.gears import gear_of, require_geometry
    from gear_cad.layouts import lay_out

    if isinstance(job.source, str):
        return Subject(require_geometry(lay_out(catalog.variant(job.source), job.options)), None, catalog)
    from gear_cad.design import load_design
    from gear_cad.mating import make_joint

    design = load_design(job.source) if isinstance(job.source, Path) else job.source
    gear = require_geometry(gear_of(design, tables))
    return Subject(gear, make_joint(design, gear), catalog)


def _fingerprint(catalog: Catalog, content: bytes) -> str:
    return hashlib.sha256(_tool() + catalog.version.encode() + content).hexdigest()[:16]


@cache
def _tool() -> bytes:
    """Our own code and templates, as a checkout changes them without a new version number."""
    digest = hashlib.sha256()
    package = Path(__file__).parents[1]
    own = [path for path in package.rglob("*.py") if "_data" not in path.relative_to(package).parts]
    for paths in (own, TEMPLATES.rglob("*.*")):
        for path in sorted(paths, key=Path.as_posix):
            digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    # importlib.metadata would take a tenth of an unchanged rebuild's time to give the same.
    for module, library in _LIBRARIES.items():
        if (spec := find_spec(module)) and spec.origin:
            releases = Path(spec.origin).parents[1].glob(f"{library}-*.dist-info")
            digest.update(" ".join(sorted(release.name for release in releases)).encode())
    return digest.digest()
