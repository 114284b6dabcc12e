"""Things that happen once, such as a termination or a withdrawal."""
