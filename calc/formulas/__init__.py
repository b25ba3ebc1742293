"""The arithmetic. Each formula writes its own working as it goes."""
