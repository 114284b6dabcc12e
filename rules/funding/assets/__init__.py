"""The value of assets, and the return on them."""
