"""FreeCAD's `PySide` stands for PySide2 or PySide6. Before 0.21 its QtGui holds the widgets."""

from PySide import QtCore, QtGui, QtSvg

try:
    from PySide import QtWidgets
except ImportError:
    QtWidgets = QtGui

Qt = QtCore.Qt

__all__ = ["Qt", "QtCore", "QtGui", "QtSvg", "QtWidgets"]
