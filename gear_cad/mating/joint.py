"""From a design and its gear to the parts around that gear."""

from contextlib import suppress
from dataclasses import replace

from gear_cad.design import Design
from gear_cad.design.motor import Motor
from gear_cad.errors import InputError, nearest_choice
from gear_cad.gears import require_geometry
from gear_cad.mating.accuracy import apply_accuracy
from gear_cad.mating.blank import Blank, ImpossibleShape
from gear_cad.mating.drives import DRIVES, drive_name
from gear_cad.mating.drives.motor_offer import motors_to_try
from gear_cad.mating.format_1 import migrated
from gear_cad.mating.grease import grease_amounts
from gear_cad.mating.hardware import THREAD_LOCKER
from gear_cad.mating.lighten import skim
from gear_cad.mating.outputs import OUTPUTS, output_name
from gear_cad.mating.plan import Plan
from gear_cad.mating.screws import bar_for
from gear_cad.mating.stage import DriveStage, Misfit, Mount
from gear_cad.model.gear import Gear
from gear_cad.model.joint import Joint
from gear_cad.model.part import Motion, Part
from gear_cad.motors import with_motor
from gear_cad.standards.materials import material
from gear_cad.standards.threads import thread

_TREATMENTS = {"aluminium": "Anodise, clear", "steel": "Oil against rust"}
_FIXED, _TURNING, _INPUT = (0.74, 0.76, 0.78), (0.8, 0.47, 0.36), (0.56, 0.72, 0.6)


def is_hat_set(gear: Gear) -> bool:
    """Its splines face opposite ways with no bearing between them, and we make no such bearing's housing."""
    return not gear.output_bearing and gear.seats["flexspline"].facing != gear.seats["circular-spline"].facing


def settled(design: Design, gear: Gear) -> Design:
    """With its motor's figures. Where it leaves the motor to us, with the smallest that suits and fits."""
    users, trial = gear.variant.motors, design
    if not gear.has_geometry or is_hat_set(gear):
        return with_motor(design, users)
    for motor in motors_to_try(Plan(design, gear)):
        trial = with_motor(design.model_copy(update={"motor": motor}), users)
        with suppress(Misfit, ImpossibleShape, InputError):
            _staged(trial, gear)
            return trial
    # Where none fits, the last one's refusal says why. Direct drive falls back on its usual frame.
    return with_motor(trial if design.drive in ("belt", "frameless") else design, users)


def make_joint(design: Design, gear: Gear) -> Joint:
    require_geometry(gear)
    if is_hat_set(gear):
        raise design.error(
            "gear",
            f"{gear.code} is a hat component set, round which no joint is made: its bearing must lie between "
            "the hat's brim and the circular spline, and both of our bearing stages stand behind a cup's "
            "boss. A hat unit has that bearing built in, and gets a joint. For this set, "
            f"`gear-cad build {gear.code} --format step,seats` writes the gear and a cutter for each seat, "
            "and `gear-cad check PARTS --design FILE` judges your own parts.",
        )
    named, design = design.motor.is_named, settled(design, gear)
    if design.joint.motor_flange == "b" and "motor-b" not in gear.seats:
        raise design.error(
            "joint.motor_flange", f"{gear.code} has no motor flange of type B. Remove the key."
        )
    try:
        design = migrated(design, gear)
        plan = _staged(design, gear)
        aligned = apply_accuracy(plan)
        _choose_materials(plan)
        parts = tuple(_finished(plan, blank) for blank in plan.blanks)
    except Misfit as misfit:
        raise _refusal(design, gear, misfit) from None
    except ImpossibleShape as error:
        others = [name for name in DRIVES if name != drive_name(Plan(design, gear))]
        if any(_fits(design, gear, "drive", name) for name in others):  # then it is this drive's doing
            raise _refusal(design, gear, Misfit(str(error), "drive")) from None
        raise design.error(
            "joint", f"no joint can be made round {gear.code} with these choices: {error}."
        ) from None
    if plan.fixed is not gear.drive_side and any(item.kind == "motor" for item in plan.hardware):
        plan.notes.append("The motor stands on the turning member, and turns with the output.")
    plan.step("Turn the input through several turns of the output. It must run evenly, with no tight spot.")
    if design.motor.model and not named:
        plan.notes.append(
            f"The design names no motor. {design.motor.model} is the smallest that suits and fits."
        )
    plan.uses(THREAD_LOCKER)
    plan.notes += _long_screws(plan) + _vendors_order(gear)
    notes = (*([design.notes] if design.notes else []), *dict.fromkeys(plan.notes))
    return Joint(
        design.name or gear.code,
        design.revision,
        gear,
        design.orientation,
        plan.fixed,
        parts,
        tuple(plan.hardware),
        tuple(plan.steps),
        grease_amounts(plan, parts),
        notes,
        consumables=tuple(plan.consumables.values()),
        aligned=aligned,
    )


def _staged(design: Design, gear: Gear) -> Plan:
    plan = Plan(design, gear)
    key = "drive"
    try:
        if (name := drive_name(plan)) not in DRIVES:
            raise Misfit("this release cannot make it")
        drive, key = _Blamed(DRIVES[name](plan)), "output_bearing"
        OUTPUTS[output_name(plan)](plan, drive)
        key = "drive"
        for finish in plan.afterwards:
            finish()
        if drive.cover and not drive.cover.arms:
            skim(drive.cover, plan.wall)
    except Misfit as misfit:
        misfit.key = misfit.key or key
        raise
    return plan


class _Blamed:
    """A drive whose misfits are its own, though it builds while the output stage is at work."""

    def __init__(self, drive: DriveStage) -> None:
        self.drive, self.room = drive, drive.room
        self.cover: Blank | None = None

    def build(self, mount: Mount | None) -> None:
        self.cover = mount.cover if mount else None
        try:
            self.drive.build(mount)
        except Misfit as misfit:
            raise Misfit(str(misfit), "drive") from None


def _refusal(design: Design, gear: Gear, misfit: Misfit) -> InputError:
    """The reason, and the stages that do fit: each is tried."""
    plan, of_drive = Plan(design, gear), misfit.key == "drive"
    asked, names = (drive_name(plan), DRIVES) if of_drive else (output_name(plan), OUTPUTS)
    fitting = [name for name in names if name != asked and _fits(design, gear, misfit.key, name)]
    what = "drive" if of_drive else "output bearing"
    cure = f"{what.capitalize()}s that fit: {', '.join(fitting)}." if fitting else f"No other {what} fits."
    reason = str(misfit).removesuffix(".")
    return design.error(f"joint.{misfit.key}", f"{asked} does not fit {gear.code}: {reason}. {cure}")


def _fits(design: Design, gear: Gear, key: str, name: str) -> bool:
    """A drive is tried with the design's motor, and then with the one that it would choose."""
    other = design.model_copy(update={"joint": design.joint.model_copy(update={key: name})})
    if key == "drive" and name != "belt":
        other = other.model_copy(update={"belt": None})
    for trial in (other, *([other.model_copy(update={"motor": Motor()})] if key == "drive" else ())):
        with suppress(Misfit, ImpossibleShape, InputError):
            return all(blank.finish(_FIXED) for blank in _staged(settled(trial, gear), gear).blanks)
    return False


def _long_screws(plan: Plan) -> list[str]:
    sizes = [item.designation.split(" x ") for item in plan.hardware if item.kind == "screw"]
    return [
        f"{name} x {length} is longer than ISO 4762 lists for {name}: order it early."
        for name, length in sizes
        if float(length) > thread(name).longest
    ]


def _vendors_order(gear: Gear) -> list[str]:
    steps = list(gear.variant.tables.get("assembly", {}).values())
    words = " ".join(step.text for step in steps)
    return (
        [f"The vendor's order, on which these steps are built: {words} [{steps[0].source}]"] if steps else []
    )


def _finished(plan: Plan, blank: Blank) -> Part:
    part, family = blank.finish(_colour(plan, blank)), material(blank.material).family
    if family != "steel" and any(one.least_hrc for one in part.diameters):
        plan.notes.append(
            f"The {part.name} is of {part.material}, which cannot be hardened: the seal will groove it."
        )
        soft = (replace(one, least_hrc=None, process="") if one.least_hrc else one for one in part.diameters)
        part = replace(part, diameters=tuple(soft))
    notes = part.notes if part.arms else (f"From Ø{bar_for(part.outside_diameter):g} bar.", *part.notes)
    tapped = bool(part.clamp_holes) or any(holes.thread for holes in part.holes + part.radial_holes)
    masked = " and ".join(["fits"] * bool(part.diameters) + ["threads"] * tapped) * (family == "aluminium")
    treatment = _TREATMENTS.get(family, "") + f"; mask the {masked}" * bool(masked)
    return replace(part, treatment=part.treatment or treatment, notes=notes)


def _colour(plan: Plan, blank: Blank) -> tuple[float, float, float]:
    return _INPUT if blank.motion is Motion.INPUT else _FIXED if blank.motion is plan.fixed else _TURNING


def _choose_materials(plan: Plan) -> None:
    design, names = plan.design, [blank.name for blank in plan.blanks]
    stated = {key.strip().casefold().replace("_", "-").replace(" ", "-"): key for key in design.materials}
    for name, key in stated.items():
        if name not in (*names, "default"):
            cure = nearest_choice(name, [*names, "default"])
            raise design.error(f"materials.{key}", f"this joint has no part of that name. {cure}")
    for blank in plan.blanks:
        key = stated.get(blank.name) or (stated.get("default", "") if not blank.keeps_material else "")
        place = f"materials.{key}" if key else "press_plate.material"
        try:
            blank.material = material(design.materials[key] if key else blank.material).name
        except InputError as error:
            raise design.error(place, str(error)) from None
