from tests.catalog.helpers import edited, write


def alternatives(cli, *arguments):
    return {row["code"]: row for row in cli("alternatives", *arguments, "--json").json}


def told(row, kind):
    return [(d["interface"], d["message"]) for d in row["differences"] if d["kind"] == kind]


def test_a_heavy_twin_has_the_same_mounting_and_comes_first(cli):
    found = alternatives(cli, "DSH-25-100-AH")
    first = next(iter(found.values()))
    assert (first["code"], first["same_mounting"]) == ("DGH-25-100-AH", True)
    assert (None, "rated torque 87 Nm, up from 67") in told(first, "rating")
    assert "DHG-25-O-100" in found
    assert not found["DSH-25-100-PO"]["same_mounting"]
    assert "DTH-25-100-AH" not in found  # its circular spline circle is Ø76, not Ø77


def test_holes_and_pilots_that_differ(cli):
    found = alternatives(cli, "DSC-25-100-CO")
    assert told(found["DGC-25-100-CO"], "holes") == [("circular-spline", "16 holes, not 12; 4 line up")]
    assert told(found["DSF-25-PK-100"], "holes") == []
    assert ("circular-spline", "pilot Ø68, not Ø67 h6") in told(found["DSF-25-PK-100"], "pilot")
    assert "DTC-25-100-CE" not in found  # the same circles, but smaller threads


def test_the_nearest_ratio_and_the_same_bore_are_taken(cli):
    assert (None, "ratio 120, not 160") in told(alternatives(cli, "DSC-25-160-PO")["DSF-25-AK-120"], "ratio")
    inputs = told(alternatives(cli, "DSF-32-AK-100", "--bore", "19")["DSG-32-AK-100"], "input")
    assert inputs == []


def test_a_users_gear_is_compared_too(cli, tmp_path):
    write(tmp_path, edited(("[83,  97]", "[83,  96]")))
    row = alternatives(cli, "DSC-25-100-PO", "--tables", tmp_path)["AX-25-100-U"]
    assert (None, "outside diameter 108 mm, not 107") in told(row, "envelope")


def test_exit_codes(cli):
    assert "8 holes, not 6" in cli("alternatives", "DSC-20-100-PO", "-v").out
    short = [line.split() for line in cli("alternatives", "DSC-25-100-PO").out.splitlines()]
    assert len(short) <= 24 and ["DGC-25-100-PO", "HIWIN", "87", "204", "holes,", "input"] in short
    assert cli("alternatives", "CSF-100-100-2A").code == 1
    nissei = cli("alternatives", "DGH080-059", "--json")
    assert (nissei.code, nissei.json) == (3, [])


def test_a_gear_without_the_motor_adapter_needs_a_flange(cli):
    lacking = ("input", "no motor adapter of its own, so it needs a motor flange")
    found = alternatives(cli, "DSF-25-MC-100")
    assert lacking in told(found["DSF-25-AC-100"], "input")
    assert not found["DSF-25-AC-100"]["same_mounting"]
    assert lacking not in told(found["DSG-25-MC-100"], "input")
