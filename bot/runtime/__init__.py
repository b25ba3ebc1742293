"""The life of an update: inbox, step, commit, sender."""
