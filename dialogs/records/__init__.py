"""What only conversations keep, and what they need from storage."""
