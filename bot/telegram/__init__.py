"""The edge with the Bot API: updates in, calls out."""
