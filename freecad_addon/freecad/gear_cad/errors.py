class GearCadError(Exception):
    """Its text names the cause and the cure."""


class EngineMissing(GearCadError):
    """The engine is not there, does not start, or is of another release."""


class Cancelled(GearCadError):
    pass
