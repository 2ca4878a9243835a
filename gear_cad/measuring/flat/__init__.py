"""Flat plates drawn in DXF."""
