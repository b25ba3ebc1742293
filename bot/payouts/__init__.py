"""The accountant's list as a file: writing it, and reading it when it comes back."""
