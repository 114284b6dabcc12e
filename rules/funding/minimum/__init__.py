"""The minimum required contribution and its bases."""
