"""Travel quotes, applications and referrals."""
