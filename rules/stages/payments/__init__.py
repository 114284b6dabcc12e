"""From the vested benefit to the amount payable: starting age, form, IRC 417(e) and IRC 415."""
