"""The business: policies, claims, money and sales. No chat and no SQL."""
