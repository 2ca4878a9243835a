"""For a team's own test suite: assert that its joint passes."""

from typing import Any

from gear_cad.api import CheckResult, check

__all__ = ["assert_passes"]


def assert_passes(parts: Any = None, *, allow_unchecked: bool = False, **arguments: Any) -> CheckResult:
    """Takes what `gear_cad.check` takes, or its result. Unless the verdict is pass, fails with the report.

    `allow_unchecked` accepts the verdict incomplete too, provided that something was judged.
    """
    __tracebackhide__ = True  # pytest then points at the caller's line
    result = parts if isinstance(parts, CheckResult) else check(parts, **arguments)
    judged = any(finding["status"] != "unchecked" for finding in result.findings)
    if result.verdict == "pass" or (allow_unchecked and judged and result.verdict == "incomplete"):
        return result
    raise AssertionError(f"The verdict is {result.verdict}.\n\n{result}")
