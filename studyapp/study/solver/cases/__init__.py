"""A case in the solver: its form, a census to paste, and its answers."""
