"""The vendors' tables and the user's, as variants found by order code."""

import os
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cache, cached_property
from itertools import product
from pathlib import Path

from gear_cad.catalog import codes, folders
from gear_cad.catalog.gear_type import GearType, Group
from gear_cad.catalog.motor_file import folded_name, lists_motors, read_motors
from gear_cad.catalog.source_file import read_nodes
from gear_cad.catalog.table_file import TableFile, read_table_file
from gear_cad.errors import InputError
from gear_cad.model.motor import MotorModel
from gear_cad.model.variant import Variant
from gear_cad.resources import TABLES

Tables = Iterable[str | os.PathLike[str]] | str | os.PathLike[str] | None


class Catalog:
    """Our files are read only when a type is asked for. Users' files are read, and checked, at once."""

    def __init__(self, user_folders: Iterable[Path] = ()) -> None:
        self._ours = {path.stem: path for path in folders.our_paths()}
        self._theirs: dict[str, list[Group]] = {}
        self._user_files: dict[Path, TableFile] = {}
        self._types: dict[str, GearType] = {}
        self.motors: tuple[MotorModel, ...] = ()  # the users'
        for folder in user_folders:
            self._add(folder)
        self._check_user_types()

    def variant(self, code: str) -> Variant:
        if not isinstance(code, str):
            raise InputError(f"{code!r} is not an order code, which is text such as DSC-25-100-CO.")
        code = code.strip()
        if len(code) > codes.MAX_CODE:
            raise InputError(f"{code[:40]!r}... is too long for an order code. gear-cad list shows them all.")
        likely = sorted(self._names, key=lambda name: codes.letters(name) != codes.letters(code))
        for suffixed in (False, True):  # a user's own code may end like a vendor's suffix
            for gear_type in map(self.gear_type, likely):
                bare = codes.without(code, gear_type.suffixes) if suffixed else code
                for pattern in gear_type.patterns:
                    if codes.shape(pattern) == codes.letters(bare):
                        for variant in gear_type.variants:
                            if codes.spells(bare, pattern, variant.size, variant.ratio):
                                return variant
        from gear_cad.catalog.unknown_code import unknown_code

        raise unknown_code(code, self.types())

    def rejoined(self, words: Sequence[str]) -> list[str]:
        """A code typed with spaces reaches a command as several words."""
        if len(words) > 1 and any(word.isdigit() for word in words):
            with suppress(InputError):
                return [self.variant(" ".join(words)).code]
        return list(words)

    def variants(self) -> tuple[Variant, ...]:
        """By vendor, type, size and ratio; users' new types come last."""
        return tuple(variant for gear_type in self.types() for variant in gear_type.variants)

    def types(self) -> list[GearType]:
        return list(map(self.gear_type, self._names))

    def user_types(self) -> list[GearType]:
        """Those that users' files add or complete."""
        return list(map(self.gear_type, self._theirs))

    def gear_type(self, name: str) -> GearType:
        name = name.upper()
        if name not in self._types:
            path, theirs = self._ours.get(name), tuple(self._theirs.get(name, ()))

            def groups() -> tuple[Group, ...]:
                ours = folders.type_groups(folders.read_ours(path), folders.read_ours) if path else ()
                return *ours, *theirs

            self._types[name] = GearType(groups, self.motors, cached_as=None if theirs else name)
        return self._types[name]

    @cached_property
    def version(self) -> str:
        """Changes whenever a table does, the standards' and the user's included."""
        import hashlib

        digest = hashlib.sha256()
        for path in sorted(TABLES.rglob("*.yaml"), key=Path.as_posix):
            digest.update(path.read_bytes().replace(b"\r\n", b"\n") + b"\0")
        for file in self._user_files.values():
            digest.update(repr(file.root.value).encode(errors="backslashreplace"))
        for motor in self.motors:
            digest.update(repr(motor).encode(errors="backslashreplace"))
        return digest.hexdigest()[:16]

    @property
    def _names(self) -> Iterator[str]:
        return iter(dict.fromkeys((*self._ours, *self._theirs)))

    def _read_user_file(self, path: Path) -> TableFile:
        real = path.resolve()
        if real not in self._user_files:
            self._user_files[real] = read_table_file(path)
            self._user_files[real].read_every_cell()
        return self._user_files[real]

    def _take_motors(self, paths: list[Path]) -> list[Path]:
        """Reads one folder's tables of motors, and returns its other files."""
        others: list[Path] = []
        seen: dict[str, Path] = {}
        for path in paths:
            root = read_nodes(path, cached=False)
            if not lists_motors(root):
                others.append(path)
                continue
            for motor in read_motors(root):
                if (first := seen.setdefault(folded_name(motor.name), path)) != path:
                    raise root.error(f"{motor.name} is also given by {first}; keep one to a folder")
                self.motors += (motor,)
        return others

    def _add(self, folder: Path) -> None:
        seen: dict[tuple[str, tuple[int, ...]], TableFile] = {}
        paths = folders.user_paths(folder)
        of_gears = self._take_motors(paths)
        if paths and not of_gears:
            return
        for groups in folders.user_groups(folder, of_gears, self._read_user_file):
            file = groups[0][-1]
            name = file.texts["type"].upper()
            name = next((known for known in self._names if codes.folded(known) == codes.folded(name)), name)
            given = (name, file.sizes if "model" in file.keys else ())  # a measured body has a file to itself
            if seen.setdefault(given, file) is not file:
                raise file.keys["type"].error(
                    f"{name} is also given by {seen[given].path}; keep one to a folder"
                )
            if self._is_newer(name) and {"vendor", "code"} <= {key for f in groups[0] for key in f.texts}:
                del self._ours[name]
            self._theirs.setdefault(name, []).extend(groups)

    def _is_newer(self, name: str) -> bool:
        """Users may have entered these gears before we held them. Their own figures then stand."""
        return name in self._ours and self._ours[name].parent.name in folders.NEWER_VENDORS

    def _check_user_types(self) -> None:
        for theirs in self.user_types():
            first = theirs.groups[0][-1]
            if first.texts.get("vendor", theirs.vendor).casefold() != theirs.vendor.casefold():
                taken = f"{theirs.name} is a type of {first.texts['vendor']}; give yours another name"
                raise theirs.groups[-1][-1].root.error(taken)
            for table in theirs.table_names:
                theirs.layers(table)
        if self._theirs:
            self._yield_codes()
            self._refuse_shared_codes()

    def _yield_codes(self) -> None:
        """A newer type of ours gives up each variant whose code a user's own type has."""
        theirs = [kind for kind in self.user_types() if kind.name.upper() not in self._ours]
        shapes = {codes.shape(pattern) for kind in theirs for pattern in kind.patterns}
        taken = {code for kind in theirs for variant in kind.variants for code in _codes_of(kind, variant)}
        for name in list(filter(self._is_newer, self._ours)):
            kind = self.gear_type(name)
            if name not in self._theirs and shapes & set(map(codes.shape, kind.patterns)):
                kind.variants = tuple(v for v in kind.variants if not taken & _codes_of(kind, v))
                if not kind.variants:
                    del self._ours[name]

    def _refuse_shared_codes(self) -> None:
        """A code that named two gears would silently give one of them the other's figures."""
        theirs = self.user_types()
        shapes = {codes.shape(pattern) for kind in theirs for pattern in kind.patterns}
        ours = [k for k in self.types() if k not in theirs and shapes & set(map(codes.shape, k.patterns))]
        named: dict[str, Variant] = {}
        for kind in (*ours, *theirs):
            for variant, pattern in product(kind.variants, kind.patterns):
                code = pattern.format(size=variant.size, ratio=variant.ratio)
                if (other := named.setdefault(codes.folded(code), variant)) is not variant:
                    clash = f"the code {code} cannot be told from {other.code} of {other.type}"
                    raise kind.groups[-1][-1].root.error(clash)


def _codes_of(kind: GearType, variant: Variant) -> set[str]:
    return {codes.folded(code.format(size=variant.size, ratio=variant.ratio)) for code in kind.patterns}


def load_catalog(tables: Tables = ()) -> Catalog:
    """Our tables, then the folders in GEAR_CAD_TABLES, then `tables`."""
    found = folders.user_folders(tables)
    return Catalog(found) if found else _our_catalog()


@cache
def _our_catalog() -> Catalog:
    return Catalog()
