"""The policy register as a file: reading it however it was saved, and writing it back."""
