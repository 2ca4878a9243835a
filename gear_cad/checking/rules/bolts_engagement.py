"""bolts.engagement: enough thread under each screw, and no screw that bottoms."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from math import inf

from gear_cad.checking.bolt_lines import BoltLine, Passage, Surroundings
from gear_cad.checking.case import Case, figure, finding, place
from gear_cad.checking.hole_sizes import may_be_tapped, may_clear, thread_span, wall_share
from gear_cad.checking.locate.fasteners import Screw
from gear_cad.checking.rules.bolts_stripping import stripping
from gear_cad.checking.screws import Screwed, screwed
from gear_cad.model.findings import Finding, Status
from gear_cad.model.mounting import Hole, LocatedSeat, PlacedPart
from gear_cad.standards.threads import Thread, thread, threads

SOURCE = "HIWIN DATORKER catalogue, notes to the bolt tables"
_ROUNDING = 0.005
_WHOLE = 0.9  # of a hole's wall; a small cross drilling takes less away
_SPARE = 1.5  # in a hole this much deeper than it need be, the opening may lie beyond the screw


@dataclass(frozen=True, slots=True)
class _Thread:
    """Distances along the screw, from under its head."""

    start: float
    end: float
    floor: float
    needed: float

    def engaged(self, length: float) -> float:
        return max(min(length, self.end) - self.start, 0.0)

    def advice(self, screw: Thread) -> str:
        suit = (
            x
            for x in screw.lengths
            if self.engaged(x) >= self.needed - _ROUNDING and x <= self.floor + _ROUNDING
        )
        if length := next(suit, None):
            return f"{screw.name} × {figure(length)} suits"
        most = "or more" if self.floor == inf else f"to {figure(self.floor, 1)}"
        return (
            f"a length of {figure(self.start + self.needed, 1)} {most} mm suits, which ISO 4762 does not list"
        )


@dataclass(frozen=True, slots=True)
class _Verdict:
    status: Status
    text: str  # follows "12 × M4 "
    cure: str = ""
    measured: float | None = None
    limit: float | None = None
    home: Passage | None = None  # the user's hole that has the thread
    engaged: float | None = None


def engagement(case: Case) -> Iterator[Finding]:
    surroundings = Surroundings(case)
    for located in case.mounting.seats.values():
        screws = screwed(case, case.gear.interface_of(located.seat.name).name, located)
        lines = [surroundings.line(located, hole) for hole in (*located.holes, *_drilled_right(located))]
        # Designers often model a few screws of a circle; those stand for the rest.
        judged = [(line, _judge(line, screws)) for line in lines]
        verdicts = [(line, verdict) for line, verdict in judged if verdict]
        if any(line.screw for line, _ in verdicts):
            verdicts = [(line, v) for line, v in verdicts if line.screw or v.status is Status.FAIL]
        if not verdicts:
            continue
        _, worst = min(verdicts, key=lambda pair: (list(Status).index(pair[1].status), _margin(pair[1])))
        alike = [line for line, verdict in verdicts if verdict.text == worst.text]
        part = worst.home.part if worst.home else located.part
        holes = [(v.home or line.own).hole for line, v in verdicts if line in alike]
        depth = located.pattern.thread_depth
        yield finding(
            "bolts.engagement",
            worst.status,
            f"{part.name}: {len(alike)} × {located.pattern.thread} {worst.text}.",
            interface=screws.interface,
            measured=worst.measured,
            limit=worst.limit,
            unit="mm",
            cure=worst.cure,
            source=f"{SOURCE}; {depth.source}" if depth and depth.source else SOURCE,
            places=[place(part, (face for hole in holes for face in hole.faces), holes[0].mouth)],
            rests_on=[depth],
        )
        if worst.home and worst.engaged:
            yield from stripping(case, screws, part, holes, worst.engaged)


def _drilled_right(located: LocatedSeat) -> list[Hole]:
    screw = thread(located.pattern.thread)
    return [h for h in located.misplaced if may_clear(h.diameter, screw) or may_be_tapped(h.diameter, screw)]


def _margin(verdict: _Verdict) -> float:
    if verdict.measured is None or verdict.limit is None:
        return inf
    gap = round(verdict.measured - verdict.limit, 3)
    return -abs(gap) if verdict.status is Status.FAIL else gap


def _judge(line: BoltLine, screws: Screwed) -> _Verdict | None:
    """None where the thread is another seat's to report."""
    if line.screw and _is_another_size(line.screw, line.thread):
        text = f"are modelled with Ø{figure(line.screw.diameter, 2)} screws"
        return _Verdict(
            Status.FAIL, text, f"Use {line.thread.name}.", line.screw.diameter, line.thread.diameter
        )
    if line.located.pattern.tapped:
        return _in_gear(line, screws)
    tapped = line.tapped(screws.stated.holes)
    if not tapped:
        return _with_nut(line, screws)
    home = tapped[0]
    if len({passage.inwards for passage in tapped}) > 1:
        text = f"are tapped both here and in {tapped[-1].part.name}, across the gear, so they cannot clamp"
        return _Verdict(Status.FAIL, text, f"Open one side to Ø{figure(line.thread.clearance)}.")
    if home is not line.own and _is_on_a_seat(line, home.part):
        return None
    return _in_part(line, home, screws)


def _is_another_size(drawn: Screw, wanted: Thread) -> bool:
    """An M4's shank is as thick as an M5's root: the head tells them apart."""
    smaller = any(abs(t.diameter - drawn.diameter) < 0.01 for t in threads().values() if t != wanted)
    small_head = drawn.head_diameter < 0.87 * wanted.head_diameter
    return (smaller and small_head) or not may_be_tapped(drawn.diameter, wanted, 0.1)


def _is_on_a_seat(line: BoltLine, part: PlacedPart) -> bool:
    return any(located.part is part for located in line.case.mounting.seats.values())


def _length(line: BoltLine, screws: Screwed) -> float | None:
    return line.screw.length if line.screw else screws.stated.length_mm


def _in_gear(line: BoltLine, screws: Screwed) -> _Verdict:
    pattern, screw = line.located.pattern, line.thread
    depth = pattern.thread_depth.nominal if pattern.thread_depth else inf
    needed = min(2 * screw.diameter, depth - 2 * screw.pitch)
    reach = (
        f"{figure(needed, 1)} to {figure(depth, 1)} mm"
        if pattern.blind
        else f"at least {figure(needed, 1)} mm"
    )
    if line.own.part.measured.form == "flat":
        text = f"must engage {reach} in the gear, and a flat outline has no thickness"
        return _Verdict(Status.UNCHECKED, text, "Check the plate as a solid.", limit=needed)
    head = line.depth(line.screw.under_head[2]) if line.screw else line.head_depth([line.own, *line.behind])
    start = head + pattern.grip
    inside = _Thread(start, start + depth, start + depth if pattern.blind else inf, needed)
    length = _length(line, screws)
    if length is None:
        text = f"must engage {reach} in the gear, through {figure(start, 1)} mm; {inside.advice(screw)}"
        cure = f"Model the screws, or state {screws.key}.length_mm in a design file."
        return _Verdict(Status.UNCHECKED, text, cure, limit=needed)
    return _of_length(inside, length, screw, "the gear's thread", None)


def _in_part(line: BoltLine, home: Passage, screws: Screwed) -> _Verdict:
    screw, hole, measured = line.thread, home.hole, home.part.measured
    needed, slack = 2 * screw.diameter, _ROUNDING + measured.precision
    if measured.form == "flat":
        text = f"need {figure(needed, 1)} mm of thread (2 × d), and a flat outline has no thickness"
        return _Verdict(Status.UNCHECKED, text, "Check the plate as a solid.", limit=needed)
    first, last = thread_span(hole, screw, measured.precision)
    depth = last - first
    tapped = f"tapped {figure(depth, 2)} mm {'through' if hole.through and last == hole.depth else 'deep'}"
    if depth < needed - slack:
        cure = "Thicken the part there." if hole.through else "Tap deeper or through."
        if hole.through and may_clear(hole.diameter, screw):
            cure += f" If these are clearance holes, state {screws.key}.holes: clearance."
        text = f"{tapped}; needs {figure(needed, 1)} mm (2 × d)"
        return _Verdict(Status.FAIL, text, cure, depth, needed, home, depth)
    verdict = _of_screw(line, home, screws, tapped, first, last)
    share = wall_share(measured, hole, screw)
    if verdict.status is Status.PASS and share < _WHOLE and share * depth < needed * _SPARE:
        text = f"break out at the side: about {round(100 * share)} % of the thread's wall is there"
        cure = f"Leave metal all round the thread for {figure(needed, 1)} mm."
        return replace(verdict, status=Status.WARN, text=text, cure=cure, measured=round(share * depth, 1))
    return verdict


def _of_screw(
    line: BoltLine, home: Passage, screws: Screwed, tapped: str, first: float, last: float
) -> _Verdict:
    screw, hole, depth = line.thread, home.hole, last - first
    needed = 2 * screw.diameter
    mouth = abs(home.mouth - _head_depth(line, home))
    inside = _Thread(
        mouth + first, mouth + last, inf if hole.through and last == hole.depth else mouth + last, needed
    )
    length = _length(line, screws)
    if length is None:
        text = f"{tapped}; needs {figure(needed, 1)} mm (2 × d); {inside.advice(screw)}"
        return _Verdict(Status.PASS, text, "", depth, needed, home, needed)
    if line.screw and line.direction(line.screw) != home.inwards:
        return _Verdict(Status.FAIL, "have their heads on the tapped side", "Turn the screws round.")
    return _of_length(inside, length, screw, f"a hole {tapped}", home)


def _head_depth(line: BoltLine, home: Passage) -> float:
    if line.screw:
        return line.depth(line.screw.under_head[2])
    clamped = line.across if home.inwards > 0 else [line.own, *line.behind]
    if clamped:
        return line.head_depth(clamped)
    plate = line.case.gear.press_plate
    if plate and plate.needed and line.located.seat.name == "flexspline":
        usual = plate.thickness.nominal if plate.thickness else 0.0
        return -line.located.pattern.grip - (line.case.design.press_plate.thickness_mm or usual)
    return -line.located.pattern.grip


def _of_length(inside: _Thread, length: float, screw: Thread, where: str, home: Passage | None) -> _Verdict:
    engaged, advice = inside.engaged(length), inside.advice(screw)
    size, cure = f"× {figure(length, 1)}", f"{advice[0].upper()}{advice[1:]}."
    if length > inside.floor + _ROUNDING:
        reach, room = length - inside.start, inside.floor - inside.start
        text = f"{size} bottom in {where}: they reach {figure(reach, 2)} mm into {figure(room, 2)} mm"
        return _Verdict(Status.FAIL, text, cure, reach, room, home, engaged)
    why = "2 × d" if inside.needed == 2 * screw.diameter else "its charted depth less two pitches"
    status = Status.PASS if engaged >= inside.needed - _ROUNDING else Status.FAIL
    text = f"{size} engage {figure(engaged, 2)} mm in {where}; needs {figure(inside.needed, 1)} mm ({why})"
    return _Verdict(status, text, cure, engaged, inside.needed, home, engaged)


def _with_nut(line: BoltLine, screws: Screwed) -> _Verdict | None:
    if line.across and _is_on_a_seat(line, line.across[0].part) and screws.key == "bolts.motor":
        return None
    if line.nut and line.screw:
        _, low, high = line.nut
        direction = line.direction(line.screw)
        tip = line.depth(line.screw.under_head[2]) + direction * line.screw.length
        engaged = min(max(tip - low if direction > 0 else high - tip, 0.0), high - low)
        status = Status.PASS if engaged >= high - low - _ROUNDING else Status.FAIL
        text = f"engage {figure(engaged, 2)} mm of nuts {figure(high - low, 2)} mm thick"
        return _Verdict(status, text, "Use screws that pass right through the nuts.", engaged, high - low)
    needed, hole = 2 * line.thread.diameter, line.own.hole
    other = next((t for t in threads().values() if abs(t.tap_drill - hole.diameter) < 0.01), None)
    if other and len(hole.steps) == 1 and not (line.across or line.behind or screws.stated.holes):
        text = f"meet holes of Ø{figure(hole.diameter, 2)}, which is the tap drill of {other.name}"
        cure = f"Tap {line.thread.name}. If they are clearance holes, state {screws.key}.holes: clearance."
        return _Verdict(Status.WARN, text, cure, limit=needed)
    text = "pass through both the gear and this part, and no thread or nut was found for them"
    cure = f"Include the part with {figure(needed, 1)} mm of thread (2 × d), or the screws and nuts."
    return _Verdict(Status.UNCHECKED, text, cure, limit=needed)
