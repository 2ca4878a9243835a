from dataclasses import replace

import cadquery as cq
import pytest

from gear_cad import CheckResult
from gear_cad.model.findings import Status
from gear_cad.testing import assert_passes
from tests.reports.examples import example


def result(*statuses):
    return CheckResult(
        replace(example(), findings=tuple(f for f in example().findings if f.status in statuses))
    )


def test_warnings_and_waivers_pass():
    assert assert_passes(result(Status.PASS, Status.WARN, Status.WAIVED)).verdict == "pass"


def test_a_failure_prints_the_findings():
    with pytest.raises(AssertionError, match=r"FAIL bolts\.engagement  housing: 12 × M4 .* Tap deeper"):
        assert_passes(result(*Status), allow_unchecked=True)


def test_what_is_unchecked_fails_unless_it_is_allowed():
    incomplete = result(Status.PASS, Status.UNCHECKED)

    assert assert_passes(incomplete, allow_unchecked=True) is incomplete
    with pytest.raises(AssertionError, match="verdict is incomplete"):
        assert_passes(incomplete)


def test_a_part_with_no_seat_never_passes():
    with pytest.raises(AssertionError, match="UNCHECKED"):
        assert_passes(cq.Workplane().box(50, 50, 5), gear="DSC-17-100-PO", allow_unchecked=True)
