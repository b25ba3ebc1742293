"""Motor quotes and estimates."""
