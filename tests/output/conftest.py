import pytest

from gear_cad.design import design_from
from gear_cad.gears import gear_of
from gear_cad.mating import make_joint


@pytest.fixture(scope="session")
def joint_of():
    def make(code, **keys):
        design = design_from({"gear": code, **keys})
        return make_joint(design, gear_of(design))

    return make


@pytest.fixture(scope="session")
def joint(joint_of):
    return joint_of("DSC-25-100-CO", name="elbow", revision="C")
