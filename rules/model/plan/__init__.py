"""A plan's terms."""
