"""STEP files. Structure, names, units and tolerances are read from the text; the kernel builds the solids."""
