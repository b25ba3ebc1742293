"""A workshop's invoice, read from the text of its PDF."""
