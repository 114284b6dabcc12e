"""The limits that keep an untrusted pack from stalling the program."""
