"""The staff's claims desk."""
