"""Triangle meshes, with their planes and cylinders found again."""
