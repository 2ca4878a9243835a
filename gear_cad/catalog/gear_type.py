"""A type: its files merged cell by cell, and the variants that they print."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import product
from typing import TYPE_CHECKING, Any

from gear_cad.catalog.digest import Digest, Heading, digest_of
from gear_cad.catalog.schema import table_kind, table_kinds
from gear_cad.catalog.table_file import Line, Misprint, Row, TableFile, TableText
from gear_cad.catalog.variant_tables import VariantTables
from gear_cad.errors import nearest_choice
from gear_cad.inputs.parse_cache import remembered, tables_version
from gear_cad.model.dimension import Evidence
from gear_cad.model.motor import MotorModel
from gear_cad.model.variant import MEASURED_LAYOUT, Cell, Correction, Variant

if TYPE_CHECKING:
    from gear_cad.model.measured import MeasuredBody

MAX_VARIANTS = 500

Group = tuple[TableFile, ...]  # a file, after all that it includes


@dataclass(frozen=True, slots=True)
class _Layer:
    """A row as one file gives it."""

    row: Row
    meaning: str
    evidence: Evidence
    source: str
    misprints: tuple[Misprint, ...]
    read: dict[tuple[str, Correction | None], Cell] = field(default_factory=dict)  # variants share cells

    def cell(self, line: Line, size: int, ratio: int) -> Cell:
        text, correction = line.text(size) or "", None
        for misprint in self.misprints:
            if misprint.covers(size, ratio):
                printed = misprint.printed or (self.row.cell(line, size).text,)
                at = misprint.sizes.index(size) if len(printed) > 1 else 0
                correction = Correction(printed[at], misprint.reason, misprint.confidence)
        cell = self.read.get((text, correction))
        if cell is None:
            cell = self.read[text, correction] = self._described(self.row.cell(line, size), correction)
        return cell

    def _described(self, bare: Cell, correction: Correction | None) -> Cell:
        return replace(
            bare,
            options=tuple(self._described(option, correction) for option in bare.options),
            meaning=self.meaning,
            evidence=self.evidence,
            source=self.source,
            correction=correction,
        )


class GearType:
    """One of ours has a `cached_as`, and its files are read only for what its heading and digest lack."""

    def __init__(
        self,
        read_groups: Callable[[], tuple[Group, ...]],
        motors: tuple[MotorModel, ...] = (),
        cached_as: str | None = None,
    ) -> None:
        self._read_groups, self._motors, self._cached_as = read_groups, motors, cached_as
        self._rows: dict[tuple[str, str], list[Row]] = {}
        self._keys: dict[str, list[str]] = {}
        self._layers: dict[str, dict[str, list[_Layer]]] = {}
        self._derived: dict[str, Any] = {}
        heading = Heading(*self._remembered("heading", self._heading))
        self.name, self.vendor, self.title = heading.name, heading.vendor, heading.title
        self.patterns, self.suffixes = tuple(heading.patterns), set(heading.suffixes)
        self.code, self.layout, self.roles = heading.patterns[0], heading.layout, heading.roles
        self.table_names, self._has_models = tuple(heading.table_names), heading.has_models

    @cached_property
    def groups(self) -> tuple[Group, ...]:
        return self._read_groups()

    @cached_property
    def files(self) -> tuple[TableFile, ...]:
        return tuple(file for group in self.groups for file in group)

    def _remembered(self, what: str, read: Callable[[], Any]) -> Any:
        if self._cached_as is None:
            return read()
        return remembered(f"{what} of {self._cached_as}, {tables_version()}", read)

    def _heading(self) -> Heading:
        own, files = self.groups[0][-1], self.files
        texts = {key: text for file in files for key, text in file.texts.items()}
        if missing := [key for key in ("vendor", "code") if key not in texts]:
            raise own.root.error(f"the new type {own.texts['type']} needs {' and '.join(missing)}")
        given = dict.fromkeys(name for file in files for name in file.table_nodes)
        return Heading(
            own.texts["type"],
            texts["vendor"],
            texts.get("title", ""),
            (texts["code"], *(code for file in files for code in file.former_codes)),
            [node.text().upper().strip("-") for file in files for node in file.each("suffixes")],
            texts["layout"].lower() if "layout" in texts else None,
            {role: marks for file in files for role, marks in file.roles.items()},
            (*(n for n in table_kinds() if n in given), *(n for n in given if n not in table_kinds())),
            any("model" in file.keys for file in files),
        )

    @cached_property
    def variants(self) -> tuple[Variant, ...]:
        def read() -> Digest:
            return digest_of(
                self, [(size, ratio, self._charted(size, ratio)) for size, ratio in self._made()]
            )

        digest = Digest(*self._remembered("digest", read))
        sizes = list(dict.fromkeys(size for size, _, _ in digest.made))
        return tuple(
            self._variant(
                size, ratio, charted, VariantTables(self, size, ratio, digest, place, sizes.index(size))
            )
            for place, (size, ratio, charted) in enumerate(digest.made)
        )

    def _made(self) -> list[tuple[int, int]]:
        lines = [line for row in self.rows("ratings", "rated_torque_nm")[::-1] for line in row.lines]
        unrated = self._unrated
        if not lines and not unrated:
            raise self.groups[0][-1].root.error(
                f"{self.name} needs the row rated_torque_nm in the table ratings, or else the key ratios"
            )
        for line in lines:
            if line.and_above:
                raise line.node.error(
                    "must be given for each ratio, as in 50: [...]; it says which variants exist"
                )
        named = {size for file in self.files if "type" in file.texts for size in file.sizes}
        sizes = sorted(named or {size for file in self.files for size in file.sizes})
        ratios = sorted({line.ratio for line in lines} | {ratio for _, ratio in unrated})
        place = lines[0].node if lines else self.groups[0][-1].root
        if len(sizes) * len(ratios) > MAX_VARIANTS:
            raise place.error(f"more than the limit of {MAX_VARIANTS} sizes times ratios in one type")
        found = [one for one in product(sizes, ratios) if one in unrated or self._is_made(*one)]
        if not found:
            raise place.error(f"{self.name} has no variant: give sizes, and a rated torque for one of them")
        return found

    @property
    def has_other_types(self) -> bool:
        """Its series has more than the tables hold, so a code that is nearly ours may be no slip."""
        given = (node for file in self.files for node in file.each("other_types"))
        return any(node.choice(("yes", "no")) == "yes" for node in given)

    @property
    def _unrated(self) -> set[tuple[int, int]]:
        """The sizes and ratios that the key `ratios` declares, with or without a rated torque."""
        files = (file for file in self.files if "ratios" in file.keys)
        return {
            (size, ratio) for f in files for ratio in f.keys["ratios"].whole_numbers() for size in f.sizes
        }

    @cached_property
    def _measured(self) -> "dict[int, tuple[MeasuredBody, tuple[int, ...]]]":
        bodies = {}
        for file in (file for file in self.files if "model" in file.keys) if self._has_models else ():
            from gear_cad.catalog.measured_body import read_measured_body

            if len(file.sizes) != 1:
                raise file.keys["model"].error("is the body of one size; name that one under sizes")
            source = file.texts.get("source", file.path.name)
            ratios = file.keys["ratios"].whole_numbers() if "ratios" in file.keys else ()
            bodies[file.sizes[0]] = read_measured_body(file.keys["model"], source), ratios
        return bodies

    @cached_property
    def bodies(self) -> tuple[Variant, ...]:
        """The first variant of each size, and of each ratio that changes a figure of its size chart."""
        return tuple(dict.fromkeys(self._body_of.values()))

    @cached_property
    def _body_of(self) -> dict[str, Variant]:
        by_ratio = [
            key
            for key, layers in self.layers("chart").items()
            if any(line.ratio for layer in layers for line in layer.row.lines)
        ]
        first: dict[tuple[object, ...], Variant] = {}
        bodies = {}
        for variant in self.variants:
            cells = (variant.cell("chart", key) for key in by_ratio)
            alike = (variant.size, variant.layout, *(cell and cell.text for cell in cells))
            bodies[variant.code] = first.setdefault(alike, variant)
        return bodies

    def of_body(self, variant: Variant, what: str, work: Callable[[Variant], Any]) -> Any:
        """What `work` makes of its body, as plain data. `what` must change whenever `work` does."""

        def read() -> tuple[dict[str, int], list[Any]]:
            places = {code: self.bodies.index(body) for code, body in self._body_of.items()}
            return places, list(map(work, self.bodies))

        if self._cached_as is None:  # a fault in one body of a user's must not spoil the others
            body = self._body_of[variant.code]
            if (key := f"{what} {body.code}") not in self._derived:
                self._derived[key] = work(body)
            return self._derived[key]
        if what not in self._derived:
            self._derived[what] = self._remembered(what, read)
        places, made = self._derived[what]
        return made[places[variant.code]]

    def _variant(self, size: int, ratio: int, charted: bool, tables: VariantTables) -> Variant:
        code = self.code.format(size=size, ratio=ratio)
        layout = self.layout if charted else None
        # A chart may differ by ratio, so a model takes its place only in the ratios that it was given for.
        body, ratios = self._measured.get(size, (None, ()))
        body = body if layout is None or ratio in (ratios or (ratio,)) else None
        layout = MEASURED_LAYOUT if body else layout
        return Variant(
            code,
            self.vendor,
            self.name,
            size,
            ratio,
            self.title,
            layout,
            self.roles,
            tables,
            body,
            self._motors,
        )

    def _charted(self, size: int, ratio: int) -> bool:
        """A file may complete only some sizes of a type; the others stay without geometry."""
        for sizes, rows in self._charts:
            if size in (sizes or (size,)) and (not rows or any(row.prints(size, ratio) for row in rows)):
                return True
        return False

    @cached_property
    def _charts(self) -> list[tuple[tuple[int, ...], list[Row]]]:
        """For each file that names a layout: the sizes to which it keeps, if any, and the chart's rows."""

        def chart_rows(files: Group) -> list[Row]:
            return [row for file in files if (chart := file.table("chart")) for row in chart.rows.values()]

        return [
            (() if "type" in file.texts else file.sizes, chart_rows(group) or chart_rows(self.files))
            for group in self.groups
            for file in group
            if "layout" in file.texts
        ]

    def _is_made(self, size: int, ratio: int) -> bool:
        given = (row for row in self.rows("ratings", "rated_torque_nm") if row.line(size, ratio))
        return (row := next(given, None)) is not None and row.prints(size, ratio)

    def rows(self, table: str, key: str) -> list[Row]:
        """A row as each file gives it, the one that wins first; without its meaning and source."""
        found = self._rows.get((table, key))
        if found is None:
            texts = (file.table(table) for file in reversed(self.files) if table in file.table_nodes)
            found = self._rows[table, key] = [text.rows[key] for text in texts if text and key in text.rows]
        return found

    def _find(self, table: str, key: str, size: int, ratio: int) -> tuple[_Layer, Line] | None:
        for layer in reversed(self.layers(table).get(key, ())):
            if line := layer.row.line(size, ratio):
                return layer, line
        return None

    def place(self, table: str, key: str, size: int, ratio: int) -> str:
        """File and line of a cell."""
        found = self._find(table, key, size, ratio)
        return found[1].node.place if found else self.groups[-1][-1].root.place

    def cell(self, table: str, key: str, size: int, ratio: int) -> Cell | None:
        found = self._find(table, key, size, ratio)
        return None if found is None else found[0].cell(found[1], size, ratio)

    def keys(self, table: str) -> list[str]:
        """In the order of the print, wherever each row stands: that of the schema, or of full meanings."""
        if table not in self._keys:
            rows = self.layers(table)
            told = [key for file in self.files if (text := file.table(table)) for key in text.meanings]
            order = (*table_kind(table).rows, *(told if rows.keys() <= set(told) else ()), *rows)
            self._keys[table] = [key for key in dict.fromkeys(order) if key in rows]
        return self._keys[table]

    def layers(self, table: str) -> dict[str, list[_Layer]]:
        if table not in self._layers:
            self._layers[table] = self._merge(table)
        return self._layers[table]

    def _merge(self, name: str) -> dict[str, list[_Layer]]:
        given = [(group, file, text) for group in self.groups for file in group if (text := file.table(name))]
        layers: dict[str, list[_Layer]] = {}
        for number, (group, file, text) in enumerate(given):
            # Only the file itself and those that include it may say where its figures come from.
            kin = [text, *(other for of, _, other in reversed(given[number + 1 :]) if of is group)]
            fallback = file.texts.get("source") or group[-1].texts.get("source") or file.path.name
            later = [misprint for *_, other in given[number:] for misprint in other.misprints]
            for key, row in text.rows.items():
                told = [other.meanings[key] for *_, other in reversed(given) if key in other.meanings]
                meaning = next((m.text for m in told if m.text), table_kind(name).row(key).meaning)
                # A user's table may settle what ours only assumes.
                own = [
                    t.meanings[key].evidence for of, _, t in given[::-1] if of is group and key in t.meanings
                ]
                stated = [*own, *(other.evidence for other in kin), *(m.evidence for m in told)]
                evidence = next((e for e in stated if e), Evidence.PRINTED)
                misprints = tuple(misprint for misprint in later if misprint.row == key)
                layer = _Layer(row, meaning, evidence, _source(key, kin) or fallback, misprints)
                layers.setdefault(key, []).append(layer)
        for *_, text in given:
            for misprint in text.misprints:
                if misprint.row not in layers:
                    hint = nearest_choice(misprint.row, layers)
                    raise misprint.node.error(
                        f"{self.name} has no row {misprint.row} to correct. {hint}".strip()
                    )
        return layers


def _source(key: str, tables: list[TableText]) -> str:
    for table in tables:
        if source := (table.meanings[key].source if key in table.meanings else "") or table.source:
            return source
    return ""
