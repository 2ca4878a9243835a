"""Writes gears and joints as files."""
