"""Answers to typed questions, from the rulebooks and the person's own records."""
