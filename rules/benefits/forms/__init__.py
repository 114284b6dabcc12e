"""Forms of payment and their values."""
