"""Who owns what, directly and by attribution."""
