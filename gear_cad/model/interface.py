"""Where a gear meets other parts. Mating parts are made from these, and users' parts judged by them."""

from dataclasses import dataclass
from enum import StrEnum

from gear_cad.model.dimension import Dimension, Evidence
from gear_cad.model.part import Direction, Keyway


@dataclass(frozen=True, slots=True)
class Pilot:
    """A centring diameter of the gear."""

    diameter: Dimension  # the gear's own size and fit
    z_min: float
    z_max: float
    bore: bool  # a bore in the gear, which takes a spigot; else a spigot, which goes into a bore
    mating_fit: str  # for the user's part: "H7" or "h6"
    mating_fit_printed: bool  # False: common practice, as the vendor names no fit
    aligns_gear: bool  # the mesh depends on it, so a loose or missing pilot fails
    mating_size: Dimension | None = None  # where the vendor prints deviations in place of a fit
    recess_depth: Dimension | None = None  # printed depth of the bore that takes it, from the seat's face


@dataclass(frozen=True, slots=True)
class HolePattern:
    """Holes of the gear, as seen from one seat."""

    name: str
    pcd_mm: float
    angles: tuple[float, ...]
    thread: str  # of the screw
    tapped: bool  # the thread is in the gear; else the screw passes through the gear
    diameter: float  # of the plain hole; the tap drill where tapped from the face
    grip: float  # plain length: face to screw head, or face to the start of the gear's thread
    thread_depth: Dimension | None = None  # tapped only: usable thread, after `grip`
    blind: bool = False  # a screw longer than grip + thread_depth bottoms
    evidence: Evidence = Evidence.PRINTED  # of the angles
    source: str = ""


@dataclass(frozen=True, slots=True)
class Pins:
    pcd_mm: float
    angles: tuple[float, ...]
    diameter: float
    transmission_nm: float | None  # bolts and pins together
    evidence: Evidence  # of the angles
    source: str


@dataclass(frozen=True, slots=True)
class Seal:
    """An O-ring between a seat and the part on it."""

    inside_diameter: float
    section: float
    groove_in_gear: bool  # then the user's face must cover the ring; else the user's part has the groove
    groove_outside: Dimension | None = None  # None where no groove is printed
    groove_width: Dimension | None = None
    groove_depth: Dimension | None = None
    source: str = ""
    doubt: str = ""


@dataclass(frozen=True, slots=True)
class Seat:
    """A face of the gear that a part is bolted against.

    "flexspline" and "circular-spline" carry the torque. A seat whose name starts with "motor" takes a
    motor flange. A name that ends in "-b" is an alternative to the seat without that ending.
    """

    name: str
    z: float
    facing: Direction  # from the gear towards the part
    inside_diameter: float  # the ring of contact
    outside_diameter: float
    pilots: tuple[Pilot, ...]  # any one centres the part; the first is the usual one
    patterns: tuple[HolePattern, ...]  # any one holds the part; the first is the usual one
    seal: Seal | None = None
    position: Dimension | None = None  # z with its printed tolerance, where the user's parts set it


@dataclass(frozen=True, slots=True)
class BoltRating:
    """The vendor's bolt table for one joint. None where nothing is printed."""

    count: int | None
    thread: str | None
    pcd_mm: float | None
    tightening_nm: float | None
    transmission_nm: float | None
    grade: str = "12.9"
    source: str = ""
    doubt: str = ""
    without_shim_nm: float | None = None  # set where `transmission_nm` needs the vendor's friction shim


class InputStyle(StrEnum):
    HUB = "hub"  # a bore with a keyway or set screws
    COLLET = "collet"  # a bore that clamps
    CAM = "cam"  # a bare wave generator with a centring bore and screws: it needs an input hub
    HOLLOW_SHAFT = "hollow-shaft"
    SOLID_SHAFT = "solid-shaft"


@dataclass(frozen=True, slots=True)
class MotorAdapter:
    """The gear's own motor flange, ordered to suit the motor. The three lists do not pair by position."""

    z: float  # the face for the motor
    pilots: tuple[float, ...]
    pcds: tuple[float, ...]
    threads: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class BearingSeat:
    """Where the user's bearing holds a hollow shaft."""

    diameter: Dimension
    z_min: float  # the span in which it may lie
    z_max: float
    designation: str | None  # the vendor's advice: "6804ZZ"


@dataclass(frozen=True, slots=True)
class Drive:
    """How the wave generator is driven."""

    style: InputStyle
    diameter: Dimension  # the bore of a hub, collet or cam; the outside of a shaft
    z_min: float  # the span of that diameter
    z_max: float
    facing: Direction  # the side on which the motor or pulley sits
    outside_diameter: float  # of what turns at that end
    oldham: bool = False
    own_bearings: bool = False  # the gear holds its input: no axial retention or alignment is asked
    mating_fit: str = "h6"
    keyway: Keyway | None = None
    pattern: HolePattern | None = None  # screws in the end face
    through_bore: float | None = None  # of a hollow shaft
    position: Dimension | None = None  # z of the driven end with its printed tolerance
    bearing_seats: tuple[BearingSeat, ...] = ()  # the flexspline side first
    adapter: MotorAdapter | None = None

    @property
    def end_z(self) -> float:
        return self.z_max if self.facing > 0 else self.z_min


@dataclass(frozen=True, slots=True)
class AccuracyLimit:
    """An installation tolerance on the user's parts; its rule is `accuracy.<name>`.

    `surface` and `datum` come from one vocabulary, which generated parts also use as surface names:
      <seat>.face, <seat>.pilot          the user's face and centring diameter on that seat of the gear
      input.shoulder, input.shaft        what locates the wave generator
      output-bearing.bore                the housing's bore on the output side (component sets)
      input-bearing.bore                 the bore on the input side: of a bearing, or the motor's pilot
      housing.joint-face, cover.joint-face   where the output-side and input-side housings meet
      motor-mount.face, motor-mount.pilot    the motor flange's face and bore for the motor
    """

    name: str  # "circular-spline-face"
    mark: str  # the vendor's letter
    kind: str  # perpendicularity, concentricity or flatness
    surface: str
    datum: str | None
    limit_mm: float  # for this gear's hub, Oldham or rigid
    evidence: Evidence
    source: str
    doubt: str = ""


@dataclass(frozen=True, slots=True)
class Interface:
    name: str  # flexspline, circular-spline or input
    seats: tuple[Seat, ...] = ()
    bolts: BoltRating | None = None
    pins: Pins | None = None  # offered by the vendor; drilled only with Options.pins
    drive: Drive | None = None  # the input interface alone
    accuracy: tuple[AccuracyLimit, ...] = ()
