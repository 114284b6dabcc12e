"""The accrued benefit, the pay behind it and the rules that protect it."""
