from pathlib import Path

import pytest

from gear_cad.gears import bodies
from tests.checking.seats.parts import check, found, gear
from tests.checking.seats.plants import plants

pytestmark = pytest.mark.usefixtures("seats_only")

# One gear of each layout, and of each vendor where two share it, in several sizes.
QUICK = ["DSC-25-100-CO"]
REST = [
    "DSC-17-100-PO",
    *(
        "DSC-20-100-CE-L",
        "DTC-32-100-CE",
        "DSF-14-PK-100",
        "DSG-32-AC-100",
        "DSC-25-100-PO-M",
        "DSC-20-100-AJ-M",
    ),
    *("DTC-17-100-PE", "DTC-25-100-PE-M", "DSH-20-100-PO", "DHG-25-AK-100", "DSH-25-100-AH", "DHG-17-S-100"),
    "DTH-25-100-PE",
]


@pytest.mark.parametrize("code", [*QUICK, *(pytest.param(code, marks=pytest.mark.sweep) for code in REST)])
def test_each_fault_is_found_and_nothing_else_fails(code):
    wrong = []
    for plant in plants(gear(code)):
        report = check(gear(code), plant.scene(), **plant.design)
        statuses = [str(finding.status) for finding in found(report, plant.rule, plant.interface)]
        others = [
            f
            for f in report.findings
            if f.status == "fail" and not f.rule.startswith((plant.rule, *plant.also))
        ]
        if statuses != [plant.status] or others:
            messages = [
                f.message for f in (*found(report, plant.rule), *others, *found(report, "seat.found"))
            ]
            wrong.append(f"{plant.what}: expected {plant.status}, found {statuses} {messages}")
    assert not wrong, "\n".join(wrong)


def test_the_docs_state_the_count():
    count = sum(1 for code in QUICK + REST for _ in plants(gear(code)))
    assert f"{count:,} planted cases" in (Path(__file__).parents[3] / "docs/checking.md").read_text(
        encoding="utf-8"
    )


def test_every_layout_has_faults_planted():
    assert {gear(code).variant.layout for code in QUICK + REST} == {variant.layout for variant in bodies()}
