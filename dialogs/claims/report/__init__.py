"""/claim: from the first question to the receipt."""
