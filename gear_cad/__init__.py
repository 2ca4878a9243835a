"""Models, selection and housing checks for strain wave gears."""
