"""Motor policies, their history and whose they are."""
