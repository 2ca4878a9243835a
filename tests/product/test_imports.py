"""`lint-imports` holds the layers between packages; this holds the modules within them."""

from graphlib import TopologicalSorter

import grimp
import pytest


@pytest.mark.parametrize("package", ["gear_cad", "freecad_addon.freecad.gear_cad"])
def test_no_module_imports_itself_by_way_of_others(package):
    graph = grimp.build_graph(package, exclude_type_checking_imports=True, cache_dir=None)
    imports = {module: graph.find_modules_directly_imported_by(module) for module in graph.modules}
    assert any(imports.values())
    TopologicalSorter(imports).prepare()  # its error names the circle
