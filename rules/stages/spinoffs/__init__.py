"""Dividing a plan under IRC 414(l)."""
