"""Travel applications and sales."""
