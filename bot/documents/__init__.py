"""The PDF offer."""
