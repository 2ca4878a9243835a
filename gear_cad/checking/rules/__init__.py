"""The design rules: small pure functions from a case to findings, a family in each file."""
