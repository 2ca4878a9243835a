"""The products of a STEP file, and where each of their bodies stands."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from gear_cad.errors import InputError
from gear_cad.measuring.fitting import Array
from gear_cad.measuring.limits import MOST_PARTS
from gear_cad.measuring.step.part21 import Entity, Part21, references
from gear_cad.measuring.step.units import frame, representation_mm

SOLIDS = ("MANIFOLD_SOLID_BREP", "BREP_WITH_VOIDS", "FACETED_BREP")
SURFACES = "SHELL_BASED_SURFACE_MODEL"
_TESSELLATED = ("TESSELLATED_SOLID", "TESSELLATED_SHELL", "TRIANGULATED_SURFACE_SET")
_DEFINITIONS = ("PRODUCT_DEFINITION", "PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS")
_USAGES = (
    "NEXT_ASSEMBLY_USAGE_OCCURRENCE",
    "ASSEMBLY_COMPONENT_USAGE",
    "QUANTIFIED_ASSEMBLY_COMPONENT_USAGE",
)
_MOVED = "REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION"
_DEEPEST = 100


@dataclass(frozen=True, slots=True, eq=False)
class Occurrence:
    items: tuple[int, ...]  # one solid, or all the surface models of one shape; none for a hollow product
    product: int | None  # its product definition
    line: tuple[int, ...]  # the product definitions from the top assembly down to it
    matrix: Array
    unit_mm: float
    context: int = 0  # the entity that gives its units to the kernel


class Structure:
    def __init__(self, step: Part21) -> None:
        self._step = step
        self._solids = set(step.numbers_of(*SOLIDS))
        self._surfaces = set(step.numbers_of(SURFACES))
        self._shells = set(step.numbers_of("CLOSED_SHELL"))
        self._mapped = {item.number: item.values for item in step.all("MAPPED_ITEM")}
        self._product_of: dict[int, int] = {}  # by representation
        self._shapes: dict[int, list[int]] = defaultdict(list)  # by product definition
        self._children: dict[int, list[tuple[int, Array]]] = defaultdict(list)
        self._inner: dict[int, Array] = {}  # a representation's frame within its product, where it differs
        self._visits = 0
        self.hollow: list[Occurrence] = []  # of products with neither bodies nor children
        self.shapeless: list[int] = []  # products that an assembly lists, with no shape and no place
        self._tessellated = set(step.numbers_of(*_TESSELLATED))
        self._own_shapes()
        self._placed = self._place_children()

    def occurrences(self) -> list[Occurrence]:
        step = self._step
        roots = [number for number in step.numbers_of(*_DEFINITIONS) if number not in self._placed]
        found = [one for root in roots for one in self._of_product(root, (), np.eye(4))]
        lost = self._solids - {item for one in found for item in one.items}
        if lost and not found and not self._placed:  # some converters write a shape and no product
            for shape in step.numbers_of(*(k for k in step.types() if k.endswith("SHAPE_REPRESENTATION"))):
                found += self._of_shape(shape, None, (), np.eye(4), lost)
        if lost := lost - {item for one in found for item in one.items}:
            raise step.damaged(f"solid #{min(lost)} belongs to no part, so its place is unknown")
        return found

    def product_of(self, number: int) -> int | None:
        """The product definition that a property, a shape or a shape aspect describes."""
        for _ in range(_DEEPEST):
            if self.is_product(number):
                return number
            entity = self._step[number]
            values = entity.parts.get("SHAPE_ASPECT") or entity.of("PROPERTY_DEFINITION")
            if not (target := references(values[3:4] if entity.parts.keys() & _USAGES else values[2:3])):
                break
            number = target[0]
        return None

    def is_product(self, number: int) -> bool:
        return any(kind in self._step[number].parts for kind in _DEFINITIONS)

    def has_shape(self, product: int) -> bool:
        return bool(self._shapes.get(product))

    def owner_of(self, shape: int) -> int | None:
        return self._product_of.get(shape)

    def facets_of(self, hollow: Occurrence) -> Iterator[Occurrence]:
        """The tessellated shapes of a product that has no exact one."""
        for shape in self._shapes[hollow.line[-1]]:
            if items := tuple(item for item in references(self._items(shape)) if item in self._tessellated):
                matrix, unit = hollow.matrix @ self._frame_of(shape), representation_mm(self._step, shape)
                yield Occurrence(items, hollow.product, hollow.line, matrix, unit)

    def name_of(self, product: int) -> str:
        formation = self._step[self._step[product].of("PRODUCT_DEFINITION")[2]]
        code, name = self._step[formation.of("PRODUCT_DEFINITION_FORMATION")[2]].of("PRODUCT")[:2]
        return str(name or "").strip() or str(code or "").strip()

    def _own_shapes(self) -> None:
        step = self._step
        for link in step.all("SHAPE_DEFINITION_REPRESENTATION"):
            definition, shape = link.values
            if (product := self.product_of(definition)) is not None:
                self._product_of.setdefault(shape, product)
                self._shapes[product].append(shape)
        placements = {link.values[0] for link in step.all("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION")}
        neighbours = defaultdict(list)
        for link in step.all("SHAPE_REPRESENTATION_RELATIONSHIP", _MOVED):
            if link.number not in placements:
                one, other = link.of("REPRESENTATION_RELATIONSHIP")[2:4]
                neighbours[one].append((other, link))
                neighbours[other].append((one, link))
        declared = set(self._product_of)
        for product, shapes in self._shapes.items():
            known = set(shapes)
            for shape in shapes:  # grows as it goes
                for other, link in neighbours[shape]:
                    if other is not None and other not in declared and other not in known:
                        known.add(other)
                        shapes.append(other)
                        self._product_of.setdefault(other, product)
                        if _MOVED in link.parts or shape in self._inner:
                            self._inner[other] = self._frame_of(shape) @ self._move(link, other)

    def _frame_of(self, shape: int) -> Array:
        return self._inner.get(shape, np.eye(4))

    def _place_children(self) -> set[int]:
        step = self._step
        links = {}
        for placed in step.all("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION"):
            link, shape = placed.values
            links[step[shape].of("PROPERTY_DEFINITION")[2]] = step[link]
        mapped = {  # saved views map the part too, but they are no product's shape
            self._product_of.get(step[self._mapped[item][1]].values[1])
            for shape in (self._product_of if self._mapped else ())
            for item in self._items(shape)
            if item in self._mapped
        }
        placed_products = {product for product in mapped if product is not None}
        for usage in step.all(*_USAGES):
            parent, child = usage.of("PRODUCT_DEFINITION_RELATIONSHIP")[3:5]
            placed_products.add(child)
            if link := links.pop(usage.number, None):
                one, other = link.of("REPRESENTATION_RELATIONSHIP")[2:4]
                if one not in self._shapes[child]:  # the standard's order is child, parent; not all keep it
                    one, other = other, one
                if one not in self._shapes[child] or other not in self._shapes[parent]:
                    raise step.damaged(f"placement #{link.number} does not join a part to its assembly")
                move = self._frame_of(other) @ self._move(link, one) @ np.linalg.inv(self._frame_of(one))
                self._children[parent].append((child, move))
            elif child not in mapped and self._shapes[child]:
                raise step.damaged(f"{self.name_of(child)!r} (#{usage.number}) has no place in its assembly")
            elif child not in mapped:
                self.shapeless.append(child)
        if links:
            raise step.damaged(f"#{min(links)} is placed, but is no part of an assembly")
        return placed_products

    def _move(self, link: Entity, child: int) -> Array:
        """From the frame of `child`, one of the link's two representations, to that of the other."""
        step = self._step
        if _MOVED not in link.parts:
            if any(not kind.endswith("REPRESENTATION_RELATIONSHIP") for kind in link.parts):
                raise step.damaged(f"#{link.number} is no placement")
            return np.eye(4)
        first, second = link.of("REPRESENTATION_RELATIONSHIP")[2:4]
        transformation = step[link.parts[_MOVED][-1]]
        if "ITEM_DEFINED_TRANSFORMATION" in transformation.parts:
            origin, target = transformation.values[2:4]
            in_first, in_second = self._items(first), self._items(second)
            if origin not in in_first and target in in_first and origin in in_second:
                origin, target = target, origin
            start = frame(step, origin, representation_mm(step, first))
            move = frame(step, target, representation_mm(step, second)) @ np.linalg.inv(start)
        else:
            move = frame(step, transformation.number, representation_mm(step, second))
        return move if child == first else np.linalg.inv(move)

    def _items(self, shape: int) -> list[int]:
        return self._step[shape].of("REPRESENTATION")[1]

    def _of_product(self, product: int, above: tuple[int, ...], matrix: Array) -> Iterator[Occurrence]:
        line = (*above, product)
        self._count_visit(line)
        unused, visits = set[int](), self._visits
        for shape in self._shapes[product]:
            unused.update(references(self._items(shape)))
        own = [
            one
            for shape in self._shapes[product]
            for one in self._of_shape(shape, product, line, matrix @ self._frame_of(shape), unused)
        ]
        if not own and not self._children[product] and self._visits == visits:
            self.hollow.append(Occurrence((), product, line, matrix, 1.0))
        yield from own
        for child, move in self._children[product]:
            yield from self._of_product(child, line, matrix @ move)

    def _of_shape(
        self, shape: int, product: int | None, line: tuple[int, ...], matrix: Array, unused: set[int]
    ) -> Iterator[Occurrence]:
        """Takes its items out of `unused`, as two shapes of one product may list the same solid."""
        step = self._step
        items = [item for item in dict.fromkeys(references(self._items(shape))) if item in unused]
        unused.difference_update(items)
        surfaces = tuple(item for item in items if item in self._surfaces)
        for group in [(item,) for item in items if item in self._solids] + [surfaces] * bool(surfaces):
            self._count_visit(line)
            context = step[shape].of("REPRESENTATION")[2]
            yield Occurrence(group, product, line, matrix, representation_mm(step, shape), context)
        for item in items:
            if item in self._mapped:
                _, source, target = self._mapped[item]
                origin, inner = step[source].values
                start = frame(step, origin, representation_mm(step, inner))
                move = matrix @ frame(step, target, representation_mm(step, shape)) @ np.linalg.inv(start)
                owner = self._product_of.get(inner, product)
                if owner is not None and owner != product:
                    yield from self._of_product(owner, line, move @ np.linalg.inv(self._frame_of(inner)))
                else:
                    yield from self._of_shape(inner, product, line, move, set(references(self._items(inner))))
            elif item not in self._solids and item not in surfaces and self._shells & step.used_by(item):
                raise step.damaged(f"#{item} is a solid of no known kind")

    def _count_visit(self, line: tuple[int, ...]) -> None:
        self._visits += 1
        if len(line) > _DEEPEST:
            raise self._step.damaged(f"assembly {self.name_of(line[-1])!r} contains itself")
        if self._visits > 3 * MOST_PARTS:
            raise InputError(
                f"{self._step.name}: more than the limit of {MOST_PARTS:,} parts. Export the joint alone."
            )
