"""Age, service, pay and the benefit that they earn, which the other stages build on."""
