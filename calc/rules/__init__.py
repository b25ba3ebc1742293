"""The shape of the rulebooks, and how their files and editions are found."""
