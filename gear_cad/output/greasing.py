"""What the assembler must know of the gear's grease: its name, how the gear comes, and what goes where."""

from typing import NamedTuple

from gear_cad.model.joint import Joint


class Dose(NamedTuple):
    place: str
    grams: float
    source: str


def grease_name(joint: Joint) -> str:
    return joint.gear.grease.name or "The vendor's grease (it prints no name)"


def doses(joint: Joint) -> list[Dose]:
    """Where the vendor shares its amount among several places, so does this."""
    grease = joint.gear.grease
    printed, fill = grease.grams.get(joint.orientation), grease.fill_percent.get(joint.orientation)
    found = []
    for place, grams in joint.grease_g:
        if "cavity" in place:
            share = fill and " to ".join(dict.fromkeys(f"{end.nominal:g}" for end in fill))
            found.append(
                Dose(place, grams, f"{fill[0].source} asks {share} % of the space" if fill else "stated")
            )
        elif printed is None or printed.nominal != grams:
            found.append(
                Dose(place, grams, "stated" + (f"; printed: {printed.nominal:g} g" if printed else ""))
            )
        else:
            spots = [
                (f"at place {letter} of the vendor's figure", size) for letter, size in grease.places.items()
            ]
            found += [Dose(spot, size.nominal, size.source) for spot, size in spots or [(place, printed)]]
    return found


def remarks(joint: Joint) -> list[str]:
    grease, variant = joint.gear.grease, joint.gear.variant
    notes = [note for row in ("grease", "greased") if (note := variant.cell("notes", row))]
    if grease.sealed:  # a note on the whole family may doubt what is known of this type
        notes = [note for note in notes if note is not variant.cell("notes", "grease")]
    said = []
    if grease.sealed:
        said.append("The vendor supplies this gear greased and sealed. Add none to it.")
    elif grease.filled:
        more = "" if joint.grease_g or notes else " It is fitted as it is."
        said.append(f"The gear comes filled.{more} [{grease.filled}]")
    elif joint.orientation not in grease.grams:
        position = " in this orientation" if grease.grams else ""
        said.append(f"The vendor prints no amount for the gear{position}. Ask for it.")
    fill = None if grease.sealed else grease.fill_percent.get(joint.orientation)
    if fill and not any("cavity" in place for place, _ in joint.grease_g):
        share = " to ".join(dict.fromkeys(f"{end.nominal:g}" for end in fill))
        said.append(f"Fill {share} % of the space in front of the wave generator. [{fill[0].source}]")
    said += [f"{note.text} [{note.source}]" for note in notes]
    return said if grease.sealed else [*said, "Mix it with no other grease."]
