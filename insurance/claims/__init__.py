"""A claim, and the moves that take it from the report to the money."""
