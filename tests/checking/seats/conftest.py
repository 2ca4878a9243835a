import pytest

from gear_cad.checking.rules import space_rules


@pytest.fixture
def seats_only(monkeypatch):
    """Plain test plates enclose no grease and cut no grooves; those rules have their own tests."""
    monkeypatch.setattr(space_rules, "RULES", ())
