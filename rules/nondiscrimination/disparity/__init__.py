"""Integration with Social Security."""
