"""PBGC premiums."""
