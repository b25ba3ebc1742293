"""From what is known of an event to the calculator's answers."""
