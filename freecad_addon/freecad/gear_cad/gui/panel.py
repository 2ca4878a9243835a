"""What the task panels share."""

from __future__ import annotations

from typing import Any, Callable, Iterable, Sequence

import FreeCADGui

from . import icon_file
from .qt import Qt, QtCore, QtGui, QtWidgets
from .waiting import complaining


class _OwnKeys(QtCore.QObject):
    """FreeCAD's shortcuts outrank a table or a list: 0 to 6 turn the view, and Del deletes the selection."""

    def eventFilter(self, widget: Any, event: Any) -> bool:
        if event.type() != QtCore.QEvent.ShortcutOverride:
            return False
        typed = bool(event.text()) and event.text().isprintable()
        if typed or event.key() in (Qt.Key_Delete, Qt.Key_Backspace, Qt.Key_Home, Qt.Key_End):
            event.accept()
        return False


def keep_keys(widget: Any) -> Any:
    widget.installEventFilter(_OwnKeys(widget))
    return widget


class Panel:
    """OK runs `apply`. If that fails, the panel stays open with what was typed."""

    def __init__(self, title: str, icon: str) -> None:
        self.form = QtWidgets.QWidget()
        self.form.setObjectName(f"gear-cad-{icon}")
        self.form.setWindowTitle(title)
        self.form.setWindowIcon(QtGui.QIcon(icon_file(icon)))
        self.rows = QtWidgets.QFormLayout(self.form)
        self.rows.setContentsMargins(2, 2, 2, 2)
        self.rows.setRowWrapPolicy(QtWidgets.QFormLayout.WrapLongRows)
        self.rows.setFieldGrowthPolicy(QtWidgets.QFormLayout.AllNonFixedFieldsGrow)

    def add(self, name: str, widget: Any, label: str = "") -> Any:
        widget.setObjectName(name)
        self.rows.addRow(*([label] if label else []), keep_keys(widget))
        return widget

    def add_buttons(self, actions: dict[str, Callable[[], None]]) -> dict[str, Any]:
        """Two at most, as the panel may be 220 pixels wide."""
        row, buttons = QtWidgets.QHBoxLayout(), {}
        for text, action in actions.items():
            button = buttons[text] = QtWidgets.QPushButton(text)
            button.setAutoDefault(False)
            button.clicked.connect(guarded(action))
            row.addWidget(button)
        self.rows.addRow(row)
        return buttons

    def apply(self) -> None:
        pass

    def accept(self) -> bool:
        with complaining():
            self.apply()
            return self.reject()
        return False

    def reject(self) -> bool:
        FreeCADGui.Control.closeDialog()
        return True


def guarded(action: Callable[[], None]) -> Callable[..., None]:
    """As a slot: it ignores the signal's arguments, and shows our errors."""

    def slot(*_: Any) -> None:
        with complaining():
            action()

    return slot


def text_label(text: str = "") -> Any:
    """Names come from users' files, and must not be read as markup."""
    label = QtWidgets.QLabel(text)
    label.setTextFormat(Qt.PlainText)
    label.setWordWrap(True)
    label.setMinimumWidth(1)  # a long path must not widen the panel
    label.setTextInteractionFlags(Qt.TextSelectableByMouse)
    return label


def combo(choices: Iterable[str], chosen: str = "") -> Any:
    box = QtWidgets.QComboBox()
    box.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(10)
    box.addItems(list(choices))
    box.setCurrentText(chosen)
    return box


def listing(headers: Sequence[str], height: int) -> Any:
    """The first column takes the room that the others leave, so none is ever out of sight."""
    tree = keep_keys(QtWidgets.QTreeWidget())
    tree.setHeaderLabels(list(headers))
    tree.setRootIsDecorated(False)
    tree.setUniformRowHeights(True)
    tree.setFixedHeight(height)
    header = tree.header()
    header.setMinimumSectionSize(20)
    header.setStretchLastSection(False)
    header.setSectionResizeMode(QtWidgets.QHeaderView.ResizeToContents)
    header.setSectionResizeMode(0, QtWidgets.QHeaderView.Stretch)
    return tree


def fill(tree: Any, rows: Iterable[Sequence[Any]]) -> list[Any]:
    tree.clear()
    items = [QtWidgets.QTreeWidgetItem([figure(value) for value in row]) for row in rows]
    tree.addTopLevelItems(items)
    return items


def page(**widgets: Any) -> Any:
    """For a tab: the widgets one under another, by their names."""
    sheet = QtWidgets.QWidget()
    column = QtWidgets.QVBoxLayout(sheet)
    column.setContentsMargins(0, 2, 0, 0)
    for name, widget in widgets.items():
        widget.setObjectName(name)
        column.addWidget(widget)
    return sheet


def tabs(**pages: Any) -> Any:
    book = QtWidgets.QTabWidget()
    book.setDocumentMode(True)
    for title, sheet in pages.items():
        book.addTab(sheet, title)
    return book


def fields(rows: Iterable[tuple[str, str, str]]) -> tuple[Any, dict[str, Any]]:
    """From key, label and hint: a form that scrolls, and its line edits by key."""
    area, sheet, edits = QtWidgets.QScrollArea(), QtWidgets.QWidget(), {}
    form = QtWidgets.QFormLayout(sheet)
    form.setContentsMargins(0, 2, 2, 0)
    form.setVerticalSpacing(2)
    form.setRowWrapPolicy(QtWidgets.QFormLayout.WrapLongRows)
    form.setFieldGrowthPolicy(QtWidgets.QFormLayout.AllNonFixedFieldsGrow)
    for key, label, hint in rows:
        edit = edits[key] = QtWidgets.QLineEdit()
        edit.setObjectName(key)
        edit.setPlaceholderText(hint)
        edit.setToolTip(hint)
        edit.setMinimumWidth(75)  # a limit such as 0.016 shows whole
        caption = QtWidgets.QLabel(label)
        caption.setMinimumWidth(min(caption.sizeHint().width(), 135))
        form.addRow(caption, edit)
    area.setFrameShape(QtWidgets.QFrame.NoFrame)
    area.setWidgetResizable(True)
    area.setWidget(sheet)
    return area, edits


def chosen_row(tree: Any) -> int | None:
    index = tree.indexOfTopLevelItem(tree.currentItem())
    return None if index < 0 else index


def figure(value: Any) -> str:
    if isinstance(value, float):
        return f"{value:.0f}" if abs(value) >= 1000 else f"{value:.4g}"
    return "–" if value is None else str(value)
