"""The funding target and the target normal cost."""
