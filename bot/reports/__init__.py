"""The claims export and the statistics chart."""
