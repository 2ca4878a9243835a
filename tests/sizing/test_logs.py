"""Reading logs: the samples in logs.py, and what must be asked about others."""

import math
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from gear_cad.errors import InputError
from tests.sizing.logs import (
    CURRENT,
    LOGS,
    LONG,
    NS,
    ODRIVE,
    PLAIN,
    PLOTJUGGLER,
    ROS1,
    ROS2,
    RPM,
    averages,
    log,
    read,
)

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=40)


@pytest.mark.parametrize("name", LOGS)
def test_logs_as_programs_write_them(name):
    text, options = LOGS[name]
    cycle = read(text, **options)
    assert averages(cycle) == approx((30, RPM), rel=1e-4)
    assert max(cycle.speed_rpm) == approx(RPM, rel=1e-4)
    assert name == "in a workbook" or sum(cycle.duration_s) == approx(0.49, abs=0.011)
    assert cycle.doubts == ()


REFUSED = [
    (ROS1, {}, "several joints: pan, elbow_joint, finger.*--joint"),
    (ROS1, {"joint": "wrist"}, "no joint 'wrist' among pan"),
    (ROS2 + "1700000001,0,base_link,pan,elbow,0.0,1", {"joint": "elbow"}, ":51: 2 figures for 2 joints"),
    (
        ROS1.replace("finger,0.0,0.0,5.0", "a,b,0,0,0,0,0,0"),
        {"columns": {"torque": "field.effort1"}},
        "elbow_joint, pan, b",
    ),
    (PLOTJUGGLER, {}, "several joints: elbow, pan"),
    (LONG, {}, "several joints: J1, J2"),
    (LONG.replace("Joint", "Name"), {}, "several joints: J1, J2"),
    (LONG.replace("Joint", "Which"), {}, "each time has 2 rows.*--column joint=HEADER"),
    (LONG, {"joint": "3"}, "no joint '3' among J1, J2"),
    (log(PLAIN, lambda n, t: f"{t},1,1"), {"joint": "3"}, "no column names joints"),
    ("Zeit [s],Motormoment [Nm],Drehzahl [1/min]\n0,1,1\n1,1,1", {}, "at the motor"),
    (ODRIVE, {}, "at the motor. Give --motor-ratio"),
    (CURRENT, {"motor_ratio": 50}, 'how much one A is, with --unit torque="FIGURE Nm"'),
    ("Plot1\nTime (sec),Motor Torque1 (newton-mm)\n0,1\n1,1", {}, "in one plot"),
    ("time_s,torque_nm,time_s,speed_rpm\n0,1,0,1\n1,1,2,1", {}, ":3: .*differ"),
    ("duration_s,torque_nm,angle_deg\n1,1,90", {}, "position needs the clock"),
    ("timestamp,torque_nm,speed_rpm\n1700000000,1,1\n1700000500,1,1", {}, "time=UNIT"),
    (b"#ROSBAG V2.0\n\0", {}, "rostopic echo"),
    (b"MATLAB 5.0 MAT-file\0", {}, "writetable"),
]


@pytest.mark.parametrize(("text", "options", "words"), REFUSED, ids=[row[2][:30] for row in REFUSED])
def test_what_cannot_be_told_is_asked(text, options, words):
    with pytest.raises(InputError, match=words):
        read(text, **options)


def test_advice_names_no_unit_to_copy():
    for header in ("time_s,torque_nm,speed", "time_s,torque_nm,speed [erpm]"):
        with pytest.raises(InputError) as error:
            read(f"{header}\n0,1,1\n1,1,1")
        assert "speed=rpm" not in str(error.value)
    steps = "Time [ms],torque_nm,speed_rpm\n300,1,1\n200,1,1"
    with pytest.raises(InputError, match=r'--column duration="Time \[ms\]"'):
        read(steps)
    assert list(read(steps, columns={"duration": "Time [ms]"}).duration_s) == [0.3, 0.2]


def test_the_command_takes_a_joint_and_a_ratio(cli, tmp_path):
    (tmp_path / "log.csv").write_text(LONG)
    duty = cli(
        "select", tmp_path / "log.csv", "--joint", "J2", "--motor-ratio", "2", "--size", "25", "--json"
    ).json["duty"]
    assert (duty["average_torque_nm"], duty["max_speed_rpm"]) == approx((60, RPM / 2))
    assert cli("select", tmp_path / "log.csv").code == 2


WRITERS = {
    "rostopic": lambda names: (
        "%time,field.header.seq,field.header.stamp,field.header.frame_id,"
        + ",".join(
            f"field.{a}{j}" for a in ("name", "position", "velocity", "effort") for j in range(len(names))
        ),
        lambda n, v, e: f"{NS + n * 10**7},{n},0,," + ",".join([*names, *v, *v, *e]),
    ),
    "ros2": lambda names: (
        "",
        lambda n, v, e: f"{17 + n // 20},{n % 20 * 5 * 10**7},," + ",".join([*names, *v, *v, *e]),
    ),
    "PlotJuggler": lambda names: (
        "__time," + ",".join(f"/joint_states/{j}/{a}" for a in ("velocity", "effort") for j in names),
        lambda n, v, e: (
            f"{n / 100:.6f}," + ",".join([*v, *e]) + f"\n{n / 100 + 0.005:.6f}" + ",," * len(names)
        ),
    ),
    "wide": lambda names: (
        "Time [s]," + ",".join(f"{j} {a}" for a in ("speed [rad/s]", "torque [Nm]") for j in names),
        lambda n, v, e: f"{n / 100}," + ",".join([*v, *e]),
    ),
    "long": lambda names: (
        "time_s,joint_name,velocity_rad_s,effort_nm",
        lambda n, v, e: "\n".join(f"{n / 100},{','.join(row)}" for row in zip(names, v, e, strict=True)),
    ),
}
joints = st.lists(
    st.sampled_from(["j1", "j2", "joint_12", "elbow", "wrist_1", "hip_l"]), min_size=1, unique=True
)


@seeded
@given(st.sampled_from(list(WRITERS)), joints, st.integers(0, 10**6))
def test_any_joint_reads_back_from_any_program(program, names, seed):
    dice, (header, row) = random.Random(seed), WRITERS[program](names)
    rows = [[[f"{dice.uniform(-top, top):.4f}" for _ in names] for top in (3, 90)] for _ in range(30)]
    place = dice.randrange(len(names))
    cycle = read(log(header, lambda n, t: row(n, *rows[n]), 30), joint=names[place], between="hold")
    assert list(cycle.torque_nm) == [float(torques[place]) for _, torques in rows]
    assert list(cycle.speed_rpm) == approx([float(speeds[place]) * RPM for speeds, _ in rows])


@settings(seeded, max_examples=150)
@given(
    st.sampled_from([name for name in LOGS if "index" not in name and "workbook" not in name]),
    st.integers(0, 10**6),
)
def test_a_damaged_log_gives_finite_figures_or_a_message(name, seed):
    dice, (text, options) = random.Random(seed), LOGS[name]
    for _ in range(dice.randint(1, 4)):
        at = dice.randrange(dice.choice((200, len(text))))
        damage = dice.choice(["", ",", "\n", "nan", "-", "1e300", '"', "9" * 12, " ", "é"])
        text = text[:at] + damage + text[at + dice.choice((0, 1, 9, 400)) :] + "\n"
    try:
        cycle = read(text, **options)
    except InputError as error:
        assert str(error).startswith("log")
    else:
        assert len(cycle.torque_nm) == len(cycle.duration_s) == len(cycle.speed_rpm)
        assert all(map(math.isfinite, (*cycle.torque_nm, *cycle.duration_s, *cycle.speed_rpm)))
        assert min(cycle.duration_s) >= 0 < sum(cycle.duration_s)


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("time_s,motor torque [Nm],motor position [rad]", "{t},0.6,{rad}"),
        ("time_s,axis0.motor.torque_estimate,axis0.pos_estimate", "{t},0.6,{turns}"),
        ("time_s,axis0.motor.torque_estimate,axis0.pos_vel_mapper.pos_rel", "{t},0.6,{turns}"),
        ("time_s,odrv0.axis0.motor.torque_estimate,odrv0.axis0.pos_vel_mapper.vel", "{t},0.6,7.957747"),
        ("time_s,torque_mot [daNm],speed_in [mrad/s]", "{t},0.06,50000"),
    ],
)
def test_figures_at_the_motor_need_the_ratio_and_no_more(header, row):
    text = log(header, lambda n, t: row.format(t=t, rad=50 * t, turns=50 * t / math.tau))

    cycle = read(text, motor_ratio=50)

    assert (averages(cycle), cycle.doubts) == (approx((30, RPM)), ())
    with pytest.raises(InputError, match="is at the motor"):
        read(text)


@pytest.mark.parametrize(
    ("header", "row"),
    [
        (
            "Time,torque_nm,speed [rad/s]",
            lambda n, t: f"{'23:59' if n < 30 else '00:00'}:{(n + 30) % 60:02},30,1",
        ),
        (
            "Zeit (Sek.);Drehmoment (Newton-mm);Winkelgeschwindigkeit (Grad/s)",
            lambda n, t: f"{n};30000;57,29578",
        ),
        ("time_s,/arm/actual/efforts[0] [Nm],/arm/actual/velocities[0] [rad/s]", lambda n, t: f"{t},30,1"),
    ],
)
def test_midnight_german_units_and_a_controllers_plurals(header, row):
    cycle = read(log(header, row))

    assert (averages(cycle), cycle.doubts) == (approx((30, RPM)), ())
