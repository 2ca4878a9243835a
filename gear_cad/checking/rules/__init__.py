"""Every rule, declared once. Reports, waivers and the manual's list of rules read these declarations."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Literal

from gear_cad.checking.case import Case
from gear_cad.checking.rules import (
    accounting,
    accuracy,
    bolts_clocking,
    bolts_engagement,
    bolts_pattern,
    bolts_seating,
    bolts_strength,
    bolts_torque,
    clash,
    fit,
    grease,
    input_place,
    input_shaft,
    order,
    press_plate,
    press_plate_heads,
    seal,
    seat_position,
    support,
    torque,
    turning,
    wall,
)
from gear_cad.layouts.vocabulary import ACCURACY
from gear_cad.model.findings import Finding
from gear_cad.sizing import LOAD_RULES

Judge = Callable[[Case], Iterable[Finding]]


@dataclass(frozen=True, slots=True)
class Rule:
    name: str
    title: str  # names the subject, so that it reads well over a pass and a failure alike
    needs: str  # of the user
    source: str  # in general; each finding cites its own gear's
    judges: tuple[Judge, ...] = ()  # none: it is about the whole check, and not about one gear
    rests_on: Literal["mounting", "type", "ratio"] = "mounting"  # how exactly the gear must be known
    explains: tuple[str, ...] = ()  # rules that its failure breaks too, on the same parts


def _family(judges: tuple[Judge, ...], needs: str, source: str, rests_on: str, **titles: str) -> list[Rule]:
    return [
        Rule(name.replace("__", ".").replace("_", "-"), title, needs, source, judges, rests_on)  # type: ignore[arg-type]
        for name, title in titles.items()
    ]


_PART, _ASSEMBLY, _DESIGN = "a part on a seat", "the assembly", "a design file"
_CHART, _BOLTS, _OURS, _SOLIDS = "the size chart", "the bolt tables", "our own estimate", "the solids"
_ON_SCREWS = ("bolts.count", "bolts.capacity", "bolts.engagement", "bolts.clocking", "clash", "joint.order")
_CHAINS = tuple(f"accuracy.{name}" for name in ACCURACY)

RULES = {
    rule.name: rule
    for rule in (
        Rule("seat.found", "A seat of the gear in each file", "a file", _CHART),
        Rule("gear.identity", "Which gear it is", "an order code", _CHART, (accounting.identity,)),
        Rule(
            "gear.model",
            "Size and place of the gear's model",
            "a model",
            _CHART,
            (accounting.model,),
        ),
        Rule(
            "gear.limits",
            "Limits in the gear's table",
            "a table of your own",
            "your table",
            (accounting.limits,),
        ),
        Rule(
            "parts.explained",
            "What holds each part",
            _ASSEMBLY,
            _SOLIDS,
            (accounting.explained,),
        ),
        Rule("joint.scope", "How much of the joint was given", _ASSEMBLY, _SOLIDS),
        Rule(
            "joint.turns",
            "Freedom to turn",
            _ASSEMBLY,
            _SOLIDS,
            (turning.turns, bolts_pattern.hole_patterns),
            explains=("clash", "joint.running-gap", "joint.order"),
        ),
        Rule(
            "joint.running-gap",
            "Running gaps",
            _PART,
            "the vendor's run-outs",
            (turning.running_gaps,),
        ),
        Rule("joint.order", "Access for the gear, the screws and the key", _PART, _SOLIDS, (order.order,)),
        Rule(
            "bolts.pattern",
            "Hole pattern",
            _PART,
            _CHART,
            (bolts_pattern.hole_patterns,),
            explains=_ON_SCREWS,
        ),
        Rule(
            "bolts.count",
            "Number of screws",
            _PART,
            _CHART,
            (bolts_pattern.hole_patterns,),
        ),
        Rule(
            "bolts.clocking",
            "Alignment of holes between parts",
            _ASSEMBLY,
            _SOLIDS,
            (bolts_clocking.clocking,),
            explains=("clash", "parts.explained", "bolts.engagement", "torque.path"),
        ),
        Rule(
            "bolts.engagement",
            "Thread engagement",
            _PART,
            _BOLTS,
            (bolts_engagement.engagement,),
            explains=("bolts.stripping", "clash"),
        ),
        Rule("bolts.seating", "Contact of bolted faces", _ASSEMBLY, _SOLIDS, (bolts_seating.seating,)),
        Rule(
            "bolts.stripping",
            "Strength of the threads",
            "a material",
            _OURS,
            (bolts_engagement.engagement,),
            "type",
        ),
        Rule(
            "bolts.heads",
            "Room and support for screw heads",
            "a material",
            _OURS,
            (bolts_strength.heads,),
            explains=("clash", "bolts.engagement"),
        ),
        Rule(
            "bolts.tightening",
            "Tightening torque and grade",
            "the torque and grade",
            _BOLTS,
            (bolts_torque.bolt_torques,),
            "type",
        ),
        Rule(
            "bolts.capacity",
            "Torque capacity of a bolted joint",
            _PART,
            _BOLTS,
            (bolts_torque.bolt_torques, torque.torque),
            "ratio",
        ),
        Rule(
            "torque.path",
            "Path of the torque to the load and the machine",
            _ASSEMBLY,
            _SOLIDS,
            (torque.torque,),
            "ratio",
        ),
        Rule("torque.key", "Torque capacity of keys and pins", _ASSEMBLY, _OURS, (torque.torque,), "ratio"),
        Rule(
            "torque.clamp",
            "Torque capacity of clamps and set screws",
            _ASSEMBLY,
            _OURS,
            (torque.torque,),
            "ratio",
        ),
        *_family(
            (support.shafts,),
            _ASSEMBLY,
            "the vendors' installation notes",
            "mounting",
            bearings__output="Bearings of the output",
            bearings__input="Bearings of the input",
        ),
        Rule(
            "bearings.seat",
            "Bearing seats",
            _ASSEMBLY,
            _SOLIDS,
            (support.seats,),
            explains=_CHAINS,
        ),
        Rule(
            "fit.pilot",
            "Diameter and fit of the pilot",
            "its fit",
            _CHART,
            (fit.pilots,),
            explains=("clash", *_CHAINS),
        ),
        Rule(
            "fit.double-centring",
            "Number of diameters that centre a part",
            _PART,
            "common practice",
            (fit.double_centring,),
        ),
        Rule(
            "seat.position",
            "Distance between the seats",
            _ASSEMBLY,
            _CHART,
            (seat_position.seat_positions,),
            explains=("clash", "gear.model"),
        ),
        Rule(
            "seat.coaxial",
            "Alignment of the seats",
            _ASSEMBLY,
            _CHART,
            (seat_position.seat_positions,),
            explains=("clash", "gear.model"),
        ),
        *(
            Rule(
                f"accuracy.{name}",
                accuracy.title(kind, surface),
                "tolerances",
                "the installation accuracy tables",
                (accuracy.accuracy,),
                "type",
            )
            for name, (_, kind, surface) in ACCURACY.items()
        ),
        Rule("clash", "Clearance to the gear and between parts", _PART, _CHART, (clash.clashes,), "type"),
        *_family(
            (press_plate.shape, press_plate.steel, press_plate_heads.heads),
            "the press plate",
            "the press plate's table",
            "type",
            press_plate__present="Press plate in the cup",
            press_plate__diameter="Diameter of the press plate",
            press_plate__thickness="Thickness of the press plate",
            press_plate__edge_radius="Edge radius of the press plate",
            press_plate__material="Material of the press plate",
            press_plate__hardness="Hardness of the press plate",
            press_plate__heads="Screw heads within the press plate's rim",
            press_plate__hub_clearance="Gap from screw heads to the wave generator",
        ),
        *_family(
            (wall.inner_wall,),
            "the housing or cover",
            "the inner wall's table",
            "type",
            wall__diameter="Diameter of the wall around the cup",
            wall__depth="Depth of the room for the cup",
            wall__gap="Gap at the gear's open end",
            wall__opening="Opening around the hub",
        ),
        *_family(
            (grease.amount, grease.cavity),
            "the assembly, and the amounts",
            "the grease tables",
            "type",
            grease__amount="Amount of grease",
            grease__cavity="Enclosure of the grease",
            grease__fill="Grease in the input-side space",
        ),
        *_family(
            (seal.gear_rings, seal.other_rings, seal.finish),
            _PART,
            "the O-ring tables; seal makers' practice",
            "type",
            seal__groove="O-ring groove",
            seal__face="Sealing face for the O-ring",
            seal__squeeze="Squeeze of the O-ring",
            seal__fill="Room for the O-ring to swell",
            seal__finish="Finish of the sealing faces",
        ),
        Rule(
            "input.motor-flange",
            "Depth of the motor flange's recess",
            _PART,
            _CHART,
            (wall.recesses,),
            "type",
            ("clash",),
        ),
        Rule(
            "input.shaft",
            "Diameter of the input",
            "the part on the input",
            _CHART,
            (input_shaft.shaft,),
            "type",
            ("clash",),
        ),
        *_family(
            (input_shaft.shaft, input_place.wave_generator),
            "the parts on the input",
            _CHART,
            "type",
            input__fit="Fit of the input",
            input__engagement="Engaged length of the input",
            input__keyway="Keyway of the input",
            input__bolts="Holes for the wave generator",
            input__spacer="Spacer at the wave generator's hub",
            input__position="Depth of the wave generator",
            input__retention="Retention of the wave generator",
        ),
        Rule("load.duty-stated", "Stated duty", _DESIGN, "the design", (support.loads,), "ratio"),
        *(
            Rule(rule.name, rule.title, rule.needs, "the makers' ratings", (support.loads,), "ratio")
            for rule in LOAD_RULES
        ),
        Rule("waiver.unused", "Unused waiver", _DESIGN, "the design"),
    )
}

JUDGES = tuple(dict.fromkeys(judge for rule in RULES.values() for judge in rule.judges))
