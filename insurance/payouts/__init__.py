"""The accountant's list: what is to be paid, and recording what was."""
