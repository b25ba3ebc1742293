"""What the demo offers to try things with. All the people and policies are invented."""
