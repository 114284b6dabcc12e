"""Cash balance, pension equity and floor-offset plans."""
