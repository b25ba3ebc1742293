"""Rulebooks and their arithmetic."""
