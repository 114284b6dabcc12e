"""The expressions and templates that questions and pages are written in."""
