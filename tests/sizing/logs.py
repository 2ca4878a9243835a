"""Logs as programs write them. Unless a test says otherwise, the joint runs at 30 Nm and 1 rad/s."""

import math

from gear_cad.design.duty import DutyTable
from gear_cad.sizing.duty_table import parse_table
from tests.sizing.test_duty_table import workbook

RPM = 30 / math.pi
DEG = 180 / math.pi
NS = 1_700_000_000 * 10**9


def log(header, row, count=50):
    return "\n".join([*([header] if header else []), *(row(n, n / 100) for n in range(count))]) + "\n"


def read(text, **options):
    return parse_table(
        text.encode() if isinstance(text, str) else text, "log", DutyTable(file="log", **options)
    )


def averages(cycle):
    turns = [abs(n) * t for n, t in zip(cycle.speed_rpm, cycle.duration_s, strict=True)]
    cubes = sum(abs(torque) ** 3 * n for torque, n in zip(cycle.torque_nm, turns, strict=True))
    return (cubes / sum(turns)) ** (1 / 3), sum(turns) / sum(cycle.duration_s)


ROS1 = log(
    "%time,field.header.seq,field.header.stamp,field.header.frame_id,field.name0,field.name1,field.position0,"
    "field.position1,field.velocity0,field.velocity1,field.effort0,field.effort1",
    lambda n, t: (
        f"{NS + n // 5 * 50_000_000},{n},{NS + n * 10**7},,"
        + (f"pan,elbow_joint,0,{t},0.1,1,2,30", f"elbow_joint,pan,{t},0,1,0.1,30,2", "finger,0.0,0.0,5.0")[
            n % 3
        ]
    ),
)
ROS2 = log("", lambda n, t: f"1700000000,{n * 10**7},base_link,pan,elbow,0.0,{t},0.1,1.0,2.0,30.0")
PLOTJUGGLER = log(
    "__time,/imu/x,/joint_states/elbow/effort,/joint_states/elbow/position,/joint_states/elbow/velocity,"
    "/joint_states/header/stamp,/joint_states/pan/effort,/joint_states/pan/velocity",
    lambda n, t: (
        f"{1.7e9 + t:.6f}," + (f",30.000000000,{t:.9f},1.000000000,1,2,0.1" if n % 2 else "9.8,,,,,,")
    ),
)
ODRIVE = log(
    "time_s,axis0.pos_estimate,axis0.vel_estimate,axis0.controller.vel_setpoint,axis0.motor.torque_estimate",
    lambda n, t: f"{t},{t * 50 / math.tau},{50 / math.tau},99,0.6",
)
CURRENT = log(
    "time [s],odrv0.axis0.encoder.vel_estimate,odrv0.axis0.motor.current_control.Iq_measured,odrv0.ibus",
    lambda n, t: f"{t},{50 / math.tau},7.5,1",
)
SOLIDWORKS = log(
    'Plot1\n"Time (sec)","Motor Torque12 (newton-meter)","Angular Displacement3 (deg)"',
    lambda n, t: f"{t},30,{(170 + t * DEG + 180) % 360 - 180}",
)
LONG = log("Time [s],Joint,Torque [Nm],Speed [rad/s]", lambda n, t: f"{t},J1,2,0.1\n{t},J2,30,1")
SI = {"time": "s", "torque": "Nm", "speed": "rad/s"}
TIMETABLE = {"units": {"torque": "Nm", "speed": "rad/s"}}

LOGS = {
    "rostopic": (ROS1, {"joint": "elbow"}),
    "rostopic, one joint": (
        log("%time,field.velocity0,field.effort0", lambda n, t: f"{NS + n * 10**7},1,30"),
        {},
    ),
    "rostopic, through a spreadsheet": ("Run 4\n" + ROS1.replace(",", ";"), {"joint": "elbow_joint"}),
    "ros2 topic echo, with its remarks": (
        "WARNING: topic [/joint_states] does not appear to be published yet\n"
        + ROS2
        + "A message was lost!!!\n",
        {"joint": "elbow"},
    ),
    "ros2 topic echo": (ROS2, {"joint": "elbow"}),
    "no speed measured": (ROS2.replace("0.1,1.0,", "0.0,0.0,"), {"joint": "elbow"}),
    "no speed sent": (ROS2.replace("0.1,1.0,", ","), {"joint": "elbow"}),
    "PlotJuggler": (PLOTJUGGLER, {"joint": "elbow"}),
    "PlotJuggler, by index": (
        log(
            "__time,"
            + ",".join(f"/joint_states/{a}[{j}]" for a in ("effort", "velocity") for j in range(300)),
            lambda n, t: f"{t:.6f}," + ",".join([*["2"] * 299, "30", *["0"] * 299, "1"]),
        ),
        {"joint": "299"},
    ),
    "MATLAB timetable": (
        log("Time,tau_1,tau_2,dq_1,dq_2", lambda n, t: f"{t} sec,2,30,0,1"),
        {"joint": "2", **TIMETABLE},
    ),
    "MATLAB datetime": (
        log("Time,Torque,Speed", lambda n, t: f"21-Dec-2026 04:37:{t:06.3f},30,1"),
        TIMETABLE,
    ),
    "MATLAB matrix": (
        log("", lambda n, t: f"   {t:.7e}   {30:.7e}   {1:.7e}"),
        {"columns": {"time": "1", "torque": "2", "speed": "3"}, "units": SI},
    ),
    "a commented header": (log("% time_s torque_nm speed_rad_s volts", lambda n, t: f"{t} 30 1 24"), {}),
    "ODrive": (ODRIVE, {"motor_ratio": 50}),
    "ODrive's current": (CURRENT, {"motor_ratio": 50, "units": {"torque": "0.08 Nm/A"}}),
    "SolidWorks": (SOLIDWORKS, {"motor_ratio": 1}),
    "SolidWorks, pasted together": (
        log(
            "Time (sec),Motor Torque1 (pound_force-inch),Time (sec),Angular Velocity2 (deg/sec)",
            lambda n, t: f"{t},{30 / 0.112985},{t},{DEG}",
        ),
        {"motor_ratio": 1},
    ),
    "a row for each joint": (LONG, {"joint": "2"}),
    "in a workbook": (
        workbook(
            Log=[
                ["time_s", "Axis", "torque_nm", "rpm"],
                *([n // 2, n % 2, 30 * (n % 2), RPM] for n in range(8)),
            ]
        ),
        {"joint": "1"},
    ),
    "columns for each joint": (
        log(
            "t [ms],Hip torque [Nm],Knee torque [Nm],Hip angle [rad],Knee angle [rad]",
            lambda n, t: f"{n * 10},2,30,0,{t}",
        ),
        {"joint": "knee"},
    ),
    "the motor's torque and the output's speed": (
        log("time_s,Motor torque [Nm],Output speed [krpm]", lambda n, t: f"{t},0.3,{RPM / 1000}"),
        {"motor_ratio": 100},
    ),
    "the motor's speed and the output's angle": (
        log("time_s,torque_nm,Motor speed [rpm],Angle [rad]", lambda n, t: f"{t},30,955,{t}"),
        {},
    ),
    "counts": (
        log("time_s,torque_nm,position [counts]", lambda n, t: f"{t},30,{t / math.tau * 8192}"),
        {"units": {"position": "1/8192 rev"}},
    ),
    "a coarse clock": (
        log("timestamp,torque_nm,speed_rad_s", lambda n, t: f"{1.7e9 + 0.25 + n // 5 / 20},30,1"),
        {},
    ),
}
PLAIN = "time_s,torque_nm,speed_rpm"
