"""Guaranteed benefits, and the allocation of a terminating plan's assets."""
