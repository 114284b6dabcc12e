"""Printing the facts of a case as an exam paper gives its data."""
