"""Early and late retirement, and death before retirement."""
