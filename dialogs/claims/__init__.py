"""The policyholder's side of a claim."""
