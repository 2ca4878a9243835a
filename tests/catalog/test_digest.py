"""The digest, which `list` and `select` read, against the cells, which everything else does."""

import shutil

import pytest

from gear_cad.catalog import Catalog
from gear_cad.catalog.schema import table_kind
from gear_cad.inputs import parse_cache
from gear_cad.layouts import lay_out
from gear_cad.model.dimension import Evidence
from gear_cad.sizing.outline import outline_of

SOME = ("DHG-AK", "CSF-2UH")


def from_the_cache(name):
    assert Catalog().gear_type(name).variants
    return Catalog().gear_type(name)


def agrees_with_its_cells(kind):
    for table in (name for name in kind.table_names if table_kind(name).rows or table_kind(name).words):
        for row in {*kind.keys(table), *table_kind(table).rows}:
            for variant in kind.variants:
                cell, where = variant.cell(table, row), (variant.code, table, row)
                assert variant.figure(table, row) == (cell and cell.nominal), where
                assert variant.doubt(table, row) == (cell.doubt if cell else ""), where
                assert variant.is_assumed(table, row) == bool(cell and cell.evidence is Evidence.ASSUMED), (
                    where
                )
                if cell is None or cell.nominal is None:
                    assert variant.words(table, row) == (cell and cell.text), where


@pytest.mark.parametrize("name", SOME)
def test_the_digest_says_what_the_cells_say(name):
    agrees_with_its_cells(from_the_cache(name))


@pytest.mark.sweep
def test_every_digest_says_what_its_cells_say_and_every_outline_is_its_gears():
    for kind in (from_the_cache(kind.name) for kind in Catalog().types()):
        agrees_with_its_cells(kind)
        for variant in kind.variants:
            gear, outline = lay_out(variant), outline_of(variant)
            assert (outline.diameter_mm, outline.length_mm) == (gear.outside_diameter, gear.length)
            assert (outline.drive_side, outline.has_input) == (gear.drive_side, gear.drive is not None)


def test_a_changed_table_is_not_answered_from_the_cache(tmp_path, monkeypatch):
    tables = shutil.copytree(parse_cache.TABLES, tmp_path / "tables")
    monkeypatch.setattr(parse_cache, "TABLES", tables)
    version = parse_cache.tables_version.__wrapped__
    before, file = version(), next(tables.rglob("DSC-CO.yaml"))
    file.write_bytes(file.read_bytes().replace(b"14", b"15", 1))
    assert version() != before
