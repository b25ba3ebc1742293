"""What is stored about a person, across every other subject."""
