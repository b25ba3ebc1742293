"""From a price to a paid policy, and what follows the sale."""
