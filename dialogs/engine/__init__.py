"""The form engine, and the routing of each event to its handler."""
