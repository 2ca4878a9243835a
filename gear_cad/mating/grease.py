"""How much grease a joint takes, and where."""

from gear_cad.mating.plan import Plan


def gear_grams(plan: Plan) -> float | None:
    printed = plan.gear.grease.grams.get(plan.design.orientation)
    stated = plan.design.grease.grams
    return (
        stated if stated is not None else printed.nominal if printed and not plan.gear.grease.sealed else None
    )


def grease_step(plan: Plan) -> None:
    plan.step("Grease the teeth, the inside of the flexspline and the wave generator's bearing.")


def grease_amounts(plan: Plan) -> tuple[tuple[str, float], ...]:
    grams = gear_grams(plan)
    return (("in the gear", grams),) if grams else ()
