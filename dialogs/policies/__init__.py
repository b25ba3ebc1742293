"""Linking and reading policies, and importing the register."""
