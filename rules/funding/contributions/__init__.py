"""Paying the minimum: installments, interest, liquidity and the balances."""
