"""What a joint's files state because no solid shows it. Each attribute is named after a design file's key."""

from gear_cad.model.joint import Joint

PREFIX = "gear-cad."
KEYS = (
    *("gear", "orientation", "options.bore_mm", "options.pins", "options.hub"),
    *("grease.grams", "grease.cavity_grams", "bolts.grade"),
    *(
        f"bolts.{screws}.{key}"
        for screws in ("flexspline", "circular_spline", "motor")
        for key in ("grade", "tightening_nm", "length_mm")
    ),
    "bolts.flexspline.shim",
)
_SCREWS_OF = {
    "flexspline": "bolts.flexspline",
    "circular-spline": "bolts.circular_spline",
    **dict.fromkeys(("motor", "motor-b"), "bolts.motor"),
}


def part_attributes(joint: Joint) -> dict[str, str]:
    """What each part was made for. It stays true in whatever assembly the part goes into."""
    options = joint.gear.options
    stated = {"gear": joint.gear.code, "orientation": joint.orientation.value}
    if options.bore_mm is not None:
        stated["options.bore_mm"] = f"{options.bore_mm:.10g}"
    if options.pins:
        stated["options.pins"] = "true"
    if options.rigid_hub:
        stated["options.hub"] = "rigid"
    return stated


def assembly_attributes(joint: Joint) -> dict[str, str]:
    stated = part_attributes(joint)
    for item in joint.hardware:
        if (screws := _SCREWS_OF.get(item.seat or "")) is None:
            continue
        if item.kind == "shim":
            stated[f"{screws}.shim"] = "true"
        elif item.kind == "screw" and item.tightening_nm:
            stated[f"{screws}.grade"] = item.material.split()[-1]
            stated[f"{screws}.tightening_nm"] = f"{item.tightening_nm:.10g}"
    for place, grams in joint.grease_g:
        stated["grease.cavity_grams" if "cavity" in place else "grease.grams"] = f"{grams:.10g}"
    return stated
