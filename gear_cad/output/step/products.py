"""Products, their instances and their colours."""

from collections.abc import Sequence
from typing import NamedTuple

from gear_cad.model.body import StepBody
from gear_cad.output.step.entities import Entities, listed, quoted, real

_STYLE = (
    "FILL_AREA_STYLE_COLOUR('',{})",
    "FILL_AREA_STYLE('',({}))",
    "SURFACE_STYLE_FILL_AREA({})",
    "SURFACE_SIDE_STYLE('',({}))",
    "SURFACE_STYLE_USAGE(.BOTH.,{})",
    "PRESENTATION_STYLE_ASSIGNMENT(({}))",
)


class Product(NamedTuple):
    """References to the entities that others hang on."""

    definition: str
    shape: str
    representation: str
    context: str
    origin: str
    faces: Sequence[str] = ()


class Label(NamedTuple):
    name: str
    number: str = ""  # the name, if it has none
    description: str = ""
    revision: str = ""


class Instance(NamedTuple):
    name: str
    product: Product
    at: tuple[float, float] = (0.0, 0.0)


class Products(Entities):
    def __init__(self) -> None:
        super().__init__()
        add = self.add
        application = add("APPLICATION_CONTEXT('managed model based 3d engineering')")
        add(
            "APPLICATION_PROTOCOL_DEFINITION('international standard',"
            f"'ap242_managed_model_based_3d_engineering',2014,{application})"
        )
        self._discipline = add(f"PRODUCT_CONTEXT('',{application},'mechanical')")
        self._stage = add(f"PRODUCT_DEFINITION_CONTEXT('part definition',{application},'design')")
        self.millimetre = add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))")
        self._units = listed(
            self.millimetre,
            add("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))"),
            add("(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT())"),
        )
        self._z_and_x = add("DIRECTION('',(0.,0.,1.))") + "," + add("DIRECTION('',(1.,0.,0.))")
        self._usages = 0

    def part(self, label: Label, bodies: Sequence[StepBody], colour: tuple[float, float, float]) -> Product:
        """The product's `faces` are those of its first body."""
        solids, faces = zip(*map(self.add_body, bodies), strict=True)
        context, origin = self._context(max(body.uncertainty for body in bodies)), self._frame()
        representation = self.add(
            f"ADVANCED_BREP_SHAPE_REPRESENTATION('',{listed(origin, *solids)},{context})"
        )
        style = self.add(f"COLOUR_RGB('',{','.join(map(real, colour))})")
        for wrapper in _STYLE:
            style = self.add(wrapper.format(style))
        styled = listed(*(self.add(f"STYLED_ITEM('color',({style}),{solid})") for solid in solids))
        self.add(f"MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',{styled},{context})")
        return Product(*self._define(label, representation), representation, context, origin, faces[0])

    def assembly(self, label: Label, instances: Sequence[Instance]) -> Product:
        add = self.add
        context, origin = self._context(), self._frame()
        frames = [self._frame(*instance.at) for instance in instances]
        representation = add(f"SHAPE_REPRESENTATION('',{listed(origin, *frames)},{context})")
        definition, shape = self._define(label, representation)
        for (name, product, _), frame in zip(instances, frames, strict=True):
            self._usages += 1
            usage = add(
                f"NEXT_ASSEMBLY_USAGE_OCCURRENCE('{self._usages}',{quoted(name)},'',"
                f"{definition},{product.definition},$)"
            )
            move = add(f"ITEM_DEFINED_TRANSFORMATION('','',{product.origin},{frame})")
            placing = add(
                f"(REPRESENTATION_RELATIONSHIP('','',{product.representation},{representation})"
                f"REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION({move})SHAPE_REPRESENTATION_RELATIONSHIP())"
            )
            placed = add(f"PRODUCT_DEFINITION_SHAPE('Placement','Placement of an item',{usage})")
            add(f"CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({placing},{placed})")
        return Product(definition, shape, representation, context, origin)

    def describe(self, product: Product, kind: tuple[str, str], title: str, item: tuple[str, str]) -> str:
        """A property in words."""
        subject = self.add(f"PROPERTY_DEFINITION({quoted(kind[0])},{quoted(kind[1])},{product.definition})")
        words = self.add(f"DESCRIPTIVE_REPRESENTATION_ITEM({quoted(item[0])},{quoted(item[1])})")
        representation = self.add(f"REPRESENTATION({quoted(title)},({words}),{product.context})")
        self.add(f"PROPERTY_DEFINITION_REPRESENTATION({subject},{representation})")
        return subject

    def attribute(self, product: Product, name: str, text: str) -> None:
        """A user-defined attribute, as the CAx-IF recommends."""
        subject = self.describe(product, (name, "user defined attribute"), name, (name, text))
        general = self.add(f"GENERAL_PROPERTY('',{quoted(name)},$)")
        # Its description may be left out, but OCCT then reports a failure.
        self.add(f"GENERAL_PROPERTY_ASSOCIATION('','',{general},{subject})")

    def _define(self, label: Label, representation: str) -> tuple[str, str]:
        texts = ",".join(map(quoted, (label.number or label.name, label.name, label.description)))
        product = self.add(f"PRODUCT({texts},({self._discipline}))")
        self.add(f"PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,({product}))")
        version = self.add(f"PRODUCT_DEFINITION_FORMATION({quoted(label.revision)},'',{product})")
        definition = self.add(f"PRODUCT_DEFINITION('design','',{version},{self._stage})")
        shape = self.add(f"PRODUCT_DEFINITION_SHAPE('','',{definition})")
        self.add(f"SHAPE_DEFINITION_REPRESENTATION({shape},{representation})")
        return definition, shape

    def _context(self, uncertainty: float = 1e-7) -> str:
        accuracy = self.add(
            f"UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE({uncertainty:.1E}),{self.millimetre},"
            "'distance_accuracy_value','confusion accuracy')"
        )
        return self.add(
            f"(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(({accuracy}))"
            f"GLOBAL_UNIT_ASSIGNED_CONTEXT({self._units})REPRESENTATION_CONTEXT('','3D'))"
        )

    def _frame(self, x: float = 0.0, y: float = 0.0) -> str:
        point = self.add(f"CARTESIAN_POINT('',({real(x)},{real(y)},0.))")
        return self.add(f"AXIS2_PLACEMENT_3D('',{point},{self._z_and_x})")
