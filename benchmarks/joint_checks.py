"""Checks a joint round every body, with each stage that suits it, at the gear's rated torque.

Each case is a line of the log, so a run that is stopped goes on where it was. It exits with 1 if a case
failed or crashed.
"""

import argparse
import json
import re
import sys
import traceback
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import chain, zip_longest
from pathlib import Path
from random import Random
from typing import Any, NamedTuple, TypeVar

import yaml

from gear_cad.catalog import load_catalog
from gear_cad.checking import check
from gear_cad.design import design_from
from gear_cad.errors import InputError
from gear_cad.gears import bodies, find_gear, gear_of
from gear_cad.layouts import lay_out
from gear_cad.mating import make_joint, starter_design
from gear_cad.mating.drives import DRIVES
from gear_cad.model.findings import Status
from gear_cad.model.variant import Variant

T = TypeVar("T")
Result = dict[str, Any]
_FAULTS = ("failed", "crashed")


class Case(NamedTuple):
    code: str
    bearing: str
    drive: str

    def __str__(self) -> str:
        return " ".join(self)


def rated_torque(variant: Variant) -> float:
    """Or the limit on average torque, which grease halves on the largest component sets."""
    rated = variant.figure("ratings", "rated_torque_nm") or 0.0
    return min(rated, variant.figure("ratings", "average_torque_nm") or rated)


@cache
def _shape(variant: Variant) -> tuple[object, ...]:
    return tuple((member.outline, member.holes) for member in lay_out(variant).members)


def strongest_of_each_shape() -> list[Variant]:
    """Ratios, and makers' twins, share a shape. The one with the highest rated torque stands for them."""
    sizes = defaultdict(list)
    for variant in (one for kind in load_catalog().types() for one in kind.variants if one.layout):
        sizes[variant.type, variant.size].append(variant)
    shapes = defaultdict(list)
    for body in bodies():
        ratios = sorted(sizes[body.type, body.size], key=rated_torque, reverse=True)
        shapes[_shape(body)].append(next(one for one in ratios if _shape(one) == _shape(body)))
    return [max(twins, key=rated_torque) for twins in shapes.values()]


def cases_of(variants: Iterable[Variant]) -> list[Case]:
    """Every body once before any comes twice, and the types in turn: a run that is cut short is a spread."""
    types = defaultdict(list)
    for variant in variants:
        bearings = ("own",) if lay_out(variant).output_bearing else ("crossed-roller", "ball-pair")
        cases = [Case(variant.code, one, drive) for one in bearings for drive in DRIVES]
        Random(variant.code).shuffle(cases)
        types[variant.type].append(cases)
    return _in_turn(_in_turn(types.values()))


def _in_turn(lists: Iterable[list[T]]) -> list[T]:
    return [one for one in chain.from_iterable(zip_longest(*lists)) if one]


@cache
def _starter(code: str) -> dict[str, Any]:
    gear = find_gear(code)
    starter: dict[str, Any] = yaml.safe_load(starter_design(gear))
    if torque := rated_torque(gear.variant):
        starter["duty"] = {"steps": [{"torque_nm": torque, "speed_rpm": 5, "duration_s": 1}]}
    return starter


def keys_of(case: Case) -> dict[str, Any]:
    """The starter design, with the case's stages. Off the axis, the joint chooses its own motor."""
    starter = _starter(case.code)
    joint = starter.get("joint", {}) | {"output_bearing": case.bearing, "drive": case.drive}
    motor = starter.get("motor", {})
    on_axis = case.drive == "direct" and motor.get("frame") != "none"
    return starter | {"joint": joint, "motor": motor if on_axis else {}, "tolerances": {}}


def result_of(case: Case, *, solids: bool) -> Result:
    try:
        design = design_from(keys_of(case))
        if not solids:
            make_joint(design, gear_of(design))
            return {"outcome": "generated"}
        findings = check(design=design).findings
    except InputError as refusal:
        # Any other error, such as a part that falls to pieces, is the generator's fault.
        return {"outcome": "refused" if "does not fit" in str(refusal) else "failed", "reason": str(refusal)}
    except Exception:
        return {"outcome": "crashed", "reason": traceback.format_exc()}
    found = {
        status.value: [(one.rule, one.message) for one in findings if one.status is status]
        for status in (Status.FAIL, Status.WARN, Status.UNCHECKED)
    }
    return {"outcome": "failed" if found["fail"] else "fails nothing", **found}


def _kind_of(case: str, refusal: str) -> str:
    """The reason, less this gear's name, its figures and the cure."""
    reason = refusal.partition("does not fit")[2].partition(": ")[2] or refusal.partition(": ")[2]
    stage = re.search(r"(\S+) does not fit", refusal)
    words = re.sub(r"\d+(\.\d+)?", "#", reason.replace(case.split()[0], "the gear").partition(". ")[0])
    return f"{stage[1]}: {words}" if stage else words


def summary(results: dict[str, Result], cases: int) -> Iterator[str]:
    outcomes = Counter(result["outcome"] for result in results.values())
    yield f"{len(results)} of {cases} cases: " + ", ".join(
        f"{n} {name}" for name, n in outcomes.most_common()
    )
    refused = {case: one["reason"] for case, one in results.items() if one["outcome"] == "refused"}
    tallies = {"Refused": [(_kind_of(case, reason), case) for case, reason in refused.items()]}
    for title, status in (("Warnings", "warn"), ("Unchecked", "unchecked"), ("Failures", "fail")):
        rules = ((rule, case) for case, one in results.items() for rule, _ in one.get(status, ()))
        tallies[title] = list(dict.fromkeys(rules))
    for title, tally in tallies.items():
        examples = dict(reversed(tally))
        yield from [f"{title}:"] * bool(tally)
        for kind, count in Counter(kind for kind, _ in tally).most_common():
            yield f"  {count:4} {kind} (as {examples[kind]})"
    for case, result in results.items():
        if result["outcome"] in _FAULTS:
            yield f"{case} {result['outcome']}: {result.get('reason', '')}"
            yield from (f"  {rule}: {message}" for rule, message in result.get("fail", ()))


def _read(log: Path) -> dict[str, Result]:
    """The latest result of each case. A line that a stopped run left unfinished does not count."""
    lines = log.read_text(encoding="utf-8").splitlines() if log.exists() else []
    return {result["case"]: result for result in (json.loads(line) for line in lines if line.endswith("}"))}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("log", type=Path, help="a file of JSON lines, which is added to")
    parser.add_argument("--only", default="", help="a regular expression: 'DSC-20.* direct'")
    parser.add_argument("--twins", action="store_true", help="then every type's body in its lowest ratio")
    parser.add_argument("--no-solids", action="store_true", help="only generate each joint")
    parser.add_argument("--again", nargs="+", default=[], metavar="OUTCOME", help="repeat: failed, refused")
    parser.add_argument("--summary", action="store_true", help="run nothing")
    asked = parser.parse_args()
    everything = dict.fromkeys(
        cases_of(strongest_of_each_shape()) + cases_of(bodies() if asked.twins else ())
    )
    cases = {str(case): case for case in everything if re.search(asked.only, str(case))}
    results = {name: result for name, result in _read(asked.log).items() if name in cases}
    again = {*asked.again, *["generated"] * (not asked.no_solids)}
    due = [name for name in results if results[name]["outcome"] in again]
    due += [name for name in cases if name not in results]
    for name in [] if asked.summary else due:
        results[name] = {"case": name} | result_of(cases[name], solids=not asked.no_solids)
        with asked.log.open("a", encoding="utf-8") as log:
            log.write(f"\n{json.dumps(results[name])}")
        print(f"{name}: {results[name]['outcome']}", flush=True)
    print(*summary(results, len(cases)), sep="\n")
    sys.exit(any(result["outcome"] in _FAULTS for result in results.values()))


if __name__ == "__main__":
    main()
