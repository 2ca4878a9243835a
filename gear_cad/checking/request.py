"""What a check is asked for: the design with the flags laid over it, and the gears to look for."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any

from gear_cad.catalog import Tables, load_catalog
from gear_cad.checking.locate.readings import Sought
from gear_cad.checking.names import check_gear_names
from gear_cad.design import Design, design_from, load_design
from gear_cad.design.section import fold_key
from gear_cad.errors import InputError, nearest_choice
from gear_cad.gears import find_gear, gear_of
from gear_cad.measuring import scene_of_joint
from gear_cad.model.features import Scene
from gear_cad.model.gear import Gear, Orientation


class Request:
    """All that can be refused before the files are read is refused here."""

    def __init__(
        self,
        design: Design | str | PathLike[str] | None,
        gears: Sequence[str | Gear],
        flags: Mapping[str, Any],
        tables: Tables,
    ) -> None:
        self.flags, self.tables, self.has_design = flags, tables, design is not None
        self.design = (
            design if isinstance(design, Design) else load_design(Path(design)) if design else Design()
        )
        entries = [self._entry(number) for number in range(len(self.design.gears))]
        if gears:
            self.named = [one for gear in gears for one in self._given(gear, entries, several=len(gears) > 1)]
            self.named = list({(one.gear.code, one.at): one for one in self.named}.values())
        elif self.design.gear:
            self.named = [self._sought(self.design)]
        else:
            self.named = entries
        check_gear_names(self._flagged(self.design))
        _check_names(self.named)

    @property
    def own_files(self) -> list[Path]:
        return [self.design.folder / file for file in self.design.parts.files]

    def own_scene(self) -> Scene:
        """Of the joint that the design describes."""
        design = self.design
        if not self.has_design:
            raise InputError("check was given no parts. To check a generated joint, give its design.")
        if len(self.named) > 1:
            raise design.error("parts.files", "several gears are checked in your own files: name those here.")
        gear = self.named[0].gear if self.named else gear_of(design, self.tables)
        if not gear.has_geometry:
            return Scene((), ())
        from gear_cad.mating import make_joint, settled

        # A motor that the joint chooses is judged with it.
        self.named = [replace(self.named[0], design=settled(self.named[0].design, gear))]
        return scene_of_joint(make_joint(self.named[0].design, gear))

    def design_for(self, scene: Scene) -> Design:
        """What holds for the whole assembly. A document's own gears say which parts are their models."""
        design = self._flagged(self.design)
        if scene.designs and not self.has_design:
            first = design_from(dict(scene.designs[0].keys), scene.designs[0].owner)
            design = design.model_copy(update={"parts": first.parts, "materials": first.materials})
        models = (*design.parts.gear, *(name for held in scene.designs for name in held.members))
        return design.model_copy(update={"parts": design.parts.model_copy(update={"gear": models})})

    def sought_in(self, scene: Scene) -> list[Sought]:
        """Those that were named; else those that a document holds, or that the parts' attributes name."""
        held = [self._sought(design_from(dict(one.keys), one.owner), one.members) for one in scene.designs]
        if self.has_design and self.named:
            models = {one.gear.code: one.at for one in held}
            return [replace(one, at=one.at or models.get(one.gear.code, ())) for one in self.named]
        if self.named:
            twins = [[one for one in held if one.gear.code == named.gear.code] for named in self.named]
            return [one for named, own in zip(self.named, twins, strict=True) for one in own or [named]]
        if held:
            _check_names(held)
            return held
        made_for: dict[str, list[str]] = {}
        for part in scene.parts:
            for code in (attribute.text for attribute in part.attributes if attribute.key == "gear"):
                made_for.setdefault(code, []).append(part.name)
        for code, names in made_for.items():
            with suppress(InputError):  # a gear of someone's own tables: it is sought by its mounting
                held.append(self._sought(self.design.model_copy(update={"gear": code}), tuple(names)))
        return held

    def _entry(self, number: int) -> Sought:
        at = self.design.gears[number].at
        return self._sought(self.design.of_entry(number), (at,) if at else ())

    def _given(self, gear: str | Gear, entries: list[Sought], several: bool) -> list[Sought]:
        """A mistake in a flag is named as such, and not as a line of the design file."""
        code = gear.code if isinstance(gear, Gear) else load_catalog(self.tables).variant(gear).code
        if own := [entry for entry in entries if entry.gear.code == code]:
            return own
        design = self._flagged(self.design)
        is_the_designs = bool(design.gear) and design.gear.casefold() == code.casefold()  # type: ignore[union-attr]
        if several and design.gear and not is_the_designs:  # its duty and options are another gear's
            design = self._flagged(Design(materials=design.materials, parts=design.parts))
        design = design.model_copy(update={"gear": code})
        return [
            Sought(
                gear if isinstance(gear, Gear) else find_gear(code, design.gear_options, self.tables), design
            )
        ]

    def _sought(self, design: Design, at: tuple[str, ...] = ()) -> Sought:
        design = self._flagged(design)
        return Sought(gear_of(design, self.tables), design, at)

    def _flagged(self, design: Design) -> Design:
        options = {
            key: self.flags[key] for key in ("bore_mm", "pins", "hub") if self.flags.get(key) is not None
        }
        changes: dict[str, Any] = {"options": design.options.model_copy(update=options)} if options else {}
        if orientation := self.flags.get("orientation"):  # else the parts' files may state it
            way = fold_key(orientation).replace("_", "-")
            if way not in list(Orientation):
                raise InputError(
                    f"--orientation: {orientation!r} is not a choice. {nearest_choice(way, Orientation)}"
                )
            changes["orientation"] = Orientation(way)
        return design.model_copy(update=changes)


def _check_names(sought: Sequence[Sought]) -> None:
    for one in sought:
        check_gear_names(one.design, *(other.gear for other in sought))
