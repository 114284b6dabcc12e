"""Entry, service and vesting."""
