"""What dialogs keep, and what they need from storage."""
