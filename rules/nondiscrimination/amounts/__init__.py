"""Tests of the amount of benefits."""
