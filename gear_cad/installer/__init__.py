"""Puts the add-on into FreeCAD, and checks the chain from there to the kernel."""
