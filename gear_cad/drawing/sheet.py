"""A finished drawing. Each writer is imported only when its format is asked for."""

from dataclasses import dataclass

from gear_cad.drawing.shapes import Box, Shape
from gear_cad.drawing.svg import write_svg


@dataclass(frozen=True)
class Sheet:
    title: str
    shapes: tuple[Shape, ...]
    page: Box
    scale: float  # mm on paper for each mm of the part

    def svg(self) -> bytes:
        return write_svg(self.shapes, self.page, self.title).encode()

    def dxf(self) -> bytes:
        """In model space the part has its true size, and the sheet is scaled around it."""
        from gear_cad.drawing.dxf import write_dxf

        return write_dxf(self.shapes, self.page, self.scale)

    def pdf(self) -> bytes:
        from gear_cad.drawing.pdf import write_pdf

        return write_pdf(self.shapes, self.page, self.title)
