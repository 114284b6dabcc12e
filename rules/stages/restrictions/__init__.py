"""The AFTAP, and what IRC 436 then allows the plan to pay, accrue and amend."""
