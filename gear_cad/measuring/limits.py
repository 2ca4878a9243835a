"""Past these, a file is refused."""

from gear_cad.errors import InputError


class OverLimit(InputError):
    """Of the reading as a whole, so that no one file is to blame."""


LARGEST_FILE_BYTES = 2**30
LONGEST_READ_S = 3600.0
MOST_PARTS = 100_000
LARGEST_PART_MM = 1e6
MOST_DXF_CURVES = 500_000
MOST_TRIANGLES = 5_000_000

# Of a folder or a zip, and of the files that an assembly names.
MOST_ENTRIES = 50_000
MOST_FILES = 2_000
MOST_BYTES = 2**32
DEEPEST_FILES = 20  # assemblies within assemblies, each a file
MOST_EXTERNAL_PARTS = 20_000  # that one assembly takes from other files
TRIES_AT_A_SOLID = 2  # with the quick mesher, and with the proven one
MOST_CRASHES = 5 * TRIES_AT_A_SOLID  # each starts the reading again
